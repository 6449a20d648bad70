/**
 * What the runtime has of Flash, for the build's report. test/pages/as3-support.test.js holds this
 * to the runtime and to Flash's declarations.
 */

export type Support = 'present' | 'ignored' | 'missing';

function table(lists: Record<string, string>): Record<string, string[]> {
  return Object.fromEntries(
    Object.entries(lists).map(([key, names]) => [key, names.trim().split(/\s+/)]),
  );
}

/** The classes that are OpenFL's, by package. */
export const FROM_OPENFL = table({
  'flash.display': `Bitmap BitmapData DisplayObject DisplayObjectContainer Graphics
    GraphicsBitmapFill GraphicsEndFill GraphicsGradientFill GraphicsPath GraphicsSolidFill
    GraphicsStroke GraphicsTrianglePath InteractiveObject JPEGEncoderOptions Loader LoaderInfo
    MovieClip PNGEncoderOptions Shape SimpleButton Sprite Stage Stage3D`,
  'flash.events': `AccelerometerEvent ActivityEvent AsyncErrorEvent DataEvent ErrorEvent Event
    EventDispatcher FocusEvent FullScreenEvent GameInputEvent HTTPStatusEvent IOErrorEvent
    KeyboardEvent MouseEvent NetStatusEvent ProgressEvent SampleDataEvent SecurityErrorEvent
    TextEvent TimerEvent TouchEvent UncaughtErrorEvent UncaughtErrorEvents VideoTextureEvent`,
  'flash.filters': `BitmapFilter BlurFilter ColorMatrixFilter ConvolutionFilter DropShadowFilter
    GlowFilter`,
  'flash.geom': 'ColorTransform Matrix Point Rectangle Transform',
  'flash.media': 'ID3Info SoundLoaderContext SoundTransform Video',
  'flash.net': 'FileFilter NetConnection NetStream URLRequest URLRequestHeader',
  'flash.sensors': 'Accelerometer',
  'flash.system': 'Capabilities LoaderContext Security SecurityDomain System',
  'flash.text': 'Font TextField TextFormat TextLineMetrics',
  'flash.ui': 'GameInput GameInputControl GameInputDevice Keyboard Mouse Multitouch',
  'flash.utils': 'Timer',
});

/** The classes, interfaces and functions that are our own, by package. */
export const OWN = table({
  'com.adobe.utils': 'AGALMiniAssembler PerspectiveMatrix3D',
  'flash.display': 'IBitmapDrawable IGraphicsData IGraphicsFill IGraphicsPath IGraphicsStroke',
  'flash.display3D': 'Context3D IndexBuffer3D Program3D VertexBuffer3D',
  'flash.display3D.textures': 'CubeTexture RectangleTexture Texture TextureBase VideoTexture',
  'flash.errors': `EOFError IOError IllegalOperationError MemoryError ScriptTimeoutError
    StackOverflowError`,
  'flash.events': 'IEventDispatcher',
  'flash.external': 'ExternalInterface',
  'flash.geom': 'Matrix3D Utils3D Vector3D',
  'flash.media': 'Sound SoundChannel SoundMixer',
  'flash.net': `SharedObject URLLoader URLStream URLVariables getClassByAlias navigateToURL
    registerClassAlias sendToURL`,
  'flash.system': 'ApplicationDomain',
  'flash.utils': `ByteArray Dictionary IDataInput IDataOutput IExternalizable Proxy clearInterval
    clearTimeout describeType escapeMultiByte getDefinitionByName getQualifiedClassName
    getQualifiedSuperclassName getTimer setInterval setTimeout unescapeMultiByte`,
  'mx.core': 'BitmapAsset ByteArrayAsset FontAsset SoundAsset',
});

/** Classes that a program can make and fill in, to no effect. */
export const IGNORED_CLASSES = table({
  'flash.ui': 'ContextMenu ContextMenuItem',
});

/** Members that only affect looks or comfort. They keep what is assigned, and do nothing. */
export const IGNORED_MEMBERS = table({});

export const MISSING_MEMBERS = table({});

/** For a class or function, or one of a class's members. The language's own classes are whole. */
export function supportOf(qualifiedName: string, member?: string): Support {
  const dot = qualifiedName.lastIndexOf('.');
  if (dot < 0 || qualifiedName.startsWith('__AS3__') || qualifiedName.includes('<'))
    return 'present';
  const isIn = (lists: Record<string, string[]>): boolean =>
    lists[qualifiedName.slice(0, dot)]?.includes(qualifiedName.slice(dot + 1));
  if (isIn(IGNORED_CLASSES)) return 'ignored';
  if (!isIn(FROM_OPENFL) && !isIn(OWN)) return 'missing';
  if (member === undefined) return 'present';
  if (IGNORED_MEMBERS[qualifiedName]?.includes(member)) return 'ignored';
  return MISSING_MEMBERS[qualifiedName]?.includes(member) ? 'missing' : 'present';
}

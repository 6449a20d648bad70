export { AGALMiniAssembler } from './agal/AGALMiniAssembler.js';
export { blendMode } from './display3D/blending.js';
export { Context3D } from './display3D/Context3D.js';
export type { FrameStats } from './display3D/Core.js';
export * from './display3D/enums.js';
export { IndexBuffer3D } from './display3D/IndexBuffer3D.js';
export { Program3D } from './display3D/Program3D.js';
export { Stage3D } from './display3D/Stage3D.js';
export { CubeTexture } from './display3D/textures/CubeTexture.js';
export { RectangleTexture } from './display3D/textures/RectangleTexture.js';
export { Texture } from './display3D/textures/Texture.js';
export { TextureBase } from './display3D/textures/TextureBase.js';
export { VideoTexture } from './display3D/textures/VideoTexture.js';
export { VertexBuffer3D } from './display3D/VertexBuffer3D.js';
export {
  ArgumentError,
  EOFError,
  type FlashError,
  IllegalOperationError,
  IOError,
  RangeError,
} from './flash/errors.js';
export { ErrorEvent, Event } from './flash/events.js';
export * from './flash/index.js';

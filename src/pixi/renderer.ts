import { type Renderer, RendererType, type WebGLRenderer } from 'pixi.js';

/** Returns the renderer if it is one that we can draw on, and otherwise says what to do. */
export function checkRenderer(renderer: Renderer): WebGLRenderer {
  if (typeof renderer?.render !== 'function' || !renderer.runners) {
    throw new TypeError(
      'Expected a Pixi WebGLRenderer. From an Application, pass `app.renderer` after `await app.init()`.',
    );
  }
  if (renderer.type !== RendererType.WEBGL) {
    throw new TypeError(
      "Stage3D needs Pixi's WebGL renderer. Use `new WebGLRenderer()`, or pass `preference: 'webgl'` to `init`.",
    );
  }
  const webgl = renderer as WebGLRenderer;
  if (!webgl.gl || !webgl.renderPipes) {
    throw new Error(
      'The Pixi renderer is not initialised, or was destroyed. Call `await renderer.init()` first.',
    );
  }
  if (webgl.context.webGLVersion !== 2) {
    throw new Error(
      'Stage3D needs WebGL 2, and this renderer has WebGL 1. Pass `preferWebGLVersion: 2` to `init`, in a browser that has WebGL 2.',
    );
  }
  return webgl;
}

import { WebGLRenderer } from 'pixi.js';
import { Context3D } from 'pixi-stage3d';
import { afterEach, expect, onTestFinished } from 'vitest';
import '../support/matchers.js';
import { picture, Rig, SIZE } from '../support/Rig.js';

export * from '../support/Rig.js';

async function init(options) {
  const renderer = new WebGLRenderer();
  await renderer.init({ width: SIZE, height: SIZE, ...options });
  return renderer;
}

/** A renderer with default options, for the tests of one file. None may leave a WebGL error. */
export const renderer = await init();
afterEach(() => expect(renderer.gl.getError()).toBe(0));

/** A renderer for one test. */
export async function ownRenderer(options) {
  const own = await init(options);
  onTestFinished(() => own.renderPipes && own.destroy(true));
  return own;
}

/** A cleared context with error checking, for one test. */
export function rig({ on = renderer, profile, ...options } = {}) {
  const context = new Context3D(on, profile);
  onTestFinished(() => context.dispose());
  context.enableErrorChecking = true;
  const result = new Rig(context, options);
  context.clear();
  return result;
}

/** What a renderer's canvas holds. */
export function canvasPicture({ canvas } = renderer) {
  const { width, height } = canvas;
  const copy = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  copy.drawImage(canvas, 0, 0);
  return picture(copy.getImageData(0, 0, width, height).data, width, height);
}

export function nextEvent(target, type) {
  return new Promise((resolve) => {
    target.addEventListener(type, function listener(event) {
      target.removeEventListener(type, listener);
      resolve(event);
    });
  });
}

/** Reports each WebGL call to `onCall(name, args, result)` until the test ends. */
export function watchGl(gl, onCall) {
  const prototype = WebGL2RenderingContext.prototype;
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (typeof value !== 'function' || name === 'constructor') continue;
    gl[name] = (...args) => {
      const result = value.apply(gl, args);
      onCall(name, args, result);
      return result;
    };
    onTestFinished(() => delete gl[name]);
  }
}

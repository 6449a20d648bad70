/** What every sample needs from its page: a context on a canvas, and a clock. */
import { WebGLRenderer } from 'pixi.js';
import { Context3D } from 'pixi-stage3d';

export const WIDTH = 640;
export const HEIGHT = 480;

export interface Stage {
  renderer: WebGLRenderer;
  context: Context3D;
}

export async function createStage({
  width = WIDTH,
  height = HEIGHT,
  antiAlias = 4,
  parent = document.body,
} = {}): Promise<Stage> {
  const renderer = new WebGLRenderer();
  await renderer.init({ width, height, resolution: Math.min(devicePixelRatio, 2) });
  parent.append(renderer.canvas);

  const context = new Context3D(renderer);
  context.enableErrorChecking = true;
  context.configureBackBuffer(width, height, antiAlias, true, true);
  return { renderer, context };
}

/** Hands the last frame's counters to the gallery, if the sample runs inside it. */
export function report(context: Context3D): void {
  frameElement?.dispatchEvent(new CustomEvent('frame', { detail: context.frameStats }));
}

/** Calls `draw` for each frame. With `?time=2.5` in the address, it draws that moment alone. */
export function animate(context: Context3D, draw: (seconds: number) => void): void {
  const heldAt = new URLSearchParams(location.search).get('time');
  let seconds = Number(heldAt) || 0;
  let previous: number | undefined;

  function tick(now: number): void {
    if (previous === undefined || !frameElement?.hasAttribute('data-paused')) {
      seconds += (now - (previous ?? now)) / 1000;
      draw(seconds);
      report(context);
    }
    previous = now;
    if (heldAt === null) requestAnimationFrame(tick);
  }
  requestAnimationFrame(tick);
}

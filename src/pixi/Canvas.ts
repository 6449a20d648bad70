import { Container, type RenderOptions, type WebGLRenderer } from 'pixi.js';
import type { Gpu } from '../gpu/Gpu.js';
import type { GpuTexture } from '../gpu/GpuTexture.js';

/** A view, and the frame that it shows. */
export interface Picture {
  readonly view: Container;
  readonly gpu: Gpu | null;
  readonly frame: GpuTexture | null;
  /** The frame's size, before the view's scale. */
  readonly width: number;
  readonly height: number;
}

function isOnCanvas({ frame, view }: Picture): boolean {
  return !!frame && !view.parent && view.visible && !view.destroyed;
}

/** Whether a view is only moved and scaled, so that one quad draws it. */
function isPlain({ view }: Picture): boolean {
  const { a, b, c, d } = view.localTransform;
  const upright = a > 0 && d > 0 && b === 0 && c === 0;
  const unchanged = view.alpha === 1 && view.tint === 0xffffff && view.blendMode === 'inherit';
  return upright && unchanged && view.children.length === 1 && !view.effects?.length;
}

/**
 * Paints the views that have no parent. A plain one is drawn by our own quad, which spares a
 * frame the hand-over to Pixi and the garbage of its render.
 */
export class Canvas {
  /** The layers of Stage3D objects, from the bottom up. */
  readonly stack: Picture[] = [];
  readonly #renderer: WebGLRenderer;
  readonly #background = new Float32Array(4);
  /** What the canvas shows, or null once a Pixi scene has been rendered to it. */
  #shown: readonly Picture[] | null = null;
  #stale = false;
  #nothing?: Container;

  constructor(renderer: WebGLRenderer) {
    this.#renderer = renderer;
    renderer.on('resize', () => this.invalidate());
    renderer.runners.prerender.add({
      prerender: ({ target }: RenderOptions) => {
        if (target === renderer.view.renderTarget) this.#shown = null;
      },
    });
  }

  paint(pictures: readonly Picture[]): void {
    let gpu: Gpu | null = null;
    let plain = !this.#renderer.context.multiView;
    for (let i = 0; i < pictures.length; i++) {
      if (!isOnCanvas(pictures[i])) continue;
      pictures[i].view.updateLocalTransform();
      plain &&= isPlain(pictures[i]);
      gpu = pictures[i].gpu;
    }
    if (gpu && plain) this.#paintQuads(gpu, pictures);
    else this.#render(pictures.filter(isOnCanvas));
    this.#shown = pictures;
    this.#stale = false;
  }

  /** Paints again soon, if the canvas is ours: a still picture must follow a move or a resize. */
  invalidate(): void {
    if (this.#stale || !this.#shown) return;
    this.#stale = true;
    queueMicrotask(() => {
      const usable = this.#renderer.renderPipes && !this.#renderer.context.isLost;
      if (this.#stale && this.#shown && usable) this.paint(this.#shown);
      this.#stale = false;
    });
  }

  #paintQuads(gpu: Gpu, pictures: readonly Picture[]): void {
    const { background, canvas, resolution } = this.#renderer;
    const color = this.#background;
    const { red, green, blue, alpha } = background.color;
    color[0] = red * alpha;
    color[1] = green * alpha;
    color[2] = blue * alpha;
    color[3] = alpha;
    gpu.clearCanvas(color);
    for (let i = 0; i < pictures.length; i++) {
      if (!isOnCanvas(pictures[i])) continue;
      const { view, frame, width, height } = pictures[i];
      const { a, d, tx, ty } = view.localTransform;
      const columns = Math.round(width * a * resolution);
      const rows = Math.round(height * d * resolution);
      const bottom = canvas.height - Math.round(ty * resolution) - rows;
      gpu.paintCanvas(frame!, Math.round(tx * resolution), bottom, columns, rows);
    }
  }

  #render(pictures: readonly Picture[]): void {
    const renderer = this.#renderer;
    if (pictures.length === 0)
      renderer.render({ container: (this.#nothing ??= new Container()), clear: true });
    pictures.forEach(({ view }, index) => renderer.render({ container: view, clear: index === 0 }));
  }
}

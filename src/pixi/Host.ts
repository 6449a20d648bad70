import type { WebGLRenderer } from 'pixi.js';
import { Gpu } from '../gpu/Gpu.js';
import { Canvas } from './Canvas.js';
import { gatePixi, resetPixi, resumePixi } from './handOver.js';

const hosts = new WeakMap<WebGLRenderer, Host>();

/** What all the contexts on one renderer share, and their one link to its life cycle. */
export class Host {
  readonly renderer: WebGLRenderer;
  readonly canvas: Canvas;
  /** Called when a lost context has come back. */
  readonly restoreListeners: (() => void)[] = [];

  /** Each device's way of being told that the context is lost. */
  readonly #users = new Set<() => void>();
  #gpu: Gpu | null = null;

  static of(renderer: WebGLRenderer): Host {
    if (!hosts.has(renderer)) hosts.set(renderer, new Host(renderer));
    return hosts.get(renderer)!;
  }

  private constructor(renderer: WebGLRenderer) {
    this.renderer = renderer;
    this.canvas = new Canvas(renderer);
    gatePixi(renderer, () => {
      if (this.#handBack()) resumePixi(renderer);
    });
    const listener = {
      prerender: () => void this.#handBack(),
      destroy: () => this.#lose(),
      contextChange: () => {
        this.#lose();
        for (const listener of this.restoreListeners) listener();
      },
    };
    for (const name of ['prerender', 'destroy', 'contextChange'] as const) {
      renderer.runners[name].add(listener);
    }
    renderer.gl.canvas.addEventListener('webglcontextlost', () => this.#lose());
  }

  get available(): boolean {
    return !!this.renderer.renderPipes && !this.renderer.context.isLost;
  }

  join(onLoss: () => void): Gpu {
    this.#users.add(onLoss);
    return (this.#gpu ??= new Gpu(this.renderer.gl as WebGL2RenderingContext));
  }

  leave(onLoss: () => void): void {
    this.#users.delete(onLoss);
    if (this.#users.size > 0) return;
    if (this.available && this.#handBack()) resumePixi(this.renderer);
    this.#gpu?.dispose();
    this.#gpu = null;
  }

  /** Gives the context to Pixi, and says whether we had it. */
  #handBack(): boolean {
    if (!this.#gpu?.acquired) return false;
    this.#gpu.release();
    resetPixi(this.renderer);
    return true;
  }

  #lose(): void {
    for (const onLoss of this.#users) onLoss();
  }
}

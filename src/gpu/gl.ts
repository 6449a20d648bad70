/**
 * Each kind of WebGL state has a class in this folder, with the same two methods: `apply` calls
 * WebGL for what differs from its cache and returns how many things did, and `forget` empties the
 * cache when someone else has used the context.
 */

export type GL = WebGL2RenderingContext;

/** A cached value that matches nothing. */
export const UNKNOWN = -1;

/** One of the capabilities of `gl.enable`. */
export class Switch {
  readonly #gl: GL;
  readonly #capability: number;
  #on: boolean | undefined;

  constructor(gl: GL, capability: number) {
    this.#gl = gl;
    this.#capability = capability;
  }

  forget(): void {
    this.#on = undefined;
  }

  set(on: boolean): void {
    if (on === this.#on) return;
    this.#on = on;
    if (on) this.#gl.enable(this.#capability);
    else this.#gl.disable(this.#capability);
  }
}

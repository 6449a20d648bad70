import type { GL } from './gl.js';

/** How WebGL reads an upload. Pixi counts on the defaults, which `restore` brings back. */
export class Unpacking {
  readonly #gl: GL;
  #known = false;
  #premultiply = false;
  #rowLength = 0;

  constructor(gl: GL) {
    this.#gl = gl;
  }

  apply(premultiply: boolean, rowLength: number): void {
    const gl = this.#gl;
    if (!this.#known) gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
    if (!this.#known || premultiply !== this.#premultiply) {
      gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, premultiply);
    }
    if (rowLength !== this.#rowLength) gl.pixelStorei(gl.UNPACK_ROW_LENGTH, rowLength);
    this.#known = true;
    this.#premultiply = premultiply;
    this.#rowLength = rowLength;
  }

  restore(): void {
    if (!this.#known) return;
    this.apply(false, 0);
    this.#gl.pixelStorei(this.#gl.UNPACK_ALIGNMENT, 4);
    this.#known = false;
  }
}

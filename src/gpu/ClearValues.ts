import { ClearMask } from '../device/enums.js';
import type { GL } from './gl.js';

const byte = new Uint8ClampedArray(1);

/**
 * GPUs differ on a colour that lies halfway between two bytes. Flash's pictures show the even one:
 * 76 for 0.3, and 128 for 0.5.
 */
export function roundToBytes(color: Float32Array): void {
  for (let channel = 0; channel < 4; channel++) {
    byte[0] = Math.fround(255 * color[channel]);
    color[channel] = byte[0] / 255;
  }
}

/** The values that `gl.clear` writes: red, green, blue, alpha, depth and stencil. */
export class ClearValues {
  readonly #gl: GL;
  readonly #values = new Float32Array(6);

  constructor(gl: GL) {
    this.#gl = gl;
  }

  forget(): void {
    this.#values.fill(NaN);
  }

  /** Sets the values of the buffers in a ClearMask, and returns WebGL's bits for them. */
  apply(values: Float32Array, mask: number): number {
    const gl = this.#gl;
    let bits = 0;
    if (mask & ClearMask.COLOR) {
      if (this.#update(values, 0, 4)) gl.clearColor(values[0], values[1], values[2], values[3]);
      bits |= gl.COLOR_BUFFER_BIT;
    }
    if (mask & ClearMask.DEPTH) {
      if (this.#update(values, 4, 5)) gl.clearDepth(values[4]);
      bits |= gl.DEPTH_BUFFER_BIT;
    }
    if (mask & ClearMask.STENCIL) {
      if (this.#update(values, 5, 6)) gl.clearStencil(values[5]);
      bits |= gl.STENCIL_BUFFER_BIT;
    }
    return bits;
  }

  #update(values: Float32Array, start: number, end: number): boolean {
    let changed = false;
    for (let i = start; i < end; i++) {
      changed ||= this.#values[i] !== values[i];
      this.#values[i] = values[i];
    }
    return changed;
  }
}

import { bytesOf } from '../flash/foreign.js';
import type { Gpu } from './Gpu.js';
import { GpuBuffer } from './GpuBuffer.js';

export const WIDE_VERTEX = 256;
const HEAD = 252;
const TAIL = 16;
const FIRST_TAIL_WORD = (WIDE_VERTEX - TAIL) / 4;

/**
 * A buffer of Flash's widest vertices, 256 bytes, which is one more than WebGL's longest stride.
 * It stores the heads of all the vertices and then their tails, which overlap so that every
 * attribute lies whole in one of them.
 */
export class WideBuffer extends GpuBuffer {
  readonly #tailsStart: number;

  constructor(gpu: Gpu, count: number, dynamic: boolean) {
    super(gpu, 'vertex', count, HEAD + TAIL, dynamic);
    this.#tailsStart = count * HEAD;
  }

  override write(byteOffset: number, data: ArrayBufferView, start: number, count: number): void {
    const size = (data as Uint8Array).BYTES_PER_ELEMENT;
    const bytes = bytesOf(data).subarray(start * size, (start + count) * size);
    const first = byteOffset / WIDE_VERTEX;
    const vertices = Math.ceil(bytes.length / WIDE_VERTEX);
    const heads = new Uint8Array(vertices * HEAD);
    const tails = new Uint8Array(vertices * TAIL);
    for (let vertex = 0; vertex < vertices; vertex++) {
      const at = vertex * WIDE_VERTEX;
      heads.set(bytes.subarray(at, at + HEAD), vertex * HEAD);
      tails.set(bytes.subarray(at + WIDE_VERTEX - TAIL, at + WIDE_VERTEX), vertex * TAIL);
    }
    super.write(first * HEAD, heads, 0, heads.length);
    super.write(this.#tailsStart + first * TAIL, tails, 0, tails.length);
  }

  override strideAt(word: number): number {
    return word < FIRST_TAIL_WORD ? HEAD : TAIL;
  }

  override startOf(word: number): number {
    return word < FIRST_TAIL_WORD ? 4 * word : this.#tailsStart + 4 * (word - FIRST_TAIL_WORD);
  }
}

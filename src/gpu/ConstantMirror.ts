import type { ConstantFile } from '../device/ConstantFile.js';

/** A copy of the constants that one linked program holds, to tell which it still needs. */
export class ConstantMirror {
  readonly #bits: Int32Array;
  readonly #length: number;
  #file: ConstantFile | null = null;
  /** Every float from here on is still zero. */
  #end = 0;

  /** `values` is where the copy is kept. It may be no longer than any file that it follows. */
  constructor({ buffer, byteOffset, length }: Float32Array) {
    this.#bits = new Int32Array(buffer, byteOffset, length);
    this.#length = length;
  }

  /** Catches up with a file. Returns how many floats, from the first, cover all that changed. */
  update(file: ConstantFile): number {
    if (file.readBy === this && file === this.#file) return 0;
    file.readBy = this;
    this.#file = file;
    if (file.end > this.#end) this.#end = Math.min(file.end, this.#length);

    const mine = this.#bits;
    const theirs = file.bits;
    let count = this.#end;
    while (count > 0 && mine[count - 1] === theirs[count - 1]) count--;
    count = (count + 3) & ~3;
    file.copyTo(mine, 0, count);
    return count;
  }
}

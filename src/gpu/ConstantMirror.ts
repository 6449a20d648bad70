import type { ConstantFile } from '../device/ConstantFile.js';

/** A copy of the constants that one linked program holds, to tell which it still needs. */
export class ConstantMirror {
  readonly #bits: Int32Array;
  #file: ConstantFile | null = null;
  /** Every float from here on is still zero. */
  #end = 0;

  constructor(registers: number) {
    this.#bits = new Int32Array(4 * registers);
  }

  /** Catches up with a file. Returns how many floats, from the first, cover all that changed. */
  update(file: ConstantFile): number {
    if (file.readBy === this && file === this.#file) return 0;
    file.readBy = this;
    this.#file = file;

    const mine = this.#bits;
    const theirs = file.bits;
    let count = Math.min(Math.max(file.end, this.#end), mine.length, theirs.length);
    this.#end = Math.max(count, this.#end);
    while (count > 0 && mine[count - 1] === theirs[count - 1]) count--;
    for (let i = 0; i < count; i++) mine[i] = theirs[i];
    return (count + 3) & ~3;
  }
}

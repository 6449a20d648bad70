import type { ConstantFile } from '../device/ConstantFile.js';

/** A copy of the constants that one linked program holds, to tell which it still needs. */
export class ConstantMirror {
  readonly #bits: Int32Array;
  #file: ConstantFile | null = null;
  /** The part of the file that this mirrors, as far as either has been written. */
  #window: Int32Array | undefined;
  /** Every float from here on is still zero. */
  #end = 0;

  constructor(registers: number) {
    this.#bits = new Int32Array(4 * registers);
  }

  /** Catches up with a file. Returns how many floats, from the first, cover all that changed. */
  update(file: ConstantFile): number {
    if (file.readBy === this && file === this.#file) return 0;
    file.readBy = this;

    const mine = this.#bits;
    const theirs = file.bits;
    let count = Math.min(Math.max(file.end, this.#end), mine.length, theirs.length);
    if (file !== this.#file || count > this.#end) this.#window = theirs.subarray(0, count);
    this.#file = file;
    this.#end = Math.max(count, this.#end);
    while (count > 0 && mine[count - 1] === theirs[count - 1]) count--;
    // The engine's own copy is faster than a loop, once there is enough to pay for the call.
    if (count > 32) mine.set(this.#window!);
    else for (let i = 0; i < count; i++) mine[i] = theirs[i];
    return (count + 3) & ~3;
  }
}

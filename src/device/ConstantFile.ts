/** A bank of constant registers, four floats each. */
export class ConstantFile {
  readonly values: Float32Array;
  /** The same memory as integers, in which NaN equals itself and zero has a sign. */
  readonly bits: Int32Array;
  /** Every float from here on is still zero. */
  end = 0;
  /** Whoever last took a copy, or null when the values have been written since. */
  readBy: object | null = null;

  constructor(registers: number) {
    this.values = new Float32Array(4 * registers);
    this.bits = new Int32Array(this.values.buffer);
  }

  setNumbers(register: number, count: number, data: ArrayLike<number>): void {
    const { values } = this;
    const start = this.#touch(register, count);
    const length = 4 * count;
    // The engine's own copy beats a loop only for a long typed array.
    if (length > 32 && data.length === length && !Array.isArray(data)) values.set(data, start);
    else for (let i = 0; i < length; i++) values[start + i] = data[i];
  }

  setMatrix(register: number, elements: ArrayLike<number>, transposed: boolean): void {
    const { values } = this;
    const across = transposed ? 4 : 1;
    const down = transposed ? 1 : 4;
    for (let to = this.#touch(register, 4), from = 0; from < 4 * down; to += 4, from += down) {
      values[to] = elements[from];
      values[to + 1] = elements[from + across];
      values[to + 2] = elements[from + 2 * across];
      values[to + 3] = elements[from + 3 * across];
    }
  }

  /** Flash read little-endian floats, whatever the ByteArray's `endian` said. */
  setBytes(register: number, count: number, bytes: Uint8Array, offset: number): void {
    const { bits } = this;
    const start = this.#touch(register, count);
    for (let to = start, at = offset; to < start + 4 * count; to++, at += 4) {
      bits[to] = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
    }
  }

  #touch(register: number, count: number): number {
    const end = 4 * (register + count);
    if (end > this.end) this.end = end;
    this.readBy = null;
    return 4 * register;
  }
}

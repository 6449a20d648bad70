/** Up to this many floats, a loop beats the engine's own copy. */
const SHORT = 32;
/** Above any index. Masking with it shows the compiler that sums cannot overflow. */
const SMALL = 0xfffff;

/**
 * Where a long Vector becomes floats. The compiler knows this array's place and length, which makes
 * the loop a third faster than one into a file, the copy that follows included.
 */
const staging = /* @__PURE__ */ new Float32Array(1024);
const stagingHeads: Float32Array[] = [];

function staged(data: ArrayLike<number>, length: number): Float32Array {
  for (let i = 0; i < length; i += 4) {
    staging[i] = data[i];
    staging[i + 1] = data[i + 1];
    staging[i + 2] = data[i + 2];
    staging[i + 3] = data[i + 3];
  }
  return (stagingHeads[length >> 2] ??= staging.subarray(0, length));
}

/** A bank of constant registers, four floats each. */
export class ConstantFile {
  readonly registers: number;
  readonly values: Float32Array;
  /** The same memory as integers, in which NaN equals itself and zero has a sign. */
  readonly bits: Int32Array;
  /** Every float from here on is still zero. */
  end = 0;
  /** Whoever last took a copy, or null when the values have been written since. */
  readBy: object | null = null;
  /** Views of the first n registers, kept so that a copy makes no garbage. */
  readonly #heads: Int32Array[] = [];

  constructor(registers: number) {
    this.registers = registers;
    this.values = new Float32Array(4 * registers);
    this.bits = new Int32Array(this.values.buffer);
  }

  setNumbers(register: number, count: number, data: ArrayLike<number>): void {
    const { values } = this;
    const start = this.#touch(register, count);
    const length = (4 * count) & SMALL;
    if (length > SHORT && this.#setMany(start, length, data)) return;
    for (let i = 0; i < length; i += 4) {
      values[start + i] = data[i];
      values[start + i + 1] = data[i + 1];
      values[start + i + 2] = data[i + 2];
      values[start + i + 3] = data[i + 3];
    }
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

  /** Copies the bits of the first `length` floats, which are whole registers. */
  copyTo(target: Int32Array, start: number, length: number): void {
    const { bits } = this;
    if (length > SHORT) return target.set(this.#head(length), start);
    for (let i = 0, to = start & SMALL; i < length; i += 4, to += 4) {
      target[to] = bits[i];
      target[to + 1] = bits[i + 1];
      target[to + 2] = bits[i + 2];
      target[to + 3] = bits[i + 3];
    }
  }

  #head(length: number): Int32Array {
    return (this.#heads[length >> 2] ??= this.bits.subarray(0, length));
  }

  /** False if there is no faster way than the loop. */
  #setMany(start: number, length: number, data: ArrayLike<number>): boolean {
    if (data.length === length && !Array.isArray(data)) this.values.set(data, start);
    else if (length <= staging.length) this.values.set(staged(data, length & SMALL), start);
    else return false;
    return true;
  }

  #touch(register: number, count: number): number {
    const end = 4 * (register + count);
    if (end > this.end) this.end = end;
    this.readBy = null;
    return (4 * register) & SMALL;
  }
}

import { flashError } from '../flash/errors.js';
import { BAD_INPUT_SIZE, OUT_OF_BOUNDS } from './errors.js';

/** Checks that `count` items from `start` lie within `length`. */
export function checkSpan(start: number, count: number, length: number): void {
  if (start < 0 || count < 0 || start + count > length) throw flashError(BAD_INPUT_SIZE);
}

/** An index argument, as ActionScript's `int` would hold it, that must be below `count`. */
export function readIndex(index: number, count: number): number {
  if (index >>> 0 >= count) throw flashError(OUT_OF_BOUNDS);
  return index | 0;
}

/** The number of bytes that OpenFL's `uploadFromTypedArray` takes: -1 is all of them. */
export function typedByteLength(data: ArrayBufferView, byteLength: number | null): number {
  const length = byteLength == null || byteLength < 0 ? data.byteLength : byteLength;
  checkSpan(0, length, data.byteLength);
  return length;
}

import { ArgumentError, EOFError, NULL_ARGUMENT, flashError, type ErrorKind } from './errors.js';
import { numbersOf, type VectorLike } from './foreign.js';

export const OUT_OF_MEMORY: ErrorKind = [Error, 1000, 'The system is out of memory.'];
export const BAD_PARAMETER: ErrorKind = [ArgumentError, 2004, 'One of the parameters is invalid.'];
export const OUT_OF_BOUNDS: ErrorKind = [RangeError, 2006, 'The supplied index is out of bounds.'];
export const END_OF_FILE: ErrorKind = [EOFError, 2030, 'End of file was encountered.'];

/** Returns an argument, or throws error 2007 if it is null or undefined. */
export function required<T>(value: T | null | undefined, name: string): T {
  if (value == null) throw flashError(NULL_ARGUMENT, name);
  return value;
}

const FIXED_VECTOR: ErrorKind = [RangeError, 1126, 'Cannot change the length of a fixed Vector.'];

/** The elements of a Vector that is about to be written, grown with zeros to at least `length`. */
export function outputVector(vector: VectorLike, length: number, name: string): number[] {
  const elements = numbersOf(vector, name) as number[];
  if (elements.length >= length) return elements;
  const fixed = (vector as { fixed?: boolean }).fixed || ArrayBuffer.isView(elements);
  if (fixed) throw flashError(FIXED_VECTOR);
  while (elements.length < length) elements[elements.length] = 0;
  return elements;
}

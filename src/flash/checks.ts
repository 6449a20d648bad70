import { FIXED_VECTOR, flashError, NULL_ARGUMENT } from './errors.js';
import { numbersOf, type VectorLike } from './foreign.js';

/** Returns an argument, or throws error 2007 if it is null or undefined. */
export function required<T>(value: T | null | undefined, name: string): T {
  if (value == null) throw flashError(NULL_ARGUMENT, name);
  return value;
}

/** The elements of a Vector that is about to be written, grown with zeros to at least `length`. */
export function outputVector(vector: VectorLike, length: number, name: string): number[] {
  const elements = numbersOf(vector, name) as number[];
  if (elements.length >= length) return elements;
  const fixed = (vector as { fixed?: boolean }).fixed || ArrayBuffer.isView(elements);
  if (fixed) throw flashError(FIXED_VECTOR);
  while (elements.length < length) elements[elements.length] = 0;
  return elements;
}

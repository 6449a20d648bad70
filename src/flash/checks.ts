import { EOFError, NULL_ARGUMENT, flashError, type ErrorKind } from './errors.js';

export const OUT_OF_MEMORY: ErrorKind = [Error, 1000, 'The system is out of memory.'];
export const OUT_OF_BOUNDS: ErrorKind = [RangeError, 2006, 'The supplied index is out of bounds.'];
export const END_OF_FILE: ErrorKind = [EOFError, 2030, 'End of file was encountered.'];

/** Returns an argument, or throws error 2007 if it is null or undefined. */
export function required<T>(value: T | null | undefined, name: string): T {
  if (value == null) throw flashError(NULL_ARGUMENT, name);
  return value;
}

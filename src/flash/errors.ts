/** An error as Flash threw it: `errorID` is the number in its `Error #2008: …` message. */
export interface FlashError extends Error {
  readonly errorID: number;
}

class NumberedError extends Error implements FlashError {
  readonly errorID: number;

  constructor(message = '', id = 0) {
    super(message);
    this.errorID = id;
  }
}

/** An argument is not one that the method accepts. */
export class ArgumentError extends NumberedError {
  override name = 'ArgumentError';
}

/** Data could not be read or written. */
export class IOError extends NumberedError {
  override name = 'IOError';
}

/** A read went past the end of a ByteArray. */
export class EOFError extends IOError {
  override name = 'EOFError';
}

/** A method was called where it does not apply. */
export class IllegalOperationError extends NumberedError {
  override name = 'IllegalOperationError';
}

/** Flash's RangeError is JavaScript's own. It is exported so that it can be imported like the rest. */
export const { RangeError } = globalThis;

/** One of Flash's errors: its class, its number, and its text with `%1`, `%2`… for details. */
export type ErrorKind = readonly [type: new (message: string) => Error, id: number, text: string];

/**
 * Makes the error for the caller to throw. Flash's Error, RangeError and TypeError are
 * JavaScript's own, with an `errorID` added, so that `instanceof` holds for either reader.
 */
export function flashError([type, id, text]: ErrorKind, ...details: unknown[]): FlashError {
  const filled = text.replace(/%(\d)/g, (_, n: string) => String(details[Number(n) - 1]));
  return Object.assign(new type(`Error #${id}: ${filled}`), { errorID: id });
}

export const OUT_OF_MEMORY: ErrorKind = [Error, 1000, 'The system is out of memory.'];
export const BAD_COERCION: ErrorKind = [
  TypeError,
  1034,
  'Type Coercion failed: cannot convert %1 to %2.',
];
export const FIXED_VECTOR: ErrorKind = [
  RangeError,
  1126,
  'Cannot change the length of a fixed Vector.',
];
export const BAD_PARAMETER: ErrorKind = [ArgumentError, 2004, 'One of the parameters is invalid.'];
export const OUT_OF_BOUNDS: ErrorKind = [RangeError, 2006, 'The supplied index is out of bounds.'];
export const NULL_ARGUMENT: ErrorKind = [TypeError, 2007, 'Parameter %1 must be non-null.'];
export const BAD_ENUM: ErrorKind = [
  ArgumentError,
  2008,
  'Parameter %1 must be one of the accepted values.',
];
export const INVALID_BITMAP: ErrorKind = [ArgumentError, 2015, 'Invalid BitmapData.'];
export const END_OF_FILE: ErrorKind = [EOFError, 2030, 'End of file was encountered.'];

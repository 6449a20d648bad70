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

export const NULL_ARGUMENT: ErrorKind = [TypeError, 2007, 'Parameter %1 must be non-null.'];
export const BAD_ENUM: ErrorKind = [
  ArgumentError,
  2008,
  'Parameter %1 must be one of the accepted values.',
];

/** Flash's RangeError is JavaScript's own. It is exported so that it can be imported like the rest. */
export const { RangeError } = globalThis;

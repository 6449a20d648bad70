/** The errors of a texture's data. The checks of other uploads throw some of them too. */
import { ArgumentError, type ErrorKind } from '../flash/errors.js';

export const BAD_INPUT_SIZE: ErrorKind = [RangeError, 3669, 'Bad input size.'];
export const BAD_MIP_LEVEL: ErrorKind = [ArgumentError, 3674, 'Miplevel too large.'];
export const UNSUPPORTED_FORMAT: ErrorKind = [
  ArgumentError,
  3676,
  'Platform does not support desired texture format.',
];
export const CORRUPT: ErrorKind = [ArgumentError, 3677, 'Texture decoding failed. Internal error.'];
export const TEXTURE_TOO_BIG: ErrorKind = [ArgumentError, 3683, 'Texture too big (max is %1x%1).'];

import { ArgumentError, type ErrorKind } from '../flash/errors.js';

export const TRUNCATED: ErrorKind = [RangeError, 3669, 'Bad input size.'];
export const TOO_MANY_LEVELS: ErrorKind = [ArgumentError, 3674, 'Miplevel too large.'];
export const NO_DECODER: ErrorKind = [
  ArgumentError,
  3676,
  'Platform does not support desired texture format.',
];
export const CORRUPT: ErrorKind = [ArgumentError, 3677, 'Texture decoding failed. Internal error.'];
export const TOO_BIG: ErrorKind = [ArgumentError, 3683, 'Texture too big (max is %1x%1).'];

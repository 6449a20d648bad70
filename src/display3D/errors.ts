/** The errors of flash.display3D, with Flash's classes, numbers and texts. */
import { ArgumentError, type ErrorKind, OUT_OF_BOUNDS } from '../flash/errors.js';

export { BAD_INPUT_SIZE, BAD_MIP_LEVEL, TEXTURE_TOO_BIG } from '../atf/errors.js';
export { OUT_OF_BOUNDS };

export const INVALID_ARGUMENT: ErrorKind = [
  ArgumentError,
  2004,
  'One of the parameters is invalid: %1.',
];
export const BAD_POSITION: ErrorKind = [ArgumentError, 2006, OUT_OF_BOUNDS[2]];
export const BIG_ENDIAN: ErrorKind = [
  ArgumentError,
  3612,
  'Programs must be in little endian format.',
];
export const BUFFER_TOO_BIG: ErrorKind = [ArgumentError, 3670, 'Buffer too big.'];
export const EMPTY_BUFFER: ErrorKind = [ArgumentError, 3671, 'Buffer has zero size.'];
export const BAD_CUBE_SIDE: ErrorKind = [ArgumentError, 3673, 'Cube side must be [0..5].'];
export const FORMAT_MISMATCH: ErrorKind = [ArgumentError, 3675, 'Texture format mismatch.'];
export const SIZE_MISMATCH: ErrorKind = [ArgumentError, 3679, 'Texture size does not match.'];
export const EMPTY_TEXTURE: ErrorKind = [ArgumentError, 3681, 'Texture size is zero.'];
export const NOT_POWER_OF_TWO: ErrorKind = [
  ArgumentError,
  3682,
  'Texture size not a power of two.',
];
export const NO_LISTENER: ErrorKind = [
  Error,
  3688,
  'You must add an event listener for the context3DCreate event before requesting a new Context3D.',
];
export const TOO_MANY_DRAWS: ErrorKind = [
  Error,
  3690,
  'Too many draw calls before calling present.',
];
export const RESOURCE_LIMIT: ErrorKind = [
  Error,
  3691,
  'Resource limit for this resource type exceeded.',
];
export const NOT_CLEARED: ErrorKind = [
  Error,
  3692,
  'All buffers need to be cleared every frame before drawing.',
];
export const DISPOSED: ErrorKind = [
  Error,
  3694,
  'The object was disposed by an earlier call of dispose() on it.',
];
export const NOT_CONFIGURED: ErrorKind = [Error, 3698, 'The back buffer is not configured.'];
export const UPLOAD_PENDING: ErrorKind = [Error, 3699, 'Requested Operation failed to complete'];
export const UNAVAILABLE: ErrorKind = [Error, 3702, 'Context3D not available.'];
export const CUBE_TOO_BIG: ErrorKind = [
  ArgumentError,
  3705,
  'Cubemap texture too big (max is %1x%1).',
];
export const BAD_STREAMING_LEVELS: ErrorKind = [
  ArgumentError,
  3711,
  'The streaming levels is too large.',
];
export const STREAMING_TARGET: ErrorKind = [
  ArgumentError,
  3712,
  'Rendering to streaming textures is not allowed.',
];
export const COMPRESSED_TOO_SMALL: ErrorKind = [
  ArgumentError,
  3745,
  'Compressed texture size is too small. The minimum size for compressed textures is 4x4.',
];
export const COMPRESSED_TARGET: ErrorKind = [
  ArgumentError,
  3746,
  'Rendering to compressed textures is not allowed.',
];
export const FORMAT_NOT_IN_PROFILE: ErrorKind = [
  ArgumentError,
  3759,
  'The selected texture format is not valid in this profile.',
];
export const BAD_RECTANGLE_FORMAT: ErrorKind = [
  ArgumentError,
  3762,
  'This texture format is not supported for rectangle textures.',
];
export const RECTANGLE_TOO_BIG: ErrorKind = [
  ArgumentError,
  3766,
  'RectangleTexture too big (max is the larger of %1x%1 or the size of the backbuffer).',
];
export const BAD_COLOR_OUTPUT: ErrorKind = [
  ArgumentError,
  3770,
  'ColorOutputIndex must be in the range [0..3].',
];
export const BAD_2D_SURFACE: ErrorKind = [
  ArgumentError,
  3771,
  '2D textures need to have surfaceSelector = 0.',
];
export const BAD_CUBE_SURFACE: ErrorKind = [
  ArgumentError,
  3772,
  'Cube textures need to have surfaceSelector [0..5].',
];
export const BAD_RECTANGLE_SURFACE: ErrorKind = [
  ArgumentError,
  3773,
  'Rectangle textures need to have surfaceSelector = 0.',
];
export const NEEDS_STANDARD: ErrorKind = [
  ArgumentError,
  3779,
  'This call requires a Context3D that is created with the standard profile or above',
];
export const BAD_WIDTH: ErrorKind = [
  Error,
  3780,
  'Requested width of backbuffer is not in allowed range %1 to %2.',
];
export const BAD_HEIGHT: ErrorKind = [
  Error,
  3781,
  'Requested height of backbuffer is not in allowed range %1 to %2.',
];
export const NEEDS_BASELINE: ErrorKind = [
  Error,
  3782,
  'This call requires a Context3D that is created with the baseline profile or above.',
];
export const BAD_INSTANCE_STEP: ErrorKind = [
  Error,
  3784,
  'The number of instances per element should be greater than 0.',
];
export const NEEDS_STANDARD_EXTENDED: ErrorKind = [
  Error,
  3787,
  'This call requires a Context3D that is created with the standard extended profile or above.',
];
export const ASYNC_MIP_LEVEL: ErrorKind = [
  ArgumentError,
  3791,
  'Asynchronous upload is available for miplevel 0 only.',
];
export const BAD_OFFSET: ErrorKind = [Error, 3802, 'Offset outside stage coordinate bound.'];

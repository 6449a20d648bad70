import { type FlashError, flashError } from '../flash/errors.js';

/** What Flash said of a bad draw, under `enableErrorChecking`. */
const FAULTS = {
  3600: 'No valid program set.',
  3601: 'No valid index buffer set.',
  3602: 'Sanity check on parameters failed, %1 triangles and %2 index offset.',
  3603: 'Not enough indices in this buffer. %1 triangles at offset %2, but there are only %3 indices in buffer.',
  3604: 'Sampler %1 binds a texture that is also bound for render to texture.',
  3605: 'Sampler %1 binds an invalid texture.',
  3606: 'Sampler %1 format does not match texture format.',
  3607: 'Stream %1 is set but not used by the current vertex program.',
  3608: 'Stream %1 is invalid.',
  3609: 'Stream %1 does not have enough vertices.',
  3610: 'Stream %1 vertex offset is out of bounds',
  3611: 'Stream %1 is read by the current vertex program but not set.',
  3663: 'Sampler %1 binds an undefined texture.',
  3695: 'A texture can only be bound to multiple samplers if the samplers also have the exact same properties. Mismatch at samplers %1 and %2.',
  3697: 'A texture is bound on sampler %1 but not used by the fragment program.',
  3700: 'A texture sampler binds an incomplete texture. Make sure to upload(). All miplevels are required when mipmapping is enabled.',
  3706: 'Scissor rectangle is set but does not intersect the framebuffer.',
  3713: 'Incomplete streaming texture (base level not uploaded) used with no mip sampling.',
  3728: 'When rendering to multiple textures slot 0 must be active. When rendering to the back buffer all render to texture slots must be disabled.',
  3729: 'When rendering to multiple textures all textures must have the same dimension and render settings.',
  3730: 'When rendering to multiple textures the same texture (or cube map face) may not be bound into multiple slots.',
  3753: 'Rectangle or cube textures require textures sampling to be set to clamp.',
  3755: 'Rectangle textures have to disable mip mapping and can not have a lod bias set.',
  3761: 'The bit depth of all textures used for render to texture must be exactly the same.',
  3763: 'Sampler %1 binds a texture that that does not match the read mode specified in AGAL. Reading compressed or single/dual channel textures must be explicitly declared.',
  3774: 'All the assigned render targets should match the outputs in the fragment program.',
  3776: 'Depth output in fragment program requires depthAndStencil = true.',
  3777: 'Buffers need to be cleared before first draw.',
  3778: 'Video textures have to disable mip mapping and can not have a LOD bias set.',
  3785: 'Vertex buffer stream %1 does not contain enough elements for number of instances.',
  3792: 'Vertex buffer stream %1 for instances is improperly set at first index.',
} as const;

export type Fault = keyof typeof FAULTS;

const RANGE_ERRORS = [3603, 3609, 3610];

export function fault(id: Fault, ...details: unknown[]): FlashError {
  return flashError([RANGE_ERRORS.includes(id) ? RangeError : Error, id, FAULTS[id]], ...details);
}

/** Choosing what is drawn into. */
import { COLOR_OUTPUT_COUNT, type RenderTarget } from '../device/DrawState.js';
import { flashError } from '../flash/errors.js';
import type { Core } from './Core.js';
import type { Fault } from './drawFaults.js';
import * as errors from './errors.js';
import { PROFILES } from './profiles.js';
import { BYTES_PER_TEXEL, isCompressed } from './textures/texels.js';
import type { TextureBase } from './textures/TextureBase.js';

const BAD_SURFACE = {
  '2d': errors.BAD_2D_SURFACE,
  cube: errors.BAD_CUBE_SURFACE,
  rectangle: errors.BAD_RECTANGLE_SURFACE,
};

function checkTarget(core: Core, texture: TextureBase, side: number): void {
  core.checkOwn(texture, 'texture', 'TextureBase');
  if (texture.kind === 'video')
    throw flashError(errors.INVALID_ARGUMENT, 'a video texture cannot be drawn into');
  if (side >>> 0 >= texture.filled.length) throw flashError(BAD_SURFACE[texture.kind]);
  if (isCompressed(texture.shape.format)) throw flashError(errors.COMPRESSED_TARGET);
  if (texture.streamingLevels > 0 && !core.lenient) throw flashError(errors.STREAMING_TARGET);
}

export function setTextureTarget(
  core: Core,
  texture: TextureBase | null,
  depthAndStencil: boolean,
  antiAlias: number,
  side: number,
  slot: number,
): void {
  const { target } = core.edit();
  if (slot >>> 0 >= COLOR_OUTPUT_COUNT) throw flashError(errors.BAD_COLOR_OUTPUT);
  if (slot > 0) core.requireProfile(PROFILES.standard, errors.NEEDS_STANDARD);
  if (!texture && slot === 0) return setBackBufferTarget(core);
  if (texture) checkTarget(core, texture, side);

  target.textures[slot] = texture;
  target.sides[slot] = side;
  target.changed = true;
  if (slot > 0) return;
  target.depthAndStencil = depthAndStencil;
  target.antiAlias = antiAlias;
}

export function setBackBufferTarget(core: Core): void {
  const { target } = core.edit();
  for (let slot = 0; slot < COLOR_OUTPUT_COUNT; slot++) target.textures[slot] = null;
  target.changed = true;
}

/** Bit n is set when colour output n has a texture. */
export function targetSlots({ textures }: RenderTarget): number {
  let slots = 0;
  for (let slot = 0; slot < COLOR_OUTPUT_COUNT; slot++) if (textures[slot]) slots |= 1 << slot;
  return slots;
}

/** Why a set of textures cannot be drawn into together, or 0 if it can. */
export function targetFault(target: RenderTarget): Fault | 0 {
  const { textures, sides } = target;
  const slots = targetSlots(target);
  if (slots & (slots + 1)) return 3728;
  for (let slot = 1; slots >> slot; slot++) {
    const first = textures[0]!.shape;
    const { width, height, format } = textures[slot]!.shape;
    if (width !== first.width || height !== first.height) return 3729;
    if (BYTES_PER_TEXEL[format] !== BYTES_PER_TEXEL[first.format]) return 3761;
    for (let other = 0; other < slot; other++) {
      if (textures[other] === textures[slot] && sides[other] === sides[slot]) return 3730;
    }
  }
  return 0;
}

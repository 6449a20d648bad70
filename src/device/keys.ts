/** Small groups of settings, each packed in one number so that a draw compares them at once. */
import { CompareMode, MipFilter, StencilAction, TextureFilter, WrapMode } from './enums.js';

/** Packs up to four enum numbers, four bits each. */
export function pack(first: number, second: number, third = 0, fourth = 0): number {
  return first | (second << 4) | (third << 8) | (fourth << 12);
}

export function unpack(key: number, position: number): number {
  return (key >> (4 * position)) & 15;
}

const { KEEP } = StencilAction.numbers;

/** A stencil face is (compare, both pass, depth fails, stencil fails). This one does nothing. */
export const STENCIL_OFF = pack(CompareMode.numbers.ALWAYS, KEEP, KEEP, KEEP);

/** A sampler is (wrap, filter, mip filter). Flash's reference says repeat; its player clamped. */
export const DEFAULT_SAMPLER = pack(
  WrapMode.numbers.CLAMP,
  TextureFilter.numbers.NEAREST,
  MipFilter.numbers.MIPNONE,
);

export function samplesMipLevels(sampler: number): boolean {
  return unpack(sampler, 2) !== MipFilter.numbers.MIPNONE;
}

export function withoutMipLevels(sampler: number): number {
  return pack(unpack(sampler, 0), unpack(sampler, 1), MipFilter.numbers.MIPNONE);
}

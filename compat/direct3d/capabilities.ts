import { Factor } from '../../src/blend/BlendState.js';
import { isDestinationFactor } from './Blender.js';

/** The factor behind each property of a BlendCaps, in the order of Direct3D's bits. */
const BLEND_CAPS = {
  SupportsZero: Factor.Zero,
  SupportsOne: Factor.One,
  SupportsSourceColor: Factor.SourceColor,
  SupportsInverseSourceColor: Factor.InverseSourceColor,
  SupportsSourceAlpha: Factor.SourceAlpha,
  SupportsInverseSourceAlpha: Factor.InverseSourceAlpha,
  SupportsDestinationAlpha: Factor.DestinationAlpha,
  SupportsInverseDestinationAlpha: Factor.InverseDestinationAlpha,
  SupportsDestinationColor: Factor.DestinationColor,
  SupportsInverseDestinationColor: Factor.InverseDestinationColor,
  SupportsSourceAlphaSat: Factor.SourceAlphaSaturation,
  SupportsBothSourceAlpha: Factor.BothSourceAlpha,
  SupportsBothInverseSourceAlpha: Factor.BothInverseSourceAlpha,
  SupportsBlendFactor: Factor.BlendFactor,
};

/** Which factors one side of the blend takes. `SupportsBlendFactor` covers its inverse too. */
export type BlendCaps = Readonly<Record<keyof typeof BLEND_CAPS, boolean>>;

function blendCaps(supports: (factor: number) => boolean): BlendCaps {
  const entries = Object.entries(BLEND_CAPS).map(([name, factor]) => [name, supports(factor)]);
  return Object.freeze(Object.fromEntries(entries));
}

export const SOURCE_CAPS = blendCaps(() => true);
export const DESTINATION_CAPS = blendCaps(isDestinationFactor);
export const PRIMITIVE_CAPS = Object.freeze({
  SupportsBlendOperation: true,
  SupportsSeparateAlphaBlend: true,
});

export function toBits(caps: BlendCaps): number {
  return Object.values(caps).reduce((bits, supported, bit) => bits | (Number(supported) << bit), 0);
}

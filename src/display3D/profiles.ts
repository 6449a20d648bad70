import type { Profile } from '../device/enums.js';

export type ProfileName = (typeof Profile.names)[number];

/** What a profile allows. */
export interface Limits {
  /** The profile's place in `PROFILES`. Each has the features of those before it. */
  readonly rank: number;
  readonly agalVersion: number;
  readonly streams: number;
  readonly vertexConstants: number;
  readonly fragmentConstants: number;
  readonly samplers: number;
  readonly textureSize: number;
}

const AGAL_1 = {
  agalVersion: 1,
  streams: 8,
  vertexConstants: 128,
  fragmentConstants: 28,
  samplers: 8,
};
const AGAL_2 = {
  agalVersion: 2,
  streams: 8,
  vertexConstants: 250,
  fragmentConstants: 64,
  samplers: 16,
};
/** AIR kept version 4 for its enhanced profile, which OpenFL's programs cannot name. */
const AGAL_4 = { ...AGAL_2, agalVersion: 4, streams: 16, fragmentConstants: 200 };

export const PROFILES: Record<ProfileName, Limits> = {
  baselineConstrained: { rank: 0, ...AGAL_1, textureSize: 2048 },
  baseline: { rank: 1, ...AGAL_1, textureSize: 2048 },
  baselineExtended: { rank: 2, ...AGAL_1, textureSize: 4096 },
  standardConstrained: { rank: 3, ...AGAL_2, textureSize: 4096 },
  standard: { rank: 4, ...AGAL_2, textureSize: 4096 },
  standardExtended: { rank: 5, ...AGAL_4, textureSize: 4096 },
  enhanced: { rank: 6, ...AGAL_4, textureSize: 4096 },
};

/** OpenFL ignores the profile, so its programs may use whatever the GPU has. */
export const NO_LIMITS: Limits = { ...PROFILES.enhanced, textureSize: Infinity };

// An ATF file is a header, then each side's mip levels. A level holds the same picture in several
// codings, one for each kind of GPU, and each coding is a fixed number of length-prefixed records.

import { flashError } from '../flash/errors.js';
import { CORRUPT, TEXTURE_TOO_BIG, BAD_MIP_LEVEL, BAD_INPUT_SIZE } from './errors.js';
import type { AtfHeader, Coding } from './types.js';

const MAX_LOG2_SIZE = 12;
const SIGNATURE = 0x415446;
/** Stands where version 0 has its format, in the files that have a version. */
const VERSIONED = 0xff;
const FIRST_VERSION_WITH_ETC2 = 3;
const FIRST_LOSSY_FORMAT = 12;

const CODINGS: Record<AtfHeader['format'], readonly Coding[]> = {
  bgra: ['jpegXr'],
  compressed: ['dxt1', 'pvrtc', 'etc1', 'etc2Rgb'],
  compressedAlpha: ['dxt5', 'pvrtcAlpha', 'etc1Pair', 'etc2Rgba'],
};

/** By the number in the header: the texture format, and how many records each coding has. */
const FORMATS: Record<number, [AtfHeader['format'], number[]] | undefined> = {
  0: ['bgra', [1]], // RGB
  1: ['bgra', [1]], // RGBA
  2: ['compressed', [2, 3, 3, 3]],
  3: ['compressed', [1, 1, 1, 1]], // raw
  4: ['compressedAlpha', [4, 3, 3, 6]],
  5: ['compressedAlpha', [1, 1, 1, 1]], // raw
  12: ['compressed', [2, 3, 3, 4]], // lossy
  13: ['compressedAlpha', [4, 3, 3, 7]], // lossy
};

/** One mip level of one side, with the records of each coding that is not empty. */
export interface Level {
  readonly side: number;
  readonly level: number;
  readonly width: number;
  readonly height: number;
  readonly lossy: boolean;
  readonly codings: Map<Coding, Uint8Array[]>;
}

/** Checks the whole structure of a file without decoding or copying any of it. */
export function readContainer(bytes: Uint8Array): { header: AtfHeader; levels: Level[] } {
  let at = 0;
  let end = bytes.length;
  const take = (count: number): Uint8Array => {
    if (count > end - at) throw flashError(BAD_INPUT_SIZE);
    return bytes.subarray(at, (at += count));
  };
  const integer = (size: number): number => take(size).reduce((sum, byte) => sum * 256 + byte, 0);

  if (integer(3) !== SIGNATURE) throw flashError(CORRUPT);
  const versioned = bytes[6] === VERSIONED;
  const version = versioned ? take(5)[4] : 0;
  const bodyLength = integer(versioned ? 4 : 3);
  if (bodyLength > end - at) throw flashError(BAD_INPUT_SIZE);
  end = at + bodyLength;

  const [kind, log2Width, log2Height, levelCount] = take(4);
  const cube = kind > 0x7f;
  const layout = FORMATS[kind & 0x7f];
  const lossy = (kind & 0x7f) >= FIRST_LOSSY_FORMAT;
  const log2Size = Math.max(log2Width, log2Height);
  if (!layout || levelCount === 0 || (cube && log2Width !== log2Height)) throw flashError(CORRUPT);
  if (log2Size > MAX_LOG2_SIZE) throw flashError(TEXTURE_TOO_BIG, 1 << MAX_LOG2_SIZE);
  if (levelCount > log2Size + 1) throw flashError(BAD_MIP_LEVEL);
  const [format, recordCounts] = layout;
  const stored = recordCounts.slice(0, version < FIRST_VERSION_WITH_ETC2 ? 3 : 4);
  const width = 1 << log2Width;
  const height = 1 << log2Height;

  const levels: Level[] = [];
  for (let face = 0; face < (cube ? 6 : 1); face++) {
    for (let level = 0; level < levelCount; level++) {
      const codings: Level['codings'] = new Map();
      stored.forEach((length, i) => {
        const records = Array.from({ length }, () => take(integer(version > 0 ? 4 : 3)));
        if (records.some((record) => record.length > 0)) codings.set(CODINGS[format][i], records);
      });
      // The file has each pair of sides the other way round: -X, +X, -Y, +Y, -Z, +Z.
      const side = cube ? face ^ 1 : 0;
      const size = { width: width >> level || 1, height: height >> level || 1 };
      if (codings.size > 0) levels.push({ side, level, ...size, lossy, codings });
    }
  }
  return { header: { width, height, cube, levelCount, format, byteLength: end }, levels };
}

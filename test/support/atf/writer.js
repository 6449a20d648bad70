// Writes ATF files of seeded noise.

import { blocksOf, chunks, noise } from './blocks.js';
import { storedJpegXr } from './pictures.js';
import { recordsOf } from './records.js';

const OPAQUE = ['dxt1', 'pvrtc', 'etc1', 'etc2Rgb'];
const ALPHA = ['dxt5', 'pvrtcAlpha', 'etc1Pair', 'etc2Rgba'];

/** Each format's number, the texture that takes it, its codings, and the records of each. */
export const FORMATS = {
  rgb: { id: 0, texture: 'bgra', codings: ['jpegXr'], records: [1] },
  rgba: { id: 1, texture: 'bgra', codings: ['jpegXr'], records: [1] },
  compressed: { id: 2, texture: 'compressed', codings: OPAQUE, records: [2, 3, 3, 3] },
  raw: { id: 3, texture: 'compressed', codings: OPAQUE, records: [1, 1, 1, 1] },
  compressedAlpha: { id: 4, texture: 'compressedAlpha', codings: ALPHA, records: [4, 3, 3, 6] },
  rawAlpha: { id: 5, texture: 'compressedAlpha', codings: ALPHA, records: [1, 1, 1, 1] },
  lossy: { id: 12, texture: 'compressed', codings: OPAQUE, records: [2, 3, 3, 4] },
  lossyAlpha: { id: 13, texture: 'compressedAlpha', codings: ALPHA, records: [4, 3, 3, 7] },
};

export const SHAPES = {
  '2d': { width: 16, height: 8, cube: false },
  cube: { width: 4, height: 4, cube: true },
};

/** The API's sides, in the order of the file. */
const FILE_SIDES = [1, 0, 3, 2, 5, 4];

const bigEndian = (value, size) =>
  Array.from({ length: size }, (_, i) => (value >>> (8 * (size - 1 - i))) & 255);

/** The header, and each record after its length. */
export function container({ id, version = 3, width, height, cube, levelCount = 1 }, records) {
  const size = version > 0 ? 4 : 3;
  const body = [id | (cube ? 0x80 : 0), Math.log2(width), Math.log2(height), levelCount].concat(
    records.flatMap((record) => [...bigEndian(record.length, size), ...record]),
  );
  const start = [0x41, 0x54, 0x46, ...(version > 0 ? [0, 0, 0, 0xff, version] : [])];
  return Uint8Array.from([...start, ...bigEndian(body.length, size), ...body]);
}

/** What a side's level holds: blocks, or RGBA for JPEG-XR. */
export function contentOf(format, coding, { side, level, width, height }) {
  const seed = (side + level) % 6;
  if (coding !== 'jpegXr') return blocksOf(coding, seed, width, height);
  const rgba = noise(seed, 4 * width * height);
  return rgba.map((byte, i) => (format === 'rgb' && i % 4 === 3 ? 255 : byte));
}

function encodeImage(format, coding, image, { encode, content }) {
  const { width, height } = image;
  const bytes = content(format, coding, image);
  if (format.startsWith('raw')) return [bytes];
  if (coding !== 'jpegXr') {
    return recordsOf(coding, bytes, { width, height, lossy: format.startsWith('lossy'), encode });
  }
  const size = format === 'rgb' ? 3 : 4;
  const pixels = chunks(bytes, 4).flatMap((pixel) => [...pixel.subarray(0, size)]);
  return [encode({ format: size === 3 ? 'bgr' : 'bgra', width, height, pixels })];
}

/** Every side's levels, in the order of the file. */
export function imagesOf({ width, height, cube, mips }) {
  const length = mips ? Math.log2(Math.max(width, height)) + 1 : 1;
  return (cube ? FILE_SIDES : [0]).flatMap((side) =>
    Array.from({ length }, (_, level) => ({
      side,
      level,
      width: width >> level || 1,
      height: height >> level || 1,
    })),
  );
}

/**
 * A whole file. `only` lists the codings to fill, and `levels` the mip levels; the rest are left
 * empty, as png2atf leaves them.
 */
export function writeAtf(options) {
  const { format, version = 3, only, levels, encode = storedJpegXr, content = contentOf } = options;
  const shape = { ...SHAPES['2d'], ...options };
  const { id, codings, records: counts } = FORMATS[format];
  const images = imagesOf(shape);
  const records = images.flatMap((image) =>
    codings.slice(0, version < 3 ? 3 : 4).flatMap((coding, i) => {
      const filled = (only ?? codings).includes(coding) && (levels?.includes(image.level) ?? true);
      if (!filled) return new Array(counts[i]).fill([]);
      return encodeImage(format, coding, image, { encode, content });
    }),
  );
  return container({ ...shape, id, levelCount: images.at(-1).level + 1 }, records);
}

/** A smooth picture in red, green and blue that is encoded with loss and halved chroma. */
export const GRADIENT = {
  format: 'lossyBgr',
  width: 32,
  height: 32,
  pixels: Array.from({ length: 32 * 32 }, (_, i) => [4 * (i & 31), 4 * (i >> 5), 128]).flat(),
};

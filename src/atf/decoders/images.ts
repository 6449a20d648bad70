import { blockGrid } from '../blocks.js';
import type { Coding, StoredImage } from '../types.js';
import { dxtAlpha, dxtColors } from './dxt.js';
import { etcAlpha, etcColors } from './etc.js';
import { decodeJpegXr } from './jpegXr.js';
import { decodePvrtc } from './pvrtc.js';
import { restoreDxt1Order, unpackDxt1, unpackDxt5, unpackEtc1, unpackPvrtc } from './unpack.js';
import { unpackEtc2Rgb, unpackEtc2Rgba } from './unpackEtc2.js';

type Unpacker = (records: StoredImage['records'], across: number, down: number) => Uint8Array;

const UNPACKERS: Partial<Record<Coding, Unpacker>> = {
  dxt1: unpackDxt1,
  dxt5: unpackDxt5,
  etc1: unpackEtc1,
  etc1Pair: (records, across, down) => unpackEtc1(records, across, 2 * down),
  etc2Rgb: unpackEtc2Rgb,
  etc2Rgba: unpackEtc2Rgba,
  pvrtc: (records, across, down) => unpackPvrtc(records, across, down, false),
  pvrtcAlpha: (records, across, down) => unpackPvrtc(records, across, down, true),
};

/** Decodes one block into a tile of 4 × 4 RGBA pixels, which starts out opaque. */
type TileDecoder = (tile: Uint8ClampedArray, data: Uint8Array, block: number) => void;

const TILE_DECODERS: Partial<Record<Coding, TileDecoder>> = {
  dxt1: (tile, data, block) => dxtColors(tile, data, 8 * block, true),
  dxt5(tile, data, block) {
    dxtAlpha(tile, data, 16 * block);
    dxtColors(tile, data, 16 * block + 8, false);
  },
  etc1: (tile, data, block) => etcColors(tile, data, 8 * block),
  etc1Pair(tile, data, block) {
    etcColors(tile, data, data.length / 2 + 8 * block);
    for (let at = 0; at < 64; at += 4) tile[at + 3] = tile[at + 1];
    etcColors(tile, data, 8 * block);
  },
  etc2Rgb: (tile, data, block) => etcColors(tile, data, 8 * block),
  etc2Rgba(tile, data, block) {
    etcAlpha(tile, data, 16 * block);
    etcColors(tile, data, 16 * block + 8);
  },
};

export function toBlocks(image: StoredImage): Uint8Array {
  const { coding, records, lossy } = image;
  if (records.length === 1) return records[0];
  const blocks = UNPACKERS[coding]!(records, ...blockGrid(image));
  if (lossy && coding === 'dxt1') restoreDxt1Order(blocks);
  return blocks;
}

function decodeTiles(image: StoredImage, decode: TileDecoder): Uint8Array {
  const { width, height } = image;
  const blocks = toBlocks(image);
  const tile = new Uint8ClampedArray(64).fill(255);
  const tilePixels = new Uint32Array(tile.buffer);
  const pixels = new Uint32Array(width * height);
  const tileWidth = Math.min(4, width);
  const tileHeight = Math.min(4, height);
  for (let top = 0, block = 0; top < height; top += 4) {
    for (let left = 0; left < width; left += 4) {
      decode(tile, blocks, block++);
      for (let y = 0; y < tileHeight; y++) {
        const row = (top + y) * width + left;
        for (let x = 0; x < tileWidth; x++) pixels[row + x] = tilePixels[4 * y + x];
      }
    }
  }
  return new Uint8Array(pixels.buffer);
}

function decodePicture({ width, height, records }: StoredImage): Uint8Array {
  const { pixels, bytesPerPixel, blueFirst } = decodeJpegXr(records[0], width, height, [3, 4]);
  const rgba = new Uint8Array(4 * width * height);
  for (let from = 0, to = 0; to < rgba.length; from += bytesPerPixel, to += 4) {
    rgba[to] = pixels[blueFirst ? from + 2 : from];
    rgba[to + 1] = pixels[from + 1];
    rgba[to + 2] = pixels[blueFirst ? from : from + 2];
    rgba[to + 3] = bytesPerPixel === 4 ? pixels[from + 3] : 255;
  }
  return rgba;
}

export function toRgba(image: StoredImage): Uint8Array {
  const { coding, width, height } = image;
  const tileDecoder = TILE_DECODERS[coding];
  if (tileDecoder) return decodeTiles(image, tileDecoder);
  if (coding === 'jpegXr') return decodePicture(image);
  const rgba = decodePvrtc(toBlocks(image), blockGrid(image), width, height);
  if (coding === 'pvrtc') for (let at = 3; at < rgba.length; at += 4) rgba[at] = 255;
  return new Uint8Array(rgba.buffer);
}

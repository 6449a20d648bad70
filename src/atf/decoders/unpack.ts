// To shrink a file, ATF splits each block into fields. The two colours of every block go into one
// JPEG-XR picture, first colours above second, and each other field into an LZMA stream.
// These functions put the blocks together again. Each starts with a picture, which states its own
// size, so that a file that overstates the texture's is refused before anything is allocated.

import { decodeJpegXr } from './jpegXr.js';
import { uncompressRecord } from './lzma.js';
import { twiddle } from './pvrtc.js';

export type Records = readonly Uint8Array[];

/** Makes `count` blocks, each from its share of every field in turn. */
export function interleave(count: number, fields: Records): Uint8Array {
  const blocks = new Uint8Array(fields.reduce((length, field) => length + field.length, 0));
  const blockSize = blocks.length / count;
  let offset = 0;
  for (const field of fields) {
    const size = field.length / count;
    for (let at = offset, from = 0; at < blocks.length; at += blockSize) {
      for (let i = 0; i < size; i++) blocks[at + i] = field[from++];
    }
    offset += size;
  }
  return blocks;
}

/** ETC blocks whose first three bytes, the colours, are still to be filled. */
export function etcBlocks(count: number, top: Uint8Array, bottom: Uint8Array): Uint8Array {
  return interleave(count, [
    new Uint8Array(3 * count),
    uncompressRecord(top, count),
    uncompressRecord(bottom, 4 * count),
  ]);
}

function colorPairs(record: Uint8Array, across: number, down: number): Uint16Array {
  return new Uint16Array(decodeJpegXr(record, across, 2 * down, [2]).pixels.buffer);
}

/** The fields of eight bytes of DXT: two end values, each `size` bytes, and then the indices. */
function dxtFields([indices, ends]: Records, size: number, across: number, down: number): Records {
  const count = across * down;
  const { pixels } = decodeJpegXr(ends, across, 2 * down, [size]);
  return [
    pixels.subarray(0, count * size),
    pixels.subarray(count * size),
    uncompressRecord(indices, count * (8 - 2 * size)),
  ];
}

export function unpackDxt1(records: Records, across: number, down: number): Uint8Array {
  return interleave(across * down, dxtFields(records, 2, across, down));
}

/**
 * Lossy JPEG-XR can reverse the order of two close colours, which would turn a block's last code
 * into black. Adobe's tools never use that black, so a block that seems to has been reversed.
 */
export function restoreDxt1Order(blocks: Uint8Array): void {
  const lowBits = 0x55555555;
  const words = new Uint32Array(blocks.buffer);
  for (let at = 0; at < words.length; at += 2) {
    const first = words[at] & 0xffff;
    const second = words[at] >>> 16;
    const codes = words[at + 1];
    if (first > second || !(codes & (codes >>> 1) & lowBits)) continue;
    words[at] = (first << 16) | second;
    words[at + 1] = first === second ? 0 : codes ^ lowBits;
  }
}

export function unpackDxt5(records: Records, across: number, down: number): Uint8Array {
  const alpha = dxtFields(records, 1, across, down);
  return interleave(across * down, [...alpha, ...dxtFields(records.slice(2), 2, across, down)]);
}

export function unpackEtc1(
  [top, bottom, picture]: Records,
  across: number,
  down: number,
): Uint8Array {
  const count = across * down;
  const colors = colorPairs(picture, across, down);
  const blocks = etcBlocks(count, top, bottom);
  for (let block = 0; block < count; block++) {
    const differential = blocks[8 * block + 3] & 2;
    for (let channel = 0; channel < 3; channel++) {
      const first = (colors[block] >> (10 - 5 * channel)) & 31;
      const second = (colors[count + block] >> (10 - 5 * channel)) & 31;
      // Lossy JPEG-XR may have moved the two further apart than a block can say.
      const step = Math.max(-4, Math.min(3, second - first));
      blocks[8 * block + channel] = differential
        ? (first << 3) | (step & 7)
        : ((first >> 1) << 4) | (second >> 1);
    }
  }
  return blocks;
}

/** A block's flags are its mode, and, where there is alpha, whether each colour is opaque. */
export function unpackPvrtc(
  [top, bottom, picture]: Records,
  across: number,
  down: number,
  alpha: boolean,
): Uint8Array {
  const count = across * down;
  const colors = colorPairs(picture, across, down);
  const flags = uncompressRecord(top, count);
  const modulation = uncompressRecord(bottom, 4 * count);
  const blocks = interleave(count, [modulation, new Uint8Array(4 * count)]);
  const words = new Uint16Array(blocks.buffer);
  for (let place = 0; place < count; place++) {
    const block = twiddle(place % across, Math.floor(place / across), across, down);
    const flag = flags[block] | (alpha ? 0 : 6);
    words[4 * block + 2] = (colors[place] & 0x7ffe) | (flag & 1) | ((flag & 2) << 14);
    words[4 * block + 3] = (colors[count + place] & 0x7fff) | ((flag & 4) << 13);
  }
  return blocks;
}

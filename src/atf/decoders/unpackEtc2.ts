// ETC2 blocks, put together again from the fields into which ATF splits them. Adobe's description
// leaves this layout out; it was found by comparing png2atf's raw and compressed output.

import { decodeJpegXr } from './jpegXr.js';
import { uncompressRecord } from './lzma.js';
import { etcBlocks, interleave, type Records } from './unpack.js';

/** The kinds of block whose "differential" flag is set. */
const T = 0;
const H = 1;
const DIFFERENTIAL = 2;
const DIFFERENTIAL_FLAG = 2;

/** A byte that holds two bits at `high` and two at `low`, and leaves the range as a difference. */
const overflowing = (high: number, low: number): number =>
  (high + low > 3 ? 0xe0 : 0x04) | (high << 3) | low;

/** A byte that holds seven bits, and stays in range as a difference. */
const inRange = (bits: number): number =>
  (bits >> 3) + ((bits << 29) >> 29) < 0 ? bits | 0x80 : bits;

/** Gives channel 0 to 2 of a block's first colour, or 3 to 5 of its second, in `depth` bits. */
type Channels = (channel: number, depth: number) => number;

/** The first four bytes of a block of one of the kinds that ETC2 added. */
function addedKind(kind: number, flags: number, channel: Channels): number[] {
  if (kind !== T && kind !== H) {
    const [red, green, blue] = [channel(0, 6), channel(1, 7), channel(2, 6)];
    return [
      inRange((red << 1) | (green >> 6)),
      inRange(((green & 63) << 1) | (blue >> 5)),
      overflowing((blue >> 3) & 3, (blue >> 1) & 3),
      (blue << 7) | (flags & 0x7f),
    ];
  }
  const [r1, g1, b1, r2, g2, b2] = [0, 1, 2, 3, 4, 5].map((i) => channel(i, 4));
  if (kind === T) {
    return [overflowing(r1 >> 2, r1 & 3), (g1 << 4) | b1, (r2 << 4) | g2, (b2 << 4) | (flags & 15)];
  }
  return [
    inRange((r1 << 3) | (g1 >> 1)),
    overflowing(((g1 & 1) << 1) | (b1 >> 3), (b1 >> 1) & 3),
    (b1 << 7) | (r2 << 3) | (g2 >> 1),
    (g2 << 7) | (b2 << 3) | (flags & 7),
  ];
}

/**
 * A lossless file keeps each block's kind in the lowest two bits of its colours, and a difference
 * as it is. A lossy one cannot trust low bits, so it has a stream of kinds and two true colours.
 */
export function unpackEtc2Rgb(records: Records, across: number, down: number): Uint8Array {
  const count = across * down;
  const [bottom, picture] = records.slice(-2);
  const { pixels } = decodeJpegXr(picture, across, 2 * down, [3]);
  const kinds = records.length > 3 ? uncompressRecord(records[1], Math.ceil(count / 4)) : null;
  const blocks = etcBlocks(count, records[0], bottom);

  let block = 0;
  const channel: Channels = (i, depth) => {
    const value = pixels[3 * block + (i < 3 ? i : 3 * count + i - 3)];
    return kinds ? Math.round((value * ((1 << depth) - 1)) / 255) : value >> (8 - depth);
  };
  const difference = (i: number): number =>
    kinds ? Math.max(-4, Math.min(3, channel(i + 3, 5) - channel(i, 5))) & 7 : channel(i + 3, 3);

  for (let at = 0; block < count; block++, at += 8) {
    const kind = (kinds ? kinds[block >> 2] >> (2 * (block & 3)) : pixels[3 * block]) & 3;
    const flags = blocks[at + 3];
    if (!(flags & DIFFERENTIAL_FLAG)) {
      for (let i = 0; i < 3; i++) blocks[at + i] = (channel(i, 4) << 4) | channel(i + 3, 4);
    } else if (kind === DIFFERENTIAL) {
      for (let i = 0; i < 3; i++) blocks[at + i] = (channel(i, 5) << 3) | difference(i);
    } else {
      blocks.set(addedKind(kind, flags, channel), at);
    }
  }
  return blocks;
}

export function unpackEtc2Rgba(
  [top, bottom, picture, ...colors]: Records,
  across: number,
  down: number,
): Uint8Array {
  const count = across * down;
  return interleave(count, [
    decodeJpegXr(picture, across, down, [1]).pixels,
    uncompressRecord(top, count),
    uncompressRecord(bottom, 6 * count),
    unpackEtc2Rgb(colors, across, down),
  ]);
}

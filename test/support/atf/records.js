// Splits blocks into the LZMA streams and JPEG-XR pictures of ATF's compressed formats.

import { compress } from 'lzma1';
import { blockSizeOf, chunks, gridOf, mortonIndex, overflows, stepped } from './blocks.js';

const streams = {};

/** ATF leaves out the eight bytes of the header that give the length. */
export function lzma(bytes) {
  const file = (streams[bytes] ??= compress(Uint8Array.from(bytes), 1));
  return Uint8Array.of(...file.subarray(0, 5), ...file.subarray(13));
}

const field = (blocks, start, end) => blocks.flatMap((block) => [...block.subarray(start, end)]);
const littleEndian = (words) => words.flatMap((word) => [word & 255, word >> 8]);

function dxtHalf(blocks, offset, size, picture) {
  const ends = [0, size].flatMap((at) => field(blocks, offset + at, offset + at + size));
  const indices = field(blocks, offset + 2 * size, offset + 8);
  return [lzma(indices), picture(size === 1 ? 'gray' : 'rgb565', ends)];
}

function etc1(blocks, picture) {
  const color = (block, second) =>
    block.subarray(0, 3).reduce((word, byte) => {
      if (block[3] & 2) return (word << 5) | (second ? stepped(byte) : byte >> 3);
      return (word << 5) | ((second ? byte & 15 : byte >> 4) << 1);
    }, 0);
  const colors = [false, true].flatMap((second) => blocks.map((block) => color(block, second)));
  const [top, bottom] = [field(blocks, 3, 4), field(blocks, 4, 8)];
  return [lzma(top), lzma(bottom), picture('rgb555', littleEndian(colors))];
}

function pvrtc(blocks, picture, across, down) {
  const flags = blocks.map((b) => (b[4] & 1) | ((b[5] >> 7) << 1) | ((b[7] >> 7) << 2));
  const rows = blocks.map(
    (_, i) => blocks[mortonIndex(i % across, (i / across) | 0, across, down)],
  );
  const colors = [4, 6].flatMap((at) => rows.flatMap((block) => [block[at], block[at + 1] & 0x7f]));
  return [lzma(flags), lzma(field(blocks, 0, 4)), picture('rgb555', colors)];
}

/** An ETC2 block's kind (T, H, differential, planar), and its six channels as [value, bits]. */
function etc2Colors(block, lossy) {
  const high = new DataView(block.buffer, block.byteOffset).getUint32(0);
  const channel = (places) => [
    places.reduce((value, place) => 2 * value + ((high >>> place) & 1), 0),
    places.length,
  ];
  const run = (from, count) => Array.from({ length: count }, (_, i) => from - i);
  const nibbles = (...starts) => starts.map((start) => channel(run(start, 4)));
  const bytes = [...block.subarray(0, 3)];
  if (!(high & 2)) return [0, nibbles(31, 23, 15, 27, 19, 11)];
  if (overflows(bytes[0])) return [0, [channel([28, 27, 25, 24]), ...nibbles(23, 19, 15, 11, 7)]];
  if (overflows(bytes[1])) {
    const first = [run(30, 4), [26, 25, 24, 20], [19, 17, 16, 15]].map(channel);
    return [1, [...first, ...nibbles(14, 10, 6)]];
  }
  if (overflows(bytes[2])) {
    const origin = [run(30, 6), [24, ...run(22, 6)], [16, 12, 11, 9, 8, 7]].map(channel);
    return [3, [...origin, ...origin]];
  }
  const second = bytes.map((byte) => (lossy ? [stepped(byte), 5] : [byte & 7, 3]));
  return [2, [...bytes.map((byte) => [byte >> 3, 5]), ...second]];
}

function etc2(blocks, picture, lossy) {
  const kinds = new Uint8Array(Math.ceil(blocks.length / 4));
  const pixels = blocks.map((block, i) => {
    const [kind, channels] = etc2Colors(block, lossy);
    kinds[i >> 2] |= kind << (2 * (i & 3));
    return channels.map(([value, bits], channel) => {
      if (lossy) return Math.round((255 * value) / (2 ** bits - 1));
      return (value << (8 - bits)) | (channel === 0 ? kind : 0);
    });
  });
  const colors = [0, 3].flatMap((at) => pixels.flatMap((six) => six.slice(at, at + 3)));
  const fields = [field(blocks, 3, 4), ...(lossy ? [kinds] : []), field(blocks, 4, 8)];
  return [...fields.map(lzma), picture('rgb', colors)];
}

const PIXEL_SIZES = { gray: 1, rgb555: 2, rgb565: 2, rgb: 3 };

/** `encode` makes a JPEG-XR file from `{ format, width, height, pixels }`. */
export function recordsOf(coding, bytes, { width, height, lossy, encode }) {
  const [across, down] = gridOf(coding, width, height);
  const blocks = chunks(bytes, coding === 'etc1Pair' ? 8 : blockSizeOf(coding));
  const picture = (format, pixels) =>
    encode({ format, width: across, height: pixels.length / PIXEL_SIZES[format] / across, pixels });
  if (coding === 'dxt1') return dxtHalf(blocks, 0, 2, picture);
  if (coding === 'dxt5') {
    return [...dxtHalf(blocks, 0, 1, picture), ...dxtHalf(blocks, 8, 2, picture)];
  }
  if (coding.startsWith('pvrtc')) return pvrtc(blocks, picture, across, down);
  if (coding.startsWith('etc1')) return etc1(blocks, picture);
  if (coding === 'etc2Rgb') return etc2(blocks, picture, lossy);
  const alpha = [lzma(field(blocks, 1, 2)), lzma(field(blocks, 2, 8))];
  const colors = blocks.map((block) => block.subarray(8));
  return [...alpha, picture('gray', field(blocks, 0, 1)), ...etc2(colors, picture, lossy)];
}

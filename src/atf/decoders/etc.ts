// ETC1 and ETC2, as OpenGL ES 3.0 defines them. Each exported function decodes the eight bytes at
// `at` into a tile of 4 × 4 RGBA pixels. The formats number their pixels column by column.

type Rgb = [number, number, number];

/** The small and the large step in brightness of each table. */
const SMALL_STEPS = [2, 5, 9, 13, 18, 24, 33, 47];
const LARGE_STEPS = [8, 17, 29, 42, 60, 80, 106, 183];
/** How far apart the colours of a T or H block are. */
const DISTANCES = [3, 6, 11, 16, 23, 32, 41, 64];
/** Each table's four steps down in alpha. Its four steps up are each one less. */
// prettier-ignore
const ALPHA_STEPS = [
  [3, 6, 9, 15], [3, 7, 10, 13], [2, 5, 8, 13], [2, 4, 6, 13],
  [3, 6, 8, 12], [3, 7, 9, 11], [4, 7, 8, 11], [3, 5, 8, 11],
  [2, 6, 8, 10], [2, 5, 8, 10], [2, 4, 8, 10], [2, 5, 7, 10],
  [3, 4, 7, 10], [1, 2, 3, 10], [4, 6, 8, 9], [3, 5, 7, 9],
];

/** Four colours for each half of a block. */
const palette = new Uint8ClampedArray(32);

const bits = (word: number, lowest: number, count: number): number =>
  (word >>> lowest) & ((1 << count) - 1);

/** Stretches a value of `count` bits to eight. */
const widen = (value: number, count: number): number =>
  (value << (8 - count)) | (value >> (2 * count - 8));

const wordAt = (data: Uint8Array, at: number): number =>
  (data[at] << 24) | (data[at + 1] << 16) | (data[at + 2] << 8) | data[at + 3];

const tileIndex = (pixel: number): number => 16 * (pixel & 3) + (pixel & 12);

function setEntry(entry: number, color: Rgb, depth: number, step: number): void {
  for (let i = 0; i < 3; i++) palette[4 * entry + i] = widen(color[i], depth) + step;
}

function setHalf(half: number, color: Rgb, depth: number, table: number): void {
  setEntry(4 * half, color, depth, SMALL_STEPS[table]);
  setEntry(4 * half + 1, color, depth, LARGE_STEPS[table]);
  setEntry(4 * half + 2, color, depth, -SMALL_STEPS[table]);
  setEntry(4 * half + 3, color, depth, -LARGE_STEPS[table]);
}

function setPaletteT(high: number): void {
  const red = (bits(high, 27, 2) << 2) | bits(high, 24, 2);
  const second: Rgb = [bits(high, 12, 4), bits(high, 8, 4), bits(high, 4, 4)];
  const distance = DISTANCES[(bits(high, 2, 2) << 1) | (high & 1)];
  setEntry(0, [red, bits(high, 20, 4), bits(high, 16, 4)], 4, 0);
  setEntry(1, second, 4, distance);
  setEntry(2, second, 4, 0);
  setEntry(3, second, 4, -distance);
  palette.copyWithin(16, 0, 16);
}

function setPaletteH(high: number): void {
  const green = (bits(high, 24, 3) << 1) | bits(high, 20, 1);
  const first: Rgb = [bits(high, 27, 4), green, (bits(high, 19, 1) << 3) | bits(high, 15, 3)];
  const second: Rgb = [bits(high, 11, 4), bits(high, 7, 4), bits(high, 3, 4)];
  // The order of the two colours is the distance's lowest bit.
  const falling = (first[0] << 8) + (first[1] << 4) + first[2] >= bits(high, 3, 12);
  const distance = DISTANCES[(high & 4) | ((high & 1) << 1) | Number(falling)];
  setEntry(0, first, 4, distance);
  setEntry(1, first, 4, -distance);
  setEntry(2, second, 4, distance);
  setEntry(3, second, 4, -distance);
  palette.copyWithin(16, 0, 16);
}

/** A gradient, given by its colours at the origin, four pixels across and four down. */
function planar(tile: Uint8ClampedArray, high: number, low: number): void {
  const green = (bits(high, 24, 1) << 6) | bits(high, 17, 6);
  const blue = (bits(high, 16, 1) << 5) | (bits(high, 11, 2) << 3) | bits(high, 7, 3);
  const origin = [bits(high, 25, 6), green, blue];
  const across = [(bits(high, 2, 5) << 1) | (high & 1), bits(low, 25, 7), bits(low, 19, 6)];
  const down = [bits(low, 13, 6), bits(low, 6, 7), bits(low, 0, 6)];
  for (let channel = 0; channel < 3; channel++) {
    const depth = channel === 1 ? 7 : 6;
    const start = widen(origin[channel], depth);
    const perX = widen(across[channel], depth) - start;
    const perY = widen(down[channel], depth) - start;
    for (let i = 0; i < 16; i++) {
      tile[4 * i + channel] = start + (((i & 3) * perX + (i >> 2) * perY + 2) >> 2);
    }
  }
}

export function etcColors(tile: Uint8ClampedArray, data: Uint8Array, at: number): void {
  const high = wordAt(data, at);
  const low = wordAt(data, at + 4);
  const depth = high & 2 ? 5 : 4;
  const first: Rgb = [0, 0, 0];
  const second: Rgb = [0, 0, 0];
  for (let i = 0; i < 3; i++) {
    first[i] = data[at + i] >> (8 - depth);
    second[i] = high & 2 ? first[i] + ((data[at + i] << 29) >> 29) : data[at + i] & 15;
  }
  // ETC2's three added kinds of block hide in differences that would leave the range.
  if (second[0] & ~31) setPaletteT(high);
  else if (second[1] & ~31) setPaletteH(high);
  else if (second[2] & ~31) return planar(tile, high, low);
  else {
    setHalf(0, first, depth, bits(high, 5, 3));
    setHalf(1, second, depth, bits(high, 2, 3));
  }
  for (let pixel = 0; pixel < 16; pixel++) {
    const half = bits(pixel, high & 1 ? 1 : 3, 1);
    const entry = 16 * half + 8 * bits(low, pixel + 16, 1) + 4 * bits(low, pixel, 1);
    for (let i = 0; i < 3; i++) tile[tileIndex(pixel) + i] = palette[entry + i];
  }
}

export function etcAlpha(tile: Uint8ClampedArray, data: Uint8Array, at: number): void {
  const multiplier = data[at + 1] >> 4;
  const steps = ALPHA_STEPS[data[at + 1] & 15];
  for (let pixel = 0; pixel < 16; pixel++) {
    const eight = wordAt(data, pixel < 8 ? at + 1 : at + 4);
    const index = bits(eight, 21 - 3 * (pixel & 7), 3);
    const step = index < 4 ? -steps[index] : steps[index - 4] - 1;
    tile[tileIndex(pixel) + 3] = data[at] + multiplier * step;
  }
}

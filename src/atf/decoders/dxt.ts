// S3TC. Each function decodes the eight bytes at `at` into a tile of 4 × 4 RGBA pixels.

const palette = new Uint8Array(16);

function expand565(color: number, to: number): void {
  const red = color >> 11;
  const green = (color >> 5) & 63;
  const blue = color & 31;
  palette[to] = (red << 3) | (red >> 2);
  palette[to + 1] = (green << 2) | (green >> 4);
  palette[to + 2] = (blue << 3) | (blue >> 2);
}

/** In DXT1 alone, colours that are not in falling order choose a palette of three and black. */
export function dxtColors(
  tile: Uint8ClampedArray,
  data: Uint8Array,
  at: number,
  isDxt1: boolean,
): void {
  const first = data[at] | (data[at + 1] << 8);
  const second = data[at + 2] | (data[at + 3] << 8);
  const hasFour = first > second || !isDxt1;
  expand565(first, 0);
  expand565(second, 4);
  for (let channel = 0; channel < 3; channel++) {
    const a = palette[channel];
    const b = palette[channel + 4];
    palette[channel + 8] = hasFour ? (2 * a + b + 1) / 3 : (a + b) / 2;
    palette[channel + 12] = hasFour ? (a + 2 * b + 1) / 3 : 0;
  }
  for (let pixel = 0; pixel < 16; pixel++) {
    const entry = 4 * ((data[at + 4 + (pixel >> 2)] >> (2 * (pixel & 3))) & 3);
    tile[4 * pixel] = palette[entry];
    tile[4 * pixel + 1] = palette[entry + 1];
    tile[4 * pixel + 2] = palette[entry + 2];
  }
}

/** Ends in falling order have six values between them; others have four, then 0 and 255. */
export function dxtAlpha(tile: Uint8ClampedArray, data: Uint8Array, at: number): void {
  const first = (palette[0] = data[at]);
  const second = (palette[1] = data[at + 1]);
  const steps = first > second ? 7 : 5;
  palette[6] = 0;
  palette[7] = 255;
  for (let i = 1; i < steps; i++) palette[i + 1] = first + ((second - first) * i) / steps + 0.5;
  for (let pixel = 0; pixel < 16; pixel++) {
    const start = at + 2 + 3 * (pixel >> 3);
    const eight = data[start] | (data[start + 1] << 8) | (data[start + 2] << 16);
    tile[4 * pixel + 3] = palette[(eight >> (3 * (pixel & 7))) & 7];
  }
}

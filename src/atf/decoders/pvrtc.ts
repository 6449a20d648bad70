// PVRTC at four bits a pixel. Each block has two colours, which are blended with its neighbours'
// into two smooth pictures, and two bits for each pixel that say how to mix those.

/** In eighths, how much of the second picture each code takes: in the usual mode, and in the other. */
const MIXES = [
  [0, 3, 5, 8],
  [0, 4, 4, 8],
];
/** In the other mode, this code also makes the pixel transparent. */
const PUNCH_THROUGH = 2;

/** Where the block at (x, y) is stored. The bits of y and x alternate for as long as both last. */
export function twiddle(x: number, y: number, across: number, down: number): number {
  const side = Math.min(across, down);
  let index = ((x | y) & -side) * side;
  for (let bit = 1; bit < side; bit <<= 1) index |= ((y & bit) + 2 * (x & bit)) * bit;
  return index;
}

/** A field of `count` bits as one of five, and then as a fraction of 255. */
function channel(word: number, lowest: number, count: number): number {
  const value = (word >> lowest) & ((1 << count) - 1);
  return (((value << (5 - count)) | (value >> (2 * count - 5))) * 255) / 31;
}

/** The first colour gives up its lowest bit of blue for the block's mode. */
function readColor(colors: Float32Array, to: number, word: number, lost: number): void {
  const depth = word & 0x8000 ? 5 : 4;
  colors[to] = channel(word, 2 * depth, depth);
  colors[to + 1] = channel(word, depth, depth);
  colors[to + 2] = channel(word, lost, depth - lost);
  colors[to + 3] = depth === 5 ? 255 : 34 * (word >> 12);
}

export function decodePvrtc(
  data: Uint8Array,
  [across, down]: [number, number],
  width: number,
  height: number,
): Uint8ClampedArray {
  const starts = new Uint32Array(across * down);
  const colors = new Float32Array(8 * starts.length);
  for (let block = 0; block < starts.length; block++) {
    const at = (starts[block] =
      8 * twiddle(block % across, Math.floor(block / across), across, down));
    readColor(colors, 8 * block, data[at + 4] | (data[at + 5] << 8), 1);
    readColor(colors, 8 * block + 4, data[at + 6] | (data[at + 7] << 8), 0);
  }

  const rgba = new Uint8ClampedArray(4 * width * height);
  for (let y = 0, to = 0; y < height; y++) {
    // A block's colours stand at its pixel (2, 2), and the picture wraps round.
    const above = 8 * across * (((y - 2) >> 2) & (down - 1));
    const below = 8 * across * (((y + 2) >> 2) & (down - 1));
    const v = ((y + 2) & 3) / 4;
    for (let x = 0; x < width; x++, to += 4) {
      const left = 8 * (((x - 2) >> 2) & (across - 1));
      const right = 8 * (((x + 2) >> 2) & (across - 1));
      const u = ((x + 2) & 3) / 4;
      const at = starts[(y >> 2) * across + (x >> 2)];
      const mode = data[at + 4] & 1;
      const code = (data[at + (y & 3)] >> (2 * (x & 3))) & 3;
      const mix = MIXES[mode][code] / 8;
      for (let i = 0; i < 4; i++) {
        const upper =
          (1 - u) * mixed(colors, above + left + i, mix) +
          u * mixed(colors, above + right + i, mix);
        const lower =
          (1 - u) * mixed(colors, below + left + i, mix) +
          u * mixed(colors, below + right + i, mix);
        rgba[to + i] = (1 - v) * upper + v * lower;
      }
      if (mode && code === PUNCH_THROUGH) rgba[to + 3] = 0;
    }
  }
  return rgba;
}

function mixed(colors: Float32Array, at: number, mix: number): number {
  return colors[at] + mix * (colors[at + 4] - colors[at]);
}

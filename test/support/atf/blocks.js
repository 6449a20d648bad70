// Seeded noise, and valid blocks of each coding made from it.

export function noise(seed, length) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return Uint8Array.from({ length }, () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state >>> 11;
  });
}

/** PVRTC has at least two blocks each way. */
export function gridOf(coding, width, height) {
  const least = coding.startsWith('pvrtc') ? 2 : 1;
  return [Math.max(least, width >> 2), Math.max(least, height >> 2)];
}

export const blockSizeOf = (coding) => (/dxt5|Pair|Rgba/.test(coding) ? 16 : 8);

/** A view of each `size` bytes. */
export const chunks = (bytes, size) =>
  Array.from({ length: bytes.length / size }, (_, i) => bytes.subarray(i * size, (i + 1) * size));

/** The second colour of a differential ETC block, from the byte that holds one channel. */
export const stepped = (byte) => (byte >> 3) + ((byte << 29) >> 29);
export const overflows = (byte) => stepped(byte) < 0 || stepped(byte) > 31;

/** Where the bits of y and x alternate, y lowest, for as long as both last. */
export function mortonIndex(x, y, across, down) {
  let index = 0;
  let place = 0;
  for (let bit = 0; 1 << bit < Math.max(across, down); bit++) {
    if (1 << bit < down) index |= ((y >> bit) & 1) << place++;
    if (1 << bit < across) index |= ((x >> bit) & 1) << place++;
  }
  return index;
}

/** PVRTC blends the colours of neighbours, so these two, red and blue, serve every block. */
export const PVRTC_WORDS = { pvrtc: [0xfc00, 0x801f], pvrtcAlpha: [0x3f00, 0x801f] };
export const PVRTC_COLORS = {
  pvrtc: [255, 0, 0, 255, 0, 0, 255, 255],
  pvrtcAlpha: [255, 0, 0, 102, 0, 0, 255, 255],
};

function makeEtc1(block) {
  if (block.subarray(0, 3).some(overflows)) block[3] &= ~2;
}

/** Makes block `i` individual, T, H, planar or differential, in turn. */
function makeEtc2(block, i) {
  const kind = i % 5;
  block[3] = kind ? block[3] | 2 : block[3] & ~2;
  for (let channel = 0; channel < 3; channel++) {
    while (overflows(block[channel]) !== (channel === kind - 1)) block[channel] += 37;
  }
}

/** Blocks that every ATF format can hold. */
export function blocksOf(coding, seed, width, height) {
  const [across, down] = gridOf(coding, width, height);
  const size = blockSizeOf(coding);
  const bytes = noise(seed, across * down * size);
  if (coding.startsWith('etc1')) chunks(bytes, 8).forEach(makeEtc1);
  chunks(bytes, size).forEach((block, i) => {
    const words = new Uint16Array(bytes.buffer, block.byteOffset, 4);
    if (coding === 'dxt1') words.subarray(0, 2).sort().reverse();
    if (coding.startsWith('pvrtc')) words.set(PVRTC_WORDS[coding], 2);
    if (coding.startsWith('etc2')) makeEtc2(block.subarray(-8), seed + i);
  });
  return bytes;
}

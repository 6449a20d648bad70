import type { Coding, StoredImage } from './types.js';

const SMALL_BLOCKS: readonly Coding[] = ['dxt1', 'etc1', 'etc2Rgb', 'pvrtc', 'pvrtcAlpha'];

/** How many 4 × 4 blocks a picture is across and down. PVRTC has at least two each way. */
export function blockGrid({ width, height, coding }: StoredImage): [across: number, down: number] {
  const least = coding.startsWith('pvrtc') ? 2 : 1;
  return [Math.max(least, width >> 2), Math.max(least, height >> 2)];
}

/** The length of a picture's blocks, in bytes. */
export function blocksLength(image: StoredImage): number {
  const [across, down] = blockGrid(image);
  return across * down * (SMALL_BLOCKS.includes(image.coding) ? 8 : 16);
}

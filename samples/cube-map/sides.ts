import { BitmapData } from 'pixi-stage3d';
import { skyColor, type Triple } from './sky.js';

/** Where each side's texel looks, for s (right) and t (down) from -1 to 1. */
const SIDES: ((s: number, t: number) => Triple)[] = [
  (s, t) => [1, -t, -s], // +X
  (s, t) => [-1, -t, s], // -X
  (s, t) => [s, 1, t], // +Y
  (s, t) => [s, -1, -t], // -Y
  (s, t) => [s, -t, 1], // +Z
  (s, t) => [-s, -t, -1], // -Z
];

export function paintSide(side: number, size: number): BitmapData {
  const bitmap = new BitmapData(size, size, false);
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) {
      const direction = SIDES[side]((2 * x + 1) / size - 1, (2 * y + 1) / size - 1);
      const [red, green, blue] = skyColor(direction);
      bitmap.setPixel(x, y, (red << 16) | (green << 8) | blue);
    }
  }
  return bitmap;
}

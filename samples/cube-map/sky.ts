import { BitmapData } from 'pixi-stage3d';

type Triple = [number, number, number];

/** Where each side's texel looks, for s (right) and t (down) from -1 to 1. */
const SIDES: ((s: number, t: number) => Triple)[] = [
  (s, t) => [1, -t, -s], // +X
  (s, t) => [-1, -t, s], // -X
  (s, t) => [s, 1, t], // +Y
  (s, t) => [s, -1, -t], // -Y
  (s, t) => [s, -t, 1], // +Z
  (s, t) => [-s, -t, -1], // -Z
];

function mix(from: Triple, to: Triple, amount: number): Triple {
  const share = Math.min(Math.max(amount, 0), 1);
  return from.map((value, i) => value + share * (to[i] - value)) as Triple;
}

/** What one sees in a direction: dusk, with two suns, over a chequered plain. */
export function skyColor(direction: Triple): Triple {
  const length = Math.hypot(...direction);
  const [x, y, z] = direction.map((value) => value / length);
  const horizon = mix([255, 132, 112], [255, 206, 130], (1 + z) / 2);

  if (y < 0) {
    const squares = Math.sin((3 * x) / y) * Math.sin((3 * z) / y);
    const floor = mix([26, 22, 58], [118, 96, 160], 0.5 + 40 * y * y * squares);
    return mix(horizon, floor, 1 - Math.exp(7 * y));
  }
  const air = mix(mix(horizon, [186, 92, 158], 4 * y), [22, 40, 116], 1.7 * y - 0.2);
  const toSun = Math.hypot(Math.abs(x + z / 2) - 0.25, y - 0.2);
  return mix(air, [255, 246, 214], Math.min(0.0022 / toSun ** 2, 1));
}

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

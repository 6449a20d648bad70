import { BAD_ENUM, flashError } from '../errors.js';
import { Matrix } from '../Matrix.js';
import type { Rectangle } from '../Rectangle.js';
import { Area } from './Area.js';
import type { Surface } from './Surface.js';

/** Flash's or OpenFL's ColorTransform, or an object with some of its properties. */
export type ColorTransformLike = Partial<
  Record<`${'red' | 'green' | 'blue' | 'alpha'}${'Multiplier' | 'Offset'}`, number>
>;

export interface DrawOptions {
  readonly matrix: Matrix | null;
  readonly colorTransform: ColorTransformLike | null;
  readonly blendMode: string | null;
  readonly clipRect: Rectangle | null;
  readonly smoothing: boolean;
}

/** One channel of the result, alpha included. All are premultiplied, from 0 to 1. */
type Blend = (source: number, target: number, sourceAlpha: number, targetAlpha: number) => number;

const normal: Blend = (s, t, sa) => s + t * (1 - sa);

const BLENDS: Record<string, Blend> = {
  normal,
  layer: normal,
  add: (s, t) => s + t,
  screen: (s, t) => s + t - s * t,
  multiply: (s, t, sa, ta) => s * t + s * (1 - ta) + t * (1 - sa),
  lighten: (s, t, sa, ta) => s + t - Math.min(s * ta, t * sa),
  darken: (s, t, sa, ta) => s + t - Math.max(s * ta, t * sa),
  alpha: (_, t, sa) => t * sa,
  erase: (_, t, sa) => t * (1 - sa),
};

const clamp = (value: number, most: number): number => Math.max(0, Math.min(most, value));

/** Averages each pair of columns, of rows, or both. */
function halve(source: Surface, stepX: number, stepY: number): Surface {
  const width = Math.ceil(source.width / stepX);
  const height = Math.ceil(source.height / stepY);
  const half = { width, height, pixels: new Uint8Array(4 * width * height), transparent: true };
  // This view rounds a half to even. Rounding it up would brighten each level a little more.
  const rounding = new Uint8ClampedArray(half.pixels.buffer);
  const color = new Float64Array(4);
  new Area({ x: 0, y: 0, width, height }).forEach(half, (at, x, y) => {
    sample(color, source, ((x + 0.5) * source.width) / width, ((y + 0.5) * source.height) / height);
    for (let i = 0; i < 4; i++) rounding[at + i] = color[i];
  });
  return half;
}

/** The colour at a place, mixed from the four nearest pixels. */
function sample(out: Float64Array, { width, height, pixels }: Surface, u: number, v: number): void {
  const x = clamp(u - 0.5, width - 1);
  const y = clamp(v - 0.5, height - 1);
  const across = x % 1;
  const down = y % 1;
  const at = 4 * (Math.floor(y) * width + Math.floor(x));
  const right = across ? 4 : 0;
  const below = down ? 4 * width : 0;
  for (let i = at; i < at + 4; i++) {
    const upper = pixels[i] + across * (pixels[i + right] - pixels[i]);
    const lower = pixels[i + below] + across * (pixels[i + below + right] - pixels[i + below]);
    out[i - at] = upper + down * (lower - upper);
  }
}

/** Halves the source until no pixel would be skipped, so that a small copy is a true average. */
function reduce(source: Surface, { a, b, c, d }: Matrix): Surface {
  const drawnWidth = Math.max(0.5, Math.hypot(a, b) * source.width);
  const drawnHeight = Math.max(0.5, Math.hypot(c, d) * source.height);
  let reduced = source;
  while (reduced.width > 2 * drawnWidth || reduced.height > 2 * drawnHeight) {
    const stepX = reduced.width > 2 * drawnWidth ? 2 : 1;
    reduced = halve(reduced, stepX, reduced.height > 2 * drawnHeight ? 2 : 1);
  }
  return reduced;
}

function tint(color: Float64Array, by: ColorTransformLike): void {
  const straight = color[3] && 255 / color[3];
  const alpha = clamp(color[3] * (by.alphaMultiplier ?? 1) + (by.alphaOffset ?? 0), 255);
  const channel = (value: number, multiplier = 1, offset = 0): number =>
    (clamp(value * straight * multiplier + offset, 255) * alpha) / 255;
  color[0] = channel(color[0], by.redMultiplier, by.redOffset);
  color[1] = channel(color[1], by.greenMultiplier, by.greenOffset);
  color[2] = channel(color[2], by.blueMultiplier, by.blueOffset);
  color[3] = alpha;
}

/** The pixels that a transformed source may cover. */
function boundsOf({ width, height }: Surface, { a, b, c, d, tx, ty }: Matrix): Area {
  return new Area({
    x: tx + Math.min(0, a * width) + Math.min(0, c * height) - 1,
    y: ty + Math.min(0, b * width) + Math.min(0, d * height) - 1,
    width: Math.abs(a * width) + Math.abs(c * height) + 2,
    height: Math.abs(b * width) + Math.abs(d * height) + 2,
  });
}

/** Draws on each pixel whose centre the transformed source covers. */
export function draw(target: Surface, source: Surface, options: DrawOptions): void {
  const { colorTransform, clipRect, smoothing } = options;
  const mode = options.blendMode ?? 'normal';
  if (!Object.hasOwn(BLENDS, mode)) throw flashError(BAD_ENUM, 'blendMode');
  const blend = BLENDS[mode];
  const matrix = new Matrix();
  if (options.matrix) matrix.copyFrom(options.matrix);
  if (matrix.a * matrix.d === matrix.b * matrix.c) return;

  const area = boundsOf(source, matrix).clip(target);
  if (clipRect) {
    const { x, y, right, bottom } = new Area(clipRect);
    area.clip({ width: right - x, height: bottom - y }, -x, -y);
  }
  const picture = smoothing ? reduce(source, matrix) : source;
  matrix.invert();
  matrix.scale(picture.width / source.width, picture.height / source.height);

  const { a, b, c, d, tx, ty } = matrix;
  const pixels = new Uint8ClampedArray(target.pixels.buffer);
  const channels = target.transparent ? 4 : 3;
  const color = new Float64Array(4);
  area.forEach(target, (at, x, y) => {
    const u = a * (x + 0.5) + c * (y + 0.5) + tx;
    const v = b * (x + 0.5) + d * (y + 0.5) + ty;
    if (!(u >= 0 && v >= 0 && u < picture.width && v < picture.height)) return;
    if (smoothing) sample(color, picture, u, v);
    else sample(color, picture, Math.floor(u) + 0.5, Math.floor(v) + 0.5);
    if (colorTransform) tint(color, colorTransform);
    const targetAlpha = pixels[at + 3] / 255;
    for (let i = 0; i < channels; i++) {
      const mixed = blend(color[i] / 255, pixels[at + i] / 255, color[3] / 255, targetAlpha);
      pixels[at + i] = mixed * 255;
    }
  });
}

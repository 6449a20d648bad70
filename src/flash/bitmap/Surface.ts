import { pixelsOf, type BitmapLike } from '../foreign.js';

/** Premultiplied RGBA bytes, top row first. */
export interface Surface {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
  readonly transparent: boolean;
}

export const premultiply = (value: number, alpha: number): number =>
  ((value * alpha + 127) / 255) | 0;

/** Divides by alpha in 8.8 fixed point, which gives Flash's rounding. */
const unmultiply = (value: number, alpha: number): number =>
  alpha && Math.min(255, (value * ((0xff00 / alpha) | 0) + 127) >> 8);

/** The straight 0xAARRGGBB of the pixel whose bytes start at `at`. */
export function readColor({ pixels }: Surface, at: number): number {
  const alpha = pixels[at + 3];
  const red = unmultiply(pixels[at], alpha);
  const green = unmultiply(pixels[at + 1], alpha);
  return ((alpha << 24) | (red << 16) | (green << 8) | unmultiply(pixels[at + 2], alpha)) >>> 0;
}

export function writeColor({ pixels, transparent }: Surface, at: number, color: number): void {
  const alpha = transparent ? color >>> 24 : 255;
  pixels[at] = premultiply((color >> 16) & 0xff, alpha);
  pixels[at + 1] = premultiply((color >> 8) & 0xff, alpha);
  pixels[at + 2] = premultiply(color & 0xff, alpha);
  pixels[at + 3] = alpha;
}

function readElement(element: TexImageSource, width: number, height: number): Uint8ClampedArray {
  const canvas = globalThis.OffscreenCanvas
    ? new OffscreenCanvas(width, height)
    : Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context || !('drawImage' in context)) {
    throw new Error('Reading an image needs a 2D canvas. Where there is none, pass ImageData.');
  }
  context.drawImage(element as CanvasImageSource, 0, 0, width, height);
  return context.getImageData(0, 0, width, height).data;
}

/** Any bitmap argument's picture. It is a copy unless it was premultiplied already. */
export function surfaceOf(source: BitmapLike, parameter: string): Surface {
  const { width, height, data, premultiplied } = pixelsOf(source, parameter);
  const bytes = ArrayBuffer.isView(data) ? data : readElement(data, width, height);
  if (premultiplied) return { width, height, pixels: bytes as Uint8Array, transparent: true };
  const pixels = new Uint8Array(4 * width * height);
  for (let at = 0; at < pixels.length; at += 4) {
    const alpha = (pixels[at + 3] = bytes[at + 3]);
    for (let i = at; i < at + 3; i++) pixels[i] = premultiply(bytes[i], alpha);
  }
  return { width, height, pixels, transparent: true };
}

/** The same, but safe to read while `target` is written. */
export function sourceFor(target: Surface, source: BitmapLike, parameter: string): Surface {
  const surface = surfaceOf(source, parameter);
  return surface.pixels === target.pixels ? { ...surface, pixels: target.pixels.slice() } : surface;
}

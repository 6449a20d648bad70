/** Pictures drawn by code, so that the samples load no files. */
import { BitmapData, type Context3D, type RectangleTexture } from 'pixi-stage3d';
import { noise } from './noise.js';
import { HEIGHT, WIDTH } from './stage.js';

export type Painter = (pen: CanvasRenderingContext2D) => void;

export function paint(width: number, height: number, painter: Painter, scale = 1): BitmapData {
  const canvas = document.createElement('canvas');
  canvas.width = width * scale;
  canvas.height = height * scale;
  const pen = canvas.getContext('2d', { willReadFrequently: true })!;
  pen.scale(scale, scale);
  painter(pen);
  return BitmapData.fromCanvas(canvas);
}

/** Like all that comes from a BitmapData, the texture is premultiplied. */
export function paintTexture(
  context: Context3D,
  width: number,
  height: number,
  painter: Painter,
): RectangleTexture {
  const bitmap = paint(width, height, painter, devicePixelRatio > 1 ? 2 : 1);
  const texture = context.createRectangleTexture(bitmap.width, bitmap.height, 'bgra', false);
  texture.uploadFromBitmapData(bitmap);
  return texture;
}

export function disc(pen: CanvasRenderingContext2D, x: number, y: number, radius: number): void {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fill();
}

export const DAY = {
  sky: ['#7cc4f5', '#fff1d6'],
  sun: { color: '#fffdf0', x: 470, y: 120 },
  stars: 0,
  ridges: ['#c4d3e6', '#9dbfd0', '#74ab9f', '#4a8a70'],
};

export const NIGHT: typeof DAY = {
  sky: ['#070a24', '#5b3274'],
  sun: { color: '#e4e6ff', x: 160, y: 100 },
  stars: 180,
  ridges: ['#3b2a66', '#282052', '#18163a', '#0b0c20'],
};

/** Mountains that fill the stage. */
export function landscape({ sky, sun, stars, ridges }: typeof DAY): Painter {
  return (pen) => {
    const gradient = pen.createLinearGradient(0, 0, 0, 300);
    gradient.addColorStop(0, sky[0]);
    gradient.addColorStop(1, sky[1]);
    pen.fillStyle = gradient;
    pen.fillRect(0, 0, WIDTH, HEIGHT);

    pen.fillStyle = sun.color;
    disc(pen, sun.x, sun.y, 40);
    for (let i = 0; i < stars; i++) {
      disc(pen, WIDTH * noise(3 * i), 260 * noise(3 * i + 1), 0.3 + noise(3 * i + 2));
    }

    ridges.forEach((color, layer) => {
      pen.fillStyle = color;
      pen.beginPath();
      pen.moveTo(0, HEIGHT);
      for (let x = 0; x <= WIDTH; x += 16) {
        const swell = 26 * Math.sin(x / 70 + 2.4 * layer) + 14 * Math.sin(x / 31 + layer);
        pen.lineTo(x, 255 + 52 * layer + (1 - layer / 5) * (swell + 14 * noise(x + layer)));
      }
      pen.lineTo(WIDTH, HEIGHT);
      pen.fill();
    });
  };
}

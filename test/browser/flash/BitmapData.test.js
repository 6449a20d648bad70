import { ArgumentError, BitmapData, Matrix, Point, Rectangle } from 'pixi-stage3d';
import { expect, test } from 'vitest';
import { noise } from '../../support/atf/blocks.js';
import { BLUE, GREEN, picture, RED, rig } from '../support.js';

const QUARTERS = [255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 255, 51];
const COLORS = [0xffff0000, 0xff00ff00, 0xff0000ff, 0x33ffffff];
const imageData = () => new ImageData(Uint8ClampedArray.from(QUARTERS), 2);

function canvasOf(data) {
  const { width, height } = data;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d').putImageData(data, 0, 0);
  return canvas;
}

async function imageOf(canvas) {
  const image = Object.assign(new Image(50, 50), { src: canvas.toDataURL() });
  await image.decode();
  return image;
}

test.each([
  ['ImageData', imageData],
  ['a canvas', () => canvasOf(imageData())],
  ['an image, at its natural size', () => imageOf(canvasOf(imageData()))],
  ['an ImageBitmap', () => createImageBitmap(imageData())],
])('a bitmap is made from %s', async (_, make) => {
  const source = await make();
  const [clear, opaque] = [true, false].map((alpha) => BitmapData.fromImage(source, alpha));
  expect(clear.getVector(clear.rect)).toEqual(COLORS);
  expect(opaque.getVector(opaque.rect)).toEqual([...COLORS.slice(0, 3), 0xff333333]);
});

test('an image that has not loaded is error 2015', () => {
  expect(() => BitmapData.fromImage(new Image())).toThrowFlash(ArgumentError, 2015);
});

test('what fillRect, copyPixels and setPixel32 leave reaches the GPU premultiplied', () => {
  const r = rig();
  const bitmap = new BitmapData(2, 2, true, 0);
  bitmap.fillRect(new Rectangle(0, 0, 2, 1), 0xff00ff00);
  bitmap.copyPixels(canvasOf(imageData()), new Rectangle(0, 0, 1, 2), new Point(1, 0));
  bitmap.setPixel32(0, 1, 0x33ff0000);
  const texture = r.context.createTexture(2, 2, 'bgra', false);
  texture.uploadFromBitmapData(bitmap);
  r.show(texture);
  expect(r.read().quarters()).toBeColor([GREEN, RED, [0.2, 0, 0, 0.2], BLUE], 0);
});

test.each([1, 2, 3, 4])('a smooth draw at mip level %i averages the pixels it covers', (level) => {
  const rgba = Uint8ClampedArray.from(noise(1, 1024), (byte, i) => (i % 4 === 3 ? 255 : byte));
  const source = picture(rgba, 16, 16);
  const [step, size] = [1 << level, 16 >> level];
  const small = new BitmapData(size, size, true, 0);
  const matrix = new Matrix(1 / step, 0, 0, 1 / step);
  small.draw(canvasOf(new ImageData(rgba, 16)), matrix, null, null, null, true);
  const cells = (side) => Array.from({ length: side ** 2 }, (_, i) => [i % side, (i / side) | 0]);
  for (const [x, y] of cells(size)) {
    const covered = cells(step).map(([u, v]) => source.pixel(step * x + u, step * y + v));
    const mean = [0, 1, 2, 3].map((i) => covered.reduce((sum, c) => sum + c[i], 0) / step ** 2);
    expect(picture(small.pixels, size, size).pixel(x, y)).toBeColor(mean, 1);
  }
});

test.each([
  ['normal', 'source-over', false],
  ['normal', 'source-over', true],
  ['add', 'lighter', false],
  ['screen', 'screen', false],
  ['multiply', 'multiply', false],
  ['lighten', 'lighten', false],
  ['darken', 'darken', false],
  ['alpha', 'destination-in', false],
  ['erase', 'destination-out', false],
])('an enlarged draw in mode %s matches a canvas in %s (smooth: %s)', (mode, operation, smooth) => {
  const source = canvasOf(new ImageData(Uint8ClampedArray.from(noise(2, 64)), 4));
  const canvas = canvasOf(new ImageData(Uint8ClampedArray.from(noise(3, 256)), 8));
  const bitmap = BitmapData.fromCanvas(canvas);
  bitmap.draw(source, new Matrix(2, 0, 0, 2), null, mode, null, smooth);
  const context = canvas.getContext('2d');
  context.globalCompositeOperation = operation;
  context.imageSmoothingEnabled = smooth;
  context.drawImage(source, 0, 0, 8, 8);
  const fractions = ({ pixels }) => Array.from(pixels, (byte) => byte / 255);
  expect(fractions(bitmap)).toBeColor(fractions(BitmapData.fromCanvas(canvas)));
});

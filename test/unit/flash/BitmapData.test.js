import { ArgumentError, BitmapData, EOFError, Matrix, Point, Rectangle } from 'pixi-stage3d';
import { expect, test } from 'vitest';
import { bitmap } from '../../support/Rig.js';
import './support.js';

const [R, G, B, W] = [0xffff0000, 0xff00ff00, 0xff0000ff, 0xffffffff];
const colorsOf = (picture) => picture.getVector(picture.rect);
const ORIGIN = new Point();

test('colours go in and out straight, and are kept premultiplied', () => {
  const picture = new BitmapData(2, 1, true, 0x33ff0000);
  picture.setPixel(1, 0, 0x00ff00);
  expect(colorsOf(picture)).toEqual([0x33ff0000, 0x3300ff00]);
  expect([...picture.pixels]).toEqual([0x33, 0, 0, 0x33, 0, 0x33, 0, 0x33]);
  expect([picture.getPixel(0, 0), picture.getPixel32(2, 0)]).toEqual([0xff0000, 0]);
  expect(colorsOf(new BitmapData(1, 1, true, 0x00123456))).toEqual([0]);
  expect(colorsOf(new BitmapData(1, 1, false, 0x00123456))).toEqual([0xff123456]);
});

test('fillRect replaces the pixels, clipped, with its edges rounded', () => {
  const picture = new BitmapData(3, 2);
  picture.fillRect(new Rectangle(0.6, -5, 1e9, 6.4), 0);
  picture.fillRect(new Rectangle(1, 1, -1, 1), R);
  expect(colorsOf(picture)).toEqual([W, 0, 0, W, W, W]);
});

test('pixels move through a ByteArray and a Vector', () => {
  const bytes = bitmap([[R, G, B]]).getPixels(new Rectangle(1, 0, 9, 9));
  expect(bytes.toHexString()).toBe('ff00ff00ff0000ff');
  const picture = new BitmapData(2, 2);
  bytes.position = 0;
  expect(() => picture.setPixels(picture.rect, bytes)).toThrowFlash(EOFError, 2030);
  expect(() => picture.setVector(picture.rect, [R])).toThrowFlash(RangeError, 2006);
  picture.setVector(new Rectangle(1, 1, 1, 1), [R]);
  expect(colorsOf(picture)).toEqual([G, B, W, R]);
});

test('copyPixels clips, and may overlap itself', () => {
  const picture = bitmap([[R, G, B, W]]);
  const before = picture.clone();
  picture.copyPixels(picture, new Rectangle(-1, 0, 9, 1), ORIGIN);
  expect(colorsOf(picture)).toEqual([R, R, G, B]);
  expect(colorsOf(before)).toEqual([R, G, B, W]);
});

test('copyPixels replaces, merges, or masks', () => {
  const copied = (source, ...options) => {
    const picture = bitmap([[B]]);
    picture.copyPixels(bitmap([[source]]), picture.rect, ORIGIN, ...options);
    return picture.getPixel32(0, 0);
  };
  expect(copied(0x33ff0000)).toBe(0x33ff0000);
  expect(copied(0x33ff0000, null, null, true)).toBe(0xff3300cc);
  expect(copied(R, bitmap([[0, 0x33000000]]), new Point(1, 0))).toBe(0x33ff0000);
});

test('copyChannel moves one channel', () => {
  const picture = bitmap([[B]]);
  picture.copyChannel(bitmap([[0xff330000]]), picture.rect, ORIGIN, 1, 8);
  expect(colorsOf(picture)).toEqual([0x330000ff]);
});

test('draw turns, clips and tints', () => {
  const picture = new BitmapData(2, 2, true, 0);
  const source = bitmap([
    [R, G],
    [B, W],
  ]);
  picture.draw(source, new Matrix(0, 1, -1, 0, 2, 0));
  expect(colorsOf(picture)).toEqual([B, R, W, G]);
  picture.draw(
    source,
    null,
    { redMultiplier: 0.2, blueOffset: 9 },
    null,
    new Rectangle(0, 0, 1, 1),
  );
  expect(colorsOf(picture)).toEqual([0xff330009, R, W, G]);
});

test.each([
  [0, 1],
  [1, NaN],
  [16385, 16384],
])('a size of %d × %d is error 2015', (width, height) => {
  expect(() => new BitmapData(width, height)).toThrowFlash(ArgumentError, 2015);
});

test('a disposed bitmap, a missing source and an unknown blend mode are refused', () => {
  const [picture, gone] = [bitmap([[R]]), bitmap([[G]])];
  gone.dispose();
  expect(() => gone.width).toThrowFlash(ArgumentError, 2015);
  expect(() => picture.draw(gone)).toThrowFlash(ArgumentError, 2015);
  expect(() => picture.draw(null)).toThrowFlash(TypeError, 2007);
  expect(() => picture.draw(picture, null, null, 'dodge')).toThrowFlash(ArgumentError, 2008);
  expect(colorsOf(picture)).toEqual([R]);
});

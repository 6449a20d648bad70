import { ArgumentError, BitmapData, ByteArray, Matrix3D } from 'pixi-stage3d';
import { expect, test } from 'vitest';
import { bytesOf, elementsOf, numbersOf, pixelsOf, writePixels } from '../../src/flash/foreign.js';
import '../support/matchers.js';

const NUMBERS = Array.from({ length: 16 }, (_, i) => i + 1);

test.each([
  ['an array', NUMBERS, (vector) => vector],
  ['a typed array', Float32Array.from(NUMBERS), (vector) => vector],
  ["OpenFL 8's Vector", class extends Array {}.from(NUMBERS), (vector) => vector],
  ["OpenFL 9's Vector", { __array: NUMBERS }, (vector) => vector.__array],
])('%s is read where it lies, alone and in a matrix', (_, vector, store) => {
  expect(numbersOf(vector)).toBe(store(vector));
  expect(elementsOf({ rawData: vector })).toBe(store(vector));
});

test('our own matrix gives its columns', () => {
  expect([...elementsOf(new Matrix3D(NUMBERS))]).toEqual(NUMBERS);
});

test.each([
  ['a view of part of a buffer', (memory) => memory.subarray(0, 4)],
  ['a Float32Array', (memory) => new Float32Array(memory.buffer, 4, 1)],
  ['a DataView', (memory) => new DataView(memory.buffer, 4, 4)],
  ["OpenFL's ByteArray, whose store is longer", (b) => ({ b, length: 4, position: 2 })],
])('%s gives exactly its bytes, with no copy', (_, wrap) => {
  const memory = Uint8Array.of(0, 0, 0, 0, 1, 2, 3, 4, 5, 6).subarray(4);
  const bytes = bytesOf(wrap(memory));
  expect([...bytes]).toEqual([1, 2, 3, 4]);
  expect(bytes.buffer).toBe(memory.buffer);
});

test('our ByteArray gives its length, and not its capacity', () => {
  const data = new ByteArray();
  data.writeShort(0x0101);
  expect([...bytesOf(data)]).toEqual([1, 1]);
});

const limeBitmap = (data, format) => ({
  width: 1,
  height: 1,
  image: { width: 1, height: 1, version: 0, buffer: { data: Uint8Array.from(data), format } },
});

test.each([
  ['RGBA', 0, [10, 20, 30, 51]],
  ['ARGB', 1, [51, 10, 20, 30]],
  ['BGRA', 2, [30, 20, 10, 51]],
])("Lime's %s pixels are read and written in their own order", (_, format, stored) => {
  const { data, premultiplied } = pixelsOf(limeBitmap(stored, format));
  expect([[...data], premultiplied]).toEqual([[10, 20, 30, 51], false]);

  const blank = limeBitmap([0, 0, 0, 0], format);
  writePixels(blank, Uint8Array.of(2, 4, 6, 51), 1, 0, 0);
  expect([...blank.image.buffer.data]).toEqual(stored);
  expect(blank.image).toMatchObject({ dirty: true, version: 1 });
});

test("of Lime's canvas and array, the one that was written last is read", () => {
  const bitmap = limeBitmap([1, 2, 3, 4], 0);
  const canvas = (bitmap.image.buffer.__srcCanvas = document.createElement('canvas'));
  for (const type of [{ _hx_index: 0 }, ['CANVAS', 0]]) {
    bitmap.image.type = type;
    expect(pixelsOf(bitmap).data).toBe(canvas);
  }
  for (const type of [{ _hx_index: 1 }, ['DATA', 1]]) {
    bitmap.image.type = type;
    expect(pixelsOf(bitmap).data).toBe(bitmap.image.buffer.data);
  }
});

test.each([numbersOf, bytesOf, pixelsOf])('%o refuses null and other types', (read) => {
  expect(() => read(null)).toThrowFlash(TypeError, 2007);
  for (const value of [5, 'text', {}]) expect(() => read(value)).toThrowFlash(TypeError, 1034);
});

test('a disposed bitmap is an invalid one', () => {
  const ours = new BitmapData(1, 1);
  ours.dispose();
  for (const bitmap of [ours, { width: 0, height: 0, image: null }])
    expect(() => pixelsOf(bitmap)).toThrowFlash(ArgumentError, 2015);
});

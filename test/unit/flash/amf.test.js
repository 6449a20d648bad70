import fc from 'fast-check';
import { ByteArray, EOFError, getClassByAlias, registerClassAlias } from 'pixi-stage3d';
import { expect, test } from 'vitest';
import { forAll } from './support.js';

function write(value, objectEncoding = 3) {
  const bytes = Object.assign(new ByteArray(), { objectEncoding, endian: 'littleEndian' });
  bytes.writeObject(value);
  return bytes.toHexString();
}

function read(hex, objectEncoding = 3) {
  const bytes = ByteArray.createFromHexString(hex);
  return Object.assign(bytes, { objectEncoding }).readObject();
}

test.each([
  [3, undefined, '00'],
  [3, true, '03'],
  [3, 128, '04 8100'],
  [3, -1, '04 ffffffff'],
  [3, 2 ** 28, '05 41b0000000000000'],
  [3, ['a', 'a'], '09 05 01 060361 0600'],
  [3, { a: null }, '0a 0b 01 0361 01 01'],
  [3, new Date(2), '08 01 4000000000000000'],
  [3, new Map([[1, false]]), '11 03 00 0401 02'],
  [0, 2, '00 4000000000000000'],
  [0, 'a', '02 0001 61'],
  [0, { a: null }, '03 000161 05 000009'],
  [0, [true], '08 00000001 000130 0101 000009'],
])('AMF %i has the specified bytes for %o', (version, value, spaced) => {
  const hex = spaced.replaceAll(' ', '');
  expect(write(value, version)).toBe(hex);
  expect(read(hex, version)).toEqual(value);
});

test.each([0, 3])('AMF %i keeps nested values and cycles', (version) => {
  const key = fc.stringMatching(/^[a-z]{1,3}$/);
  forAll(fc.anything({ key, withDate: true, maxDepth: 3 }), (value) => {
    expect(read(write(value, version), version)).toEqual(value);
  });
  const ring = {};
  ring.next = ring;
  const copy = read(write(ring, version), version);
  expect(copy.next).toBe(copy);
});

test('bytes and Vectors have forms of their own', () => {
  expect(read(write(ByteArray.createFromHexString('0102'))).toHexString()).toBe('0102');
  expect(write(Int32Array.of(-2))).toBe('0d0300fffffffe');
  expect(read('0e0300fffffffe')).toEqual([2 ** 32 - 2]);
});

test('a class with an alias comes back as itself, and may write its own bytes', () => {
  class Ship {
    fuel = 0;
  }
  class Packed {
    writeExternal = (output) => output.writeObject(this.cargo);
    readExternal = (input) => (this.cargo = input.readObject());
  }
  registerClassAlias('Ship', Ship);
  registerClassAlias('Packed', Packed);
  const ship = Object.assign(new Ship(), { fuel: 5 });
  const [packed, same] = read(write([Object.assign(new Packed(), { cargo: ship }), ship]));
  expect(packed.cargo).toStrictEqual(ship);
  expect(same).toBe(packed.cargo);
  expect(getClassByAlias('Ship')).toBe(Ship);
  expect(() => getClassByAlias('Boat')).toThrowFlash(ReferenceError, 1014);
});

test('data cannot choose a prototype, overstate a count, or refer to nothing', () => {
  const hostile = JSON.parse('{ "__proto__": { "admin": true } }');
  expect(read(write(hostile)).admin).toBeUndefined();
  expect(() => read('09ffffffff01')).toThrowFlash(EOFError, 2030);
  expect(() => read('0a02')).toThrowFlash(RangeError, 2006);
});

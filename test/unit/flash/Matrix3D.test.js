import fc from 'fast-check';
import { ArgumentError, Matrix3D, Orientation3D, Vector3D } from 'pixi-stage3d';
import { describe, expect, test } from 'vitest';
import {
  cross,
  direction,
  dot,
  expectNear,
  forAll,
  number,
  numbers,
  unit,
  xyz,
  xyzw,
} from './support.js';

const FOUR = [0, 1, 2, 3];
const IDENTITY = FOUR.flatMap((column) => FOUR.map((row) => Number(row === column)));
const COUNTING = IDENTITY.map((_, i) => i + 1);

const rowOf = (m, row) => FOUR.map((column) => m[4 * column + row]);
const columnOf = (m, column) => m.slice(4 * column, 4 * column + 4);
const apply = (m, v) => FOUR.map((row) => dot(rowOf(m, row), v));
const product = (a, b) => FOUR.flatMap((column) => apply(a, columnOf(b, column)));
const transposed = (m) => FOUR.flatMap((row) => rowOf(m, row));
const translation = (v) => [...IDENTITY.slice(0, 12), ...v, 1];
const scale = (v) => IDENTITY.map((one, i) => one * (v[i >> 2] ?? 1));

/** Rodrigues' formula, applied to each axis. */
function rotation(radians, axis) {
  const k = unit(axis);
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  const turn = (v) =>
    v.map((value, i) => value * cos + cross(k, v)[i] * sin + k[i] * dot(k, v) * (1 - cos));
  return [0, 4, 8].flatMap((at) => [...turn(IDENTITY.slice(at, at + 3)), 0]).concat(0, 0, 0, 1);
}

/** Laplace's expansion along the first row. */
function determinant([first, ...rest]) {
  if (!first) return 1;
  const minor = (i) => determinant(rest.map((row) => row.filter((_, j) => j !== i)));
  return first.reduce((sum, value, i) => sum + (-1) ** i * value * minor(i), 0);
}

const pose = (move, turn, size) => product(translation(move), product(turn, scale(size)));
const vector = (v) => new Vector3D(...v);

function after(raw, method, ...args) {
  const matrix = new Matrix3D(raw);
  matrix[method](...args);
  return matrix.rawData;
}

test('it starts as the identity unless it is given sixteen numbers', () => {
  for (const given of [undefined, null, [1, 2], [...COUNTING, 17]]) {
    expect(new Matrix3D(given).rawData).toEqual(IDENTITY);
  }
  for (const given of [COUNTING, Float64Array.from(COUNTING), { __array: COUNTING }]) {
    expect(new Matrix3D(given).rawData).toEqual(COUNTING);
  }
  expect(after(COUNTING, 'identity')).toEqual(IDENTITY);
});

test('rawData and position are copies, in single precision', () => {
  const matrix = new Matrix3D();
  matrix.rawData[0] = matrix.position.x = 9;
  expect(matrix.rawData).toEqual(IDENTITY);
  matrix.rawData = COUNTING;
  matrix.position = new Vector3D(0.1, 2, 3, 4);
  expect(matrix.rawData).toEqual([...COUNTING.slice(0, 12), Math.fround(0.1), 2, 3, 16]);
  expect(xyzw(matrix.position)).toEqual([Math.fround(0.1), 2, 3, 0]);
});

describe.each([
  ['append', (m, other) => product(other, m)],
  ['prepend', (m, other) => product(m, other)],
])('%s', (name, combine) => {
  test('multiplies by our matrix, by OpenFL’s, or by itself', () => {
    forAll(numbers(16), numbers(16), (a, b) => {
      expectNear(after(a, name, new Matrix3D(b)), combine(a, b));
      expectNear(after(a, name, { rawData: { __array: b } }), combine(a, b));
      const self = new Matrix3D(a);
      self[name](self);
      expectNear(self.rawData, product(a, a));
    });
  });

  test('translates and scales', () => {
    forAll(numbers(16), numbers(3), (m, v) => {
      expectNear(after(m, `${name}Translation`, ...v), combine(m, translation(v)));
      expectNear(after(m, `${name}Scale`, ...v), combine(m, scale(v)));
    });
  });

  test('rotates about an axis of any length, through a pivot', () => {
    forAll(numbers(16), number, direction, numbers(3), (m, radians, axis, pivot) => {
      const args = [`${name}Rotation`, (radians * 180) / Math.PI, vector(axis)];
      const turn = rotation(radians, axis);
      const about = product(translation(pivot), product(turn, translation(pivot.map((x) => -x))));
      expectNear(after(m, ...args), combine(m, turn));
      expectNear(after(m, ...args, vector(pivot)), combine(m, about));
    });
  });
});

test('it has a determinant, an inverse and a transpose', () => {
  forAll(numbers(16), (m) => {
    const expected = determinant(FOUR.map((row) => rowOf(m, row)));
    expectNear([new Matrix3D(m).determinant], [expected]);
    expectNear(after(m, 'transpose'), transposed(m));
    if (Math.abs(expected) > 1) expectNear(product(m, after(m, 'invert')), IDENTITY, 1e-3);
  });
});

test('invert says whether it could, and leaves a singular matrix alone', () => {
  expect(new Matrix3D(scale([1e-6, 1e-6, 1e-6])).invert()).toBe(true);
  expect(new Matrix3D(COUNTING).invert()).toBe(false);
  expect(after(COUNTING, 'invert')).toEqual(COUNTING);
});

test('it transforms places, directions and lists of places', () => {
  forAll(numbers(16), numbers(3), numbers(3), (m, a, b) => {
    const matrix = new Matrix3D(m);
    expectNear(xyzw(matrix.transformVector(vector([...a, 7]))), apply(m, [...a, 1]));
    expectNear(xyzw(matrix.deltaTransformVector(vector([...a, 7]))), apply(m, [...a, 0]));
    const same = vector(a);
    expect(matrix.transformVectorToOutput(same, same)).toBe(same);
    expectNear(xyzw(same), apply(m, [...a, 1]));
    const list = [];
    matrix.transformVectors([...a, ...b, 9], list);
    expectNear(
      list,
      [a, b].flatMap((v) => apply(m, [...v, 1]).slice(0, 3)),
    );
  });
});

describe('decompose and recompose', () => {
  const eighths = (min, max) => fc.integer({ min, max }).map((n) => n / 8);
  const sizes = fc.tuple(eighths(1, 40), eighths(1, 40), fc.oneof(eighths(1, 40), eighths(-9, -1)));

  function expectBothWays(style, move, orientation, turn, size) {
    const raw = pose(move, turn, size);
    const parts = [move, orientation, size];
    expectNear(after(COUNTING, 'recompose', parts.map(vector), style), raw);
    const found = new Matrix3D(raw).decompose(style);
    parts.forEach((part, i) => expectNear(xyzw(found[i]).slice(0, part.length), part));
  }

  test('Euler angles turn about x, then y, then z', () => {
    const angles = fc.tuple(eighths(-24, 24), eighths(-12, 12), eighths(-24, 24));
    forAll(numbers(3), angles, sizes, (move, euler, size) => {
      const turns = euler.map((angle, i) => rotation(angle, columnOf(IDENTITY, i).slice(0, 3)));
      expectBothWays(undefined, move, euler, turns.reduceRight(product), size);
    });
  });

  test('an axis with an angle, and a quaternion, keep the angle in w', () => {
    forAll(numbers(3), direction, eighths(1, 16), sizes, (move, axis, angle, size) => {
      const turn = rotation(angle, axis);
      const quaternion = [...unit(axis).map((x) => x * Math.sin(angle / 2)), Math.cos(angle / 2)];
      expectBothWays(Orientation3D.AXIS_ANGLE, move, [...unit(axis), angle], turn, size);
      expectBothWays(Orientation3D.QUATERNION, move, quaternion, turn, size);
    });
  });

  test.each(Object.values(Orientation3D))('%s survives any turn, and a flat scale', (style) => {
    const locked = product(rotation(Math.PI / 2, [0, 1, 0]), rotation(0.5, [1, 0, 0]));
    const turns = fc.oneof(
      fc.constantFrom(locked, rotation(Math.PI, [0, 1, 0])),
      fc.tuple(number, direction).map((args) => rotation(...args)),
    );
    forAll(turns, fc.constantFrom([1, 2, 3], [0, 2, 3], [1, 2, 0], [-1, 2, 3]), (turn, size) => {
      const raw = pose([1, 2, 3], turn, size);
      expectNear(after(IDENTITY, 'recompose', new Matrix3D(raw).decompose(style), style), raw);
    });
  });
});

test('interpolation moves, turns and scales at a steady rate, by the shorter arc', () => {
  const at = (t) => pose([8 * t, 0, 1], rotation(2.5 + 2 * t, [1, 2, 3]), [1 + t, 1, 1]);
  const target = new Matrix3D(at(1));
  expectNear(Matrix3D.interpolate(new Matrix3D(at(0)), target, 0.25).rawData, at(0.25));
  expectNear(after(at(0), 'interpolateTo', target, 0.75), at(0.75));
});

test('pointAt turns the given axis to the target, and keeps the position', () => {
  forAll(numbers(3), direction, (from, way) => {
    const target = vector(from.map((x, i) => x + way[i]));
    const raw = after(translation(from), 'pointAt', target, Vector3D.Z_AXIS, vector([0, -1, 0]));
    expectNear(raw.slice(8), [...unit(way), 0, ...from, 1]);
    expectNear([raw[1], new Matrix3D(raw).determinant], [0, 1]);
  });
});

test.each(FOUR)('row and column %i are copied in and out', (i) => {
  const line = new Vector3D();
  const matrix = new Matrix3D(COUNTING);
  matrix.copyRowTo(i, line);
  expect(xyzw(line)).toEqual(rowOf(COUNTING, i));
  expect(columnOf(after(IDENTITY, 'copyColumnFrom', i, line), i)).toEqual(xyzw(line));
  matrix.copyColumnTo(i, line);
  expect(xyzw(line)).toEqual(columnOf(COUNTING, i));
  expect(rowOf(after(IDENTITY, 'copyRowFrom', i, line), i)).toEqual(xyzw(line));
});

test('raw data is copied at an index, transposed on request', () => {
  const list = [7];
  new Matrix3D(COUNTING).copyRawDataTo(list, 2, true);
  expect(list).toEqual([7, 0, ...transposed(COUNTING)]);
  expect(after(IDENTITY, 'copyRawDataFrom', list, 2, true)).toEqual(COUNTING);
});

test('a copy shares nothing with its source', () => {
  const source = new Matrix3D(COUNTING);
  const copies = [source.clone(), new Matrix3D(), new Matrix3D()];
  copies[1].copyFrom(source);
  source.copyToMatrix3D(copies[2]);
  source.identity();
  for (const copy of copies) expect(xyz(copy.position)).toEqual([13, 14, 15]);
});

test.each([
  ['append', [null], TypeError, 2007],
  ['prependRotation', [1, null], TypeError, 2007],
  ['copyRowFrom', [4, new Vector3D()], ArgumentError, 2004],
  ['copyColumnTo', [-1, new Vector3D()], ArgumentError, 2004],
  ['copyRawDataFrom', [IDENTITY, 1], ArgumentError, 2004],
  ['copyRawDataTo', [new Float32Array(15)], RangeError, 1126],
  ['transformVectors', [[1, 2, 3], Object.assign([], { fixed: true })], RangeError, 1126],
  ['decompose', ['euler'], Error, 2187],
])('%s refuses bad arguments, and changes nothing', (method, args, type, id) => {
  const matrix = new Matrix3D(COUNTING);
  expect(() => matrix[method](...args)).toThrowFlash(type, id);
  expect(matrix.rawData).toEqual(COUNTING);
});

import { Vector3D } from 'pixi-stage3d';
import { expect, test } from 'vitest';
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

const withW = (v) => new Vector3D(...v, 7);

function after(v, method, ...args) {
  const vector = withW(v);
  vector[method](...args);
  return xyzw(vector);
}

test('sums and products leave w out', () => {
  forAll(numbers(3), numbers(3), (a, b) => {
    const sum = a.map((x, i) => x + b[i]);
    const difference = a.map((x, i) => x - b[i]);
    expectNear(xyzw(withW(a).add(withW(b))), [...sum, 0]);
    expectNear(xyzw(withW(a).subtract(withW(b))), [...difference, 0]);
    expectNear(xyzw(withW(a).crossProduct(withW(b))), [...cross(a, b), 1]);
    expectNear(after(a, 'incrementBy', withW(b)), [...sum, 7]);
    expectNear(after(a, 'decrementBy', withW(b)), [...difference, 7]);
    expectNear([withW(a).dotProduct(withW(b))], [dot(a, b)]);
    expectNear([Vector3D.distance(withW(a), withW(b))], [Math.hypot(...difference)]);
  });
});

test('scaling, negating, normalizing and projecting keep w', () => {
  forAll(direction, number, (v, factor) => {
    const times = (k) => [...v.map((x) => k * x), 7];
    const length = Math.hypot(...v);
    expectNear(after(v, 'scaleBy', factor), times(factor));
    expectNear(after(v, 'negate'), times(-1));
    expectNear(after(v, 'project'), times(1 / 7));
    expectNear(after(v, 'normalize'), times(1 / length));
    expectNear([withW(v).length, withW(v).normalize()], [length, length]);
    expectNear([withW(v).lengthSquared], [dot(v, v)]);
  });
  expect(after([0, 0, 0], 'normalize')).toEqual([0, 0, 0, 7]);
});

test('the angle between two vectors is right, even when they are parallel', () => {
  forAll(direction, direction, (a, b) => {
    const angle = Math.atan2(Math.hypot(...cross(a, b)), dot(a, b));
    expectNear([Vector3D.angleBetween(withW(a), withW(b))], [angle]);
    expectNear([Vector3D.angleBetween(withW(a), withW(unit(a)))], [0]);
  });
});

test('an output may be one of the inputs', () => {
  const vector = new Vector3D(1, 2, 3);
  expect(vector.crossProductToOutput(Vector3D.X_AXIS, vector)).toBe(vector);
  expect(xyz(vector)).toEqual([0, 3, -2]);
});

test('comparisons look at w only when asked', () => {
  const vector = new Vector3D(1, 2, 3, 4);
  expect(vector.equals(withW([1, 2, 3]))).toBe(true);
  expect(vector.equals(withW([1, 2, 3]), true)).toBe(false);
  expect(vector.equals(vector.clone(), true)).toBe(true);
  expect(vector.nearEquals(withW([1, 2, 3.25]), 0.5)).toBe(true);
  expect(vector.nearEquals(withW([1, 2, 3.5]), 0.5)).toBe(false);
  expect(vector.nearEquals(withW([1, 2, 3]), 0.5, true)).toBe(false);
});

test('setTo, copyFrom and toString leave w out', () => {
  expect(after([0, 0, 0], 'setTo', 1, 2, 3)).toEqual([1, 2, 3, 7]);
  expect(after([0, 0, 0], 'copyFrom', new Vector3D(1, 2, 3, 4))).toEqual([1, 2, 3, 7]);
  expect(String(withW([1, 2.5, 3]))).toBe('Vector3D(1, 2.5, 3)');
});

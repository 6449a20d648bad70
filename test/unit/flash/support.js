import fc from 'fast-check';
import { expect } from 'vitest';
import '../../support/matchers.js';

/** Checks a property on seeded values. The last argument is the check. */
export function forAll(...args) {
  const check = args.pop();
  fc.assert(
    fc.property(...args, (...values) => void check(...values)),
    { seed: 3, numRuns: 60 },
  );
}

/** Eighths from -5 to 5, which single precision holds exactly. */
export const number = fc.integer({ min: -40, max: 40 }).map((n) => n / 8);
export const numbers = (count) => fc.array(number, { minLength: count, maxLength: count });
export const direction = numbers(3).filter((v) => Math.hypot(...v) > 0.5);

export const xyz = ({ x, y, z }) => [x, y, z];
export const xyzw = ({ x, y, z, w }) => [x, y, z, w];
export const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
export const unit = (v) => v.map((value) => value / Math.hypot(...v));
export const cross = (a, b) => [1, 2, 0].map((i) => a[i] * b[(i + 1) % 3] - a[(i + 1) % 3] * b[i]);

export function expectNear(actual, expected, tolerance = 1e-4) {
  expect(actual).toHaveLength(expected.length);
  const errors = expected.map((value, i) => Math.abs(actual[i] - value) / (1 + Math.abs(value)));
  expect(Math.max(...errors), `${actual} against ${expected}`).toBeLessThan(tolerance);
}

import { expect } from 'vitest';

const bytes = (color) => `(${color.map((value) => Math.round(255 * value)).join(', ')})`;

expect.extend({
  /** Compares colours, or lists of them, whose channels run from 0 to 1. */
  toBeColor(actual, expected, tolerance = 2) {
    const [got, wanted] = [actual.flat(), expected.flat()];
    const near = (value, i) => Math.abs(value - wanted[i]) * 255 <= tolerance + 1e-6;
    return {
      pass: got.length === wanted.length && got.every(near),
      message: () => `expected ${bytes(wanted)} within ${tolerance}, and got ${bytes(got)}`,
    };
  },

  /** Checks that a function throws Flash's error: its class, `errorID` and form of message. */
  toThrowFlash(action, type, id) {
    try {
      action();
    } catch (error) {
      const pass =
        error.constructor === type &&
        error.errorID === id &&
        error.message.startsWith(`Error #${id}: `);
      return { pass, message: () => `expected ${type.name} ${id}, and got ${error}` };
    }
    return { pass: false, message: () => `expected ${type.name} ${id}, and nothing was thrown` };
  },
});

import * as node from 'node:zlib';
import { Inflate } from 'fflate';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { deflate, zlib } from '../../../src/flash/codecs/deflate.js';
import { noise } from '../../support/atf/blocks.js';

/** Long enough, even when compressed, to be read in many pieces. */
const DATA = Buffer.from(noise(1, 1_500_000)).map((byte) => byte & 7);

describe.each([
  ['zlib', zlib, node.deflateSync],
  ['deflate', deflate, node.deflateRawSync],
])('%s', (_, { uncompress }, compress) => {
  test.each([0, 1, 9])('reads a long stream of level %i, with other bytes after it', (level) => {
    const file = Buffer.concat([compress(DATA, { level }), noise(2, 200_000)]);
    expect(DATA.equals(uncompress(file, DATA.length))).toBe(true);
  });

  test('stops reading where the stream ends', () => {
    const push = vi.spyOn(Inflate.prototype, 'push');
    onTestFinished(() => push.mockRestore());
    const file = Buffer.concat([compress('short'), DATA]);
    expect(String(Buffer.from(uncompress(file, Infinity)))).toBe('short');
    expect(push).toHaveBeenCalledOnce();
  });

  test('refuses a stream that is longer than the limit', () => {
    expect(() => uncompress(compress(DATA), DATA.length - 1)).toThrow('longer than 1499999 bytes');
  });

  test.each([0, 9])('refuses a stream of level %i that is cut short', (level) => {
    const file = compress(DATA, { level });
    for (const length of [2, 0x10000, 0x10002, 0x10004, 200_001, file.length - 9])
      expect(() => uncompress(file.subarray(0, length), Infinity), `at ${length}`).toThrow();
  });
});

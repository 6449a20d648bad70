import 'pixi-stage3d/atf';
import { expect, test } from 'vitest';
import { restoreDxt1Order } from '../../../src/atf/decoders/unpack.js';
import { decodeAtf, readAtfHeader } from '../../../src/atf/index.js';
import { chunks, mortonIndex } from '../../support/atf/blocks.js';
import { contentOf, FORMATS, imagesOf, SHAPES, writeAtf } from '../../support/atf/writer.js';

test.each([0, 1, 2, 3])('the header of version %i says what the file holds', (version) => {
  const file = writeAtf({ format: 'rawAlpha', version, ...SHAPES.cube, mips: true });
  expect(readAtfHeader(Uint8Array.of(...file, 9, 9))).toEqual({
    ...SHAPES.cube,
    levelCount: 3,
    format: 'compressedAlpha',
    byteLength: file.length,
  });
});

test.each(['compressed', 'compressedAlpha', 'lossy', 'lossyAlpha'])(
  'format %s gives back the very DXT and ETC1 blocks that went in',
  (format) => {
    const file = { format, ...SHAPES['2d'], mips: true };
    for (const coding of FORMATS[format].codings.filter((it) => /^(dxt.|etc1)$/.test(it))) {
      const blocks = decodeAtf(writeAtf(file), [coding]).map(({ data }) => [...data]);
      expect(blocks).toEqual(imagesOf(file).map((image) => [...contentOf(format, coding, image)]));
    }
  },
);

test('a texture narrower than a block is decoded in software', () => {
  const [image] = decodeAtf(writeAtf({ format: 'raw', width: 8, height: 2 }), ['dxt1']);
  expect([image.encoding, image.data.length]).toEqual(['rgba', 4 * 8 * 2]);
});

test('a DXT1 block that loss has reversed is turned back, so that it shows no black', () => {
  const blocks = Uint16Array.of(10, 11, 0b11100100, 0, 10, 11, 0b100100, 0);
  restoreDxt1Order(new Uint8Array(blocks.buffer));
  expect([...blocks]).toEqual([11, 10, 0b0101010110110001, 0x5555, 10, 11, 0b100100, 0]);
});

/** The pixels of a 16 × 8 PVRTC picture, whose block at (x, y) is four 16-bit words. */
function pvrtc(wordsAt) {
  const words = new Uint16Array(32);
  for (let i = 0; i < 8; i++) {
    words.set(wordsAt(i & 3, i >> 2), 4 * mortonIndex(i & 3, i >> 2, 4, 2));
  }
  const content = () => new Uint8Array(words.buffer);
  const [{ data }] = decodeAtf(writeAtf({ format: 'rawAlpha', only: ['pvrtcAlpha'], content }), []);
  return chunks(data, 4).map((pixel) => [...pixel]);
}

test("a PVRTC block's colour fades over four pixels each way, and wraps round", () => {
  const pixels = pvrtc((x, y) => [0, 0, x + y === 0 ? 0xfc00 : 0x8000, 0x8000]);
  const weight = (at, size) => Math.max(0, 1 - Math.min(Math.abs(at - 2), size + 2 - at) / 4);
  pixels.forEach(([red], i) => {
    expect(Math.abs(red - 255 * weight(i & 15, 16) * weight(i >> 4, 8))).toBeLessThanOrEqual(0.5);
  });
});

test("PVRTC's second mode has a half mix, and a half mix that is transparent", () => {
  expect(pvrtc(() => [0b11100100, 0, 0xfc01, 0x801f]).slice(0, 4)).toEqual([
    [255, 0, 0, 255],
    [128, 0, 128, 255],
    [128, 0, 128, 0],
    [0, 0, 255, 255],
  ]);
});

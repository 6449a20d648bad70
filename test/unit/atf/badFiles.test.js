import 'pixi-stage3d/atf';
import { ArgumentError } from 'pixi-stage3d';
import { afterEach, expect, test, vi } from 'vitest';
import { decodeAtf } from '../../../src/atf/index.js';
import { noise } from '../../support/atf/blocks.js';
import { storedJpegXr } from '../../support/atf/pictures.js';
import { lzma } from '../../support/atf/records.js';
import { container, FORMATS, GRADIENT, SHAPES, writeAtf } from '../../support/atf/writer.js';
import { rig } from '../support.js';

const decoding = (bytes) => () => decodeAtf(bytes, []);

afterEach(() => vi.unstubAllGlobals());

test.each([0, 3])('a file of version %i that is cut short anywhere is error 3669', (version) => {
  const file = writeAtf({ format: 'raw', version, mips: true });
  for (let length = 0; length < file.length; length++) {
    expect(decoding(file.subarray(0, length))).toThrowFlash(RangeError, 3669);
  }
});

test.each([
  ['signature', 0, 0x61, ArgumentError, 3677],
  ['file length', 8, 0xff, RangeError, 3669],
  ['format', 12, 6, ArgumentError, 3677],
  ['cube flag', 12, 0x83, ArgumentError, 3677],
  ['width past 4096', 13, 13, ArgumentError, 3683],
  ['height past any size', 14, 255, ArgumentError, 3683],
  ['width', 13, 5, ArgumentError, 3677],
  ['count of no levels', 15, 0, ArgumentError, 3677],
  ['count of too many levels', 15, 6, ArgumentError, 3674],
  ['count of missing levels', 15, 2, RangeError, 3669],
  ['record length', 16, 0xff, RangeError, 3669],
])('a wrong %s is refused', (_, at, byte, type, id) => {
  const file = writeAtf({ format: 'raw' });
  file[at] = byte;
  expect(decoding(file)).toThrowFlash(type, id);
});

test.each([8, 44, 0x80, 0xe0, 0xff])(
  'LZMA settings of %i, which need vast tables, are refused',
  (byte) => {
    const file = writeAtf({ format: 'compressed', only: ['dxt1'] });
    file[20] = byte;
    expect(decoding(file)).toThrowFlash(ArgumentError, 3677);
  },
);

test('levels that share no coding are error 3676', () => {
  const block = noise(0, 8);
  const records = [block, [], [], [], [], [], block, []];
  const file = container({ id: 3, width: 4, height: 4, levelCount: 2 }, records);
  expect(decoding(file)).toThrowFlash(ArgumentError, 3676);
});

test('a texture of another size, shape or format refuses the file', () => {
  const { context } = rig();
  const file = writeAtf({ format: 'raw', width: 8, height: 8 });
  const uploadTo = (texture) => () => texture.uploadCompressedTextureFromByteArray(file, 0);
  const flat = (size, format) => context.createTexture(size, size, format, false);
  const cube = context.createCubeTexture(8, 'compressed', false);
  expect(uploadTo(flat(16, 'compressed'))).toThrowFlash(ArgumentError, 3679);
  expect(uploadTo(flat(8, 'bgra'))).toThrowFlash(ArgumentError, 3675);
  expect(uploadTo(cube)).toThrowFlash(ArgumentError, 3675);
});

/** Gives a function that tells the size in bytes of the largest typed array made since. */
function watchAllocations() {
  let largest = 0;
  for (const type of [Uint8Array, Uint8ClampedArray, Uint16Array, Uint32Array, Float32Array]) {
    const construct = (_, args) => {
      if (typeof args[0] === 'number')
        largest = Math.max(largest, args[0] * type.BYTES_PER_ELEMENT);
      return new type(...args);
    };
    vi.stubGlobal(type.name, new Proxy(type, { construct }));
  }
  return () => largest;
}

test('a small file that claims 4096 × 4096 is refused before any large allocation', () => {
  const fillings = [lzma(noise(0, 64)), storedJpegXr(GRADIENT)];
  const largest = watchAllocations();
  for (const { id, records: counts } of Object.values(FORMATS)) {
    for (const filled of counts.keys()) {
      for (const filling of fillings) {
        const records = counts.flatMap((n, i) => new Array(n).fill(i === filled ? filling : []));
        const file = container({ id, width: 4096, height: 4096 }, records);
        expect(decoding(file)).toThrowFlash(ArgumentError, 3677);
      }
    }
  }
  expect(largest()).toBeLessThan(2 ** 20);
});

test.each(Object.keys(FORMATS))(
  'mutated %s files give whole pictures or an ATF error',
  (format) => {
    const outcomes = new Set();
    const { codings } = FORMATS[format];
    const files = codings.map((it) => writeAtf({ format, ...SHAPES['2d'], only: [it] }));
    for (let seed = 0; seed < 120; seed++) {
      const file = files[seed % files.length].slice();
      const random = new Uint16Array(noise(seed, 12).buffer);
      for (let i = 0; i <= seed % 3; i++) file[random[2 * i] % file.length] = random[2 * i + 1];
      let images = [];
      try {
        images = decodeAtf(file, []);
        outcomes.add('decoded');
      } catch (error) {
        expect([3669, 3674, 3676, 3677, 3683], `seed ${seed}: ${error}`).toContain(error.errorID);
        outcomes.add('refused');
      }
      for (const { width, height, data } of images) expect(data).toHaveLength(4 * width * height);
    }
    expect([...outcomes].sort()).toEqual(['decoded', 'refused']);
  },
);

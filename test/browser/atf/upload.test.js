import 'pixi-stage3d/atf';
import { ArgumentError, ByteArray } from 'pixi-stage3d';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { blockSizeOf, noise } from '../../support/atf/blocks.js';
import { storedJpegXr } from '../../support/atf/pictures.js';
import * as atf from '../../support/atf/writer.js';
import { nextEvent, ownRenderer, rig, SIZE } from '../support.js';
import { expectedRgba, GL_FORMATS } from './reference.js';

/** The block formats of three kinds of GPU, and the extensions to hide to make each. */
const GPUS = {
  desktop: { takes: ['dxt1', 'dxt5'], hidden: /etc/ },
  phone: { takes: ['etc2Rgb', 'etc2Rgba', 'etc1'], hidden: /s3tc/ },
  plain: { takes: [], hidden: /compressed/ },
};

const SAMPLER_FORMATS = { bgra: 'rgba', compressed: 'dxt1', compressedAlpha: 'dxt5' };

/** For each side of a cube: the directions of u and of v, and the way out. */
// prettier-ignore
const SIDES = [
  [[0, 0, -1], [0, -1, 0], [1, 0, 0]], [[0, 0, 1], [0, -1, 0], [-1, 0, 0]],
  [[1, 0, 0], [0, 0, 1], [0, 1, 0]], [[1, 0, 0], [0, 0, -1], [0, -1, 0]],
  [[1, 0, 0], [0, -1, 0], [0, 0, 1]], [[-1, 0, 0], [0, -1, 0], [0, 0, -1]],
];

async function rigOn(gpu, options) {
  const on = await ownRenderer();
  const getExtension = on.gl.getExtension.bind(on.gl);
  on.gl.getExtension = (name) => (GPUS[gpu].hidden.test(name) ? null : getExtension(name));
  const uploads = vi.spyOn(on.gl, 'compressedTexImage2D');
  const result = rig({ on, ...options });
  onTestFinished(() => expect(on.gl.getError()).toBe(0));
  return Object.assign(result, { uploads });
}

function textureFor({ context }, { format, width, height, cube }, streamingLevels = 0) {
  const { texture } = atf.FORMATS[format];
  return cube
    ? context.createCubeTexture(width, texture, false)
    : context.createTexture(width, height, texture, false, streamingLevels);
}

/** Draws each image at its own size, which selects its mip level, and reads it back. */
function readImages(r, texture, { format, cube, mips }, images) {
  const { context } = r;
  const size = context.backBufferWidth;
  const kind = SAMPLER_FORMATS[atf.FORMATS[format].texture];
  const flags = [cube ? 'cube' : '2d', kind, 'nearest', 'clamp', mips ? 'mipnearest' : 'mipnone'];
  const direction = 'mul ft0, fc0, v0.x\nmul ft1, fc1, v0.y\nadd ft0, ft0, ft1\nadd ft0, ft0, fc2';
  context.clear();
  context.setProgram(r.program(`${direction}\ntex oc, ft0, fs0 <${flags}>`));
  context.setTextureAt(0, texture);
  const corners = images.map(({ side, level, width, height }) => {
    const [x, y] = [level && SIZE - (SIZE >> level), 4 * side];
    const axes = cube ? SIDES[side] : [SIDES[2][0], SIDES[2][2], [0, 0, 0]];
    const constants = axes.flatMap((axis) => [...axis, 0]);
    context.setProgramConstantsFromVector('fragment', 0, constants);
    const place = { x: x / size, y: y / size, width: width / size, height: height / size };
    r.draw({ ...place, uv: cube ? [-1, -1, 2, 2] : [0, 0, 1, 1] });
    return 4 * (y * size + x);
  });
  const { data } = r.read();
  return images.map(({ width, height }, n) =>
    new Uint8Array(4 * width * height).map(
      (_, i) => data[corners[n] + 4 * size * Math.floor(i / 4 / width) + (i % (4 * width))],
    ),
  );
}

const furthest = (a, b) => a.reduce((most, byte, i) => Math.max(most, Math.abs(byte - b[i])), 0);

function expectPictures(r, texture, file, coding, images = atf.imagesOf(file)) {
  const content = file.content ?? atf.contentOf;
  // S3TC leaves the rounding of mixed colours to the GPU.
  const tolerance = /dxt|pvrtc/.test(coding) ? 2 : 0;
  readImages(r, texture, file, images).forEach((rgba, i) => {
    const expected = expectedRgba(coding, content(file.format, coding, images[i]), images[i]);
    const label = JSON.stringify({ coding, ...file, ...images[i] });
    expect(furthest(rgba, expected), label).toBeLessThanOrEqual(tolerance);
  });
}

/** Uploads a file, and checks its pictures, and whether they went to the GPU as blocks. */
function expectUpload(r, gpu, file, coding) {
  const texture = textureFor(r, file);
  r.uploads.mockClear();
  texture.uploadCompressedTextureFromByteArray(atf.writeAtf(file), 0);
  const formats = [...new Set(r.uploads.mock.calls.map((call) => call[2]))];
  expect(formats).toEqual(GPUS[gpu].takes.includes(coding) ? [GL_FORMATS[coding]] : []);
  expectPictures(r, texture, file, coding);
  r.context.setTextureAt(0, null);
  texture.dispose();
}

describe.each(Object.keys(GPUS))('on a %s GPU', (gpu) => {
  test('a file of any format that holds any one coding shows every side and level', async () => {
    const r = await rigOn(gpu);
    for (const [format, { codings }] of Object.entries(atf.FORMATS)) {
      for (const coding of codings) {
        for (const shape of Object.values(atf.SHAPES)) {
          expectUpload(r, gpu, { format, ...shape, mips: true, only: [coding] }, coding);
        }
      }
    }
  });

  test('a full file of any version, with or without mip levels, shows its best coding', async () => {
    const r = await rigOn(gpu);
    for (const [format, { codings }] of Object.entries(atf.FORMATS)) {
      for (const version of format.startsWith('lossy') ? [3] : [0, 1, 2, 3]) {
        const stored = codings.slice(0, version < 3 ? 3 : 4);
        const coding = GPUS[gpu].takes.find((it) => stored.includes(it)) ?? codings[0];
        for (const shape of Object.values(atf.SHAPES)) {
          expectUpload(r, gpu, { format, version, ...shape, mips: false }, coding);
          expectUpload(r, gpu, { format, version, ...shape, mips: true }, coding);
        }
      }
    }
  });

  test('a streamed texture shows its small levels first, and then all', async () => {
    const r = await rigOn(gpu);
    const file = { format: 'raw', width: 16, height: 16, mips: true };
    const coding = GPUS[gpu].takes[0] ?? 'dxt1';
    const texture = textureFor(r, file, 2);
    texture.uploadCompressedTextureFromByteArray(atf.writeAtf({ ...file, levels: [2, 3, 4] }), 0);
    expectPictures(r, texture, file, coding, atf.imagesOf(file).slice(2));
    texture.uploadCompressedTextureFromByteArray(atf.writeAtf({ ...file, levels: [0, 1] }), 0);
    expectPictures(r, texture, file, coding);
  });
});

test('the software decoders agree with the GPU on 1,024 blocks of noise in each coding', async () => {
  const r = await rigOn('plain', { size: 128 });
  const content = (format, coding) => noise(7, 1024 * blockSizeOf(coding));
  for (const coding of ['dxt1', 'dxt5', 'etc2Rgb', 'etc2Rgba']) {
    const format = blockSizeOf(coding) === 8 ? 'raw' : 'rawAlpha';
    expectUpload(r, 'plain', { format, width: 128, height: 128, only: [coding], content }, coding);
  }
});

test('JPEG-XR with quantization and halved chroma comes out near its source', () => {
  const r = rig();
  const file = { format: 'rgb', id: 0, width: 32, height: 32 };
  const texture = textureFor(r, file);
  const bytes = atf.container(file, [storedJpegXr(atf.GRADIENT)]);
  texture.uploadCompressedTextureFromByteArray(bytes, 0);
  const [rgba] = readImages(r, texture, file, atf.imagesOf(file));
  const rgb = rgba.filter((_, i) => i % 4 < 3);
  expect(furthest(rgb, atf.GRADIENT.pixels)).toBeLessThanOrEqual(6);
});

const FILE = { format: 'compressedAlpha', ...atf.SHAPES['2d'], mips: true, only: ['dxt5'] };

test('an asynchronous upload reads from its offset, and outlives its ByteArray', async () => {
  const r = rig();
  const texture = textureFor(r, FILE);
  const bytes = ByteArray.fromBytes(Uint8Array.of(1, 2, 3, ...atf.writeAtf(FILE), 4, 5));
  texture.uploadCompressedTextureFromByteArray(bytes, 3, true);
  bytes.length = 0;
  await nextEvent(texture, 'textureReady');
  expectPictures(r, texture, FILE, 'dxt5');
});

test('a file whose small levels are corrupt leaves the texture as it was', async () => {
  const r = rig();
  const texture = textureFor(r, FILE);
  texture.uploadCompressedTextureFromByteArray(atf.writeAtf(FILE), 0);
  const encode = (picture) => (picture.width > 1 ? storedJpegXr(picture) : noise(1, 200));
  const other = atf.writeAtf({ ...FILE, only: ['etc2Rgba'], encode });
  const upload = (async) => texture.uploadCompressedTextureFromByteArray(other, 0, async);
  expect(() => upload(false)).toThrowFlash(ArgumentError, 3677);
  upload(true);
  expect((await nextEvent(texture, 'error')).errorID).toBe(3677);
  expectPictures(r, texture, FILE, 'dxt5');
});

import { BitmapData, ByteArray } from 'pixi-stage3d';
import { describe, expect, test } from 'vitest';
import { bitmap, BLUE, GREEN, nextEvent, RED, rig, WHITE } from '../support.js';

const QUARTERS = bitmap([
  [0xffff0000, 0xff00ff00],
  [0xff0000ff, 0xffffffff],
]);
const LEVEL_COLORS = [0xffff0000, 0xff00ff00, 0xff0000ff, 0xffffffff];
const CLEAR = [0, 0, 0, 0];
const solid = (size, argb) => new BitmapData(size, size, true, argb);

function quarters(r) {
  const texture = r.context.createTexture(2, 2, 'bgra', false);
  texture.uploadFromBitmapData(QUARTERS);
  return texture;
}

function shown(r, ...what) {
  r.context.clear();
  r.show(...what);
  return r.read();
}

/** The place that makes a texture of `size` texels be read at a mip level. */
const atLevel = (size, level) => ({
  uv: [0, 0, (32 / size) * 2 ** level, (32 / size) * 2 ** level],
});

describe('uploads', () => {
  test('a bitmap arrives upright', () => {
    const r = rig();
    expect(shown(r, quarters(r)).quarters()).toBeColor([RED, GREEN, BLUE, WHITE]);
  });

  const image = new ImageData(Uint8ClampedArray.of(255, 102, 0, 128), 1, 1);
  const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
  canvas.getContext('2d').putImageData(image, 0, 0);

  describe.each([
    ['bgra', 1, 2],
    ['bgraPacked4444', 1, 9],
    ['bgrPacked565', 0, 5],
    ['compressed', 0, 2],
    ['compressedAlpha', 1, 2],
    ['rgbaHalfFloat', 1, 2],
  ])('to %s', (format, keepsAlpha, tolerance) => {
    test.each([
      ['BitmapData', () => solid(1, 0x80ff6600)],
      ['ImageData', () => image],
      ['a canvas', () => canvas],
      ['an ImageBitmap', () => createImageBitmap(canvas)],
    ])('%s arrives premultiplied', async (_, source) => {
      const r = rig();
      const texture = r.context.createTexture(4, 4, format, false);
      texture.uploadFromBitmapData(await source());
      const flag = { compressed: 'dxt1', compressedAlpha: 'dxt5' }[format] ?? 'rgba';
      expect(shown(r, texture, `2d, ${flag}`).at(0, 0)).toBeColor(
        [0.5, 0.2, 0, keepsAlpha ? 0.5 : 1],
        tolerance,
      );
    });
  });

  test.each([
    ['bgra', Uint8Array.of(51, 102, 153, 204), [0.6, 0.4, 0.2, 0.8]],
    ['bgraPacked4444', Uint16Array.of(0xc963), [9 / 15, 6 / 15, 3 / 15, 12 / 15]],
    ['bgrPacked565', Uint16Array.of((20 << 11) | (21 << 5) | 7), [20 / 31, 21 / 63, 7 / 31, 1]],
    ['rgbaHalfFloat', Uint16Array.of(0x3800, 0x3400, 0x3000, 0x3c00), [0.5, 0.25, 0.125, 1]],
    ['rgbaHalfFloat', Float32Array.of(0.5, 0.25, 0.125, 1), [0.5, 0.25, 0.125, 1]],
  ])("bytes are in %s's own layout, and are not premultiplied", (format, texel, color) => {
    const r = rig();
    const bytes = new ByteArray();
    [9, ...new Uint8Array(texel.buffer)].forEach((byte) => bytes.writeByte(byte));
    const texture = r.context.createTexture(1, 1, format, false);
    texture.uploadFromByteArray(bytes, 1);
    expect(shown(r, texture).at()).toBeColor(color);
  });

  test("OpenFL's typed arrays are RGBA", () => {
    const r = rig();
    const texture = r.context.createRectangleTexture(1, 1, 'bgra', false);
    texture.uploadFromTypedArray(Uint8Array.of(51, 102, 153, 204));
    expect(shown(r, texture).at()).toBeColor([0.2, 0.4, 0.6, 0.8]);
  });

  test('a small bitmap fills the top left, and a large one is cropped', () => {
    const r = rig();
    const large = r.context.createTexture(4, 4, 'bgra', false);
    large.uploadFromBitmapData(solid(2, 0xffff0000));
    expect(shown(r, large).quarters()).toBeColor([RED, CLEAR, CLEAR, CLEAR]);
    const narrow = r.context.createTexture(1, 2, 'bgra', false);
    narrow.uploadFromBitmapData(QUARTERS);
    expect(shown(r, narrow).quarters()).toBeColor([RED, RED, BLUE, BLUE]);
  });

  test('an upload does not change the draw before it', () => {
    const r = rig();
    const texture = r.context.createTexture(1, 1, 'bgra', false);
    texture.uploadFromBitmapData(solid(1, 0xffff0000));
    r.show(texture, undefined, { width: 0.5 });
    texture.uploadFromBitmapData(solid(1, 0xff00ff00));
    r.show(texture, undefined, { x: 0.5, width: 0.5 });
    expect([r.at(0.25), r.at(0.75)]).toBeColor([RED, GREEN]);
  });

  test.each(['bgra', 'bgrPacked565'])('a rectangle texture of %s can have any size', (format) => {
    const r = rig();
    const texture = r.context.createRectangleTexture(3, 2, format, false);
    texture.uploadFromBitmapData(bitmap([LEVEL_COLORS.slice(0, 3), LEVEL_COLORS.slice(1)]));
    expect(shown(r, texture).quarters()).toBeColor([RED, BLUE, GREEN, WHITE]);
  });

  test.each([
    ['createTexture', 'uploadFromBitmapDataAsync', [solid(1, 0xffff0000)]],
    ['createTexture', 'uploadFromByteArrayAsync', [Uint8Array.of(0, 0, 255, 255), 0]],
    ['createRectangleTexture', 'uploadFromBitmapDataAsync', [solid(1, 0xffff0000)]],
    ['createRectangleTexture', 'uploadFromByteArrayAsync', [Uint8Array.of(0, 0, 255, 255), 0]],
  ])('after %s, %s ends with textureReady', async (create, upload, values) => {
    const r = rig();
    const texture = r.context[create](1, 1, 'bgra', false);
    texture[upload](...values);
    expect((await nextEvent(texture, 'textureReady')).target).toBe(texture);
    expect(shown(r, texture).at()).toBeColor(RED);
  });
});

describe('samplers', () => {
  /** The colour at (1.25, 1.25), which wraps to the top left and clamps to the bottom right. */
  const outside = { uv: [1.25, 1.25, 0, 0] };

  test.each([
    ['clamp', WHITE],
    ['repeat', RED],
    ['clamp_u_repeat_v', GREEN],
    ['repeat_u_clamp_v', BLUE],
  ])('%s wraps as it says, from AGAL and from setSamplerStateAt', (wrap, color) => {
    const r = rig();
    const texture = quarters(r);
    expect(shown(r, texture, `2d, nearest, ${wrap}`, outside).at()).toBeColor(color);
    r.context.setSamplerStateAt(0, wrap, 'nearest', 'mipnone');
    expect(shown(r, texture, '2d, ignoresampler', outside).at()).toBeColor(color);
  });

  test('of setProgram and setSamplerStateAt, the later call decides', () => {
    const r = rig();
    const texture = quarters(r);
    r.context.setSamplerStateAt(0, 'repeat', 'nearest', 'mipnone');
    expect(shown(r, texture, '2d, nearest, clamp', outside).at()).toBeColor(WHITE);
    r.context.setSamplerStateAt(0, 'repeat', 'nearest', 'mipnone');
    r.context.setTextureAt(0, texture);
    r.draw({ ...outside, z: 0 });
    expect(r.at()).toBeColor(RED);
  });

  test('linear mixes the four nearest texels', () => {
    const r = rig();
    expect(shown(r, quarters(r), '2d, linear', { uv: [0.5, 0.5, 0, 0] }).at()).toBeColor([
      0.5, 0.5, 0.5, 1,
    ]);
  });

  test('each sampler reads its own texture', () => {
    const r = rig();
    const green = r.context.createTexture(1, 1, 'bgra', false);
    green.uploadFromBitmapData(solid(1, 0xff008000));
    r.context.setProgram(
      r.program('tex ft0, v0, fs2 <2d>\ntex ft1, v0, fs7 <2d>\nadd oc, ft0, ft1'),
    );
    r.context.setTextureAt(2, quarters(r));
    r.context.setTextureAt(7, green);
    r.draw();
    expect(r.at(0.25, 0.25)).toBeColor([1, 0.5, 0, 1]);
  });
});

describe('mip levels', () => {
  function levels(r, first = 0) {
    const texture = r.context.createTexture(8, 8, 'bgra', false, first);
    for (let level = 3; level >= first; level--)
      texture.uploadFromBitmapData(solid(8 >> level, LEVEL_COLORS[level]), level);
    return texture;
  }

  test('are used as given', () => {
    const r = rig();
    const texture = levels(r);
    const colors = [0, 1, 2, 3].map((level) =>
      shown(r, texture, '2d, mipnearest, repeat', atLevel(8, level)).at(),
    );
    expect(colors).toBeColor([RED, GREEN, BLUE, WHITE]);
    expect(shown(r, texture, '2d, mipnone, repeat', atLevel(8, 2)).at()).toBeColor(RED);
    expect(shown(r, texture, '2d, miplinear, repeat', atLevel(8, 1.5)).at()).toBeColor(
      [0, 0.5, 0.5, 1],
      24,
    );
  });

  test('stream in from the smallest', () => {
    const r = rig();
    const texture = levels(r, 2);
    const sharpest = () => shown(r, texture, '2d, mipnearest').at();
    expect(sharpest()).toBeColor(BLUE);
    texture.uploadFromBitmapData(solid(4, LEVEL_COLORS[1]), 1);
    expect(sharpest()).toBeColor(GREEN);
    texture.uploadFromBitmapData(solid(8, LEVEL_COLORS[0]), 0);
    expect(sharpest()).toBeColor(RED);
  });

  test("are made by OpenFL's generateMipmap, anew for each upload", () => {
    const r = rig();
    const texture = r.context.createTexture(2, 2, 'bgra', false);
    const smallest = () => shown(r, texture, '2d, mipnearest, repeat', atLevel(2, 1)).at();
    texture.uploadFromBitmapData(QUARTERS, 0, true);
    expect(smallest()).toBeColor([0.5, 0.5, 0.5, 1]);
    texture.uploadFromBitmapData(solid(2, 0xff00ff00), 0, true);
    expect(smallest()).toBeColor(GREEN);
  });

  test('anisotropy keeps a sharper level for a texture seen at a slant', () => {
    const r = rig();
    const texture = levels(r);
    const slanted = { uv: [0, 0, 4, 16] };
    expect(shown(r, texture, '2d, linear, mipnearest, repeat', slanted).at()).toBeColor(BLUE);
    expect(shown(r, texture, '2d, anisotropic8x, mipnearest, repeat', slanted).at()).toBeColor(RED);
  });
});

test('the sides of a cube face +X, -X, +Y, -Y, +Z and -Z', () => {
  const r = rig();
  const cube = r.context.createCubeTexture(1, 'bgra', false);
  for (let side = 0; side < 6; side += 2) {
    cube.uploadFromBitmapData(solid(1, 0xff000000 + 51 * side), side);
    cube.uploadFromByteArray(Uint8Array.of(51 * (side + 1), 0, 0, 255), 0, side + 1);
  }
  for (let side = 0; side < 6; side++) {
    const direction = [0, 0, 0].fill(side % 2 ? -1 : 1, side >> 1, (side >> 1) + 1);
    r.context.clear();
    r.showCube(cube, direction);
    expect(r.at()).toBeColor([0, 0, side / 5, 1]);
  }
});

describe('a video texture', () => {
  /** A live stream of a canvas whose top half is one colour and whose bottom half is blue. */
  function camera() {
    const canvas = Object.assign(document.createElement('canvas'), { width: 48, height: 32 });
    const pen = canvas.getContext('2d');
    const source = { stream: canvas.captureStream(), color: '#f00' };
    source.timer = setInterval(() => {
      pen.fillStyle = '#00f';
      pen.fillRect(0, 0, 48, 32);
      pen.fillStyle = source.color;
      pen.fillRect(0, 0, 48, 16);
    }, 20);
    return source;
  }

  test.each(['attachCamera', 'attachNetStream'])('follows the frames of %s', async (attach) => {
    const r = rig();
    const source = camera();
    const texture = r.context.createVideoTexture();
    if (attach === 'attachCamera') texture.attachCamera(source.stream);
    else {
      const video = Object.assign(document.createElement('video'), {
        srcObject: source.stream,
        muted: true,
      });
      await video.play();
      texture.attachNetStream({ __video: video });
    }
    const [state] = await Promise.all([
      nextEvent(texture, 'renderState'),
      nextEvent(texture, 'textureReady'),
    ]);
    expect([state.status, texture.videoWidth, texture.videoHeight]).toEqual([
      'accelerated',
      48,
      32,
    ]);
    expect(shown(r, texture).quarters()).toBeColor([RED, RED, BLUE, BLUE], 12);
    source.color = '#0f0';
    await expect
      .poll(() => shown(r, texture).at(0.5, 0.25), { timeout: 20_000 })
      .toBeColor(GREEN, 12);
    clearInterval(source.timer);
  });
});

import { BitmapData } from 'pixi-stage3d';
import { afterAll, describe, expect, it } from 'vitest';
import { SIZE } from '../support.js';
import { Probe, expectNear } from './Probe.js';

const [RED, GREEN, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
];

/** v0.xy runs from 0 to 1, rightward and downward. */
const ACROSS = ['mov op, va7', 'mul vt0, va7, vc0', 'add v0, vt0, vc1'];
const ACROSS_CONSTANTS = { vc0: [0.5, -0.5, 0, 0], vc1: [0.5, 0.5, 0, 1] };

const probe = new Probe();
afterAll(() => probe.context.dispose());

const across = (fragment, inputs) =>
  probe.run(ACROSS, fragment, { ...ACROSS_CONSTANTS, ...inputs });
const argb = ([red, green, blue]) => 0xff000000 + (red << 16) + (green << 8) + blue;
const plain = (size, color) => new BitmapData(size, size, false, argb(color));

/** A texture as large as the back buffer, whose level n has the colour `LEVELS[n]`. */
const LEVELS = [RED, GREEN, BLUE, WHITE, [255, 255, 0], [0, 255, 255]];
function mipmapped() {
  const texture = probe.context.createTexture(SIZE, SIZE, 'bgra', false);
  LEVELS.forEach((color, level) =>
    texture.uploadFromBitmapData(plain(SIZE >> level, color), level),
  );
  return texture;
}

describe('a fragment program', () => {
  it('is discarded by kil below zero, and not at zero', () => {
    const pixel = across(['sub ft0, v0, fc0', 'min ft0, ft0, fc0.z', 'kil ft0.y', 'mov oc, fc1'], {
      fc0: [0.75, 0.25, 0, 9],
      fc1: [1, 0, 0, 1],
    });
    expect([pixel(30, 7), pixel(0, 8)]).toEqual([BLUE, RED]);
  });

  it('takes a different branch at each pixel', () => {
    const lines = [
      'ifl v0.x, fc0.x',
      'mov ft0, fc1',
      'els',
      'mov ft0, fc1.yxzw',
      'eif',
      'mov oc, ft0',
    ];
    const pixel = across(lines, { fc0: [15 / SIZE, 0, 0, 0], fc1: [1, 0, 0, 1] });
    expect([pixel(14, 3), pixel(15, 3)]).toEqual([RED, GREEN]);
  });

  it('has derivatives that run rightward and downward', () => {
    const lines = ['mul ft0, v0, fc0', 'ddx ft7.xy, ft0', 'ddy ft7.zw, ft0.xxxy'];
    const inputs = { ...ACROSS_CONSTANTS, fc0: [2 * SIZE, 3 * SIZE, 0, 0] };
    expectNear(probe.measure(ACROSS.slice(1), lines, inputs, [2, 0, 0, 3]), [2, 0, 0, 3], 0.01);
  });

  it('writes the depth that the test then uses', () => {
    const inputs = { ...ACROSS_CONSTANTS, fc0: [1, 0, 0, 1] };
    probe.load(ACROSS, ['mov od.x, v0.y', 'mov oc, fc0'], inputs);
    probe.context.clear(0, 0, 1, 1, 0.25);
    probe.draw();
    const pixel = probe.read();
    expect([pixel(20, 7), pixel(20, 8)]).toEqual([RED, BLUE]);
  });

  it('writes each colour output to its own texture', () => {
    const { context } = probe;
    const targets = [0, 1, 2, 3].map(() => context.createTexture(SIZE, SIZE, 'bgra', true));
    const lines = ['mov oc3, fc0.x', 'mov oc, fc0.xyyx', 'mov oc1, fc0.yxyx', 'mov oc2, fc0.yyxx'];
    probe.load(['mov op, va7'], lines, { fc0: [1, 0, 0, 0] });
    targets.forEach((target, i) => context.setRenderToTexture(target, false, 0, 0, i));
    context.clear();
    probe.draw();
    for (const i of [3, 2, 1]) context.setRenderToTexture(null, false, 0, 0, i);
    context.setRenderToBackBuffer();
    const colors = targets.map((fs0) => across(['tex oc, v0, fs0 <2d>'], { fs0 })(5, 5));
    expect(colors).toEqual([RED, GREEN, BLUE, WHITE]);
  });
});

describe('tex', () => {
  it("reads at its swizzled source, from the last sampler, into its mask's lanes", () => {
    const bitmap = plain(2, RED);
    bitmap.setPixel32(1, 0, argb([0, 255, 255]));
    const fs15 = probe.context.createTexture(2, 2, 'bgra', false);
    fs15.uploadFromBitmapData(bitmap);
    const lines = ['mov ft0, fc0', 'tex ft0.xy, v0.yx, fs15 <2d, nearest>', 'mov oc, ft0'];
    const pixel = across(lines, { fs15, fc0: [0, 0, 0, 1] });
    expect([pixel(24, 8), pixel(8, 24)]).toEqual([RED, GREEN]);
  });

  it.each([
    [1, 0, 0],
    [1, 2, 2],
    [8, 0, 3],
    [8, -2, 1],
  ])('at scale %i with bias %i reads level %i', (scale, bias, level) => {
    const lines = ['mul ft0, v0, fc0.x', `tex oc, ft0, fs0 <2d, mipnearest, repeat, ${bias}>`];
    expect(across(lines, { fs0: mipmapped(), fc0: [scale, 0, 0, 0] })(9, 9)).toEqual(LEVELS[level]);
  });

  it('blends two levels with a bias between them', () => {
    const pixel = across(['tex oc, v0, fs0 <2d, linear, miplinear, 0.25>'], { fs0: mipmapped() });
    expectNear(pixel(9, 9), [191, 64, 0], 3);
  });
});

describe('a vertex program', () => {
  it.each([
    [0, 0],
    [2, 0],
    [1, 2],
  ])('reads with tld the level in w (%i) plus the bias (%i)', (w, bias) => {
    const vertex = ['mov op, va7', `tld v0, va0.yyyx, vs3 <2d, mipnearest, ${bias}>`];
    const pixel = probe.run(vertex, ['mov oc, v0'], { vs3: mipmapped(), va0: [w, 0.5, 0, 5] });
    expect(pixel(9, 9)).toEqual(LEVELS[w + bias]);
  });

  it('counts instances in iid, which may index the constants', () => {
    const vertex = ['mov op, va7', 'mul vt0, iid, vc0', 'add v0, vt0, vc[iid.x+1]'];
    const inputs = {
      vc0: [0, 0, 0.25, 0],
      vc1: [0.2, 0, 0, 1],
      vc2: [0, 0.4, 0, 1],
      vc3: [0.4, 0, 0, 1],
    };
    probe.load(vertex, ['mov oc, v0'], inputs, { version: 3 });
    probe.context.clear();
    probe.context.setBlendFactors('one', 'one');
    probe.context.setDepthTest(false, 'always');
    probe.draw(3);
    probe.context.setBlendFactors('one', 'zero');
    probe.context.setDepthTest(true, 'less');
    expectNear(probe.read()(9, 9), [0.6 * 255, 0.4 * 255, 0.75 * 255], 2);
  });

  it('is clipped to z from 0 to w', () => {
    const vertex = ['mov vt0, va7', 'add vt0.z, va7.x, vc0.x', 'mul op, vt0, vc0.y'];
    const pixel = probe.run(vertex, ['mov oc, fc0'], { vc0: [0.5, 3, 0, 0], fc0: [1, 0, 0, 1] });
    expect([7, 8, 23, 24].map((x) => pixel(x, 9))).toEqual([BLUE, RED, RED, BLUE]);
  });
});

it.each(['vertex', 'fragment'])(
  'a %s program reads the side of a cube that it points at',
  (stage) => {
    const cube = probe.context.createCubeTexture(1, 'bgra', false);
    LEVELS.forEach((color, side) => cube.uploadFromBitmapData(plain(1, color), side));
    const programs = {
      vertex: [['mov op, va7', 'tld v0, va0, vs0 <cube>'], ['mov oc, v0']],
      fragment: [['mov op, va7', 'mov v0, va0'], ['tex oc, v0, fs0 <cube>']],
    };
    const colors = LEVELS.map((_, side) => {
      const va0 = [0.1, 0.1, 0.1, 0].with(side >> 1, side & 1 ? -1 : 1);
      return probe.run(...programs[stage], { fs0: cube, va0 })(9, 9);
    });
    expect(colors).toEqual(LEVELS);
  },
);

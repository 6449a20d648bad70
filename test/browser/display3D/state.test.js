import {
  BitmapData,
  Context3DClearMask,
  Context3DCompareMode,
  Context3DStencilAction,
  Point,
  Rectangle,
} from 'pixi-stage3d';
import { describe, expect, test, vi } from 'vitest';
import { BLACK, BLUE, GREEN, RED, renderer, rig, WHITE } from '../support.js';

const COMPARISONS = {
  always: () => true,
  equal: (a, b) => a === b,
  greater: (a, b) => a > b,
  greaterEqual: (a, b) => a >= b,
  less: (a, b) => a < b,
  lessEqual: (a, b) => a <= b,
  never: () => false,
  notEqual: (a, b) => a !== b,
};

/** Mirroring a rectangle makes it run anticlockwise. */
const BACK_FACING = { x: 1, width: -0.5 };
const FRONT_FACING = { width: 0.5 };

describe('depth', () => {
  test.each(Object.keys(COMPARISONS).map((name, number) => [name, number]))(
    '%s compares the new depth with the stored one',
    (name, number) => {
      const r = rig();
      for (const mode of [name, number]) {
        for (const z of [0.25, 0.5, 0.75]) {
          r.context.setDepthTest(true, Context3DCompareMode.ALWAYS);
          r.fill(RED, { z: 0.5 });
          r.context.setDepthTest(false, mode);
          r.fill(GREEN, { z });
          expect(r.at()).toBeColor(COMPARISONS[name](z, 0.5) ? GREEN : RED);
        }
      }
    },
  );

  test('it starts as write, less, and a mask of false writes nothing', () => {
    const r = rig();
    r.fill(RED, { z: 0.5 });
    r.fill(GREEN, { z: 0.5 });
    expect(r.at()).toBeColor(RED);
    r.context.setDepthTest(false, 'less');
    r.fill(GREEN, { z: 0.1 });
    r.fill(BLUE, { z: 0.3 });
    expect(r.at()).toBeColor(BLUE);
  });

  test('clip space runs from 0 to 1, and is the scale of the clear value', () => {
    const r = rig();
    r.context.clear(0, 0, 0, 1, 0.3);
    [-0.01, 0.01, 0.29, 0.31].forEach((z, i) => r.fill(RED, { z, x: i / 4, width: 0.25 }));
    expect([0.1, 0.3, 0.6, 0.9].map((x) => r.at(x))).toBeColor([BLACK, RED, RED, BLACK]);
  });

  test('a back buffer without it ignores the depth and stencil tests', () => {
    const r = rig({ depth: false });
    r.context.setDepthTest(true, 'never');
    r.context.setStencilActions('frontAndBack', 'never');
    r.fill(RED);
    expect(r.at()).toBeColor(RED);
  });
});

test.each([
  ['none', RED, RED],
  ['back', RED, BLACK],
  ['front', BLACK, RED],
  ['frontAndBack', BLACK, BLACK],
])('culling %s treats clockwise as the front, in a texture too', (face, front, back) => {
  const r = rig();
  const texture = r.context.createTexture(32, 32, 'bgra', true);
  for (const target of [null, texture]) {
    r.context.setRenderToTexture(target);
    r.context.clear();
    r.context.setCulling(face);
    r.fill(RED, FRONT_FACING);
    r.fill(RED, BACK_FACING);
    r.context.setCulling('none');
    r.context.setRenderToBackBuffer();
    if (target) r.show(texture, undefined, { z: 0 });
    expect([r.at(0.25), r.at(0.75)]).toBeColor([front, back]);
  }
});

test('the colour mask holds back each channel', () => {
  const r = rig();
  for (let mask = 0; mask < 16; mask++) {
    const channels = [1, 2, 4, 8].map((bit) => (mask & bit ? 1 : 0));
    r.context.clear(0, 0, 0, 0);
    r.context.setColorMask(...channels.map(Boolean));
    r.fill(WHITE);
    expect(r.at()).toBeColor(channels);
  }
});

describe('the scissor', () => {
  test.each(['the back buffer', 'a texture'])('counts from the top left of %s', (target) => {
    const r = rig();
    const texture = target === 'a texture' ? r.context.createTexture(32, 32, 'bgra', true) : null;
    const rectangle = new Rectangle(4, 2, 8, 5);
    r.context.setRenderToTexture(texture);
    r.context.clear();
    r.context.setScissorRectangle(rectangle);
    rectangle.x = 20;
    r.fill(RED);
    r.context.setScissorRectangle(null);
    r.context.setRenderToBackBuffer();
    if (texture) r.show(texture);

    const { pixel } = r.read();
    expect([pixel(4, 2), pixel(11, 6)]).toBeColor([RED, RED]);
    expect([pixel(3, 2), pixel(4, 1), pixel(12, 6), pixel(11, 7)]).toBeColor([
      BLACK,
      BLACK,
      BLACK,
      BLACK,
    ]);
  });

  test('of no size is ignored', () => {
    const r = rig();
    r.context.setScissorRectangle(new Rectangle(0, 0, 4, 4));
    r.context.setScissorRectangle(new Rectangle(4, 4, 0, 10));
    r.fill(RED);
    expect(r.at(0.9, 0.9)).toBeColor(RED);
  });

  test('does not cut the antialiased frame that is read', () => {
    const r = rig({ antiAlias: 4 });
    r.fill(RED);
    r.context.setScissorRectangle(new Rectangle(0, 0, 4, 4));
    r.fill(GREEN, { z: 0 });
    expect([r.at(0, 0), r.at(0.9, 0.9)]).toBeColor([GREEN, RED]);
  });
});

describe('stencil', () => {
  /** Whether the buffer holds `value` at a place, told by a draw that passes only then. */
  function holds(r, value, x = 0.5) {
    r.context.clear(0, 0, 0, 1, 1, 0, Context3DClearMask.COLOR | Context3DClearMask.DEPTH);
    r.context.setStencilActions('frontAndBack', 'equal');
    r.context.setStencilReferenceValue(value);
    r.fill(RED);
    return r.at(x)[0] === 1;
  }

  const ACTIONS = {
    DECREMENT_SATURATE: (n) => Math.max(n - 1, 0),
    DECREMENT_WRAP: (n) => (n + 255) % 256,
    INCREMENT_SATURATE: (n) => Math.min(n + 1, 255),
    INCREMENT_WRAP: (n) => (n + 1) % 256,
    INVERT: (n) => 255 - n,
    KEEP: (n) => n,
    SET: () => 77,
    ZERO: () => 0,
  };

  test.each(Object.keys(ACTIONS))('%s changes the buffer as it says', (name) => {
    const r = rig();
    for (const start of [0, 5, 255]) {
      r.context.clear(0, 0, 0, 1, 1, start);
      r.context.setStencilActions('frontAndBack', 'always', Context3DStencilAction[name]);
      r.context.setStencilReferenceValue(77);
      r.fill(RED);
      expect(holds(r, ACTIONS[name](start))).toBe(true);
      expect(holds(r, ACTIONS[name](start) ^ 1)).toBe(false);
    }
  });

  test.each(Object.keys(COMPARISONS))('%s has the reference on its left', (name) => {
    const r = rig();
    for (const reference of [4, 5, 6]) {
      r.context.clear(0, 0, 0, 1, 1, 5);
      r.context.setStencilActions('frontAndBack', name);
      r.context.setStencilReferenceValue(reference);
      r.fill(RED);
      expect(r.at()).toBeColor(COMPARISONS[name](reference, 5) ? RED : BLACK);
    }
  });

  test.each([
    ['both pass', 'always', 'always', 6],
    ['depth fails', 'never', 'always', 4],
    ['the stencil test fails', 'always', 'never', 250],
  ])('it takes its own action when %s', (_, depth, stencil, result) => {
    const r = rig();
    r.context.clear(0, 0, 0, 1, 1, 5);
    r.context.setDepthTest(true, depth);
    r.context.setStencilActions(
      'frontAndBack',
      stencil,
      'incrementWrap',
      'decrementWrap',
      'invert',
    );
    r.fill(RED);
    r.context.setDepthTest(true, 'always');
    expect(holds(r, result)).toBe(true);
  });

  test('each face keeps its own actions', () => {
    const r = rig();
    r.context.clear(0, 0, 0, 1, 1, 5);
    r.context.setStencilActions('front', 'always', 'incrementWrap');
    r.context.setStencilActions('back', 'always', 'decrementWrap');
    r.fill(RED, FRONT_FACING);
    r.fill(RED, BACK_FACING);
    expect([holds(r, 6, 0.25), holds(r, 4, 0.75)]).toEqual([true, true]);
  });

  test('the masks limit what is read and written', () => {
    const r = rig();
    r.context.clear(0, 0, 0, 1, 1, 0xa5);
    r.context.setStencilActions('frontAndBack', 'equal', 'set');
    r.context.setStencilReferenceValue(0x135, 0x0f, 0x70);
    r.fill(RED);
    expect(holds(r, 0xb5)).toBe(true);
  });

  test('clear ignores the scissor and every write mask', () => {
    const r = rig();
    r.fill(RED, { z: 0.1 });
    r.context.setScissorRectangle(new Rectangle(0, 0, 2, 2));
    r.context.setColorMask(false, false, false, false);
    r.context.setDepthTest(false, 'less');
    r.context.setStencilActions('frontAndBack', 'always', 'set');
    r.context.setStencilReferenceValue(1, 255, 0);
    r.fill(RED);
    r.context.clear(0, 0, 2, 255, 1, 999);
    expect(r.at()).toBeColor(BLUE);

    r.context.setScissorRectangle(null);
    r.context.setColorMask(true, true, true, true);
    r.fill(GREEN, { z: 0.9 });
    expect(r.at()).toBeColor(GREEN);
    expect(holds(r, 255)).toBe(true);
  });
});

test('a clear colour halfway between two bytes takes the even one', () => {
  const r = rig();
  r.context.clear(0.3, 0.5, 0.7, 0.1);
  expect([...r.read().data.slice(0, 4)]).toEqual([76, 128, 178, 26]);
});

test("clear's mask spares the other buffers", () => {
  const r = rig();
  r.fill(RED, { z: 0.2 });
  r.context.clear(0, 0, 1, 1, 1, 0, Context3DClearMask.COLOR);
  r.fill(GREEN, { z: 0.5 });
  r.context.clear(1, 1, 1, 1, 1, 0, Context3DClearMask.DEPTH);
  r.fill(GREEN, { z: 0.5, width: 0.5 });
  expect([r.at(0.25), r.at(0.75)]).toBeColor([GREEN, BLUE]);
});

test.each([
  [0, false],
  [2, true],
  [16, true],
])('an antiAlias of %i blends an edge: %s', (antiAlias, blends) => {
  const r = rig({ antiAlias });
  r.fill(WHITE, { width: 10.45 / 32 });
  const [red] = r.read().pixel(10, 16);
  expect(red > 0.1 && red < 0.9).toBe(blends);
});

test.each(['with', 'without'])('a wireframe outlines triangles, %s the polygon mode', (how) => {
  const r = rig();
  const spy = how === 'without' && vi.spyOn(renderer.gl, 'getExtension').mockReturnValue(null);
  const square = { x: 4.5 / 32, y: 4.5 / 32, width: 20 / 32, height: 20 / 32 };
  r.context.setFillMode('wireframe');
  r.fill(RED, square);
  if (spy) spy.mockRestore();
  const { pixel } = r.read();
  expect([pixel(14, 4), pixel(4, 14), pixel(24, 14), pixel(14, 24), pixel(14, 14)]).toBeColor(
    Array(5).fill(RED),
  );
  expect(pixel(20, 8)).toBeColor(BLACK);

  r.context.setFillMode('solid');
  r.fill(GREEN, { ...square, z: 0 });
  expect(r.read().pixel(20, 8)).toBeColor(GREEN);
});

describe('drawToBitmapData', () => {
  test('copies a rectangle to a point, and leaves the rest', () => {
    const r = rig();
    r.fill(RED, { x: 0.5, y: 0.25, width: 0.5, height: 0.75 });
    const target = new BitmapData(8, 8, true, 0xff0000ff);
    r.context.drawToBitmapData(target, new Rectangle(15, 7, 3, 3), new Point(2, 4));
    const colors = [
      [2, 4],
      [3, 4],
      [3, 5],
      [4, 6],
      [5, 6],
      [4, 7],
    ].map((at) => target.getPixel32(...at));
    expect(colors).toEqual([
      0xff000000, 0xff000000, 0xffff0000, 0xffff0000, 0xff0000ff, 0xff0000ff,
    ]);
  });

  test('takes the colours as premultiplied, and gives an opaque bitmap no alpha', () => {
    const r = rig();
    r.context.clear(0.2, 0, 0, 0.2);
    const [clear, opaque, image] = [
      new BitmapData(64, 8),
      new BitmapData(8, 8, false),
      new ImageData(2, 2),
    ];
    for (const target of [clear, opaque, image]) r.context.drawToBitmapData(target);
    expect([clear.getPixel32(31, 0), clear.getPixel32(32, 0)]).toEqual([0x33ff0000, 0xffffffff]);
    expect(opaque.getPixel32(0, 0)).toBe(0xff330000);
    expect([...image.data.slice(0, 4)]).toEqual([255, 0, 0, 0x33]);
  });
});

test('a draw that cannot be made is passed over without error checking', () => {
  const r = rig();
  r.context.enableErrorChecking = false;
  r.show(null);
  r.fill(RED, { width: 0.5 });
  r.context.setVertexBufferAt(0, null);
  r.context.drawTriangles(r.indices);
  r.place();
  r.context.drawTriangles(r.indices, 3, 2);
  expect([r.at(0.25), r.at(0.75)]).toBeColor([RED, BLACK]);
});

import { BitmapData } from 'pixi-stage3d';
import { expect, test } from 'vitest';
import { BLACK, BLUE, GREEN, PLACE, RED, rig, WHITE } from '../support.js';

const TOP_LEFT = { width: 0.5, height: 0.5 };

function shown(r, ...what) {
  r.context.setRenderToBackBuffer();
  r.context.clear();
  r.show(...what);
  return r.read();
}

test.each([
  ['createTexture', 'bgra', 0],
  ['createTexture', 'bgra', 4],
  ['createTexture', 'bgrPacked565', 0],
  ['createTexture', 'bgraPacked4444', 0],
  ['createTexture', 'rgbaHalfFloat', 4],
  ['createRectangleTexture', 'bgra', 0],
])(
  'what is drawn into %s of %s, antialiased by %i, is sampled upright',
  (create, format, antiAlias) => {
    const r = rig();
    const texture = r.context[create](16, 8, format, true);
    r.context.setRenderToTexture(texture, false, antiAlias);
    r.context.clear(...BLUE);
    r.fill(RED, TOP_LEFT);
    expect(shown(r, texture).quarters()).toBeColor([RED, BLUE, BLUE, BLUE]);
  },
);

test('an antialiased texture has soft edges', () => {
  const r = rig();
  const texture = r.context.createTexture(32, 32, 'bgra', true);
  r.context.setRenderToTexture(texture, false, 4);
  r.context.clear();
  r.fill(WHITE, { width: 10.5 / 32 });
  expect(shown(r, texture).pixel(10, 16)).toBeColor([0.5, 0.5, 0.5, 1]);
});

test.each([0, 4])(
  'a texture keeps its picture and its depth between passes, antialiased by %i',
  (antiAlias) => {
    const r = rig();
    const texture = r.context.createTexture(8, 8, 'bgra', true);
    r.context.setRenderToTexture(texture, true, antiAlias);
    r.context.clear();
    r.fill(RED, { ...TOP_LEFT, z: 0.2 });
    shown(r, texture);
    r.context.setRenderToTexture(texture, true, antiAlias);
    r.fill(GREEN, { height: 0.5 });
    expect(shown(r, texture).quarters()).toBeColor([RED, GREEN, BLACK, BLACK]);
  },
);

test.each([0, 4])('a draw goes over what was uploaded, antialiased by %i', (antiAlias) => {
  const r = rig();
  const texture = r.context.createTexture(8, 8, 'bgra', true);
  r.context.setRenderToTexture(texture, false, antiAlias);
  r.context.clear(...GREEN);
  const upload = new BitmapData(8, 8, false, 0x0000ff);
  upload.fillRect({ x: 0, y: 4, width: 8, height: 4 }, 0xffffffff);
  texture.uploadFromBitmapData(upload);
  r.fill(RED, TOP_LEFT);
  expect(shown(r, texture).quarters()).toBeColor([RED, BLUE, WHITE, WHITE]);
});

test('without depth, a texture takes every draw', () => {
  const r = rig();
  const texture = r.context.createTexture(8, 8, 'bgra', true);
  r.context.setRenderToTexture(texture);
  r.context.clear();
  r.fill(RED, { z: 0.2 });
  r.fill(GREEN, { z: 0.8 });
  expect(shown(r, texture).at()).toBeColor(GREEN);
});

test('the back buffer keeps its picture across a pass, and present returns to it', () => {
  const r = rig();
  const texture = r.context.createTexture(8, 8, 'bgra', true);
  r.fill(RED);
  r.context.setRenderToTexture(texture);
  r.context.clear(...BLUE);
  expect(r.at()).toBeColor(RED);
  r.context.present();
  r.context.clear(...GREEN);
  expect(r.at()).toBeColor(GREEN);
  expect(shown(r, texture).at()).toBeColor(BLUE);
});

test("a render texture's mip levels follow each pass", () => {
  const r = rig();
  const texture = r.context.createTexture(8, 8, 'bgra', true);
  for (const color of [RED, GREEN]) {
    r.context.setRenderToTexture(texture);
    r.context.clear();
    r.fill(color, { width: 0.5 });
    const smallest = shown(r, texture, '2d, mipnearest, repeat', { uv: [0, 0, 64, 64] }).at();
    expect(smallest).toBeColor([color[0] / 2, color[1] / 2, 0, 1]);
  }
});

test('a half-float texture holds values outside 0..1', () => {
  const r = rig();
  const texture = r.context.createTexture(8, 8, 'rgbaHalfFloat', true);
  r.context.setRenderToTexture(texture);
  r.context.clear();
  r.fill([8, -2, 0.001, 1]);
  r.context.setRenderToBackBuffer();
  r.context.setProgram(r.program('tex ft0, v0, fs0 <2d>\nmul oc, ft0, fc0'));
  r.context.setProgramConstantsFromVector('fragment', 0, [0.1, -0.1, 500, 1]);
  r.context.setTextureAt(0, texture);
  r.draw();
  expect(r.at()).toBeColor([0.8, 0.2, 0.5, 1]);
});

test.each([0, 4])('each side of a cube is drawn into upright, antialiased by %i', (antiAlias) => {
  const r = rig();
  const cube = r.context.createCubeTexture(8, 'bgra', true);
  for (let side = 0; side < 6; side++) {
    r.context.setRenderToTexture(cube, true, antiAlias, side);
    r.context.clear(0, 0, side / 5);
    r.fill(RED, TOP_LEFT);
  }
  r.context.setRenderToBackBuffer();
  const toward = (...direction) => {
    r.context.clear();
    r.showCube(cube, direction);
    return r.at();
  };
  // Seen from inside, the top left of +Z is toward -X and +Y.
  expect([toward(-0.5, 0.5, 1), toward(0.5, 0.5, 1), toward(-0.5, -0.5, 1)]).toBeColor([
    RED,
    [0, 0, 0.8, 1],
    [0, 0, 0.8, 1],
  ]);
  expect(toward(-1, -0.5, 0)).toBeColor([0, 0, 0.2, 1]);
});

test.each([0, 4])('four colour outputs fill four textures, antialiased by %i', (antiAlias) => {
  const r = rig();
  const colors = [RED, GREEN, BLUE, WHITE];
  const textures = colors.map(() => r.context.createTexture(8, 8, 'bgra', true));
  textures.forEach((texture, slot) =>
    r.context.setRenderToTexture(texture, false, antiAlias, 0, slot),
  );
  r.context.clear();
  r.context.setProgram(r.program(colors.map((_, n) => `mov oc${n}, fc${n}`).join('\n'), PLACE, 2));
  r.context.setProgramConstantsFromVector('fragment', 0, colors.flat());
  r.draw(TOP_LEFT);
  textures.forEach((texture, slot) => {
    expect(shown(r, texture).quarters()).toBeColor([colors[slot], BLACK, BLACK, BLACK]);
  });
});

test('a disposed target takes no draws, and harms no later ones', () => {
  const r = rig();
  const texture = r.context.createTexture(8, 8, 'bgra', true);
  r.context.enableErrorChecking = false;
  r.context.setRenderToTexture(texture, true, 4);
  r.context.clear();
  texture.dispose();
  r.fill(RED);
  r.context.setRenderToBackBuffer();
  r.fill(GREEN, TOP_LEFT);
  expect(r.read().quarters()).toBeColor([GREEN, BLACK, BLACK, BLACK]);
});

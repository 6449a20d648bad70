import { Container, Graphics, RenderTexture, Sprite, Texture } from 'pixi.js';
import { expect, test } from 'vitest';
import {
  bitmap,
  BLACK,
  BLUE,
  canvasPicture,
  GREEN,
  RED,
  renderer,
  rig,
  watchGl,
  WHITE,
} from '../support.js';

function canvasTexture(color) {
  const pen = Object.assign(document.createElement('canvas'), { width: 2, height: 2 }).getContext(
    '2d',
  );
  const paint = (style) => {
    pen.fillStyle = style;
    pen.fillRect(0, 0, 1, 1);
  };
  paint(color);
  return { texture: Texture.from(pen.canvas), paint };
}

function shown(r, texture, flags) {
  r.context.clear();
  r.show(texture, flags);
  return r.read();
}

function onCanvas(sprite) {
  renderer.render(new Container({ children: [sprite] }));
  return canvasPicture();
}

test('AGAL samples a Pixi texture, and sees its updates and its return after an unload', () => {
  const r = rig();
  const { texture, paint } = canvasTexture('#f00');
  expect(shown(r, texture).quarters().slice(0, 2)).toBeColor([RED, [0, 0, 0, 0]]);
  paint('#0f0');
  texture.source.update();
  expect(shown(r, texture, '2d, mipnearest').at(0, 0)).toBeColor(GREEN);
  paint('#00f');
  texture.source.unload();
  expect(shown(r, texture).at(0, 0)).toBeColor(BLUE);
});

test('a Pixi texture outlives the context that sampled it', () => {
  const r = rig();
  const { texture } = canvasTexture('#f00');
  shown(r, texture);
  r.context.dispose();
  expect(onCanvas(new Sprite({ texture, scale: 16 })).at(0, 0)).toBeColor(RED);
});

test('a destroyed Pixi texture is an invalid one', () => {
  const r = rig();
  const { texture } = canvasTexture('#f00');
  r.show(texture);
  r.context.setTextureAt(0, texture);
  texture.destroy(true);
  expect(() => r.draw()).toThrowFlash(Error, 3605);
  expect(() => r.context.setTextureAt(0, texture)).toThrowFlash(Error, 3694);
});

test('pictures pass both ways, frame after frame, with no copy through the CPU', () => {
  const r = rig();
  const fromPixi = RenderTexture.create({ width: 8, height: 8 });
  const ours = r.context.createTexture(32, 32, 'bgra', true);
  const sprite = new Sprite(ours.toPixiTexture());
  const copies = [];
  watchGl(renderer.gl, (name, args) => {
    if (name === 'readPixels' || (/^tex(Sub)?Image/.test(name) && args.at(-1)?.width > 1))
      copies.push(name);
  });
  for (const color of [RED, GREEN]) {
    const square = new Graphics().rect(0, 0, 4, 4).fill({ color });
    renderer.render({
      container: new Container({ children: [square] }),
      target: fromPixi,
      clearColor: BLUE,
    });
    r.context.setRenderToTexture(ours, false, 4);
    r.context.clear();
    r.show(fromPixi);
    expect(onCanvas(sprite).quarters()).toBeColor([color, BLUE, BLUE, BLUE]);
  }
  expect(copies).toEqual([]);
});

test("a sprite of our texture follows Pixi's scale mode, and is empty after dispose", () => {
  const r = rig();
  const ours = r.context.createTexture(2, 1, 'bgra', false);
  ours.uploadFromBitmapData(bitmap([[0xffff0000, 0xffffffff]]));
  const sprite = new Sprite({ texture: ours.toPixiTexture(), width: 32, height: 32 });
  expect(ours.toPixiTexture()).toBe(sprite.texture);
  expect(onCanvas(sprite).pixel(16, 0)).toBeColor([1, 8.5 / 16, 8.5 / 16, 1]);
  sprite.texture.source.scaleMode = 'nearest';
  sprite.texture.source.style.update();
  expect(onCanvas(sprite).pixel(16, 0)).toBeColor(WHITE);
  ours.dispose();
  expect(onCanvas(sprite).pixel(16, 0)).toBeColor(BLACK);
});

test("destroying the sprite's texture leaves ours whole", () => {
  const r = rig();
  const ours = r.context.createTexture(1, 1, 'bgra', false);
  ours.uploadFromBitmapData(bitmap([[0xffff0000]]));
  const sprite = new Sprite(ours.toPixiTexture());
  onCanvas(sprite);
  sprite.destroy({ texture: true, textureSource: true });
  expect(shown(r, ours).at()).toBeColor(RED);
  expect(onCanvas(new Sprite(ours.toPixiTexture())).at(0, 0)).toBeColor(RED);
});

import fc from 'fast-check';
import {
  AlphaFilter,
  Container,
  Graphics,
  Mesh,
  MeshGeometry,
  RenderContainer,
  RenderTexture,
  Sprite,
  Texture,
} from 'pixi.js';
import { BitmapData, blendMode, Context3D } from 'pixi-stage3d';
import { D3DRS_BLENDFACTOR, D3DRS_BLENDOP, D3DRS_SRCBLEND, Direct3DDevice } from 'pixi-stage3d/d3d';
import { expect, test } from 'vitest';
import { canvasPicture, GREEN, ownRenderer, RED, renderer, Rig, rig } from '../support.js';

const fraction = (n) => ((n * 37) % 101) / 100;
const color = (n) => [fraction(n), fraction(n + 1), fraction(n + 2), fraction(n + 3)];
const area = (n) => ({
  x: fraction(n) / 2,
  y: fraction(n + 5) / 2,
  width: n % 5 ? 0.5 : -0.4,
  height: 0.5,
  z: fraction(n + 7),
});

/** A Stage3D program. Each step takes a number, and may return pixels. */
function stage3DSide(on, antiAlias) {
  const r = new Rig(new Context3D(on), { antiAlias });
  const { context } = r;
  const device = new Direct3DDevice(context);
  const [picture, target] = [0, 1].map(() => context.createTexture(8, 8, 'bgra', true));
  const canvas = Object.assign(document.createElement('canvas'), { width: 3, height: 3 });
  const pen = canvas.getContext('2d');
  pen.fillStyle = '#f808';
  pen.fillRect(0, 0, 3, 3);
  context.clear();
  const steps = [
    (n) => r.fill(color(n), area(n)),
    (n) => r.fill(color(n), area(n + 1)),
    (n) =>
      r.show(picture, `2d, repeat, ${n % 2 ? 'linear' : 'nearest'}`, {
        ...area(n),
        uv: [0, 0, 2, 2],
      }),
    (n) => r.show(target, undefined, area(n)),
    (n) => context.clear(...color(n), 1, n % 2, n % 8),
    (n) => context.setBlendFactors([2, 7, 1][n % 3], [9, 5][n % 2]),
    (n) =>
      [
        [D3DRS_BLENDOP, 1 + (n % 3)],
        [D3DRS_SRCBLEND, 14],
        [D3DRS_BLENDFACTOR, n * 0x1234567],
      ].forEach(([state, value]) => device.SetRenderState(state, value >>> 0)),
    (n) => context.setColorMask(true, n % 2, true, n % 3),
    (n) => context.setCulling([0, 1, 3, 3][n % 4]),
    (n) => context.setDepthTest(n % 2, [0, 2, 4][n % 3]),
    (n) => context.setScissorRectangle(n % 2 ? null : { x: n % 8, y: 2, width: 20, height: 20 }),
    (n) => context.setStencilActions('frontAndBack', [0, 1, 7][n % 3], n % 8),
    (n) => context.setStencilReferenceValue(n % 2, 255, n % 3 ? 255 : 0),
    (n) => context.setRenderToTexture(n % 2 ? target : null, true, antiAlias),
    (n) =>
      picture.uploadFromBitmapData(
        n % 2 ? canvas : new BitmapData(9 + (n % 3), 5, true, 0x80000000 + n * 0x1357),
      ),
    (n) => r.corners.uploadFromVector([fraction(n) / 4, 0], 0, 1),
    () => r.read().data,
  ];
  return { steps, finish: () => r.read().data, dispose: () => context.dispose() };
}

/** A Pixi program that leans on each kind of state that Pixi caches. */
function pixiSide(on) {
  const pen = Object.assign(document.createElement('canvas'), { width: 3, height: 3 }).getContext(
    '2d',
  );
  const texture = Texture.from(pen.canvas);
  const target = RenderTexture.create({ width: 32, height: 32 });
  const stage = new Container();
  const sprite = stage.addChild(new Sprite({ texture, width: 30, height: 30 }));
  const masked = stage.addChild(
    new Graphics().rect(0, 0, 32, 32).fill({ color: 0x2080ff, alpha: 0.6 }),
  );
  masked.mask = stage.addChild(new Graphics().circle(10, 10, 8).fill(0xffffff));
  const geometry = new MeshGeometry({
    positions: Float32Array.of(16, 0, 32, 0, 32, 16),
    uvs: new Float32Array(6),
    indices: Uint32Array.of(0, 1, 2),
  });
  geometry.batchMode = 'no-batch';
  const mesh = stage.addChild(new Mesh({ geometry, texture: Texture.WHITE }));
  Object.assign(mesh.state, { culling: true, depthTest: true, depthMask: true });
  stage.addChild(
    new Sprite({
      texture: Texture.WHITE,
      y: 20,
      width: 20,
      height: 8,
      filters: [new AlphaFilter({ alpha: 0.5 })],
    }),
  );

  const toCanvas = () => {
    on.render(stage);
    return canvasPicture(on).data;
  };
  const steps = [
    toCanvas,
    (n) => on.render({ container: stage, target, clear: n % 2 === 0 }),
    () => on.extract.pixels(target).pixels,
    () => on.extract.pixels(stage).pixels,
    (n) => {
      pen.fillStyle = `rgb(${n} 90 200 / 50%)`;
      pen.fillRect(n % 3, 0, 1, 2);
      texture.source.update();
    },
    (n) => {
      texture.source.scaleMode = n % 2 ? 'nearest' : 'linear';
      texture.source.style.update();
    },
    (n) => {
      geometry.positions[5] = 8 + (n % 16);
      geometry.getBuffer('aPosition').update();
      geometry.indexBuffer.update();
    },
    (n) => void (mesh.state.clockwiseFrontFace = n % 2 === 0),
    (n) =>
      void (sprite.blendMode = ['normal', 'add', blendMode(on, 'sourceColor', 'sourceAlpha')][
        n % 3
      ]),
    () => geometry.unload(),
  ];
  on.render({ container: stage, target });
  const finish = () => [...toCanvas(), ...on.extract.pixels(target).pixels];
  return { steps, finish, dispose: () => target.destroy(true) };
}

const SIDES = [pixiSide, (on) => stage3DSide(on, 0), (on) => stage3DSide(on, 4)];

/** Runs the calls of the given sides, and returns all the pixels that each one saw. */
function run(on, sideNumbers, calls) {
  const sides = new Map(sideNumbers.map((number) => [number, { ...SIDES[number](on), seen: [] }]));
  for (const [number, step, value] of calls) {
    const side = sides.get(number);
    const result = side?.steps[step % side.steps.length](value);
    if (ArrayBuffer.isView(result)) side.seen.push(result.join());
  }
  const seen = [...sides.values()].map((side) => [...side.seen, side.finish().join()]);
  sides.forEach((side) => side.dispose());
  expect(on.gl.getError()).toBe(0);
  return seen;
}

test('Pixi and two contexts each draw, in any order, what they draw alone', async () => {
  // No context is ever made on this one, so it shows what Pixi does by itself.
  const untouched = await ownRenderer();
  const call = fc.tuple(fc.nat(2), fc.nat(169), fc.nat(255));
  const property = fc.property(
    fc.noBias(fc.array(call, { minLength: 120, maxLength: 120 })),
    (calls) => {
      const alone = [
        run(untouched, [0], calls),
        run(renderer, [1], calls),
        run(renderer, [2], calls),
      ].flat();
      const together = run(renderer, [0, 1, 2], calls);
      alone.forEach((seen, side) => {
        expect(
          together[side].findIndex((pixels, i) => pixels !== seen[i]),
          `side ${side}`,
        ).toBe(-1);
      });
    },
  );
  fc.assert(property, { seed: 3, numRuns: 12, endOnFailure: true });
}, 240_000);

test('a frame can be drawn in the middle of a Pixi render, inside a mask', () => {
  const r = rig();
  const drawFrame = () => {
    r.context.setStencilActions('frontAndBack', 'always', 'invert');
    r.context.clear();
    r.fill(RED);
    r.context.present();
  };
  const masked = new Container({ children: [new RenderContainer(drawFrame), r.context.view] });
  const stage = new Container({
    children: [new Graphics().rect(0, 0, 32, 32).fill(0x00ff00), masked],
  });
  masked.mask = stage.addChild(new Graphics().rect(0, 0, 16, 16).fill(0xffffff));
  stage.onRender = drawFrame;
  for (let frame = 0; frame < 2; frame++) {
    renderer.render(stage);
    expect(canvasPicture().quarters()).toBeColor([RED, GREEN, GREEN, GREEN]);
  }
});

test("the renderer's own clear still reaches the canvas", () => {
  renderer.render(new Container());
  const r = rig();
  r.fill(RED);
  renderer.clear({ clearColor: GREEN });
  expect([canvasPicture().at(), r.at()]).toBeColor([GREEN, RED]);
});

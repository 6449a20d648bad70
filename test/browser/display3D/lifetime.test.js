import { Container, Graphics, Sprite } from 'pixi.js';
import { BitmapData, Context3D, Stage3D } from 'pixi-stage3d';
import { describe, expect, test } from 'vitest';
import {
  assemble,
  BLUE,
  canvasPicture,
  GREEN,
  nextEvent,
  ownRenderer,
  PLACE,
  RED,
  renderer,
  Rig,
  rig,
  watchGl,
} from '../support.js';

function liveObjects(gl) {
  const live = new Set();
  watchGl(gl, (name, [object], result) => {
    if (name.startsWith('create')) live.add(result);
    if (name.startsWith('delete')) live.delete(object);
  });
  return live;
}

/** Makes one resource of each kind, and uses them. */
function oneOfEach({ context }, round) {
  const texture = context.createTexture(4, 4, 'bgra', true);
  const cube = context.createCubeTexture(2, 'bgra', true);
  const rectangle = context.createRectangleTexture(3, 3, 'bgra', false);
  const program = context.createProgram();
  program.upload(
    assemble('vertex', PLACE),
    assemble('fragment', `mov oc, fc${round % 100 ? 0 : 1}`),
  );
  rectangle.uploadFromBitmapData(new BitmapData(3, 3));
  for (const target of [texture, cube]) {
    context.setRenderToTexture(target, true, 4 * (round % 2));
    context.clear();
  }
  context.setRenderToBackBuffer();
  return [
    texture,
    cube,
    rectangle,
    program,
    context.createVertexBuffer(4, 4),
    context.createIndexBuffer(3),
    context.createVideoTexture(),
  ];
}

describe('dispose frees everything', () => {
  test('after 1,000 rounds of resources', () => {
    const r = rig();
    r.fill(RED);
    const memory = r.context.totalGPUMemory;
    const live = liveObjects(renderer.gl);
    for (let round = 0; round < 1000; round++) {
      const resources = oneOfEach(r, round);
      expect(Math.min(live.size, r.context.totalGPUMemory - memory)).toBeGreaterThan(6);
      resources.forEach((resource) => resource.dispose());
    }
    expect([live.size, r.context.totalGPUMemory]).toEqual([0, memory]);
  }, 240_000);

  test('after 1,000 rounds of contexts', async () => {
    const on = await ownRenderer();
    on.render(new Container());
    const live = liveObjects(on.gl);
    for (let round = 0; round < 1000; round++) {
      const r = new Rig(new Context3D(on), { antiAlias: 4 * (round % 2) });
      r.context.clear();
      // Compiling is slow on a software GPU, so only some rounds draw.
      if (round % 99 === 0) {
        r.show(oneOfEach(r, round)[0]);
        r.context.present();
      }
      r.context.dispose();
      expect(r.context.totalGPUMemory).toBe(0);
    }
    expect([...live].map(String)).toEqual([]);
  }, 240_000);
});

describe('a lost WebGL context', () => {
  async function game(on) {
    const stage3D = new Stage3D(on);
    const state = { stage3D, created: 0 };
    stage3D.addEventListener('context3DCreate', () => {
      state.created++;
      state.r = new Rig(stage3D.context3D);
    });
    state.frame = () => {
      const { context } = state.r;
      const texture = context.createTexture(1, 1, 'bgra', false);
      texture.uploadFromBitmapData(new BitmapData(1, 1, false, 0xff0000));
      context.clear(...BLUE);
      state.r.show(texture, undefined, { width: 0.5 });
      context.drawToBitmapData(new BitmapData(1, 1));
      context.present();
      return texture;
    };
    stage3D.requestContext3D();
    await nextEvent(stage3D, 'context3DCreate');
    return state;
  }

  test('crashes nothing, says Disposed, and ends with a new context in the same scene', async () => {
    const on = await ownRenderer();
    const loser = on.gl.getExtension('WEBGL_lose_context');
    const state = await game(on);
    const first = state.stage3D.context3D;
    const hud = new Graphics().rect(0, 16, 32, 16).fill(0x00ff00);
    const stage = new Container({ children: [first.view, hud] });
    stage.addChild(new Sprite({ texture: state.frame().toPixiTexture(), y: 31 }));
    on.render(stage);

    loser.loseContext();
    expect(first.driverInfo).toBe('Disposed');
    state.frame();
    state.r.fill(RED);
    await nextEvent(on.canvas, 'webglcontextlost');
    state.frame();
    on.render(stage);
    expect([state.stage3D.context3D, first.totalGPUMemory]).toEqual([first, 0]);
    first.enableErrorChecking = true;
    expect(() => first.clear()).toThrowFlash(Error, 3694);

    setTimeout(() => loser.restoreContext());
    await nextEvent(state.stage3D, 'context3DCreate');
    on.gl.getError();
    state.frame();
    on.render(stage);
    expect(canvasPicture(on).quarters()).toBeColor([RED, BLUE, GREEN, GREEN]);
    expect([state.created, first.driverInfo, on.gl.getError()]).toEqual([2, 'Disposed', 0]);
  });

  test('answers a request with an error event, and with a context once it is back', async () => {
    const on = await ownRenderer();
    const loser = on.gl.getExtension('WEBGL_lose_context');
    loser.loseContext();
    await nextEvent(on.canvas, 'webglcontextlost');
    expect(() => new Context3D(on)).toThrowFlash(Error, 3702);

    const stage3D = new Stage3D(on);
    const created = nextEvent(stage3D, 'context3DCreate');
    stage3D.requestContext3D();
    expect((await nextEvent(stage3D, 'error')).errorID).toBe(3702);
    loser.restoreContext();
    const r = new Rig((await created).target.context3D);
    r.context.clear(...GREEN);
    r.context.present();
    expect(canvasPicture(on).at()).toBeColor(GREEN);
  });

  test('is what a destroyed renderer looks like', async () => {
    const on = await ownRenderer();
    const state = await game(on);
    state.frame();
    on.destroy();
    state.frame();
    expect(state.stage3D.context3D.driverInfo).toBe('Disposed');
  });
});

import {
  Application,
  ColorMatrixFilter,
  Container,
  Graphics,
  WebGLRenderer,
  WebGPURenderer,
  VERSION,
} from 'pixi.js';
import { Context3D, Stage3D } from 'pixi-stage3d';
import { describe, expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';
import {
  BLACK,
  BLUE,
  canvasPicture,
  GREEN,
  nextEvent,
  ownRenderer,
  picture,
  RED,
  renderer,
  Rig,
  rig,
  WHITE,
} from '../support.js';

const TOP_LEFT = { width: 0.5, height: 0.5 };

/** Presents a red top left quarter on blue, both with no alpha. */
function presentFlag(r) {
  r.context.clear(0, 0, 1, 0);
  r.fill([1, 0, 0, 0], TOP_LEFT);
  r.context.present();
}

async function screenshot(element) {
  const base64 = await page.screenshot({ element, save: false });
  const image = await createImageBitmap(
    await (await fetch(`data:image/png;base64,${base64}`)).blob(),
  );
  const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
  pen.drawImage(image, 0, 0);
  return picture(pen.getImageData(0, 0, image.width, image.height).data, image.width, image.height);
}

describe('without a parent', () => {
  test.each([
    {},
    { backgroundAlpha: 0 },
    { antialias: true },
    { resolution: 2 },
    { multiView: true },
    { useBackBuffer: true },
  ])('the page shows the frame upright and opaque, on a renderer with %j', async (options) => {
    const on = await ownRenderer(options);
    on.canvas.style.background = '#0f0';
    document.body.append(on.canvas);
    presentFlag(rig({ on }));
    expect((await screenshot(on.canvas)).quarters()).toBeColor([RED, BLUE, BLUE, BLUE]);
  });

  test("the rest of the canvas has the renderer's background", async () => {
    const on = await ownRenderer({ width: 64, height: 64, background: 0x00ff00 });
    presentFlag(rig({ on }));
    expect(canvasPicture(on).quarters()).toBeColor([BLUE, GREEN, GREEN, GREEN]);
  });

  test('a view that fades is painted faded', () => {
    const r = rig();
    r.context.view.alpha = 0.5;
    presentFlag(r);
    expect(canvasPicture().at(0.25, 0.25)).toBeColor([0.5, 0, 0, 1]);
  });

  test('a still picture outlasts a resize', async () => {
    const on = await ownRenderer();
    presentFlag(rig({ on }));
    on.resize(64, 32);
    await Promise.resolve();
    expect(canvasPicture(on).pixel(4, 4)).toBeColor(RED);
  });
});

describe('in a scene', () => {
  function scene(...options) {
    const r = rig(...options);
    const stage = new Container({ children: [r.context.view] });
    presentFlag(r);
    const render = (on = renderer) => {
      on.render(stage);
      return canvasPicture(on);
    };
    return { r, stage, view: r.context.view, render };
  }

  test('present leaves the canvas to the owner of the scene', () => {
    renderer.render(new Graphics().rect(0, 0, 32, 32).fill(0x00ff00));
    const { render } = scene();
    expect(canvasPicture().at()).toBeColor(GREEN);
    expect(render().quarters()).toBeColor([RED, BLUE, BLUE, BLUE]);
  });

  test('the view shows the last presented frame, not the one being drawn', () => {
    const { r, render } = scene();
    r.context.clear(...GREEN);
    expect(render().at(0.25, 0.25)).toBeColor(RED);
    r.context.present();
    expect(render().at(0.25, 0.25)).toBeColor(GREEN);
  });

  test('it moves, scales and fades between other objects', () => {
    const { stage, view, render } = scene();
    stage.addChildAt(new Graphics().rect(0, 0, 32, 32).fill(0x00ff00), 0);
    stage.addChild(new Graphics().rect(24, 24, 8, 8).fill(0xffffff));
    Object.assign(view, { x: 16, y: 16, scale: 0.5, alpha: 0.5 });
    const { pixel } = render();
    expect([pixel(8, 8), pixel(19, 19), pixel(28, 19), pixel(28, 28)]).toBeColor([
      GREEN,
      [0.5, 0.5, 0, 1],
      [0, 0.5, 0.5, 1],
      WHITE,
    ]);
  });

  test('it takes a mask and a filter', () => {
    const { stage, view, render } = scene();
    const negative = new ColorMatrixFilter();
    negative.negative();
    view.filters = [negative];
    view.mask = stage.addChild(new Graphics().rect(0, 0, 32, 16).fill(0xffffff));
    expect(render().quarters()).toBeColor([[0, 1, 1, 1], [1, 1, 0, 1], BLACK, BLACK]);
  });

  test("it follows configureBackBuffer, and keeps the user's scale", () => {
    const { r, view, render } = scene();
    view.scale = 0.5;
    r.context.configureBackBuffer(64, 32, 0);
    expect([view.width, view.height]).toEqual([32, 16]);
    presentFlag(r);
    const { pixel } = render();
    expect([pixel(12, 4), pixel(28, 12), pixel(12, 20)]).toBeColor([RED, BLUE, BLACK]);
  });

  test('it is empty after dispose, and a destroyed one harms nothing', () => {
    const { r, render } = scene();
    r.context.dispose();
    expect(render().at()).toBeColor(BLACK);
    const other = scene();
    other.stage.destroy({ children: true });
    other.r.context.configureBackBuffer(64, 64, 0);
    presentFlag(other.r);
    expect(other.r.at(0.25, 0.25)).toBeColor([1, 0, 0, 0]);
  });

  test("with wantsBestResolution it has the renderer's resolution, and follows a change", async () => {
    const on = await ownRenderer({ resolution: 2 });
    const { r, view, render } = scene({ on });
    r.context.configureBackBuffer(32, 32, 0, true, true);
    for (const resolution of [2, 3]) {
      on.resize(32, 32, resolution);
      r.context.clear();
      r.context.setScissorRectangle({ x: 0, y: 0, width: 32, height: 8 });
      r.fill(WHITE, { width: 1 / (32 * resolution) });
      r.context.present();
      const { pixel } = render(on);
      expect([pixel(0, 8 * resolution - 1), pixel(1, 0), pixel(0, 8 * resolution)]).toBeColor([
        WHITE,
        BLACK,
        BLACK,
      ]);
      expect([view.width, r.context.backBufferWidth]).toEqual([32, 32]);
    }
  });
});

test('Stage3D layers stack in order, and follow x, y and visible', async () => {
  const on = await ownRenderer({ width: 64, height: 32 });
  const layers = [new Stage3D(on), new Stage3D(on)];
  for (const [layer, color] of [
    [layers[1], GREEN],
    [layers[0], RED],
  ]) {
    const created = nextEvent(layer, 'context3DCreate');
    layer.requestContext3D();
    const { context } = new Rig((await created).target.context3D);
    context.clear(...color);
    context.present();
  }
  const row = async () => {
    await Promise.resolve();
    return [8, 24, 40, 56].map((x) => canvasPicture(on).pixel(x, 4));
  };
  expect(await row()).toBeColor([GREEN, GREEN, BLACK, BLACK]);
  layers[1].x = 16;
  expect(await row()).toBeColor([RED, GREEN, GREEN, BLACK]);
  layers[0].y = 8;
  expect(await row()).toBeColor([BLACK, GREEN, GREEN, BLACK]);
  layers[0].y = 0;
  layers[1].visible = false;
  expect(await row()).toBeColor([RED, RED, BLACK, BLACK]);
  layers[0].context3D.dispose(false);
  expect(await row()).toBeColor([BLACK, BLACK, BLACK, BLACK]);
});

describe('the renderer', () => {
  test("is named with its version, and may be an Application's", async () => {
    const app = new Application();
    await app.init({ width: 32, height: 32, autoStart: false });
    onTestFinished(() => app.destroy());
    expect(() => new Context3D(app)).toThrow('app.renderer');
    expect(new Context3D(app.renderer).driverInfo).toContain(`Pixi ${VERSION}`);
  });

  test('that cannot be used gets a message that says what to do', async () => {
    expect(() => new Context3D(new WebGLRenderer())).toThrow('await renderer.init()');
    expect(() => new Stage3D(new WebGPURenderer())).toThrow("preference: 'webgl'");
    const old = await ownRenderer({ preferWebGLVersion: 1 });
    expect(() => new Context3D(old)).toThrow('preferWebGLVersion: 2');
  });
});

import {
  Assets,
  BufferImageSource,
  Container,
  Graphics,
  MeshPlane,
  RenderTexture,
  Sprite,
  Texture,
} from 'pixi.js';
import { blendMode } from 'pixi-stage3d';
import { Blend, BlendFunction, Color, GraphicsDevice } from 'pixi-stage3d/xna';
import { expect, test } from 'vitest';
import {
  blend,
  DESTINATION,
  factor,
  OPERATIONS,
  SOURCE,
  STAGE3D_PAIRS,
} from '../../support/blendFormula.js';
import {
  canvasPicture,
  nextEvent,
  ownRenderer,
  picture,
  renderer,
  rig,
  watchGl,
} from '../support.js';

/** A texture whose bytes reach the blend as they are. */
function plain(color) {
  const resource = Uint8Array.from(color, (value) => Math.round(255 * value));
  const options = {
    resource,
    width: 1,
    height: 1,
    format: 'rgba8unorm',
    alphaMode: 'no-premultiply-alpha',
  };
  return new Texture({ source: new BufferImageSource(options) });
}

/** Renders over DESTINATION in a texture, which unlike the canvas has alpha. */
function render(children, on = renderer) {
  const target = RenderTexture.create({ width: 128, height: 1 });
  on.render({ container: new Container({ children }), target, clearColor: DESTINATION });
  return picture(on.extract.pixels(target).pixels, 128, 1);
}

const texture = plain(SOURCE);

test.each(['number', 'string'])('the 100 pairs follow the formula on sprites, by %s', (form) => {
  const sprites = STAGE3D_PAIRS.map(
    ([source, destination], x) =>
      new Sprite({ texture, x, blendMode: blendMode(renderer, source[form], destination[form]) }),
  );
  const result = render(sprites);
  STAGE3D_PAIRS.forEach(([source, destination], x) => {
    expect(result.pixel(x, 0), `${source.key}, ${destination.key}`).toBeColor(
      blend(source, destination),
    );
  });
});

test('a mode works on a mesh, on graphics and through a container, beside normal sprites', () => {
  const mode = blendMode(renderer, 'destinationColor', 'sourceAlpha');
  const formula = (source) => blend(factor('DESTCOLOR'), factor('SRCALPHA'), { source });
  const mesh = new MeshPlane({ texture, blendMode: mode });
  mesh.geometry.batchMode = 'no-batch';
  const result = render([
    mesh,
    new Graphics({ x: 1, blendMode: mode }).rect(0, 0, 1, 1).fill({ color: 0xff0000, alpha: 0.4 }),
    new Container({ x: 2, blendMode: mode, children: [new Sprite(texture)] }),
    new Sprite({ texture: Texture.WHITE, x: 3, alpha: 0.4 }),
  ]);
  expect(result.pixel(0, 0)).toBeColor(formula(SOURCE));
  expect(result.pixel(1, 0)).toBeColor(formula([0.4, 0, 0, 0.4]));
  expect(result.pixel(2, 0)).toBeColor(formula(SOURCE));
  expect(result.pixel(3, 0)).toBeColor(DESTINATION.map((value) => 0.4 + 0.6 * value));
});

test("a device's mode is a snapshot of its whole state, constant colour included", () => {
  const device = new GraphicsDevice(rig().context);
  const off = device.toBlendMode(renderer);
  Object.assign(device.RenderState, {
    AlphaBlendEnable: true,
    SourceBlend: Blend.BlendFactor,
    DestinationBlend: Blend.One,
    BlendFunction: BlendFunction.ReverseSubtract,
    SeparateAlphaBlendEnabled: true,
    AlphaBlendOperation: BlendFunction.Min,
  });
  const modes = [Color.Red, Color.Blue].map((color) => {
    device.RenderState.BlendFactor = color;
    return device.toBlendMode(renderer);
  });
  const result = render(
    [...modes, off].map((blendMode, x) => new Sprite({ texture, x, blendMode })),
  );

  const formula = (constant) => [
    ...blend(factor('BLENDFACTOR'), factor('ONE'), { constant, operation: OPERATIONS[2] }).slice(
      0,
      3,
    ),
    Math.min(SOURCE[3], DESTINATION[3]),
  ];
  expect(result.pixel(0, 0)).toBeColor(formula([1, 0, 0, 1]));
  expect(result.pixel(1, 0)).toBeColor(formula([0, 0, 1, 1]));
  expect(result.pixel(2, 0)).toBeColor(SOURCE);
});

test('sprites that share a mode are one draw call', () => {
  const sprite = (_, x) =>
    new Sprite({ texture, x, blendMode: blendMode(renderer, x % 2 ? 2 : 'one', 'sourceColor') });
  let draws = 0;
  watchGl(renderer.gl, (name) => (draws += name.startsWith('drawElements')));
  renderer.render(new Container({ children: Array.from({ length: 50 }, sprite) }));
  expect(draws).toBe(1);
});

test("the canvas has no alpha, so there the destination's is 1", () => {
  const sprite = new Sprite({
    texture,
    scale: 32,
    blendMode: blendMode(renderer, 'destinationAlpha', 'zero'),
  });
  renderer.render({ container: new Container({ children: [sprite] }), clearColor: DESTINATION });
  expect(canvasPicture().at()).toBeColor([...SOURCE.slice(0, 3), 1]);
});

test("an image that is loaded as it is, and drawn in a texture, gives the original's picture", async () => {
  const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1 });
  const bytes = Uint8ClampedArray.from(SOURCE, (value) => 255 * value);
  canvas.getContext('2d').putImageData(new ImageData(bytes, 1), 0, 0);
  const image = await Assets.load({
    src: canvas.toDataURL(),
    data: { alphaMode: 'premultiplied-alpha' },
  });
  const mode = blendMode(renderer, 'sourceAlpha', 'oneMinusDestinationAlpha');
  const scene = new Container({ children: [new Sprite({ texture: image, blendMode: mode })] });
  const target = RenderTexture.create({ width: 1, height: 1 });
  renderer.render({ container: scene, target, clearColor: DESTINATION });

  const copy = blendMode(renderer, 'one', 'zero');
  const screen = new Sprite({ texture: target, scale: 32, blendMode: copy });
  renderer.render({ container: new Container({ children: [screen] }), clearColor: 'white' });
  const [red, green, blue] = blend(factor('SRCALPHA'), factor('INVDESTALPHA'));
  expect(canvasPicture().at()).toBeColor([red, green, blue, 1]);
});

test('a mode survives a lost context', async () => {
  const own = await ownRenderer();
  const mode = blendMode(own, 'oneMinusDestinationColor', 'sourceColor');
  const draw = () => render([new Sprite({ texture, blendMode: mode })], own).pixel(0, 0);
  draw();
  own.context.forceContextLoss();
  await nextEvent(own.canvas, 'webglcontextrestored');
  expect(draw()).toBeColor(blend(factor('INVDESTCOLOR'), factor('SRCCOLOR')));
});

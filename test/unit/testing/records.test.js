import { BitmapData, Context3D as RealContext3D, Matrix3D } from 'pixi-stage3d';
import { Blend, BlendFunction, GraphicsDevice } from 'pixi-stage3d/xna';
import { expect, test } from 'vitest';
import { GREEN, RED, rig } from '../support.js';

test("a draw is recorded in Flash's words, starting from Flash's defaults", () => {
  const r = rig();
  r.fill(RED);
  expect(r.context).toBeInstanceOf(RealContext3D);
  expect(r.context.draws).toMatchObject([
    {
      frame: 0,
      targets: [],
      numTriangles: 2,
      numInstances: 1,
      fragmentConstants: RED,
      streams: { 0: { buffer: r.corners, offset: 0, format: 'float2' } },
      blend: { source: 'one', destination: 'zero', operation: 'add' },
      culling: 'none',
      depth: { write: true, compareMode: 'less' },
      scissor: null,
    },
  ]);
});

test('each record keeps the state of its own moment', () => {
  const r = rig();
  const c = r.context;
  const [target, picture] = [0, 1].map(() => c.createTexture(1, 1, 'bgra', true));
  picture.uploadFromBitmapData(new BitmapData(1, 1));
  r.fill(GREEN);
  c.present();
  c.setRenderToTexture(target);
  c.clear(0.5);
  c.setColorMask(true, false, true, false);
  c.setStencilActions('back', 'equal', 'set', 'zero', 'invert');
  c.setScissorRectangle({ x: 0, y: 0, width: 3, height: 4 });
  r.corners.uploadFromVector([7, 8], 1, 1);
  r.indices.uploadFromVector([3], 0, 1);
  Object.assign(new GraphicsDevice(c).RenderState, {
    AlphaBlendEnable: true,
    SourceBlend: Blend.BlendFactor,
    BlendFunction: BlendFunction.Max,
  });
  r.show(picture, '2d, linear, repeat');

  const [first, second] = c.draws;
  expect([first.streams[0].data[2], first.indices[0], first.colorMask.green]).toEqual([1, 0, true]);
  expect([second.streams[0].data[2], second.indices[0], second.colorMask.green]).toEqual([
    7,
    3,
    false,
  ]);
  expect(second.samplers[0].texture).toBe(picture);
  expect(second.targets[0].texture).toBe(target);
  expect(second).toMatchObject({
    frame: 1,
    samplers: { 0: { wrap: 'repeat', filter: 'linear', mipFilter: 'mipnone' } },
    blend: { source: 'blendFactor', operation: 'max', color: 0xffffffff },
    scissor: { width: 3, height: 4 },
    stencil: {
      front: { compareMode: 'always' },
      back: {
        compareMode: 'equal',
        actionOnBothPass: 'set',
        actionOnDepthFail: 'zero',
        actionOnDepthPassStencilFail: 'invert',
      },
    },
  });
  expect(c.clears[1]).toMatchObject({ frame: 1, color: [0.5, 0, 0, 1] });
});

test('a program gives its disassembly and its GLSL', () => {
  const { disassembly, glsl } = rig().program('mul oc, v0, fc3');
  expect(disassembly.fragment.trim()).toBe('mul oc, v0, fc3');
  expect(glsl.fragment).toMatch(/^#version 300 es[^]*fc\(3\)/);
});

test("a GLSL program's variables are numbered from its declarations", () => {
  const r = rig();
  const program = r.context.createProgram('glsl');
  program.uploadSources(
    'attribute vec2 corner; // uniform float gone;\nuniform highp mat4 place; uniform vec4 a, b[2]; void main() {}',
    'uniform sampler2D picture; uniform float fade; void main() {}',
  );
  expect(
    ['place', 'a', 'b', 'fade', 'picture', 'gone'].map((name) => program.getConstantIndex(name)),
  ).toEqual([0, 4, 5, 7, 0, -1]);
  expect(program.getAttributeIndex('corner')).toBe(0);
  r.context.setProgram(program);
  expect(() => r.context.setProgramConstantsFromMatrix('vertex', 5, new Matrix3D())).toThrowFlash(
    RangeError,
    2006,
  );
});

test("an AGAL program's registers are their own indices", () => {
  const program = rig().program('mov oc, v0');
  expect([
    program.getAttributeIndex('va3'),
    program.getConstantIndex('fc12'),
    program.getConstantIndex('va3'),
  ]).toEqual([3, 12, -1]);
});

test('a read gives the clear colour', () => {
  const r = rig();
  r.context.clear(...GREEN);
  expect(r.at()).toBeColor(GREEN);
});

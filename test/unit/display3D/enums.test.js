import * as stage3d from 'pixi-stage3d';
import { expect, test } from 'vitest';
import { STAGE3D_FACTORS } from '../../support/blendFormula.js';
import { rig } from '../support.js';

/** In OpenFL's order, which gives each its number. */
const ENUMS = {
  BufferUsage: 'DYNAMIC_DRAW STATIC_DRAW',
  CompareMode: 'ALWAYS EQUAL GREATER GREATER_EQUAL LESS LESS_EQUAL NEVER NOT_EQUAL',
  MipFilter: 'MIPLINEAR MIPNEAREST MIPNONE',
  Profile:
    'BASELINE BASELINE_CONSTRAINED BASELINE_EXTENDED STANDARD STANDARD_CONSTRAINED STANDARD_EXTENDED ENHANCED',
  ProgramFormat: 'AGAL GLSL',
  ProgramType: 'FRAGMENT VERTEX',
  RenderMode: 'AUTO SOFTWARE',
  StencilAction:
    'DECREMENT_SATURATE DECREMENT_WRAP INCREMENT_SATURATE INCREMENT_WRAP INVERT KEEP SET ZERO',
  TextureFilter: 'ANISOTROPIC16X ANISOTROPIC2X ANISOTROPIC4X ANISOTROPIC8X LINEAR NEAREST',
  TextureFormat: 'BGR_PACKED BGRA BGRA_PACKED COMPRESSED COMPRESSED_ALPHA RGBA_HALF_FLOAT',
  TriangleFace: 'BACK FRONT FRONT_AND_BACK NONE',
  VertexBufferFormat: 'BYTES_4 FLOAT_1 FLOAT_2 FLOAT_3 FLOAT_4',
  WrapMode: 'CLAMP CLAMP_U_REPEAT_V REPEAT REPEAT_U_CLAMP_V',
};

test.each(Object.entries(ENUMS))("Context3D%s has OpenFL's numbers", (name, keys) => {
  expect(stage3d[`Context3D${name}`]).toEqual(
    Object.fromEntries(keys.split(' ').map((key, number) => [key, number])),
  );
});

test("Context3DBlendFactor has OpenFL's numbers, and the clear mask has Flash's bits", () => {
  expect(stage3d.Context3DBlendFactor).toEqual(
    Object.fromEntries(STAGE3D_FACTORS.map(({ key, number }) => [key, number])),
  );
  expect(stage3d.Context3DClearMask).toEqual({ COLOR: 1, DEPTH: 2, STENCIL: 4, ALL: 7 });
});

test.each([
  ['sourceFactor', (c, value) => c.setBlendFactors(value, 'one')],
  ['destinationFactor', (c, value) => c.setBlendFactors('one', value)],
  ['triangleFaceToCull', (c, value) => c.setCulling(value)],
  ['passCompareMode', (c, value) => c.setDepthTest(false, value)],
  ['fillMode', (c, value) => c.setFillMode(value)],
  ['triangleFace', (c, value) => c.setStencilActions(value, 'never')],
  ['compareMode', (c, value) => c.setStencilActions('front', value, 'zero')],
  ['actionOnBothPass', (c, value) => c.setStencilActions('front', 'never', value)],
  ['actionOnDepthFail', (c, value) => c.setStencilActions('front', 'never', 'set', value)],
  ['actionOnDepthPassStencilFail', (c, value) => c.setStencilActions(1, 6, 6, 6, value)],
  ['programType', (c, value) => c.setProgramConstantsFromVector(value, 9, [1, 2, 3, 4])],
  ['vertexStreamFormat', (c, value, r) => c.setVertexBufferAt(0, r.corners, 1, value)],
  ['wrap', (c, value) => c.setSamplerStateAt(0, value, 'linear', 'miplinear')],
  ['filter', (c, value) => c.setSamplerStateAt(0, 'repeat', value, 'miplinear')],
  ['mipfilter', (c, value) => c.setSamplerStateAt(0, 'repeat', 'linear', value)],
  ['textureFormat', (c, value) => c.createTexture(4, 4, value, false)],
  ['bufferUsage', (c, value) => c.createIndexBuffer(3, value)],
  ['format', (c, value) => c.createProgram(value)],
])('a bad %s is named, and changes nothing', (parameter, call) => {
  const r = rig();
  const texture = r.context.createTexture(1, 1, 'bgra', false);
  texture.uploadFromByteArray(new Uint8Array(4), 0);
  r.show(texture);
  r.context.setTextureAt(0, texture);
  const memory = r.context.totalGPUMemory;
  for (const value of ['ONE', 'Keep', '', '1', 'length', 10, -1, 1.5, NaN, true, {}]) {
    expect(() => call(r.context, value, r)).toThrowFlash(stage3d.ArgumentError, 2008);
    expect(() => call(r.context, value, r)).toThrow(
      `Parameter ${parameter} must be one of the accepted values.`,
    );
  }
  r.context.drawTriangles(r.indices);
  expect(r.context.draws[1]).toEqual(r.context.draws[0]);
  expect(r.context.totalGPUMemory).toBe(memory);
});

test('zero is a factor, and a missing one is an error', () => {
  const r = rig();
  r.context.setBlendFactors(0, 0);
  expect(() => r.context.setBlendFactors('one')).toThrowFlash(stage3d.ArgumentError, 2008);
  r.fill([1, 1, 1, 1]);
  expect(r.context.draws[0].blend).toMatchObject({
    source: 'destinationAlpha',
    destination: 'destinationAlpha',
  });
});

test('null stands for the default of an optional argument', () => {
  const r = rig();
  r.context.configureBackBuffer(64, 64, 0, null, null, null);
  r.context.clear(null, null, null, null, null, null, null);
  r.context.setStencilActions(null, null, null, null, null);
  r.context.setStencilReferenceValue(0, null, null);
  r.fill([1, 1, 1, 1]);
  r.context.setProgramConstantsFromVector('fragment', 0, [1, 1, 1, 1], null);
  r.context.drawTriangles(r.indices, null, null);
  expect(r.context.clears[1]).toMatchObject({ color: [0, 0, 0, 1], depth: 1, stencil: 0, mask: 7 });
  expect(r.context.draws[1]).toMatchObject({
    numTriangles: 2,
    stencil: {
      front: { compareMode: 'always', actionOnBothPass: 'keep' },
      readMask: 255,
      writeMask: 255,
    },
  });
});

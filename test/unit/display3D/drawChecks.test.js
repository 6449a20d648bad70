import { BitmapData } from 'pixi-stage3d';
import { Context3D } from 'pixi-stage3d/testing';
import { describe, expect, test } from 'vitest';
import { PLACE, RED, rig } from '../support.js';

function filled(c, format = 'bgra', streaming = 0) {
  const texture = c.createTexture(4, 4, format, true, streaming);
  texture.uploadFromBitmapData(new BitmapData(4, 4), streaming);
  return texture;
}

function sample(r, texture, flags = '2d') {
  r.context.setProgram(r.program(`tex oc, v0, fs0 <${flags}>`));
  r.context.setTextureAt(0, texture);
  return texture;
}

function rectangle(c) {
  const texture = c.createRectangleTexture(3, 3, 'bgra', false);
  texture.uploadFromBitmapData(new BitmapData(3, 3));
  return texture;
}

function secondStream(r, buffer, index = 1) {
  buffer.uploadFromVector([0, 0], 0, 1);
  r.context.setProgram(r.program('mov oc, fc0', 'add op, va0, va1'));
  r.context.setVertexBufferAt(1, r.corners, 0, 'float2');
  r.context.setVertexBufferAt(index, buffer, 0, 'float2');
}

function targets(r, ...textures) {
  r.context.setProgram(r.program('mov oc0, fc0\nmov oc1, fc0', PLACE, 2));
  textures.forEach(
    (texture, slot) => texture && r.context.setRenderToTexture(texture, false, 0, 0, slot),
  );
}

/** Each spoils a good draw, and may return the draw to make. `drawn` is what happens unchecked. */
const FAULTS = [
  ['no program', 3600, false, (c) => c.setProgram(null)],
  ['a program with no code', 3600, false, (c) => c.setProgram(c.createProgram())],
  ['no index buffer', 3601, false, (c) => () => c.drawTriangles(null)],
  [
    'an index buffer with no upload',
    3601,
    true,
    (c) => () => c.drawTriangles(c.createIndexBuffer(3)),
  ],
  ['a first index below zero', 3602, false, (c, r) => () => c.drawTriangles(r.indices, -3, 1)],
  ['too few indices', 3603, false, (c, r) => () => c.drawTriangles(r.indices, 1, 2)],
  [
    'a texture that is also the target',
    3604,
    false,
    (c, r) => c.setRenderToTexture(sample(r, filled(c))),
  ],
  ['a disposed texture', 3605, false, (c, r) => sample(r, filled(c)).dispose()],
  ['a 2D texture for a cube sampler', 3606, true, (c, r) => sample(r, filled(c), 'cube')],
  ['a stream that is not read', 3607, true, (c, r) => c.setVertexBufferAt(3, r.corners)],
  ['a disposed stream', 3608, false, (c, r) => r.corners.dispose()],
  [
    'a stream with no upload',
    3608,
    true,
    (c) => c.setVertexBufferAt(0, c.createVertexBuffer(4, 4)),
  ],
  ['an index past the vertices', 3609, true, (c, r) => r.indices.uploadFromVector([4], 5, 1)],
  [
    'an offset past the vertex',
    3610,
    false,
    (c, r) => c.setVertexBufferAt(0, r.corners, 2, 'float1'),
  ],
  [
    'a format wider than the vertex',
    3610,
    true,
    (c, r) => c.setVertexBufferAt(0, r.corners, 0, 'float3'),
  ],
  ['a stream that is not set', 3611, false, (c) => c.setVertexBufferAt(0, null)],
  ['a sampler with no texture', 3663, false, (c, r) => sample(r, null)],
  ['no clear since present', 3692, true, (c) => c.present()],
  ['no clear since configureBackBuffer', 3692, true, (c) => c.configureBackBuffer(64, 64, 0)],
  [
    'one texture sampled in two ways',
    3695,
    true,
    (c, r) => {
      c.setTextureAt(1, sample(r, filled(c)));
      c.setProgram(
        r.program('tex ft0, v0, fs0 <clamp>\ntex ft1, v0, fs1 <repeat>\nadd oc, ft0, ft1'),
      );
    },
  ],
  ['a texture that is not read', 3697, true, (c) => c.setTextureAt(2, filled(c))],
  [
    'a texture with no upload',
    3700,
    true,
    (c, r) => sample(r, c.createTexture(4, 4, 'bgra', false)),
  ],
  ['missing mip levels', 3700, true, (c, r) => sample(r, filled(c), '2d, miplinear')],
  [
    'an upload that has not ended',
    3700,
    true,
    (c, r) => sample(r, filled(c)).uploadFromBitmapDataAsync(new BitmapData(4, 4)),
  ],
  [
    'a scissor off the target',
    3706,
    true,
    (c) => c.setScissorRectangle({ x: 32, y: 0, width: 4, height: 4 }),
  ],
  ['a streaming texture without its top', 3713, true, (c, r) => sample(r, filled(c, 'bgra', 2))],
  ['a gap among the targets', 3728, false, (c, r) => targets(r, filled(c), null, filled(c))],
  ['targets of two sizes', 3729, false, (c, r) => targets(r, filled(c), rectangle(c))],
  ['one target twice', 3730, false, (c, r) => targets(r, ...Array(2).fill(filled(c)))],
  ['a rectangle that repeats', 3753, true, (c, r) => sample(r, rectangle(c), '2d, repeat')],
  ['a rectangle with mip levels', 3755, true, (c, r) => sample(r, rectangle(c), '2d, mipnearest')],
  ['a rectangle with a bias', 3755, true, (c, r) => sample(r, rectangle(c), '2d, 1.5')],
  [
    'targets of two depths',
    3761,
    false,
    (c, r) => targets(r, filled(c), filled(c, 'rgbaHalfFloat')),
  ],
  [
    'compression that is not declared',
    3763,
    true,
    (c, r) => sample(r, filled(c, 'compressedAlpha'), '2d, dxt1'),
  ],
  [
    'a target that the program does not write',
    3774,
    false,
    (c) => [0, 1].forEach((n) => c.setRenderToTexture(filled(c), false, 0, 0, n)),
  ],
  [
    'depth output without a depth buffer',
    3776,
    true,
    (c, r) => {
      c.setRenderToTexture(filled(c));
      c.setProgram(r.program('mov oc, fc0\nmov od.x, fc0.x', PLACE, 2));
    },
  ],
  [
    'a new target that is not cleared',
    3777,
    true,
    (c) => c.setRenderToTexture(c.createTexture(4, 4, 'bgra', true)),
  ],
  [
    'a video with mip levels',
    3778,
    true,
    (c, r) => sample(r, c.createVideoTexture(), '2d, miplinear'),
  ],
  [
    'too few elements for the instances',
    3785,
    true,
    (c, r) => {
      secondStream(r, c.createVertexBufferForInstances(1, 2, 2));
      return () => c.drawTrianglesInstanced(r.indices, 3);
    },
  ],
  [
    'instance data in the first stream',
    3792,
    true,
    (c, r) => secondStream(r, c.createVertexBufferForInstances(1, 2, 1), 0),
  ],
];

describe.each(FAULTS)('%s', (_, id, drawn, spoil) => {
  function prepare(checking) {
    const r = rig();
    r.fill(RED);
    r.context.enableErrorChecking = checking;
    const own = spoil(r.context, r);
    return [r.context, typeof own === 'function' ? own : () => r.context.drawTriangles(r.indices)];
  }

  test(`throws ${id} under error checking`, () => {
    const [context, draw] = prepare(true);
    expect(draw).toThrowFlash([3603, 3609, 3610].includes(id) ? RangeError : Error, id);
    expect(context.draws).toHaveLength(1);
  });

  test(`is otherwise ${drawn ? 'drawn' : 'passed over'}`, () => {
    const [context, draw] = prepare(false);
    draw();
    expect(context.draws).toHaveLength(drawn ? 2 : 1);
  });
});

test('a frame needs a back buffer, and a clear before each present', () => {
  const context = new Context3D();
  context.clear();
  context.present();
  context.enableErrorChecking = true;
  expect(() => context.clear()).toThrowFlash(Error, 3698);
  context.configureBackBuffer(32, 32, 0);
  context.clear();
  context.present();
  expect(() => context.present()).toThrowFlash(Error, 3692);
  expect(context.framesPresented).toBe(1);
});

test("Flash's quotas hold under error checking, until ignoreResourceLimits", () => {
  const r = rig();
  const c = r.context;
  r.fill(RED);
  for (let draws = 1; draws < 32768; draws++) {
    c.drawTriangles(r.indices);
    c.draws.length = 0;
  }
  for (let buffers = 1; buffers < 4096; buffers++) c.createIndexBuffer(1);
  for (let textures = 0; textures < 8; textures++)
    c.createRectangleTexture(4096, 4096, 'bgra', false);
  const excesses = [
    [3690, () => c.drawTriangles(r.indices)],
    [3691, () => c.createIndexBuffer(1)],
    [3691, () => c.createTexture(1, 1, 'bgra', false)],
  ];
  for (const [id, excess] of excesses) expect(excess).toThrowFlash(Error, id);
  c.ignoreResourceLimits = true;
  for (const [, excess] of excesses) expect(excess).not.toThrow();
});

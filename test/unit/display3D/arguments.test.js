import { ArgumentError, BitmapData, Matrix3D, Point, Rectangle } from 'pixi-stage3d';
import { Context3D } from 'pixi-stage3d/testing';
import { describe, expect, test } from 'vitest';
import { assemble, PLACE, rig } from '../support.js';

const texture = (c, format = 'bgra', streaming = 0) =>
  c.createTexture(4, 4, format, false, streaming);
const cube = (c) => c.createCubeTexture(4, 'bgra', false);
const rectangle = (c) => c.createRectangleTexture(3, 3, 'bgra', false);
const vertices = (c) => c.createVertexBuffer(2, 2);
const indices = (c) => c.createIndexBuffer(3);
const bitmap = new BitmapData(4, 4);
const bytes = (length) => new Uint8Array(length);

describe('thrown with or without error checking', () => {
  test.each([
    ['a narrow back buffer', Error, 3780, (c) => c.configureBackBuffer(31, 32, 0)],
    ['a wide back buffer', Error, 3780, (c) => c.configureBackBuffer(16385, 32, 0)],
    ['a back buffer of no height', Error, 3781, (c) => c.configureBackBuffer(32, NaN, 0)],
    ['a maximum below the back buffer', Error, 3781, (c) => (c.maxBackBufferHeight = 31)],
    ["a maximum above the system's", Error, 3780, (c) => (c.maxBackBufferWidth = 16385)],
    ['no vertices', ArgumentError, 3671, (c) => c.createVertexBuffer(0, 1)],
    ['vertices of no size', ArgumentError, 3671, (c) => c.createVertexBuffer(1, 0)],
    ['too many vertices', ArgumentError, 3670, (c) => c.createVertexBuffer(65536, 1)],
    ['too wide a vertex', ArgumentError, 3670, (c) => c.createVertexBuffer(1, 65)],
    ['no indices', ArgumentError, 3671, (c) => c.createIndexBuffer(0)],
    ['too many indices', ArgumentError, 3670, (c) => c.createIndexBuffer(0xf0000)],
    ['minus one index', ArgumentError, 3670, (c) => c.createIndexBuffer(-1)],
    ['no instances for an element', Error, 3784, (c) => c.createVertexBufferForInstances(1, 1, 0)],
    ['minus one instance', ArgumentError, 2004, (c) => c.drawTrianglesInstanced(indices(c), -1)],
    [
      'a short vertex vector',
      RangeError,
      3669,
      (c) => vertices(c).uploadFromVector([1, 2, 3], 0, 2),
    ],
    [
      'vertices past the end',
      RangeError,
      3669,
      (c) => vertices(c).uploadFromVector([1, 2, 3, 4], 1, 2),
    ],
    [
      'vertices before the start',
      RangeError,
      3669,
      (c) => vertices(c).uploadFromVector([1, 2], -1, 1),
    ],
    [
      'short vertex bytes',
      RangeError,
      3669,
      (c) => vertices(c).uploadFromByteArray(bytes(16), 1, 0, 2),
    ],
    [
      'bytes before their start',
      RangeError,
      3669,
      (c) => vertices(c).uploadFromByteArray(bytes(16), -8, 0, 1),
    ],
    ['a long typed array', RangeError, 3669, (c) => vertices(c).uploadFromTypedArray(bytes(20))],
    ['a short index vector', RangeError, 3669, (c) => indices(c).uploadFromVector([1], 0, 2)],
    [
      'indices past the end',
      RangeError,
      3669,
      (c) => indices(c).uploadFromByteArray(bytes(6), 0, 1, 3),
    ],
    ['null for a vector', TypeError, 2007, (c) => vertices(c).uploadFromVector(null, 0, 1)],
    ['null for bytes', TypeError, 2007, (c) => indices(c).uploadFromByteArray(null, 0, 0, 1)],
    [
      'null for a matrix',
      TypeError,
      2007,
      (c) => c.setProgramConstantsFromMatrix('vertex', 0, null),
    ],
    ['null for a bitmap', TypeError, 2007, (c) => texture(c).uploadFromBitmapData(null)],
    ['null for a program', TypeError, 2007, (c) => c.createProgram().upload(null, null)],
    [
      'text for a vector',
      TypeError,
      1034,
      (c) => c.setProgramConstantsFromVector('vertex', 0, '1234'),
    ],
    [
      'a rectangle for a bitmap',
      TypeError,
      1034,
      (c) => texture(c).uploadFromBitmapData(new Rectangle(0, 0, 4, 4)),
    ],
    ['a bitmap for a texture', TypeError, 1034, (c) => c.setTextureAt(0, bitmap)],
    ['a texture for a program', TypeError, 1034, (c) => c.setProgram(texture(c))],
    ['indices for vertices', TypeError, 1034, (c) => c.setVertexBufferAt(0, indices(c))],
    ['vertices for indices', TypeError, 1034, (c) => c.drawTriangles(vertices(c))],
    [
      "another context's texture",
      ArgumentError,
      2004,
      (c) => c.setTextureAt(0, texture(new Context3D())),
    ],
    [
      'short constants',
      RangeError,
      3669,
      (c) => c.setProgramConstantsFromVector('vertex', 0, [1, 2, 3], 1),
    ],
    [
      'short constant bytes',
      RangeError,
      3669,
      (c) => c.setProgramConstantsFromByteArray('vertex', 0, 1, bytes(16), 1),
    ],
    [
      'all of the constant bytes',
      RangeError,
      3669,
      (c) => c.setProgramConstantsFromByteArray('vertex', 0, -1, bytes(16), 0),
    ],
    [
      'a register before the first',
      RangeError,
      2006,
      (c) => c.setProgramConstantsFromVector('vertex', -1, [1, 2, 3, 4]),
    ],
    [
      'a matrix past the last register',
      RangeError,
      2006,
      (c) => c.setProgramConstantsFromMatrix('vertex', 247, new Matrix3D()),
    ],
    ['a stream before the first', RangeError, 2006, (c) => c.setVertexBufferAt(-1, null)],
    ['a texture of no size', ArgumentError, 3681, (c) => c.createTexture(0, 4, 'bgra', false)],
    ['a texture of 3 by 4', ArgumentError, 3682, (c) => c.createTexture(3, 4, 'bgra', false)],
    ['a huge texture', ArgumentError, 3683, (c) => c.createTexture(4, 2 ** 30, 'bgra', false)],
    ['a huge cube', ArgumentError, 3705, (c) => c.createCubeTexture(2048, 'bgra', false)],
    [
      'a huge rectangle',
      ArgumentError,
      3766,
      (c) => c.createRectangleTexture(4097, 1, 'bgra', false),
    ],
    [
      'a compressed rectangle',
      ArgumentError,
      3762,
      (c) => c.createRectangleTexture(4, 4, 'compressed', false),
    ],
    [
      'a tiny compressed texture',
      ArgumentError,
      3745,
      (c) => c.createTexture(2, 2, 'compressed', false),
    ],
    ['too many streaming levels', ArgumentError, 3711, (c) => texture(c, 'bgra', 3)],
    ['a mip level too far', ArgumentError, 3674, (c) => texture(c).uploadFromBitmapData(bitmap, 3)],
    [
      'an asynchronous mip level',
      ArgumentError,
      3791,
      (c) => texture(c).uploadFromBitmapDataAsync(bitmap, 1),
    ],
    ['short texture bytes', RangeError, 3669, (c) => texture(c).uploadFromByteArray(bytes(64), 1)],
    ['a seventh side', ArgumentError, 3673, (c) => cube(c).uploadFromBitmapData(bitmap, 6)],
    [
      'a side of a 2D target',
      ArgumentError,
      3771,
      (c) => c.setRenderToTexture(texture(c), false, 0, 1),
    ],
    [
      'a seventh side as a target',
      ArgumentError,
      3772,
      (c) => c.setRenderToTexture(cube(c), false, 0, 6),
    ],
    [
      'a side of a rectangle target',
      ArgumentError,
      3773,
      (c) => c.setRenderToTexture(rectangle(c), false, 0, 1),
    ],
    [
      'a fifth colour output',
      ArgumentError,
      3770,
      (c) => c.setRenderToTexture(texture(c), false, 0, 0, 4),
    ],
    [
      'a compressed target',
      ArgumentError,
      3746,
      (c) => c.setRenderToTexture(texture(c, 'compressed')),
    ],
    ['a streaming target', ArgumentError, 3712, (c) => c.setRenderToTexture(texture(c, 'bgra', 1))],
    [
      'a read outside the back buffer',
      Error,
      3802,
      (c) => c.drawToBitmapData(bitmap, new Rectangle(32, 0, 1, 1)),
    ],
    ['a read to nowhere', Error, 3802, (c) => c.drawToBitmapData(bitmap, null, new Point(NaN, 0))],
  ])('%s', (_, type, id, call) => {
    const { context } = rig();
    context.enableErrorChecking = false;
    expect(() => call(context)).toThrowFlash(type, id);
    expect([context.backBufferWidth, context.backBufferHeight]).toEqual([32, 32]);
  });

  test('big-endian bytecode', () => {
    const vertex = assemble('vertex', PLACE);
    vertex.endian = 'bigEndian';
    expect(() =>
      new Context3D().createProgram().upload(vertex, assemble('fragment', 'mov oc, v0')),
    ).toThrowFlash(ArgumentError, 3612);
  });

  test('a second asynchronous upload before the first has ended', () => {
    const target = texture(new Context3D());
    target.uploadFromBitmapDataAsync(bitmap);
    expect(() => target.uploadFromBitmapDataAsync(bitmap)).toThrowFlash(Error, 3699);
  });
});

test('a lowered maximum holds the back buffer', () => {
  const context = new Context3D();
  context.maxBackBufferWidth = 100;
  expect(() => context.configureBackBuffer(101, 100, 0)).toThrow('range 32 to 100.');
  context.configureBackBuffer(100, 200, 0);
  expect([
    context.backBufferWidth,
    context.maxBackBufferWidth,
    context.maxBackBufferHeight,
  ]).toEqual([100, 100, 16384]);
});

describe.each([
  // streams, vc, fc, samplers, texture size, AGAL version, rank
  ['baselineConstrained', 8, 128, 28, 8, 2048, 1, 0],
  ['baseline', 8, 128, 28, 8, 2048, 1, 1],
  ['baselineExtended', 8, 128, 28, 8, 4096, 1, 2],
  ['standardConstrained', 8, 250, 64, 16, 4096, 2, 3],
  ['standard', 8, 250, 64, 16, 4096, 2, 4],
  ['standardExtended', 16, 250, 200, 16, 4096, 4, 5],
  ['enhanced', 16, 250, 200, 16, 4096, 4, 6],
])('the %s profile', (profile, streams, vc, fc, samplers, size, version, rank) => {
  const c = new Context3D(profile);

  test.each([
    [streams, (n) => c.setVertexBufferAt(n - 1, null)],
    [vc, (n) => c.setProgramConstantsFromVector('vertex', n - 1, [1, 2, 3, 4])],
    [fc, (n) => c.setProgramConstantsFromByteArray('fragment', n - 1, 1, bytes(16), 0)],
    [samplers, (n) => c.setTextureAt(n - 1, null)],
    [samplers, (n) => c.setSamplerStateAt(n - 1, 0, 0, 0)],
  ])('stops at %i in %s', (limit, use) => {
    use(limit);
    expect(() => use(limit + 1)).toThrowFlash(RangeError, 2006);
  });

  test('has its texture size and its AGAL version', () => {
    c.createTexture(size, 1, 'bgra', false);
    expect(() => c.createTexture(2 * size, 1, 'bgra', false)).toThrow(`max is ${size}x${size}`);
    const upload = (v) =>
      c.createProgram().upload(assemble('vertex', PLACE, v), assemble('fragment', 'mov oc, v0', v));
    upload(version);
    if (version < 4) expect(() => upload(version + 1)).toThrow(/#(3725|3617)/);
  });

  test.each([
    [1, Error, 3782, () => rectangle(c)],
    [3, ArgumentError, 3759, () => texture(c, 'rgbaHalfFloat')],
    [4, ArgumentError, 3779, () => c.setRenderToTexture(texture(c), false, 0, 0, 1)],
    [5, Error, 3787, () => c.createVertexBufferForInstances(1, 1, 1)],
    [5, Error, 3787, () => c.drawTrianglesInstanced(indices(c), 1)],
  ])('has the features of rank %i only if it is that high', (needed, type, id, use) => {
    if (rank >= needed) expect(use).not.toThrow();
    else expect(use).toThrowFlash(type, id);
  });
});

describe('after dispose', () => {
  test('a context throws, and says so', () => {
    const r = rig();
    r.context.dispose();
    r.context.dispose();
    const calls = [
      (c) => c.clear(),
      (c) => c.present(),
      (c) => c.configureBackBuffer(64, 64, 0),
      (c) => c.drawTriangles(r.indices),
      (c) => c.drawToBitmapData(bitmap),
      (c) => c.setBlendFactors('one', 'one'),
      (c) => c.createProgram(),
      texture,
      vertices,
      () => r.corners.uploadFromVector([0, 0], 0, 1),
    ];
    for (const call of calls) expect(() => call(r.context)).toThrowFlash(Error, 3694);
    expect([r.context.driverInfo, r.context.totalGPUMemory]).toEqual(['Disposed', 0]);
  });

  test.each([
    [texture, (c, it) => it.uploadFromBitmapData(bitmap), (c, it) => c.setTextureAt(0, it)],
    [cube, (c, it) => it.uploadFromByteArray(bytes(64), 0, 0), (c, it) => c.setRenderToTexture(it)],
    [vertices, (c, it) => it.uploadFromVector([], 0, 0), (c, it) => c.setVertexBufferAt(0, it)],
    [indices, (c, it) => it.uploadFromVector([], 0, 0), (c, it) => c.drawTriangles(it)],
    [
      (c) => c.createProgram(),
      (c, it) => it.upload(bytes(0), bytes(0)),
      (c, it) => c.setProgram(it),
    ],
  ])('a resource cannot be filled or used (%#)', (create, fill, use) => {
    const { context } = rig();
    const resource = create(context);
    resource.dispose();
    resource.dispose();
    expect(() => fill(context, resource)).toThrowFlash(Error, 3694);
    expect(() => use(context, resource)).toThrowFlash(Error, 3694);
  });
});

test('totalGPUMemory counts buffers, programs and textures with their mip levels', () => {
  const c = new Context3D();
  const [vertex, fragment] = [assemble('vertex', PLACE), assemble('fragment', 'mov oc, v0')];
  c.createVertexBuffer(10, 3);
  c.createIndexBuffer(6);
  c.createRectangleTexture(5, 3, 'bgrPacked565', false);
  c.createTexture(64, 64, 'bgra', false);
  c.createProgram().upload(vertex, fragment);
  const mipChain = 4 * (4096 + 1024 + 256 + 64 + 16 + 4 + 1);
  expect(
    Math.abs(c.totalGPUMemory - (120 + 12 + 30 + mipChain + vertex.length + fragment.length)),
  ).toBeLessThan(4);
});

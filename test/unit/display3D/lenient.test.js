/** Each call is one that OpenFL lets through, and that Flash refused. */
import { ArgumentError, ByteArray } from 'pixi-stage3d';
import { Context3D } from 'pixi-stage3d/testing';
import { expect, test } from 'vitest';
import { Context3D as RealContext3D } from '../../../src/display3D/Context3D.js';
import { RecordingLayer } from '../../../src/testing/RecordingLayer.js';
import { assemble, PLACE, RED, Rig } from '../support.js';

function rigOf(context) {
  const r = new Rig(context);
  context.enableErrorChecking = true;
  context.clear();
  return r;
}

const lenientRig = () => rigOf(new RealContext3D(new RecordingLayer(), 'baseline', true));

function bigEndian(program) {
  program.endian = 'bigEndian';
  return program;
}

test.each([
  [3682, 'a texture that is no power of two', (c) => c.createTexture(3, 5, 'bgra', false)],
  [3683, "a texture beyond the profile's size", (c) => c.createTexture(4096, 1, 'bgra', false)],
  [3780, 'a tiny back buffer', (c) => c.configureBackBuffer(0, 0, 0)],
  [3671, 'an empty buffer', (c) => c.createVertexBuffer(0, 2)],
  [3670, 'more vertices than an index reaches', (c) => c.createVertexBuffer(70000, 1)],
  [2007, 'an upload of null', (c, r) => r.corners.uploadFromVector(null, 0, 1)],
  [3600, 'a draw with no program', (c, r) => r.draw()],
  [3694, 'a call after dispose', (c) => [c.dispose(), c.present()]],
  [
    3674,
    'a mip level that is not there',
    (c) => c.createTexture(1, 1, 'bgra', false).uploadFromByteArray(new Uint8Array(4), 0, 1),
  ],
  [
    3612,
    'AGAL in a big-endian ByteArray',
    (c) =>
      c
        .createProgram()
        .upload(bigEndian(assemble('vertex', PLACE)), assemble('fragment', 'mov oc, v0')),
  ],
])("Flash's error %i is dropped: %s", (id, _, call) => {
  const [strict, lenient] = [rigOf(new Context3D('baseline')), lenientRig()];
  expect(() => call(strict.context, strict)).toThrow(`Error #${id}:`);
  expect(() => call(lenient.context, lenient)).not.toThrow();
});

test('an upload takes what is there and what fits', () => {
  const r = lenientRig();
  r.corners.uploadFromVector([7, 8, 9, 10], 3, 2);
  r.corners.uploadFromVector([5, 6], 0, 4);
  r.context.setProgramConstantsFromVector('vertex', 249, [1, 2, 3, 4, 5, 6, 7, 8]);
  r.fill(RED);
  const [{ streams, vertexConstants }] = r.context.core.device.draws;
  expect([...streams[0].data]).toEqual([5, 6, 1, 0, 1, 1, 7, 8]);
  expect(vertexConstants.slice(4 * 249)).toEqual([1, 2, 3, 4]);
});

test('a bad enum and malformed AGAL still throw', () => {
  const { context } = lenientRig();
  expect(() => context.setCulling('left')).toThrowFlash(ArgumentError, 2008);
  expect(() => context.createProgram().upload(new ByteArray(), new ByteArray())).toThrow('#3615');
});

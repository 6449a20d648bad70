import { ByteArray, Matrix3D } from 'pixi-stage3d';
import { describe, expect, test } from 'vitest';
import { assemble, BLACK, BLUE, GREEN, PLACE, RED, rig, WHITE } from '../support.js';

const FROM_VA1 = 'mul vt0, va0, vc0\nadd op, vt0, vc1\nmov v0, va1';

/** Draws a rectangle in the colour of stream 1. */
function drawStream(r, buffer, offset, format, where) {
  r.context.setProgram(r.program('mov oc, v0', FROM_VA1));
  r.context.setVertexBufferAt(1, buffer, offset, format);
  r.draw(where);
  r.context.setVertexBufferAt(1, null);
}

const fourTimes = (vertex) => [...vertex, ...vertex, ...vertex, ...vertex];

/** Three stray bytes, and then little-endian floats. */
function floatBytes(numbers) {
  const bytes = new ByteArray();
  bytes.endian = 'littleEndian';
  bytes.writeUTFBytes('abc');
  numbers.forEach((number) => bytes.writeFloat(number));
  return bytes;
}

describe('vertex buffers', () => {
  test.each([
    ['float1', [0.2, 0, 0, 1]],
    ['float2', [0.2, 0.4, 0, 1]],
    ['float3', [0.2, 0.4, 0.6, 1]],
    ['float4', [0.2, 0.4, 0.6, 0.8]],
    [undefined, [0.2, 0.4, 0.6, 0.8]],
  ])('%s reads from its offset, and fills up with 0, 0, 1', (format, color) => {
    const r = rig();
    const buffer = r.context.createVertexBuffer(4, 5);
    buffer.uploadFromVector(fourTimes([9, 0.2, 0.4, 0.6, 0.8]), 0, 4);
    drawStream(r, buffer, 1, format);
    expect(r.at()).toBeColor(color);
  });

  test('bytes4 scales four bytes to 0..1', () => {
    const r = rig();
    const buffer = r.context.createVertexBuffer(4, 1);
    buffer.uploadFromByteArray(Uint8Array.from(fourTimes([51, 102, 153, 204])), 0, 0, 4);
    drawStream(r, buffer, 0, 'bytes4');
    expect(r.at()).toBeColor([0.2, 0.4, 0.6, 0.8]);
  });

  test.each([
    ['an array', (buffer, data) => buffer.uploadFromVector(data, 0, 4)],
    [
      'a much longer array',
      (buffer, data) => buffer.uploadFromVector([...data, ...Array(99).fill(0)], 0, 4),
    ],
    ['a Float64Array', (buffer, data) => buffer.uploadFromVector(Float64Array.from(data), 0, 4)],
    [
      'a Float32Array',
      (buffer, data) => buffer.uploadFromFloatVector(Float32Array.from(data), 0, 4),
    ],
    ["OpenFL's Vector", (buffer, data) => buffer.uploadFromVector({ __array: data }, 0, 4)],
    ['a ByteArray', (buffer, data) => buffer.uploadFromByteArray(floatBytes(data), 3, 0, 4)],
    [
      'an ArrayBuffer',
      (buffer, data) => buffer.uploadFromByteArray(Float32Array.from(data).buffer, 0, 0, 4),
    ],
    [
      'a typed array',
      (buffer, data) => buffer.uploadFromTypedArray(Float32Array.from([7, ...data]).subarray(1)),
    ],
  ])('they take %s', (_, upload) => {
    const r = rig();
    const buffer = r.context.createVertexBuffer(4, 4, 'dynamicDraw');
    upload(buffer, fourTimes([0.2, 0.4, 0.6, 0.8]));
    drawStream(r, buffer, 0, 'float4');
    expect(r.at()).toBeColor([0.2, 0.4, 0.6, 0.8]);
  });

  test('a partial upload keeps the other vertices, and the draws before it', () => {
    const r = rig();
    const buffer = r.context.createVertexBuffer(4, 4);
    buffer.uploadFromVector(fourTimes(RED), 0, 4);
    drawStream(r, buffer, 0, 'float4', { width: 0.5 });
    buffer.uploadFromVector(BLUE, 2, 1);
    buffer.uploadFromByteArray(floatBytes(BLUE), 3, 3, 1);
    buffer.uploadFromVector(GREEN, 0, 0);
    drawStream(r, buffer, 0, 'float4', { x: 0.5, width: 0.5 });
    const down = 8.5 / 32;
    expect([r.at(0.25, 0.9), r.read().pixel(24, 8)]).toBeColor([RED, [1 - down, 0, down, 1]]);
  });

  test.each([0, 59, 60])(
    'a vertex of 64 words, which is wider than WebGL allows, is read at %i',
    (offset) => {
      const r = rig();
      const buffer = r.context.createVertexBuffer(4, 64);
      const vertex = Array.from({ length: 64 }, (_, word) => word / 64);
      buffer.uploadFromVector(vertex, 0, 1);
      buffer.uploadFromByteArray(floatBytes([...vertex, ...vertex, ...vertex]), 3, 1, 3);
      drawStream(r, buffer, offset, 'float4');
      expect(r.at()).toBeColor(vertex.slice(offset, offset + 4), 1);
    },
  );

  test('disposing of one does not stop later draws', () => {
    const r = rig();
    const buffer = r.context.createVertexBuffer(4, 4);
    buffer.uploadFromVector(fourTimes(RED), 0, 4);
    drawStream(r, buffer, 0, 'float4');
    buffer.dispose();
    r.fill(GREEN, { z: 0 });
    expect(r.at()).toBeColor(GREEN);
  });
});

describe('index buffers', () => {
  const triangles = (r) => [r.at(0.9, 0.1), r.at(0.1, 0.9)];

  test('firstIndex and numTriangles choose the triangles', () => {
    const r = rig();
    r.fill(RED, { width: 0 });
    r.place();
    r.context.drawTriangles(r.indices, 3);
    expect(triangles(r)).toBeColor([BLACK, RED]);
    r.context.clear();
    r.context.drawTriangles(r.indices, 0, 1);
    expect(triangles(r)).toBeColor([RED, BLACK]);
  });

  test.each([
    ['a vector', (buffer) => buffer.uploadFromVector([0x10000, 0, 0, 9], 3, 3), [RED, BLACK]],
    [
      'bytes',
      (buffer) => buffer.uploadFromByteArray(Uint8Array.of(9, 1, 0), 1, 0, 1),
      [BLACK, RED],
    ],
    [
      'a typed array',
      (buffer) => buffer.uploadFromTypedArray(Uint16Array.of(1, 1, 1, 2), 2),
      [BLACK, RED],
    ],
  ])('a partial upload from %s keeps the other triangle', (_, upload, colors) => {
    const r = rig();
    upload(r.indices);
    r.fill(RED);
    expect(triangles(r)).toBeColor(colors);
  });
});

describe('constants', () => {
  const rawData = Array.from({ length: 16 }, (_, i) => i / 16);
  const showRegister = (r, register) => {
    r.context.clear();
    r.context.setProgram(r.program(`mov oc, fc${register}`));
    r.draw();
    return r.at();
  };

  test('a matrix fills four registers with its columns, or with its rows when transposed', () => {
    const r = rig();
    r.context.setProgramConstantsFromMatrix('fragment', 2, new Matrix3D(rawData));
    expect(showRegister(r, 3)).toBeColor(rawData.slice(4, 8));
    r.context.setProgramConstantsFromMatrix(0, 2, { rawData }, true);
    expect(showRegister(r, 3)).toBeColor([1, 5, 9, 13].map((i) => rawData[i]));
  });

  test('a vector fills as many registers as it is told to', () => {
    const r = rig();
    r.context.setProgramConstantsFromVector('fragment', 0, [...RED, ...GREEN, ...BLUE]);
    r.context.setProgramConstantsFromVector('fragment', 1, [...WHITE, ...WHITE], 1);
    expect([0, 1, 2].map((register) => showRegister(r, register))).toBeColor([RED, WHITE, BLUE]);
  });

  test('bytes are little-endian from any offset, whatever their endian says', () => {
    const r = rig();
    const bytes = floatBytes(rawData);
    bytes.endian = 'bigEndian';
    r.context.setProgramConstantsFromByteArray('fragment', 26, 2, bytes, 3 + 16);
    expect(showRegister(r, 27)).toBeColor(rawData.slice(8, 12));
  });

  test('they outlive setProgram, and each context has its own under a shared program', () => {
    const [first, second] = [rig(), rig()];
    first.context.setProgramConstantsFromVector('fragment', 5, RED);
    expect(showRegister(first, 5)).toBeColor(RED);
    expect(showRegister(second, 5)).toBeColor([0, 0, 0, 0]);
    first.fill(GREEN);
    expect(showRegister(first, 5)).toBeColor(RED);
  });
});

describe('programs', () => {
  test('an upload replaces the program in use, and a bad one leaves it', () => {
    const r = rig();
    const program = r.context.createProgram();
    r.context.setProgram(program);
    r.context.setProgramConstantsFromVector('fragment', 0, [...RED, ...GREEN]);
    program.upload(assemble('vertex', PLACE), assemble('fragment', 'mov oc, fc0'));
    program.upload(assemble('vertex', PLACE), assemble('fragment', 'mov oc, fc1'));
    expect(() =>
      program.upload(assemble('vertex', PLACE), assemble('fragment', 'mov oc, v5')),
    ).toThrow('3632');
    r.draw();
    expect(r.at()).toBeColor(GREEN);
  });

  test('disposing of one leaves its twin working', () => {
    const r = rig();
    const twin = r.context.createProgram();
    twin.upload(assemble('vertex', PLACE), assemble('fragment', 'mov oc, fc0'));
    r.fill(RED);
    twin.dispose();
    r.fill(GREEN, { z: 0 });
    expect(r.at()).toBeColor(GREEN);
  });
});

test('instances step through their own buffer at its pace', () => {
  const r = rig();
  const places = r.context.createVertexBufferForInstances(4, 2, 1);
  places.uploadFromVector([0, 0, 1, 0, 0, -1, 1, -1], 0, 4);
  const colors = r.context.createVertexBufferForInstances(2, 4, 2);
  colors.uploadFromVector([...RED, ...BLUE], 0, 2);
  const vertex = 'mul vt0, va0, vc0\nadd vt0.xy, vt0.xy, va1.xy\nadd op, vt0, vc1\nmov v0, va2';
  r.context.setProgram(r.program('mov oc, v0', vertex));
  r.context.setVertexBufferAt(1, places, 0, 'float2');
  r.context.setVertexBufferAt(2, colors, 0, 'float4');
  r.place({ width: 0.5, height: 0.5 });
  r.context.drawTrianglesInstanced(r.indices, 3);
  expect(r.read().quarters()).toBeColor([RED, RED, BLUE, BLACK]);

  // The same streams go back to one element for each vertex.
  r.context.setVertexBufferAt(2, null);
  const plain = r.context.createVertexBuffer(4, 4);
  plain.uploadFromVector([...RED, ...RED, ...GREEN, ...GREEN], 0, 4);
  drawStream(r, plain, 0, 'float4', { z: 0 });
  expect(r.read().pixel(0, 31)).toBeColor(GREEN, 5);
});

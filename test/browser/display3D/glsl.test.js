import { Matrix3D } from 'pixi-stage3d';
import { expect, test } from 'vitest';
import { bitmap, BLACK, BLUE, GREEN, RED, rig, WHITE } from '../support.js';

function use(r, vertex, fragment) {
  const program = r.context.createProgram('glsl');
  program.uploadSources(vertex, fragment);
  r.context.setProgram(program);
  r.context.setVertexBufferAt(program.getAttributeIndex('corner'), r.corners, 0, 'float2');
  return program;
}

test('a GLSL program draws upright, with its matrix, and faces the same way as AGAL', () => {
  const r = rig();
  const program = use(
    r,
    'attribute vec4 corner; uniform mat4 place; void main(void) { gl_Position = place * corner; }',
    'void main() { gl_FragColor = vec4(1, 0, 0, 1); }',
  );
  const topLeft = new Matrix3D();
  topLeft.appendScale(1, -1, 1);
  topLeft.appendTranslation(-1, 1, 0);
  r.context.setProgramConstantsFromMatrix('vertex', program.getConstantIndex('place'), topLeft);
  r.context.setCulling('back');
  r.context.drawTriangles(r.indices);
  expect(r.read().quarters()).toBeColor([RED, BLACK, BLACK, BLACK]);
});

const COVER = `#version 300 es
  in vec2 corner; out vec2 uv;
  void main() { uv = corner; gl_Position = vec4(corner.x * 2. - 1., 1. - corner.y * 2., 0, 1); }`;

test('each vector of a uniform takes one register', () => {
  const r = rig();
  const program = use(
    r,
    COVER,
    `#version 300 es
    uniform float red; uniform vec2 pairs[2]; uniform int pick; uniform float unused; out vec4 color;
    void main() { color = vec4(red, pairs[pick], 1); }`,
  );
  const set = (name, data) =>
    r.context.setProgramConstantsFromVector('fragment', program.getConstantIndex(name), data);
  set('red', [0.2, 9, 9, 9]);
  set('pairs', [0, 0, 9, 9, 0.4, 0.6, 9, 9]);
  set('pick', [1, 0, 0, 0]);
  set('unused', [1, 1, 1, 1]);
  r.context.drawTriangles(r.indices);
  expect(r.at()).toBeColor([0.2, 0.4, 0.6, 1]);
});

test('samplers are numbered as they are declared', () => {
  const r = rig();
  const program = use(
    r,
    COVER,
    `#version 300 es
    uniform sampler2D zebra; uniform sampler2D apple; in vec2 uv; out vec4 color;
    void main() { color = uv.x < .5 ? texture(apple, uv) : texture(zebra, uv); }`,
  );
  [
    [[0xffff0000], [0xff0000ff]],
    [[0xff00ff00], [0xffffffff]],
  ].forEach((rows, unit) => {
    const texture = r.context.createTexture(1, 2, 'bgra', false);
    texture.uploadFromBitmapData(bitmap(rows));
    r.context.setTextureAt(unit, texture);
  });
  r.context.drawTriangles(r.indices);
  expect([program.getConstantIndex('zebra'), program.getConstantIndex('apple')]).toEqual([0, 1]);
  expect(r.read().quarters()).toBeColor([GREEN, RED, WHITE, BLUE]);
});

test("a compiler's error keeps the user's line number", () => {
  const upload = () =>
    use(rig(), COVER, '#version 300 es\nout vec4 color;\nvoid main() { color = missing; }');
  expect(upload).toThrowFlash(Error, 3614);
  expect(upload).toThrow(/0:3.*missing/);
});

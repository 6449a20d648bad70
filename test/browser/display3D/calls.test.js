import { BitmapData, Matrix3D } from 'pixi-stage3d';
import { expect, test } from 'vitest';
import { assemble, GREEN, PLACE, RED, renderer, rig, watchGl } from '../support.js';

function record(action) {
  const calls = [];
  let recording = true;
  watchGl(
    renderer.gl,
    (name, args) =>
      recording &&
      calls.push([name, args.map((arg) => (ArrayBuffer.isView(arg) ? arg.slice() : arg))]),
  );
  action();
  recording = false;
  return calls;
}

const ACTIONS = /^(draw|clear$|blit|bufferSubData|texSubImage|generateMipmap)/;

/** The calls that set a piece of WebGL's state to the value that it had. */
function redundant(calls) {
  const state = new Map();
  const ids = new Map();
  const show = (arg) =>
    arg?.constructor.name.startsWith('WebGL')
      ? (ids.get(arg) ?? ids.set(arg, `#${ids.size}`).get(arg))
      : String(arg);
  return calls.filter(([name, args]) => {
    if (ACTIONS.test(name)) return false;
    let [slot, value] = [name, args.map(show).join()];
    if (name === 'enable' || name === 'disable') [slot, value] = [value, name];
    else if (name === 'bindTexture') slot += state.get('activeTexture');
    else if (name === 'vertexAttribPointer')
      [slot, value] = [slot + args[0], value + state.get(`bindBuffer${renderer.gl.ARRAY_BUFFER}`)];
    else if (/^(bind(Buffer|Sampler|Framebuffer)|uniform|stencil\w+Separate|pixelStore)/.test(name))
      slot += show(args[0]);
    const same = state.get(slot) === value;
    state.set(slot, value);
    return same;
  });
}

test('a frame in steady state makes no redundant, querying or creating WebGL call', () => {
  const r = rig({ antiAlias: 4 });
  const { context } = r;
  const [picture, target] = [0, 1].map(() => context.createTexture(8, 8, 'bgra', true));
  const frame = () => {
    picture.uploadFromBitmapData(new BitmapData(8, 8));
    context.setRenderToTexture(target, true);
    context.clear();
    r.show(picture);
    context.setRenderToBackBuffer();
    context.clear();
    for (let i = 0; i < 6; i++) {
      context.setBlendFactors('one', i % 3 ? 'one' : 'zero');
      context.setDepthTest(i < 2, i < 4 ? 'less' : 'always');
      context.setCulling(i % 2 ? 'back' : 'none');
      context.setStencilActions('frontAndBack', i < 3 ? 'equal' : 'always');
      context.setScissorRectangle(i % 2 ? { x: 1, y: 1, width: 9, height: 9 } : null);
      r.fill(i < 3 ? RED : GREEN);
      r.show(target, '2d, miplinear');
    }
    context.present();
  };
  frame();
  frame();
  const calls = record(() => [frame(), frame()]);
  expect(calls.filter(([name]) => name === 'drawElements')).toHaveLength(26);
  expect(calls.filter(([name]) => /^(get|is|check|create|delete|read|finish)/.test(name))).toEqual(
    [],
  );
  expect(redundant(calls)).toEqual([]);
});

test('an object that differs only in its matrix costs one upload and one draw', () => {
  const r = rig();
  const matrix = new Matrix3D();
  const draw = () => {
    matrix.appendTranslation(1, 0, 0);
    r.context.setProgram(r.program('mov oc, fc0', 'm44 op, va0, vc0'));
    r.context.setVertexBufferAt(0, r.corners, 0, 'float2');
    r.context.setBlendFactors('one', 'one');
    r.context.setProgramConstantsFromMatrix('vertex', 0, matrix, true);
    r.context.setProgramConstantsFromVector('fragment', 0, RED);
    r.context.drawTriangles(r.indices);
  };
  draw();
  expect(record(draw).map(([name]) => name)).toEqual(['uniform4fv', 'drawElements']);
});

test.each([
  [5, 3, 1],
  [249, 3, 2],
  [5, 63, 2],
])('vc%i and fc%i reach a draw in %i upload(s), together or one by one', (vc, fc, uploads) => {
  const r = rig({ depth: false });
  const { context } = r;
  context.setProgram(r.program(`add oc, v0, fc${fc}`, PLACE.replace('vc3', `vc${vc}`), 2));
  const check = (red, green) => {
    context.setProgramConstantsFromVector('vertex', vc, [red, 0, 0, 0]);
    context.setProgramConstantsFromVector('fragment', fc, [0, green, 0, 1]);
    const calls = record(() => r.draw({ uv: [0, 0, 0, 0] }));
    expect(r.read().pixel(5, 5)).toBeColor([red, green, 0, 1]);
    return calls.filter(([name]) => name === 'uniform4fv').length;
  };
  expect([check(1, 1), check(0.5, 1), check(0.5, 0.25), check(0.5, 0.25)]).toEqual([
    uploads,
    1,
    1,
    0,
  ]);
});

test('a program that is uploaded again is not compiled again', () => {
  const { context } = rig();
  const upload = (n) =>
    context
      .createProgram()
      .upload(assemble('vertex', PLACE), assemble('fragment', `mov oc, fc${n}`));
  const calls = record(() => [0, 1, 0, 1, 0].forEach(upload));
  expect(calls.filter(([name]) => name === 'linkProgram')).toHaveLength(2);
});

test("WebGL reads an upload's bytes where they lie", () => {
  const r = rig();
  const bytes = new Uint8Array(40);
  const sources = [];
  watchGl(renderer.gl, (name, args) => name === 'bufferSubData' && sources.push(args[2]));
  r.corners.uploadFromByteArray({ b: bytes, length: 36, position: 0 }, 4, 0, 4);
  expect(sources).toHaveLength(1);
  expect(sources[0]).toBe(bytes);
});

test('frameStats counts the frame that was last presented', () => {
  const r = rig();
  r.fill(RED);
  r.context.present();
  r.context.clear();
  r.fill(RED);
  r.context.present();
  const { stateChanges } = r.context.frameStats;

  r.context.clear();
  r.corners.uploadFromVector([0, 0], 0, 1);
  r.fill(RED);
  r.context.setCulling('back');
  r.context.drawTrianglesInstanced(r.indices, 5, 0, 1);
  expect(r.context.frameStats.draws).toBe(1);
  r.context.present();
  expect(r.context.frameStats).toEqual({
    draws: 2,
    triangles: 7,
    bytesUploaded: 8,
    stateChanges: stateChanges + 1,
  });
});

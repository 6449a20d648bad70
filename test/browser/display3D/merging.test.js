import fc from 'fast-check';
import { Container } from 'pixi.js';
import { Context3D } from 'pixi-stage3d';
import { expect, test } from 'vitest';
import { bitmap, PLACE, renderer, Rig, rig, watchGl } from '../support.js';

const fraction = (n) => ((n * 37) % 101) / 100;
const color = (n) => [fraction(n), fraction(n + 1), fraction(n + 2), fraction(n + 3) / 2];
const area = (n) => ({
  x: fraction(n),
  y: fraction(3 * n),
  width: n % 5 ? 0.3 : -0.3,
  height: 0.2,
  z: fraction(7 * n),
});

/** The last two have too many fragment constants, or read the instance's number: they never merge. */
const PROGRAMS = [
  ['mov oc, fc0'],
  ['mul ft0, v0, fc3\nadd oc, ft0, fc0'],
  ['tex ft0, v0, fs0 <2d, linear>\nmul oc, ft0, fc0'],
  ['sub ft0, v0, fc0\nkil ft0.x\nmov oc, v0'],
  ['mov oc, v0'],
  ['mov oc, v0', PLACE.replace('vc3', 'vc[va0.x+3]')],
  ['add oc, v0, fc1', PLACE.replace('vc3', 'vc[va0.y+40]'), 2],
  ['mov ft0, fc0\nadd oc, ft0, fc4'],
  ['mov oc, v0', PLACE.replace('vc3', 'iid'), 3],
];

/** Plays a list of steps, and gives every picture that they read and the counters of the frame. */
function play(script, mergeDraws) {
  const r = new Rig(new Context3D(renderer));
  const { context } = r;
  const [picture, target] = [0, 1].map(() => context.createTexture(2, 2, 'bgra', true));
  const pictures = [];
  const run = (n, length, numTriangles) => {
    for (let i = n; i < n + length; i++) {
      context.setProgramConstantsFromVector('fragment', i % 7 ? 0 : 3, color(i));
      r.place(area(i));
      context.drawTriangles(r.indices, 0, numTriangles);
    }
  };
  const steps = [
    (n) => context.setProgram(r.program(...PROGRAMS[n % PROGRAMS.length])),
    (n) => context.setBlendFactors([2, 7][n % 2], [9, 5, 6][n % 3]),
    (n) => context.setDepthTest(n % 2, [0, 2, 4][n % 3]),
    (n) => context.setCulling([0, 1, 3][n % 3]),
    (n) => context.setColorMask(true, n % 2, true, n % 3),
    (n) => context.setStencilActions('frontAndBack', [0, 1, 7][n % 3], n % 8),
    (n) => context.setStencilReferenceValue(n % 3),
    (n) => context.setScissorRectangle(n % 2 ? null : { x: n % 8, y: 2, width: 20, height: 20 }),
    (n) => context.setSamplerStateAt(0, 'clamp', n % 2 ? 'nearest' : 'linear', 'mipnone'),
    (n) => context.setTextureAt(0, n % 2 ? picture : target),
    (n) => context.setRenderToTexture(n % 2 ? target : null, true),
    (n) => context.clear(...color(n), 1, 0, n % 8),
    (n) => picture.uploadFromBitmapData(bitmap([[0xff000000 + n * 0x1357, 0xffffffff]])),
    (n) => r.corners.uploadFromVector([fraction(n) / 4, 0], 0, 1),
    (n) => r.indices.uploadFromVector([n % 2], 3, 1),
    (n) => run(n, 3, 1),
    (n) => context.setProgramConstantsFromVector('vertex', [4, 40, 41, 249][n % 4], color(n)),
    () => renderer.render(new Container()),
    () => pictures.push(r.read().data),
  ];

  context.mergeDraws = mergeDraws;
  context.clear();
  context.setTextureAt(0, picture);
  context.setProgram(r.program('mov oc, fc0'));
  for (const [step, n, length] of script) {
    steps[step % steps.length](n);
    run(n, length);
  }
  pictures.push(r.read().data);
  context.present();
  const { draws, triangles } = context.frameStats;
  context.dispose();
  return { pictures: pictures.map((data) => data.join()), draws, triangles };
}

test('merged draws give the same pixels and counts as plain ones, on random sequences', () => {
  let merged = 0;
  watchGl(renderer.gl, (name) => (merged += name === 'drawElementsInstanced'));
  const step = fc.tuple(
    fc.oneof(fc.constant(0), fc.nat(99), fc.nat(99)),
    fc.nat(999),
    fc.constantFrom(0, 1, 12, 40, 90),
  );
  fc.assert(
    fc.property(fc.array(step, { minLength: 14, maxLength: 14 }), (script) => {
      expect(play(script, true)).toEqual(play(script, false));
    }),
    { seed: 7, numRuns: 20, endOnFailure: true },
  );
  expect(merged).toBeGreaterThan(50);
});

test.each([
  [true, (calls) => expect(calls).toBeLessThan(60)],
  [false, (calls) => expect(calls).toBe(1000)],
])('with mergeDraws %s, 1,000 squares land in order', (mergeDraws, checkCalls) => {
  const r = rig({ depth: false });
  let calls = 0;
  watchGl(renderer.gl, (name) => (calls += name.startsWith('draw')));
  r.context.mergeDraws = mergeDraws;
  for (let i = 0; i < 1000; i++) r.fill([i / 999, 1, 0, 1], { x: i / 1000, width: 1 - i / 1000 });
  const { pixel } = r.read();
  for (let x = 0; x < 32; x++) expect(pixel(x, 5)).toBeColor([(x + 0.5) / 32, 1, 0, 1]);
  checkCalls(calls);
});

test.each([1, 2])(
  'in AGAL %i, skinned draws merge, and read zero from a bone until it is set',
  (version) => {
    const r = rig({ depth: false });
    const { context } = r;
    let calls = 0;
    watchGl(renderer.gl, (name) => (calls += name.startsWith('draw')));
    const vertex = PLACE.replace(/add v0.*/, 'mov v0, vc[vc4.x+5]');
    context.setProgram(r.program('add oc, v0, fc0', vertex, version));
    const bones = (i) => Array.from({ length: 400 }, (_, n) => (n < 20 ? 0 : fraction(n + i) / 2));
    // Each column is drawn eight times. Columns from 16 on read bone 110, which 24 is the first to set.
    for (let i = 0; i < 256; i++) {
      const x = i >> 3;
      context.setProgramConstantsFromVector('vertex', 0, bones(i));
      context.setProgramConstantsFromVector('vertex', 4, [x < 16 ? 6 * x : 105, 0, 0, 0]);
      if (x >= 24) context.setProgramConstantsFromVector('vertex', 110, [x / 64, 0.5, 0, 0]);
      context.setProgramConstantsFromVector('fragment', 0, [0, 0, x / 64, 1]);
      r.place({ x: x / 32, width: 1 / 32 });
      context.drawTriangles(r.indices);
    }
    const { pixel } = r.read();
    for (let x = 0; x < 32; x++) {
      const late = x < 24 ? [0, 0, 0] : [x / 64, 0.5, 0];
      const [red, green, blue] = x < 16 ? bones(8 * x + 7).slice(4 * (6 * x + 5)) : late;
      expect(pixel(x, 5)).toBeColor([red, green, blue + x / 64, 1]);
    }
    expect(calls).toBeLessThan(80);
  },
);

import { beforeEach, expect, test } from 'vitest';
import { clamp, pinhole } from './geometry.js';
import { PATIENTLY, rgb, useGallery, WIDE } from './support.js';

const gallery = useGallery('playground', WIDE);
const { inside } = gallery;
const { project } = pinhole([0, 0, -4.8]);

beforeEach(() => gallery.open('?sample=playground&time=0'));

const status = () => inside('#status').textContent();

/** Takes a pixel of the 640 by 480 stage, at whatever size that is shown. */
async function colorAt([x, y]) {
  const { at, width } = await gallery.picture(inside('canvas'));
  return at([(x * width) / 640, (y * width) / 640]);
}

async function type(half, source, expectedStatus) {
  await inside(`#${half}`).fill(source);
  await expect.poll(status, PATIENTLY).toMatch(expectedStatus);
}

test('each example runs, and draws what its program says', async () => {
  // A quarter of the way along, the knot is nearest, and its surface faces us.
  const rainbow = [0, 1, 2].map((phase) => 1.25 * (0.5 + 0.5 * Math.cos(Math.PI + phase)));
  expect(await colorAt(project([0, -1, -0.76]))).toBeColor(clamp(rainbow), 4);

  // The ripple is too small to move the tile's middle disc.
  await inside('#example').selectOption('A rippling texture');
  expect(await colorAt([320, 240])).toBeColor(rgb(0xf08a3c));

  // In a white band, and then between two bands, where the colour is the normal.
  await inside('#example').selectOption('Branches and derivatives');
  expect(await inside('#version').inputValue()).toBe('2');
  const normal = (v) => [0, Math.cos(Math.PI * v), -Math.sin(Math.PI * v)];
  const pixel = (v) => project(normal(v).map((value) => 1.5 * value));
  expect(await colorAt(pixel(0.41))).toBeColor([1, 1, 1]);
  expect((await colorAt(pixel(8.5 / 24))).slice(1)).toBeColor(
    normal(8.5 / 24)
      .slice(1)
      .map(Math.abs),
    3,
  );
});

test('an edit changes the picture and the GLSL', async () => {
  await inside('#example').selectOption('A rippling texture');
  // A header of 7 bytes, and 24 for each token.
  await type('fragment', 'mul oc, v0, fc1.zyxx', 'Running 55 + 31 bytes');

  expect(await colorAt([480, 120])).toBeColor([0.75, 0.25 * 0.5, 0]);
  expect(await inside('#glsl').textContent()).toMatch(/oc0 = .*v0 \* fc\(1\)\.zyxx/);
  await inside('[value=vertex]').check();
  expect(await inside('#glsl').textContent()).toContain('gl_Position');
});

test('an error is shown as text, and the last good program goes on drawing', async () => {
  await inside('#example').selectOption('A rippling texture');
  await type('fragment', 'mov oc, fc1.zyxz', 'Running 55 + 31 bytes');

  await type(
    'fragment',
    'mov ft0, fc0\nmov oc, <b>ft0</b>',
    /The fragment program.*at line 2: mov oc, <b>ft0<\/b>/s,
  );
  expect(await inside('#status *').count()).toBe(0);
  await type('fragment', 'mov oc, ft3', /Error #36\d\d: .*token 1 of fragment program/);
  await type('fragment', 'ddx oc, v0', /version 2|AGAL 2/);
  expect(await colorAt([320, 240])).toBeColor([1, 0.5, 0]);

  await inside('#fragment').fill('mov oc, v0');
  await type('vertex', 'mov op, va0\nmov v0, va5', /Error #36\d\d: .*Stream 5/);
  expect(await colorAt([320, 240])).toBeColor([1, 0.5, 0]);

  await type('vertex', 'mov op, va0\nmov v0, vc9.xyzz', 'Running');
  expect(await colorAt([320, 240])).toBeColor([0, 0.5, 1]);
});

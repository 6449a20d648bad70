import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blend, FACTORS } from '../../support/blendFormula.js';
import { screenshot } from '../support.js';
import { contents, ROOT, useWorkspace } from '../workspace.js';
import { build, expectPixels, rgb, WHITE } from './support.js';

const { project, open } = useWorkspace();
const SAMPLES = join(ROOT, 'samples/haxe');
/** Lime reports no move for the place at which the pointer enters. */
const GLIDE = { steps: 2 };
const bytes = (color) => color.slice(0, 3).map((value) => Math.round(255 * value));

async function openSample(name, options) {
  const { args } = JSON.parse(readFileSync(join(SAMPLES, name, 'sample.json'), 'utf8'));
  const folder = project();
  await build(folder, join(SAMPLES, name, 'Main.hx'), ...args);
  return open(join(folder, 'site'), { viewport: { width: 640, height: 480 }, ...options });
}

/** The number of pixels in a rectangle that white text has covered. */
async function ink(page, left, top, width, height) {
  const { at } = await screenshot(page);
  const pixels = Array.from({ length: width * height }, (_, i) =>
    at(left + (i % width), top + i / width),
  );
  return pixels.filter((color) => Math.min(...color) > 200).length;
}

test('the samples import only OpenFL and Lime', () => {
  const sources = Object.entries(contents(SAMPLES)).filter(([path]) => path.endsWith('.hx'));
  const packages = sources.flatMap(([, text]) => text.match(/(?<=^import )\w+/gm));
  expect(new Set(packages)).toEqual(new Set(['openfl', 'lime']));
});

test('each cell of the blend grid follows the blend equation', async () => {
  const { page, errors } = await openSample('blend-grid');
  const factors = FACTORS.slice(0, 10);
  const colors = { source: [0.6, 0.36, 0.16, 0.42], destination: [0.24, 0.48, 0.75, 0.68] };
  const cells = factors.flatMap((source, row) =>
    factors.map((destination, column) => [
      92 + 56 * column,
      84 + 40 * row,
      bytes(blend(source, destination, colors)),
    ]),
  );
  await expectPixels(page, cells);
  expect(await ink(page, 64, 40, 560, 22)).toBeGreaterThan(50);
  expect(errors).toEqual([]);
});

test('a dense screen shows the same picture, text included', async () => {
  const { page } = await openSample('bricks', { deviceScaleFactor: 2 });
  await expectPixels(page, [
    [44, 120, rgb(0xe4572e)],
    [43, 120, bytes([0.08, 0.09, 0.11])],
  ]);
  expect(await ink(page, 40, 32, 800, 48)).toBeGreaterThan(2000);
});

test('the cube is textured, lit and in perspective, under its caption', async () => {
  const { page, errors } = await openSample('textured-cube');
  const sky = bytes([0.16, 0.2, 0.28]);
  const scaled = (color, factor) => rgb(color).map((value) => Math.round(value * factor));
  await expectPixels(page, [[10, 10, sky]]);

  // The front face is 4 away, so at a focal length of 2 it covers half of the stage's height.
  await page.mouse.move(320, 240, GLIDE);
  await expectPixels(page, [
    [260, 180, rgb(0xe4572e)],
    [380, 180, rgb(0x29a36a)],
    [260, 300, rgb(0x2e86de)],
    [380, 300, rgb(0xf3b61f)],
    [197, 240, sky],
    [203, 240, rgb(0xf4efe6)],
    [260, 323, scaled(0x2e86de, 0.4)],
  ]);
  expect(await ink(page, 200, 325, 240, 35)).toBeGreaterThan(300);

  // Turned by 45 degrees, two faces meet in the middle and share the light.
  await page.mouse.move(320 + 3 * 45, 240);
  const light = 0.3 + 0.7 * Math.SQRT1_2;
  await expectPixels(page, [
    [290, 200, scaled(0x29a36a, light)],
    [350, 200, scaled(0xe4572e, light)],
  ]);
  expect(errors).toEqual([]);
});

test('bricks is played with the pointer and the keys', async () => {
  const { page, errors } = await openSample('bricks');
  const [night, paddle] = [bytes([0.08, 0.09, 0.11]), rgb(0xc8ccd4)];
  await expectPixels(page, [
    [110, 70, rgb(0xe4572e)],
    [110, 142, rgb(0x2e86de)],
    [320, 446, paddle],
  ]);
  expect(await ink(page, 20, 16, 400, 24)).toBeGreaterThan(100);

  await page.keyboard.down('ArrowRight');
  await expectPixels(page, [[636, 446, paddle]]);
  await page.keyboard.up('ArrowRight');
  await page.mouse.move(110, 300, GLIDE);
  await expectPixels(page, [
    [110, 446, paddle],
    [110, 434, WHITE],
    [636, 446, night],
  ]);

  // The ball goes straight up, into the second column.
  await page.mouse.click(110, 300);
  await expectPixels(page, [
    [90, 142, night],
    [170, 142, rgb(0x2e86de)],
  ]);
  expect(errors).toEqual([]);
});

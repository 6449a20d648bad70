import { beforeEach, expect, test } from 'vitest';
import {
  blend,
  DIRECT3D_PAIRS,
  factor,
  OPERATIONS,
  STAGE3D_PAIRS,
} from '../../support/blendFormula.js';
import { rgb, toNumber, useGallery, WIDE } from './support.js';

/** What the explorer starts with. */
const COLORS = {
  source: [...rgb(0xff7a1a), 0.8],
  destination: [...rgb(0x3373e6), 0.6],
  constant: [...rgb(0xe633b3), 0.3],
};

const gallery = useGallery('explorer', WIDE);
const { inside } = gallery;

beforeEach(() => gallery.open('?sample=blend-explorer'));

const listing = (name) => inside(`#code-${name}`).textContent();

/** Compares the middle of each cell with the colour that `expected` gives for its pair. */
async function expectGrid(pairs, columns, expected) {
  const { at, width } = await gallery.picture(inside('#picture canvas'));
  pairs.forEach(([source, destination], i) => {
    const cell = [i % columns, Math.floor(i / columns)];
    const middle = cell.map((index) => ((index + 0.5) * width) / columns);
    expect(at(middle), `${source.d3d}, ${destination.d3d}`).toBeColor(
      expected(source, destination).slice(0, 3),
    );
  });
}

/** Both the formula's bytes and the GPU's. */
async function expectResult(color) {
  for (const column of ['.formula', '.gpu']) {
    const bytes = (await inside(column).allTextContents()).map(toNumber);
    expect(bytes.map((byte) => byte / 255)).toBeColor(color);
  }
}

test('the grid shows the colour of all 100 pairs, and their alpha on request', async () => {
  await expectGrid(STAGE3D_PAIRS, 10, (...pair) => blend(...pair, COLORS));
  await inside('#show-alpha').check();
  await expectGrid(STAGE3D_PAIRS, 10, (...pair) => Array(3).fill(blend(...pair, COLORS)[3]));
});

test('a cell and two colours give the formula, the pixel and the state in five spellings', async () => {
  await inside('#source-rgb').fill('#996633');
  await inside('#source-alpha').fill('0.4');
  await inside('#destination-rgb').fill('#cccccc');
  await inside('#destination-alpha').fill('0.5');
  await inside('#ONE-INVSRCCOLOR').click();

  expect(await inside('#equation').textContent()).toBe('S × 1 + D × (1−S)');
  expect(await inside('#channels td:first-of-type').allTextContents()).toEqual([
    '0.60 × 1.00 + 0.80 × 0.40 = 0.92',
    '0.40 × 1.00 + 0.80 × 0.60 = 0.88',
    '0.20 × 1.00 + 0.80 × 0.80 = 0.84',
    '0.40 × 1.00 + 0.50 × 0.60 = 0.70',
  ]);
  await expectResult([0.92, 0.88, 0.84, 0.7]);
  const { at, width } = await gallery.picture(inside('#preview canvas'));
  expect(at([width / 2, width / 2])).toBeColor([0.92, 0.88, 0.84]);

  const pair = '  Context3DBlendFactor.ONE,\n  Context3DBlendFactor.ONE_MINUS_SOURCE_COLOR,\n';
  expect(await listing('stage3d')).toBe(`context.setBlendFactors(\n${pair});`);
  expect(await listing('pixi')).toBe(`sprite.blendMode = blendMode(\n  renderer,\n${pair});`);
  expect(await listing('d3d')).toContain('(D3DRS_DESTBLEND, D3DBLEND_INVSRCCOLOR);');
  expect(await listing('mdx')).toContain('.DestinationBlend = Blend.InvSourceColor;');
  expect(await listing('xna')).toContain('.DestinationBlend = Blend.InverseSourceColor;');

  await inside('#line button').click();
  await inside('#line button:text("Copied")').waitFor();
  expect(await gallery.page.evaluate(() => navigator.clipboard.readText())).toBe(
    await listing('stage3d'),
  );
});

test('the presets and the arrow keys choose a cell', async () => {
  await inside('button:text("Multiply")').click();
  await expectResult(blend(factor('DESTCOLOR'), factor('ZERO'), COLORS));

  await inside('[aria-checked=true]').press('ArrowRight');
  await gallery.page.keyboard.press('ArrowDown');
  await gallery.page.keyboard.press('ArrowDown');
  expect(await inside('[aria-checked=true]').getAttribute('id')).toBe('INVDESTCOLOR-ONE');
  await expectResult(blend(factor('INVDESTCOLOR'), factor('ONE'), COLORS));
});

test('each Direct3D dialect draws its 195 pairs, under the chosen operation', async () => {
  for (const [index, dialect] of ['d3d', 'mdx', 'xna'].entries()) {
    const operation = OPERATIONS[index];
    await inside(`[value=${dialect}]`).check();
    await inside('#color-operation').selectOption({ label: operation[dialect] });
    await expectGrid(DIRECT3D_PAIRS, 13, (...pair) => blend(...pair, { ...COLORS, operation }));
  }
});

test('a state beyond Stage3D is worked out, written for the devices, and can be left', async () => {
  await inside('[value=xna]').check();
  await inside('#BLENDFACTOR-INVBLENDFACTOR').click();
  await inside('#separate').check();
  await inside('#alpha-operation').selectOption('MIN');

  const color = blend(factor('BLENDFACTOR'), factor('INVBLENDFACTOR'), COLORS);
  await expectResult(color.with(3, 0.6));
  expect((await listing('xna')).replaceAll('device.RenderState.', '').split('\n')).toEqual([
    'AlphaBlendEnable = true;',
    'SourceBlend = Blend.BlendFactor;',
    'DestinationBlend = Blend.InverseBlendFactor;',
    'SeparateAlphaBlendEnabled = true;',
    'AlphaSourceBlend = Blend.One;',
    'AlphaDestinationBlend = Blend.InverseSourceAlpha;',
    'AlphaBlendOperation = BlendFunction.Min;',
    'BlendFactor = new Color(230, 51, 179, 77);',
  ]);
  expect(await listing('stage3d')).toContain('Stage3D cannot say this');
  expect(await listing('pixi')).toContain('sprite.blendMode = device.toBlendMode(renderer);');

  await inside('#enabled').uncheck();
  await expectResult(COLORS.source);

  await inside('[value=stage3d]').check();
  await expectResult(blend(factor('SRCALPHA'), factor('INVSRCALPHA'), COLORS));
});

import { Context3DBlendFactor } from 'pixi-stage3d';
import { describe, expect, test } from 'vitest';
import { blend, DESTINATION, SOURCE, STAGE3D_PAIRS } from '../../support/blendFormula.js';
import { rig } from '../support.js';

const column = (index) => ({ x: index / 128, width: 1 / 128 });

describe.each(['number', 'string'])('all 100 pairs of factors, by %s', (form) => {
  test.each(['the back buffer', 'an antialiased back buffer', 'a texture'])(
    'follow the formula in %s',
    (target) => {
      const r = rig({ size: 128, antiAlias: target.includes('antialiased') ? 4 : 0 });
      const { context } = r;
      const texture = target === 'a texture' && context.createTexture(128, 128, 'bgra', true);
      if (texture) context.setRenderToTexture(texture);
      context.clear(...DESTINATION);
      STAGE3D_PAIRS.forEach(([source, destination], index) => {
        context.setBlendFactors(source[form], destination[form]);
        r.fill(SOURCE, column(index));
      });
      if (texture) {
        context.setRenderToBackBuffer();
        context.setBlendFactors('one', 'zero');
        r.show(texture);
      }

      const result = r.read();
      STAGE3D_PAIRS.forEach(([source, destination], index) => {
        expect(result.pixel(index, 64), `${source.key}, ${destination.key}`).toBeColor(
          blend(source, destination),
        );
      });
    },
  );
});

test.each([
  ['none', 'ONE', 'ZERO', [0.6, 0.4, 0.2, 0.4]],
  ['alpha', 'SOURCE_ALPHA', 'ONE_MINUS_SOURCE_ALPHA', [0.72, 0.64, 0.56, 0.46]],
  ['additive', 'ONE', 'ONE', [1, 1, 1, 0.9]],
  ['multiply', 'DESTINATION_COLOR', 'ZERO', [0.48, 0.32, 0.16, 0.2]],
  ['screen', 'ONE', 'ONE_MINUS_SOURCE_COLOR', [0.92, 0.88, 0.84, 0.7]],
])('the worked example "%s" gives its result', (_, source, destination, result) => {
  const r = rig();
  r.context.clear(0.8, 0.8, 0.8, 0.5);
  r.context.setBlendFactors(Context3DBlendFactor[source], Context3DBlendFactor[destination]);
  r.fill([0.6, 0.4, 0.2, 0.4]);
  expect(r.at()).toBeColor(result);
});

test('a new context replaces the destination', () => {
  const r = rig();
  r.context.clear(...DESTINATION);
  r.fill(SOURCE);
  expect(r.at()).toBeColor(SOURCE);
});

test('a refused pair leaves both factors as they were', () => {
  const r = rig();
  r.context.clear(0.2, 0.2, 0.2, 0.2);
  r.context.setBlendFactors('one', 'one');
  expect(() => r.context.setBlendFactors('zero', 10)).toThrow('destinationFactor');
  r.fill([0.2, 0.4, 0.6, 0.2]);
  expect(r.at()).toBeColor([0.4, 0.6, 0.8, 0.4]);
});

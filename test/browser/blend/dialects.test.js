import * as d3d from 'pixi-stage3d/d3d';
import * as mdx from 'pixi-stage3d/mdx';
import * as xna from 'pixi-stage3d/xna';
import { describe, expect, test } from 'vitest';
import {
  blend,
  CONSTANT_ARGB,
  DESTINATION,
  DIRECT3D_PAIRS,
  factor,
  OPERATIONS,
  SOURCE,
} from '../../support/blendFormula.js';
import { rig } from '../support.js';

function managed(state, Blend, spelling, operationName, operations, color) {
  state.BlendFactor = color;
  return {
    enable: (on) => (state.AlphaBlendEnable = on),
    separate: (on) => (state.SeparateAlphaBlendEnabled = on),
    color(source, destination, operation) {
      state.SourceBlend = Blend[source[spelling]];
      state.DestinationBlend = Blend[destination[spelling]];
      state[operationName] = operations[operation[spelling]];
    },
    alpha(source, destination, operation) {
      state.AlphaSourceBlend = Blend[source[spelling]];
      state.AlphaDestinationBlend = Blend[destination[spelling]];
      state.AlphaBlendOperation = operations[operation[spelling]];
    },
  };
}

function native(context, prefix) {
  const device = new d3d.Direct3DDevice(context);
  const set = (state, value) => device.SetRenderState(d3d[prefix + state], value);
  const equation = (suffix) => (source, destination, operation) => {
    set(`SRCBLEND${suffix}`, d3d[`D3DBLEND_${source.d3d}`]);
    set(`DESTBLEND${suffix}`, d3d[`D3DBLEND_${destination.d3d}`]);
    set(`BLENDOP${suffix}`, d3d[`D3DBLENDOP_${operation.d3d}`]);
  };
  set('BLENDFACTOR', CONSTANT_ARGB);
  return {
    enable: (on) => set('ALPHABLENDENABLE', on),
    separate: (on) => set('SEPARATEALPHABLENDENABLE', on),
    color: equation(''),
    alpha: equation('ALPHA'),
  };
}

const DIALECTS = {
  D3DRS: (context) => native(context, 'D3DRS_'),
  D3DRENDERSTATE: (context) => native(context, 'D3DRENDERSTATE_'),
  'Managed DirectX': (context) =>
    managed(
      new mdx.Device(context).RenderState,
      mdx.Blend,
      'mdx',
      'BlendOperation',
      mdx.BlendOperation,
      mdx.Color.FromArgb(0x4d, 0xe6, 0x33, 0x99),
    ),
  XNA: (context) =>
    managed(
      new xna.GraphicsDevice(context).RenderState,
      xna.Blend,
      'xna',
      'BlendFunction',
      xna.BlendFunction,
      new xna.Color(0xe6, 0x33, 0x99, 0x4d),
    ),
};

/** Draws one pixel for each pair under each operation, and compares it. */
function checkEveryState(r, set, expected) {
  const cases = OPERATIONS.flatMap((operation) =>
    DIRECT3D_PAIRS.map((pair) => [...pair, operation]),
  );
  r.context.clear(...DESTINATION);
  cases.forEach((state, i) => {
    set(...state);
    r.fill(SOURCE, { x: (i % 32) / 32, y: (i >> 5) / 32, width: 1 / 32, height: 1 / 32 });
  });
  const result = r.read();
  expect(cases).toHaveLength(15 * 13 * 5);
  cases.forEach((state, i) => {
    expect(result.pixel(i % 32, i >> 5), state.map(({ d3d }) => d3d).join()).toBeColor(
      expected(...state),
    );
  });
}

describe.each(Object.keys(DIALECTS))('%s', (name) => {
  test('every valid pair follows the formula under each operation', () => {
    const r = rig();
    const device = DIALECTS[name](r.context);
    device.enable(true);
    checkEveryState(r, device.color, (source, destination, operation) =>
      blend(source, destination, { operation }),
    );
  });

  test('separate alpha follows its own pair and operation', () => {
    const r = rig();
    const device = DIALECTS[name](r.context);
    const color = [factor('DESTCOLOR'), factor('SRCALPHA')];
    device.enable(true);
    device.separate(true);
    device.color(...color, OPERATIONS[0]);
    checkEveryState(r, device.alpha, (source, destination, operation) => [
      ...blend(...color).slice(0, 3),
      blend(source, destination, { operation })[3],
    ]);
  });

  test('the factors wait for the switch', () => {
    const r = rig();
    DIALECTS[name](r.context).color(factor('ONE'), factor('ONE'), OPERATIONS[1]);
    r.context.clear(...DESTINATION);
    r.fill(SOURCE);
    expect(r.at()).toBeColor(SOURCE);
  });

  test("setBlendFactors brings back Stage3D's blending", () => {
    const r = rig();
    const device = DIALECTS[name](r.context);
    device.color(factor('ONE'), factor('ONE'), OPERATIONS[3]);
    device.alpha(factor('ZERO'), factor('ZERO'), OPERATIONS[1]);
    device.separate(true);
    device.enable(false);
    r.context.setBlendFactors('sourceAlpha', 'destinationColor');
    r.context.clear(...DESTINATION);
    r.fill(SOURCE);
    expect(r.at()).toBeColor(blend(factor('SRCALPHA'), factor('DESTCOLOR')));
  });
});

test('making devices changes nothing, and the last call wins whoever made it', () => {
  const r = rig();
  const draw = () => {
    r.context.clear(...DESTINATION);
    r.fill(SOURCE);
    return r.at();
  };
  r.context.setBlendFactors('sourceAlpha', 'destinationColor');
  const device = new mdx.Device(r.context);
  const graphics = new xna.GraphicsDevice(r.context);
  const direct = new d3d.Direct3DDevice(r.context);
  expect(draw()).toBeColor(blend(factor('SRCALPHA'), factor('DESTCOLOR')));

  device.RenderState.SourceBlend = mdx.Blend.SourceColor;
  device.RenderState.DestBlend = mdx.Blend.InvSourceColor;
  expect(draw()).toBeColor(blend(factor('SRCCOLOR'), factor('INVSRCCOLOR')));

  graphics.RenderState.SourceBlend = xna.Blend.BothInverseSourceAlpha;
  direct.SetRenderState(d3d.D3DRS_DESTBLEND, d3d.D3DBLEND_DESTALPHA);
  expect(draw()).toBeColor(blend(factor('INVSRCALPHA'), factor('SRCALPHA')));

  graphics.RenderState.SourceBlend = xna.Blend.BlendFactor;
  graphics.RenderState.BlendFactor = xna.Color.Red;
  expect(draw()).toBeColor(
    blend(factor('BLENDFACTOR'), factor('DESTALPHA'), { constant: [1, 0, 0, 1] }),
  );
  device.RenderState.BlendFactorColor = 0x0000ff00;
  expect(draw()).toBeColor(
    blend(factor('BLENDFACTOR'), factor('DESTALPHA'), { constant: [0, 1, 0, 0] }),
  );
});

import { ArgumentError } from 'pixi-stage3d';
import * as d3d from 'pixi-stage3d/d3d';
import * as mdx from 'pixi-stage3d/mdx';
import { Context3D } from 'pixi-stage3d/testing';
import * as xna from 'pixi-stage3d/xna';
import { describe, expect, test } from 'vitest';
import { FACTORS, OPERATIONS } from '../../support/blendFormula.js';

/** Direct3D's number and default, another value, and the names in Managed DirectX and XNA. */
const STATES = [
  ['SRCBLEND', 19, 2, 13, 'SourceBlend'],
  ['DESTBLEND', 20, 1, 11, 'DestinationBlend'],
  ['ALPHABLENDENABLE', 27, false, true, 'AlphaBlendEnable'],
  ['BLENDOP', 171, 1, 3, 'BlendOperation', 'BlendFunction'],
  ['SEPARATEALPHABLENDENABLE', 206, false, true, 'SeparateAlphaBlendEnabled'],
  ['SRCBLENDALPHA', 207, 2, 14, 'AlphaSourceBlend'],
  ['DESTBLENDALPHA', 208, 1, 15, 'AlphaDestinationBlend'],
  ['BLENDOPALPHA', 209, 1, 5, 'AlphaBlendOperation'],
];

function devices() {
  const context = new Context3D();
  return {
    context,
    native: new d3d.Direct3DDevice(context),
    managed: new mdx.Device(context),
    graphics: new xna.GraphicsDevice(context),
  };
}

test("every dialect has Direct3D's numbers", () => {
  for (const { d3d: name, d3dNumber, ...names } of FACTORS) {
    expect([d3d[`D3DBLEND_${name}`], mdx.Blend[names.mdx], xna.Blend[names.xna]]).toEqual(
      Array(3).fill(d3dNumber),
    );
  }
  OPERATIONS.forEach((names, index) => {
    const numbers = [
      d3d[`D3DBLENDOP_${names.d3d}`],
      mdx.BlendOperation[names.mdx],
      xna.BlendFunction[names.xna],
    ];
    expect(numbers).toEqual(Array(3).fill(index + 1));
  });
  expect([d3d.D3DBLEND_FORCE_DWORD, d3d.D3DRS_BLENDFACTOR, d3d.D3DRENDERSTATE_BLENDFACTOR]).toEqual(
    [0x7fffffff, 193, 193],
  );
});

test.each(STATES)(
  '%s starts at its default, and reads back in every dialect',
  (name, number, start, other, mdxName, xnaName) => {
    const { native, managed, graphics } = devices();
    const read = () => [
      native.GetRenderState(number),
      managed.RenderState[mdxName],
      graphics.RenderState[xnaName ?? mdxName],
    ];
    expect([d3d[`D3DRS_${name}`], d3d[`D3DRENDERSTATE_${name}`]]).toEqual([number, number]);
    expect(read()).toEqual([Number(start), start, start]);
    expect(native.SetRenderState(number, Number(other))).toBe(d3d.D3D_OK);
    expect(read()).toEqual([Number(other), other, other]);
  },
);

test("the constant colour has each API's own type", () => {
  const { native, managed, graphics } = devices();
  expect(native.GetRenderState(d3d.D3DRS_BLENDFACTOR)).toBe(0xffffffff);
  native.SetRenderState(d3d.D3DRS_BLENDFACTOR, d3d.D3DCOLOR_RGBA(1, 2, 3, 0x84));
  expect(managed.RenderState.BlendFactor).toStrictEqual(
    mdx.Color.FromArgb(0x84, mdx.Color.FromArgb(1, 2, 3)),
  );
  expect(managed.RenderState.BlendFactor.ToArgb()).toBe(0x84010203 | 0);
  expect(graphics.RenderState.BlendFactor).toStrictEqual(new xna.Color(1, 2, 3, 0x84));
  graphics.RenderState.BlendFactor = new xna.Color({ X: 1, Y: 0.2, Z: -1, W: 0.4 });
  expect([native.GetRenderState(193), graphics.RenderState.BlendFactor.PackedValue]).toEqual([
    0x66ff3300, 0x66ff3300,
  ]);
  expect(() => new xna.Color(0.5, 0.5, 0.5)).toThrow('0 to 255');
});

test("setBlendFactors reads back as Stage3D's blending", () => {
  const { context, managed } = devices();
  context.setBlendFactors(7, 0);
  Object.assign(managed.RenderState, {
    BlendOperation: mdx.BlendOperation.Max,
    SeparateAlphaBlendEnabled: true,
  });
  context.setBlendFactors(7, 0);
  expect({ ...managed.RenderState }).toMatchObject({
    AlphaBlendEnable: true,
    SourceBlend: mdx.Blend.SourceAlpha,
    DestBlend: mdx.Blend.DestinationAlpha,
    BlendOperation: mdx.BlendOperation.Add,
    SeparateAlphaBlendEnabled: false,
  });
});

describe('a bad value names the state and what it accepts, and changes nothing', () => {
  test.each([
    [/D3DRS_SRCBLEND accepts D3DBLEND_.*, and not 0/, ({ native }) => native.SetRenderState(19, 0)],
    [/D3DRS_SRCBLEND accepts/, ({ native }) => native.SetRenderState(19, d3d.D3DBLEND_FORCE_DWORD)],
    [
      /D3DRS_DESTBLEND accepts(?!.*BOTH)/,
      ({ native }) => native.SetRenderState(20, d3d.D3DBLEND_BOTHSRCALPHA),
    ],
    [/D3DRS_DESTBLENDALPHA accepts/, ({ native }) => native.SetRenderState(208, 13)],
    [/D3DRS_BLENDOP accepts.*D3DBLENDOP_MAX \(5\)/, ({ native }) => native.SetRenderState(171, 6)],
    [/D3DRS_BLENDFACTOR accepts a colour/, ({ native }) => native.SetRenderState(193, 0.5)],
    [
      /D3DRS_ALPHABLENDENABLE accepts true or false/,
      ({ native }) => native.SetRenderState(27, 'false'),
    ],
    [/accepts the blend states D3DRS_SRCBLEND.*not 7/, ({ native }) => native.SetRenderState(7, 1)],
    [/accepts the blend states/, ({ native }) => native.GetRenderState(7)],
    [
      /DestBlend accepts.*InvSourceColor \(4\)/,
      ({ managed }) => (managed.RenderState.DestBlend = 12),
    ],
    [/BlendFactor accepts a Color/, ({ managed }) => (managed.RenderState.BlendFactor = 5)],
    [
      /blend states.*SourceBlend.*not "Lighting"/,
      ({ managed }) => (managed.RenderState.Lighting = false),
    ],
    [
      /SourceBlend accepts.*InverseSourceColor.*not "one"/,
      ({ graphics }) => (graphics.RenderState.SourceBlend = 'one'),
    ],
    [
      /BlendFunction accepts.*ReverseSubtract/,
      ({ graphics }) => (graphics.RenderState.BlendFunction = undefined),
    ],
  ])('%s', (message, call) => {
    const all = devices();
    const before = { ...all.managed.RenderState };
    expect(() => call(all)).toThrow(message);
    expect(() => call(all)).toThrow(ArgumentError);
    expect({ ...all.managed.RenderState }).toEqual(before);
  });
});

test.each([
  ['Source', 'Src', d3d.D3DRS_SRCBLEND],
  ['Destination', 'Dest', d3d.D3DRS_DESTBLEND],
])('the %s capabilities say what is accepted', (side, short, state) => {
  const { native, managed, graphics } = devices();
  for (const { d3d: name, xna: longName, d3dNumber } of FACTORS) {
    let accepted = true;
    try {
      native.SetRenderState(state, d3dNumber);
    } catch {
      accepted = false;
    }
    const property = `Supports${longName.replace('InverseBlendFactor', 'BlendFactor').replace('Saturation', 'Sat')}`;
    const bit = d3d[`D3DPBLENDCAPS_${name.replace('INVBLEND', 'BLEND')}`];
    expect(managed.DeviceCaps[`${side}BlendCaps`][property]).toBe(accepted);
    expect(graphics.GraphicsDeviceCapabilities[`${side}BlendCapabilities`][property]).toBe(
      accepted,
    );
    expect((native.GetDeviceCaps()[`${short}BlendCaps`] & bit) !== 0).toBe(accepted);
  }
});

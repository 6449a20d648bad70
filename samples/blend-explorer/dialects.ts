/** One blend state in four APIs: how each sets it, and how each spells it. */
import { type Context3D, Context3DBlendFactor } from 'pixi-stage3d';
import * as d3d from 'pixi-stage3d/d3d';
import * as mdx from 'pixi-stage3d/mdx';
import * as xna from 'pixi-stage3d/xna';
import { ADD, type BlendState, type Equation, type Factor, inEffect, toBytes } from './blending.js';

export type Dialect = 'stage3d' | 'd3d' | 'mdx' | 'xna';
type Direct3D = Exclude<Dialect, 'stage3d'>;

/** A render state and its value, each as source text and as the thing itself. */
type Setting = [name: string, text: string, value: unknown];

// prettier-ignore
const STATES = {
  enabled:          { d3d: 'D3DRS_ALPHABLENDENABLE',         mdx: 'AlphaBlendEnable',          xna: 'AlphaBlendEnable' },
  source:           { d3d: 'D3DRS_SRCBLEND',                 mdx: 'SourceBlend',               xna: 'SourceBlend' },
  destination:      { d3d: 'D3DRS_DESTBLEND',                mdx: 'DestinationBlend',          xna: 'DestinationBlend' },
  operation:        { d3d: 'D3DRS_BLENDOP',                  mdx: 'BlendOperation',            xna: 'BlendFunction' },
  constant:         { d3d: 'D3DRS_BLENDFACTOR',              mdx: 'BlendFactor',               xna: 'BlendFactor' },
  separate:         { d3d: 'D3DRS_SEPARATEALPHABLENDENABLE', mdx: 'SeparateAlphaBlendEnabled', xna: 'SeparateAlphaBlendEnabled' },
  sourceAlpha:      { d3d: 'D3DRS_SRCBLENDALPHA',            mdx: 'AlphaSourceBlend',          xna: 'AlphaSourceBlend' },
  destinationAlpha: { d3d: 'D3DRS_DESTBLENDALPHA',           mdx: 'AlphaDestinationBlend',     xna: 'AlphaDestinationBlend' },
  operationAlpha:   { d3d: 'D3DRS_BLENDOPALPHA',             mdx: 'AlphaBlendOperation',       xna: 'AlphaBlendOperation' },
};

type Spelled = [text: string, value: unknown];

function member(prefix: string, values: object, name: string): Spelled {
  return [prefix + name, Reflect.get(values, name)];
}

interface Spelling {
  factor(name: string): Spelled;
  operation(name: string): Spelled;
  color(r: number, g: number, b: number, a: number): Spelled;
}

const SPELLINGS: Record<Direct3D, Spelling> = {
  d3d: {
    factor: (name) => member('', d3d, `D3DBLEND_${name}`),
    operation: (name) => member('', d3d, `D3DBLENDOP_${name}`),
    color: (r, g, b, a) => [`D3DCOLOR_ARGB(${a}, ${r}, ${g}, ${b})`, d3d.D3DCOLOR_ARGB(a, r, g, b)],
  },
  mdx: {
    factor: (name) => member('Blend.', mdx.Blend, name),
    operation: (name) => member('BlendOperation.', mdx.BlendOperation, name),
    color: (r, g, b, a) => [
      `Color.FromArgb(${a}, ${r}, ${g}, ${b})`,
      mdx.Color.FromArgb(a, r, g, b),
    ],
  },
  xna: {
    factor: (name) => member('Blend.', xna.Blend, name),
    operation: (name) => member('BlendFunction.', xna.BlendFunction, name),
    color: (r, g, b, a) => [`new Color(${r}, ${g}, ${b}, ${a})`, new xna.Color(r, g, b, a)],
  },
};

export function usesConstant({ color, alpha }: BlendState): boolean {
  const factors = [color.source, color.destination, alpha?.source, alpha?.destination];
  return factors.some((factor) => factor?.d3d.endsWith('BLENDFACTOR'));
}

/** What must be set, on a device that has Direct3D's defaults. */
function settings(dialect: Direct3D, state: BlendState): Setting[] {
  const spell = SPELLINGS[dialect];
  const list: Setting[] = [];
  function set(name: keyof typeof STATES, spelled: Spelled): void {
    list.push([STATES[name][dialect], ...spelled]);
  }
  function setEquation({ source, destination, operation }: Equation, suffix: '' | 'Alpha'): void {
    set(`source${suffix}`, spell.factor(source[dialect]));
    set(`destination${suffix}`, spell.factor(destination[dialect]));
    // Once alpha is separate, its operation is always named: a device remembers the last one.
    if (operation !== ADD || suffix) set(`operation${suffix}`, spell.operation(operation[dialect]));
  }

  set('enabled', [`${state.enabled}`, state.enabled]);
  if (!state.enabled) return list;
  setEquation(state.color, '');
  if (state.alpha) {
    set('separate', ['true', true]);
    setEquation(state.alpha, 'Alpha');
  }
  const [r, g, b, a] = toBytes(state.constant);
  if (usesConstant(state)) set('constant', spell.color(r, g, b, a));
  return list;
}

/** The pair that gives the same result in Stage3D, if there is one. */
function stage3dPair(state: BlendState): [Factor, Factor] | null {
  const [color, alpha] = [inEffect(state, 0), inEffect(state, 3)];
  const { source, destination } = color;
  const samePair = source === alpha.source && destination === alpha.destination;
  const adds = color.operation === ADD && alpha.operation === ADD;
  return samePair && adds && source.stage3d && destination.stage3d ? [source, destination] : null;
}

/** Sets the state through the dialect's own API. */
export function apply(dialect: Dialect, context: Context3D, state: BlendState): void {
  if (dialect === 'stage3d') {
    const [source, destination] = stage3dPair(state)!.map(
      ({ stage3d }) => Context3DBlendFactor[stage3d as keyof typeof Context3DBlendFactor],
    );
    return context.setBlendFactors(source, destination);
  }
  // This brings back addition and ends separate alpha, whichever dialect set them.
  context.setBlendFactors(Context3DBlendFactor.ONE, Context3DBlendFactor.ZERO);
  if (dialect === 'd3d') {
    const device = new d3d.Direct3DDevice(context);
    for (const [name, , value] of settings(dialect, state)) {
      device.SetRenderState(Reflect.get(d3d, name), value as number);
    }
  } else {
    const device = dialect === 'mdx' ? new mdx.Device(context) : new xna.GraphicsDevice(context);
    for (const [name, , value] of settings(dialect, state)) {
      Reflect.set(device.RenderState, name, value);
    }
  }
}

/** The lines to paste. */
export function write(dialect: Dialect | 'pixi', state: BlendState): string {
  if (dialect === 'stage3d' || dialect === 'pixi') {
    const names = stage3dPair(state)?.map(({ stage3d }) => `  Context3DBlendFactor.${stage3d},\n`);
    if (dialect === 'stage3d') {
      const lack =
        '// Stage3D cannot say this: it only adds, with one pair of\n// its ten factors. Make a device from the context.';
      return names ? `context.setBlendFactors(\n${names.join('')});` : lack;
    }
    if (names) return `sprite.blendMode = blendMode(\n  renderer,\n${names.join('')});`;
    return '// After the lines of any of the three devices:\nsprite.blendMode = device.toBlendMode(renderer);';
  }
  const lines = settings(dialect, state).map(([name, text]) =>
    dialect === 'd3d'
      ? `device.SetRenderState(${name}, ${text});`
      : `device.RenderState.${name} = ${text};`,
  );
  return lines.join('\n');
}

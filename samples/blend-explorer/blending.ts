/** The blend equation in plain arithmetic, to set beside what the GPU gives. */

/** Red, green, blue and alpha, from 0 to 1. */
export type Color = readonly number[];

export interface Colors {
  source: Color;
  destination: Color;
  constant: Color;
}

export interface Factor {
  symbol: string;
  /** Stage3D has the first ten factors only. */
  stage3d: string;
  d3d: string;
  mdx: string;
  xna: string;
  value(colors: Colors): Color;
}

export interface Operation {
  d3d: string;
  mdx: string;
  xna: string;
  /** Min and Max ignore the factors. */
  weighs: boolean;
  value(source: number, destination: number): number;
  write(source: string, destination: string): string;
}

export interface Equation {
  source: Factor;
  destination: Factor;
  operation: Operation;
}

export interface BlendState {
  enabled: boolean;
  color: Equation;
  /** Null unless alpha has an equation of its own. */
  alpha: Equation | null;
  constant: Color;
}

const all = (value: number): Color => [value, value, value, value];
const inverse = (color: Color): Color => color.map((value) => 1 - value);

function saturate({ source, destination }: Colors): Color {
  return all(Math.min(source[3], 1 - destination[3])).with(3, 1);
}

// prettier-ignore
const FACTOR_TABLE: [string, string, string, string, string, Factor['value']][] = [
  ['0',      'ZERO',                        'ZERO',            'Zero',                'Zero',                    () => all(0)],
  ['1',      'ONE',                         'ONE',             'One',                 'One',                     () => all(1)],
  ['S',      'SOURCE_COLOR',                'SRCCOLOR',        'SourceColor',         'SourceColor',             (c) => c.source],
  ['1−S',    'ONE_MINUS_SOURCE_COLOR',      'INVSRCCOLOR',     'InvSourceColor',      'InverseSourceColor',      (c) => inverse(c.source)],
  ['Sa',     'SOURCE_ALPHA',                'SRCALPHA',        'SourceAlpha',         'SourceAlpha',             (c) => all(c.source[3])],
  ['1−Sa',   'ONE_MINUS_SOURCE_ALPHA',      'INVSRCALPHA',     'InvSourceAlpha',      'InverseSourceAlpha',      (c) => all(1 - c.source[3])],
  ['Da',     'DESTINATION_ALPHA',           'DESTALPHA',       'DestinationAlpha',    'DestinationAlpha',        (c) => all(c.destination[3])],
  ['1−Da',   'ONE_MINUS_DESTINATION_ALPHA', 'INVDESTALPHA',    'InvDestinationAlpha', 'InverseDestinationAlpha', (c) => all(1 - c.destination[3])],
  ['D',      'DESTINATION_COLOR',           'DESTCOLOR',       'DestinationColor',    'DestinationColor',        (c) => c.destination],
  ['1−D',    'ONE_MINUS_DESTINATION_COLOR', 'INVDESTCOLOR',    'InvDestinationColor', 'InverseDestinationColor', (c) => inverse(c.destination)],
  ['sat',    '',                            'SRCALPHASAT',     'SourceAlphaSat',      'SourceAlphaSaturation',   saturate],
  ['both',   '',                            'BOTHSRCALPHA',    'BothSourceAlpha',     'BothSourceAlpha',         (c) => all(c.source[3])],
  ['1−both', '',                            'BOTHINVSRCALPHA', 'BothInvSourceAlpha',  'BothInverseSourceAlpha',  (c) => all(1 - c.source[3])],
  ['C',      '',                            'BLENDFACTOR',     'BlendFactor',         'BlendFactor',             (c) => c.constant],
  ['1−C',    '',                            'INVBLENDFACTOR',  'InvBlendFactor',      'InverseBlendFactor',      (c) => inverse(c.constant)],
];

// prettier-ignore
const OPERATION_TABLE: [string, string, string, boolean, Operation['value'], Operation['write']][] = [
  ['ADD',         'Add',         'Add',             true,  (s, d) => s + d, (s, d) => `${s} + ${d}`],
  ['SUBTRACT',    'Subtract',    'Subtract',        true,  (s, d) => s - d, (s, d) => `${s} − ${d}`],
  ['REVSUBTRACT', 'RevSubtract', 'ReverseSubtract', true,  (s, d) => d - s, (s, d) => `${d} − ${s}`],
  ['MIN',         'Min',         'Min',             false, Math.min,        (s, d) => `min(${s}, ${d})`],
  ['MAX',         'Max',         'Max',             false, Math.max,        (s, d) => `max(${s}, ${d})`],
];

export const FACTORS = FACTOR_TABLE.map(([symbol, stage3d, d3d, mdx, xna, value]): Factor => ({
  symbol,
  stage3d,
  d3d,
  mdx,
  xna,
  value,
}));

export const OPERATIONS = OPERATION_TABLE.map(
  ([d3d, mdx, xna, weighs, value, write]): Operation => ({ d3d, mdx, xna, weighs, value, write }),
);

export const factor = (d3d: string): Factor => FACTORS.find((known) => known.d3d === d3d)!;
export const ADD = OPERATIONS[0];

/** The two BOTH values are valid as the source only, and stand for a pair of ordinary factors. */
const BOTH: Record<string, [Factor, Factor]> = {
  BOTHSRCALPHA: [factor('SRCALPHA'), factor('INVSRCALPHA')],
  BOTHINVSRCALPHA: [factor('INVSRCALPHA'), factor('SRCALPHA')],
};

export const isBoth = ({ d3d }: Factor): boolean => d3d in BOTH;

/** The equation that a channel really follows. */
export function inEffect({ enabled, color, alpha }: BlendState, channel: number): Equation {
  if (!enabled) return { source: factor('ONE'), destination: factor('ZERO'), operation: ADD };
  const equation = (channel === 3 && alpha) || color;
  const [source, destination] = BOTH[equation.source.d3d] ?? [
    equation.source,
    equation.destination,
  ];
  return { ...equation, source, destination };
}

/** One channel's sum, written with its numbers, and its value before clamping. */
export function workOut(state: BlendState, colors: Colors, channel: number): [string, number] {
  const { operation, ...factors } = inEffect(state, channel);
  const [source, destination] = (['source', 'destination'] as const).map((side) => {
    const color = colors[side][channel];
    const weight = factors[side].value(colors)[channel];
    if (!operation.weighs) return { text: color.toFixed(2), value: color };
    return { text: `${color.toFixed(2)} × ${weight.toFixed(2)}`, value: color * weight };
  });
  return [
    operation.write(source.text, destination.text),
    operation.value(source.value, destination.value),
  ];
}

export function toBytes(color: Color): number[] {
  return color.map((value) => Math.round(255 * value));
}

/** The blend equation, written from the vendors' references and using nothing of the package. */

const all = (value) => [value, value, value, value];
const inverse = (color) => color.map((value) => 1 - value);

/** Each factor in each API's spelling. `value` takes the source, destination and constant. */
export const FACTORS = [
  ['ZERO', 'Zero', 'Zero', () => all(0), 'ZERO', 9, 'zero'],
  ['ONE', 'One', 'One', () => all(1), 'ONE', 2, 'one'],
  ['SRCCOLOR', 'SourceColor', 'SourceColor', (s) => s, 'SOURCE_COLOR', 8, 'sourceColor'],
  [
    'INVSRCCOLOR',
    'InvSourceColor',
    'InverseSourceColor',
    (s) => inverse(s),
    'ONE_MINUS_SOURCE_COLOR',
    6,
    'oneMinusSourceColor',
  ],
  ['SRCALPHA', 'SourceAlpha', 'SourceAlpha', (s) => all(s[3]), 'SOURCE_ALPHA', 7, 'sourceAlpha'],
  [
    'INVSRCALPHA',
    'InvSourceAlpha',
    'InverseSourceAlpha',
    (s) => all(1 - s[3]),
    'ONE_MINUS_SOURCE_ALPHA',
    5,
    'oneMinusSourceAlpha',
  ],
  [
    'DESTALPHA',
    'DestinationAlpha',
    'DestinationAlpha',
    (s, d) => all(d[3]),
    'DESTINATION_ALPHA',
    0,
    'destinationAlpha',
  ],
  [
    'INVDESTALPHA',
    'InvDestinationAlpha',
    'InverseDestinationAlpha',
    (s, d) => all(1 - d[3]),
    'ONE_MINUS_DESTINATION_ALPHA',
    3,
    'oneMinusDestinationAlpha',
  ],
  [
    'DESTCOLOR',
    'DestinationColor',
    'DestinationColor',
    (s, d) => d,
    'DESTINATION_COLOR',
    1,
    'destinationColor',
  ],
  [
    'INVDESTCOLOR',
    'InvDestinationColor',
    'InverseDestinationColor',
    (s, d) => inverse(d),
    'ONE_MINUS_DESTINATION_COLOR',
    4,
    'oneMinusDestinationColor',
  ],
  [
    'SRCALPHASAT',
    'SourceAlphaSat',
    'SourceAlphaSaturation',
    (s, d) => all(Math.min(s[3], 1 - d[3])).fill(1, 3),
  ],
  ['BOTHSRCALPHA', 'BothSourceAlpha', 'BothSourceAlpha', (s) => all(s[3])],
  ['BOTHINVSRCALPHA', 'BothInvSourceAlpha', 'BothInverseSourceAlpha', (s) => all(1 - s[3])],
  ['BLENDFACTOR', 'BlendFactor', 'BlendFactor', (s, d, c) => c],
  ['INVBLENDFACTOR', 'InvBlendFactor', 'InverseBlendFactor', (s, d, c) => inverse(c)],
].map(([d3d, mdx, xna, value, key, number, string], index) => {
  const both = d3d.startsWith('BOTH');
  return { d3d, mdx, xna, value, key, number, string, both, d3dNumber: index + 1 };
});

export const OPERATIONS = [
  { d3d: 'ADD', mdx: 'Add', xna: 'Add', value: (s, sf, d, df) => s * sf + d * df },
  { d3d: 'SUBTRACT', mdx: 'Subtract', xna: 'Subtract', value: (s, sf, d, df) => s * sf - d * df },
  {
    d3d: 'REVSUBTRACT',
    mdx: 'RevSubtract',
    xna: 'ReverseSubtract',
    value: (s, sf, d, df) => d * df - s * sf,
  },
  { d3d: 'MIN', mdx: 'Min', xna: 'Min', value: (s, sf, d) => Math.min(s, d) },
  { d3d: 'MAX', mdx: 'Max', xna: 'Max', value: (s, sf, d) => Math.max(s, d) },
];

export function pairs(sources, destinations = sources) {
  return sources.flatMap((source) => destinations.map((destination) => [source, destination]));
}

export const STAGE3D_FACTORS = FACTORS.filter(({ key }) => key);
export const STAGE3D_PAIRS = pairs(STAGE3D_FACTORS);
export const DIRECT3D_PAIRS = pairs(
  FACTORS,
  FACTORS.filter(({ both }) => !both),
);

export const factor = (name) => FACTORS.find(({ d3d }) => d3d === name);

/** Colours that are whole bytes, and that tell each factor from each other one. */
export const SOURCE = [153, 92, 41, 107].map((byte) => byte / 255);
export const DESTINATION = [61, 122, 191, 173].map((byte) => byte / 255);
export const CONSTANT_ARGB = 0x4de63399;
export const CONSTANT = [0xe6, 0x33, 0x99, 0x4d].map((byte) => byte / 255);

export function blend(
  sourceFactor,
  destinationFactor,
  {
    operation = OPERATIONS[0],
    source = SOURCE,
    destination = DESTINATION,
    constant = CONSTANT,
  } = {},
) {
  const sf = sourceFactor.value(source, destination, constant);
  const df = sourceFactor.both
    ? inverse(sf)
    : destinationFactor.value(source, destination, constant);
  return source.map((s, i) =>
    Math.min(Math.max(operation.value(s, sf[i], destination[i], df[i]), 0), 1),
  );
}

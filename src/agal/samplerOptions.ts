/**
 * The options between `<` and `>`. Each group is four bits of the sampler's second word, and an
 * option's value is its position in the group.
 */
export const SAMPLER_FIELDS = {
  dimension: { shift: 12, names: ['2d', 'cube', '3d'] },
  filter: {
    shift: 28,
    names: [
      'nearest',
      'linear',
      'anisotropic2x',
      'anisotropic4x',
      'anisotropic8x',
      'anisotropic16x',
    ],
  },
  mipFilter: { shift: 24, names: ['mipnone', 'mipnearest', 'miplinear'] },
  wrap: { shift: 20, names: ['clamp', 'repeat', 'clamp_u_repeat_v', 'repeat_u_clamp_v'] },
  format: { shift: 8, names: ['rgba', 'dxt1', 'dxt5', 'video'] },
} as const;

export type SamplerField = keyof typeof SAMPLER_FIELDS;

/** Options that combine: one bit each, from `FLAG_SHIFT` up. */
const SAMPLER_FLAGS = ['centroid', 'single', 'ignoresampler'];
export const FLAG_SHIFT = 16;

const ALIASES: Record<string, string> = {
  nomip: 'mipnone',
  wrap: 'repeat',
  compressed: 'dxt1',
  compressedalpha: 'dxt5',
};

export function fieldValue(bits: number, field: SamplerField): number {
  return (bits >>> SAMPLER_FIELDS[field].shift) & 15;
}

/** The bits with one option set, or undefined when the word is not an option. */
export function withOption(bits: number, word: string): number | undefined {
  const name = ALIASES[word] ?? word;
  for (const { shift, names } of Object.values(SAMPLER_FIELDS)) {
    const value = (names as readonly string[]).indexOf(name);
    if (value >= 0) return (bits & ~(15 << shift)) | (value << shift);
  }
  const flag = SAMPLER_FLAGS.indexOf(name);
  return flag < 0 ? undefined : bits | (1 << (FLAG_SHIFT + flag));
}

/** The option of each group, in the order of `SAMPLER_FIELDS`, then the flags that are set. */
export function optionNames(bits: number): string[] {
  const fields = Object.values(SAMPLER_FIELDS).map(
    ({ shift, names }) => names[(bits >>> shift) & 15] ?? '?',
  );
  const flags = SAMPLER_FLAGS.filter((_, flag) => bits & (1 << (FLAG_SHIFT + flag)));
  return [...fields, ...flags];
}

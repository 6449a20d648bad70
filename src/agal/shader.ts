/** What a checked AGAL program tells the code that draws with it. */

export type Stage = 'vertex' | 'fragment';

/** How a program reads one sampler. The names are those of Flash's enums. */
export interface SamplerUse {
  /** n in fsn or vsn. */
  readonly index: number;
  readonly dimension: '2d' | 'cube';
  readonly format: 'rgba' | 'dxt1' | 'dxt5' | 'video';
  readonly wrap: 'clamp' | 'clamp_u_repeat_v' | 'repeat' | 'repeat_u_clamp_v';
  readonly filter: 'nearest' | 'linear' | `anisotropic${2 | 4 | 8 | 16}x`;
  readonly mipFilter: 'mipnone' | 'mipnearest' | 'miplinear';
  /** The program leaves this sampler's state to `setSamplerStateAt`. */
  readonly ignoreSampler: boolean;
  /** Some read has a level-of-detail bias, which the GLSL applies. */
  readonly biased: boolean;
}

/** The uniform array that holds a stage's constants, and the element that is its register 0. */
export interface UniformArray {
  readonly name: string;
  readonly length: number;
  readonly first: number;
}

export interface Shader {
  readonly stage: Stage;
  readonly version: number;
  /** Bit n is set when van is read. */
  readonly attributes: number;
  /** One more than the highest constant register that can be read. */
  readonly constantCount: number;
  readonly constants: UniformArray;
  readonly samplers: readonly SamplerUse[];
  /** Bit n is set when colour output n is written. */
  readonly colorOutputs: number;
  readonly writesDepth: boolean;
  readonly usesInstanceId: boolean;
}

/** A vertex and a fragment program that fit together. */
export interface ShaderPair {
  readonly vertex: Shader;
  readonly fragment: Shader;
  readonly vertexGlsl: string;
  readonly fragmentGlsl: string;
}

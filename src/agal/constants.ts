/** Where constant registers lie in the GLSL, which reads them as `vc(n)` and `fc(n)`. */

import type { Stage, UniformArray } from './shader.js';

/** Both stages pay for a shared array, and WebGL 2 promises the fragment stage only 224 vectors. */
const MAX_SHARED = 200;
/** The fragment registers come first, so they are sent again with each new vertex register. */
const MAX_SHARED_FRAGMENT = 32;

/** One array for both stages where they fit, so that one WebGL call sends a draw's constants. */
export function placeConstants(vertex: number, fragment: number): Record<Stage, UniformArray> {
  const length = vertex + fragment;
  if (length <= MAX_SHARED && fragment <= MAX_SHARED_FRAGMENT) {
    const name = 'constants';
    return { vertex: { name, length, first: fragment }, fragment: { name, length, first: 0 } };
  }
  return {
    vertex: { name: 'vertexConstants', length: vertex, first: 0 },
    fragment: { name: 'fragmentConstants', length: fragment, first: 0 },
  };
}

/** Matches what `declareConstants` writes. */
export const CONSTANTS_DECLARATION = /uniform vec4 .*\n.*/;

export function declareConstants(stage: Stage, { name, length, first }: UniformArray): string {
  return `uniform vec4 ${name}[${length}];\n#define ${stage[0]}c(n) ${name}[${first} + n]`;
}

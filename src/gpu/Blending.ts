import { type BlendState, KeyPart, keyPart, REPLACE } from '../blend/BlendState.js';
import { type GL, Switch, UNKNOWN } from './gl.js';

/** By Direct3D's numbers. The two BOTH values never reach a key. */
const FACTORS = {
  1: 'ZERO',
  2: 'ONE',
  3: 'SRC_COLOR',
  4: 'ONE_MINUS_SRC_COLOR',
  5: 'SRC_ALPHA',
  6: 'ONE_MINUS_SRC_ALPHA',
  7: 'DST_ALPHA',
  8: 'ONE_MINUS_DST_ALPHA',
  9: 'DST_COLOR',
  10: 'ONE_MINUS_DST_COLOR',
  11: 'SRC_ALPHA_SATURATE',
  14: 'CONSTANT_COLOR',
  15: 'ONE_MINUS_CONSTANT_COLOR',
} as const;

const OPERATIONS = {
  1: 'FUNC_ADD',
  2: 'FUNC_SUBTRACT',
  3: 'FUNC_REVERSE_SUBTRACT',
  4: 'MIN',
  5: 'MAX',
} as const;

/** The bits of a key that hold its two operations. */
const OPERATION_BITS = 0xf00f00;

export function glFactor(gl: GL, key: number, part: number): number {
  return gl[FACTORS[keyPart(key, part) as keyof typeof FACTORS]];
}

export function glOperation(gl: GL, key: number, part: number): number {
  return gl[OPERATIONS[keyPart(key, part) as keyof typeof OPERATIONS]];
}

export function setBlendColor(gl: GL, argb: number): void {
  const channel = (shift: number): number => ((argb >>> shift) & 255) / 255;
  gl.blendColor(channel(16), channel(8), channel(0), channel(24));
}

export class Blending {
  readonly #gl: GL;
  readonly #switch: Switch;
  #key = UNKNOWN;
  #factors = UNKNOWN;
  #operations = UNKNOWN;
  #color = UNKNOWN;

  constructor(gl: GL) {
    this.#gl = gl;
    this.#switch = new Switch(gl, gl.BLEND);
  }

  forget(): void {
    this.#switch.forget();
    this.#key = this.#factors = this.#operations = this.#color = UNKNOWN;
  }

  apply({ key, usesColor, color }: BlendState): number {
    const newColor = usesColor && color !== this.#color;
    if (key === this.#key && !newColor) return 0;
    if (newColor) setBlendColor(this.#gl, (this.#color = color));
    this.#key = key;
    this.#switch.set(key !== REPLACE);
    if (key !== REPLACE) this.#setEquations(key);
    return 1;
  }

  #setEquations(key: number): void {
    const gl = this.#gl;
    if ((key & ~OPERATION_BITS) !== this.#factors) {
      this.#factors = key & ~OPERATION_BITS;
      gl.blendFuncSeparate(
        glFactor(gl, key, KeyPart.source),
        glFactor(gl, key, KeyPart.destination),
        glFactor(gl, key, KeyPart.sourceAlpha),
        glFactor(gl, key, KeyPart.destinationAlpha),
      );
    }
    if ((key & OPERATION_BITS) !== this.#operations) {
      this.#operations = key & OPERATION_BITS;
      gl.blendEquationSeparate(
        glOperation(gl, key, KeyPart.operation),
        glOperation(gl, key, KeyPart.operationAlpha),
      );
    }
  }
}

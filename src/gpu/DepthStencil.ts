import type { DrawState } from '../device/DrawState.js';
import { CompareMode } from '../device/enums.js';
import { STENCIL_OFF, unpack } from '../device/keys.js';
import { type GL, Switch, UNKNOWN } from './gl.js';

/** In the order of CompareMode and of StencilAction. */
const COMPARISONS = [
  'ALWAYS',
  'EQUAL',
  'GREATER',
  'GEQUAL',
  'LESS',
  'LEQUAL',
  'NEVER',
  'NOTEQUAL',
] as const;
const ACTIONS = [
  'DECR',
  'DECR_WRAP',
  'INCR',
  'INCR_WRAP',
  'INVERT',
  'KEEP',
  'REPLACE',
  'ZERO',
] as const;

export class DepthTest {
  readonly #gl: GL;
  readonly #switch: Switch;
  #compare = UNKNOWN;
  #write: boolean | undefined;
  /** The pair that was last applied whole. */
  #key = UNKNOWN;

  constructor(gl: GL) {
    this.#gl = gl;
    this.#switch = new Switch(gl, gl.DEPTH_TEST);
  }

  forget(): void {
    this.#switch.forget();
    this.#compare = this.#key = UNKNOWN;
    this.#write = undefined;
  }

  apply({ depthWrite, depthCompare }: DrawState): number {
    const key = 2 * depthCompare + (depthWrite ? 1 : 0);
    if (key === this.#key) return 0;
    const needed = depthWrite || depthCompare !== CompareMode.numbers.ALWAYS;
    this.#switch.set(needed);
    if (needed) {
      this.setWrite(depthWrite);
      if (depthCompare !== this.#compare) this.#gl.depthFunc(this.#gl[COMPARISONS[depthCompare]]);
      this.#compare = depthCompare;
    }
    this.#key = key;
    return 1;
  }

  setWrite(write: boolean): void {
    if (write === this.#write) return;
    this.#gl.depthMask((this.#write = write));
    this.#key = UNKNOWN;
  }
}

class StencilFace {
  readonly #gl: GL;
  readonly #face: number;
  #test = UNKNOWN;
  #actions = UNKNOWN;

  constructor(gl: GL, face: number) {
    this.#gl = gl;
    this.#face = face;
  }

  forget(): void {
    this.#test = this.#actions = UNKNOWN;
  }

  apply(key: number, { stencilReference, stencilReadMask }: DrawState): number {
    const gl = this.#gl;
    const test = unpack(key, 0) | (stencilReference << 4) | (stencilReadMask << 12);
    const actions = key >> 4;
    if (test === this.#test && actions === this.#actions) return 0;
    if (test !== this.#test) {
      const compare = gl[COMPARISONS[unpack(key, 0)]];
      gl.stencilFuncSeparate(this.#face, compare, stencilReference, stencilReadMask);
    }
    if (actions !== this.#actions) {
      const bothPass = gl[ACTIONS[unpack(key, 1)]];
      const depthFails = gl[ACTIONS[unpack(key, 2)]];
      const stencilFails = gl[ACTIONS[unpack(key, 3)]];
      gl.stencilOpSeparate(this.#face, stencilFails, depthFails, bothPass);
    }
    this.#test = test;
    this.#actions = actions;
    return 1;
  }
}

export class StencilTest {
  readonly #gl: GL;
  readonly #switch: Switch;
  readonly #front: StencilFace;
  readonly #back: StencilFace;
  #writeMask = UNKNOWN;

  constructor(gl: GL) {
    this.#gl = gl;
    this.#switch = new Switch(gl, gl.STENCIL_TEST);
    this.#front = new StencilFace(gl, gl.FRONT);
    this.#back = new StencilFace(gl, gl.BACK);
  }

  forget(): void {
    this.#switch.forget();
    this.#front.forget();
    this.#back.forget();
    this.#writeMask = UNKNOWN;
  }

  apply(state: DrawState): number {
    const needed = state.stencilFront !== STENCIL_OFF || state.stencilBack !== STENCIL_OFF;
    this.#switch.set(needed);
    if (!needed) return 0;
    this.setWriteMask(state.stencilWriteMask);
    return (
      this.#front.apply(state.stencilFront, state) | this.#back.apply(state.stencilBack, state)
    );
  }

  setWriteMask(mask: number): void {
    if (mask !== this.#writeMask) this.#gl.stencilMask((this.#writeMask = mask));
  }
}

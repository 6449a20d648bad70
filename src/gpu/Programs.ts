import type { ShaderPair } from '../agal/shader.js';
import type { Handle } from '../device/Device.js';
import type { DrawState } from '../device/DrawState.js';
import { AgalProgram } from './AgalProgram.js';
import type { GL } from './gl.js';

export interface GpuProgram extends Handle {
  readonly object: WebGLProgram;
  /** Sends the constants that changed since this program last drew. It must be in use. */
  sendConstants(state: DrawState): number;
}

/** The program in use, and the AGAL programs that are linked, so that none is linked twice. */
export class Programs {
  readonly #gl: GL;
  readonly #linked = new Map<string, AgalProgram>();
  #current: WebGLProgram | null = null;

  constructor(gl: GL) {
    this.#gl = gl;
  }

  forget(): void {
    this.#current = null;
  }

  use(object: WebGLProgram): number {
    if (object === this.#current) return 0;
    this.#gl.useProgram((this.#current = object));
    return 1;
  }

  /** A program for these shaders. Each call must be matched by one `dispose` of its result. */
  share(shaders: ShaderPair): AgalProgram {
    const key = shaders.vertexGlsl + shaders.fragmentGlsl;
    const program =
      this.#linked.get(key) ??
      new AgalProgram(this.#gl, this, shaders, () => this.#linked.delete(key));
    this.#linked.set(key, program);
    program.users++;
    return program;
  }
}

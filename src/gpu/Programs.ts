import type { ShaderPair } from '../agal/shader.js';
import type { Handle } from '../device/Device.js';
import type { DrawState } from '../device/DrawState.js';
import { AgalProgram } from './AgalProgram.js';
import type { Gpu } from './Gpu.js';

export interface GpuProgram extends Handle {
  readonly object: WebGLProgram;
  /** Sends the constants that changed since this program last drew. It must be in use. */
  sendConstants(state: DrawState): number;
}

function keyOf({ vertexGlsl, fragmentGlsl }: ShaderPair): string {
  return vertexGlsl + fragmentGlsl;
}

/** The program in use, and the AGAL programs that are linked, so that none is linked twice. */
export class Programs {
  readonly #gpu: Gpu;
  readonly #linked = new Map<string, AgalProgram>();
  #current: WebGLProgram | null = null;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  forget(): void {
    this.#current = null;
  }

  use(object: WebGLProgram): number {
    if (object === this.#current) return 0;
    this.#gpu.gl.useProgram((this.#current = object));
    return 1;
  }

  /** A program for these shaders. Each call must be matched by one `dispose` of its result. */
  share(shaders: ShaderPair): AgalProgram {
    const key = keyOf(shaders);
    const program = this.#linked.get(key) ?? new AgalProgram(this.#gpu, shaders);
    this.#linked.set(key, program);
    program.users++;
    return program;
  }

  remove({ shaders }: AgalProgram): void {
    this.#linked.delete(keyOf(shaders));
  }
}

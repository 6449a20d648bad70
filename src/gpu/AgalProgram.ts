import type { ShaderPair } from '../agal/shader.js';
import type { DrawState } from '../device/DrawState.js';
import { AgalConstants } from './AgalConstants.js';
import type { Gpu } from './Gpu.js';
import { link } from './link.js';
import type { GpuProgram } from './Programs.js';

/** The program that draws another's merged runs. */
export interface Twin {
  readonly object: WebGLProgram;
  readonly location: WebGLUniformLocation | null;
  /** How many vertex registers it holds for each of how many draws. */
  readonly vertexRegisters: number;
  readonly instances: number;
}

export class AgalProgram implements GpuProgram {
  readonly object: WebGLProgram;
  readonly shaders: ShaderPair;
  /** Null until a run has needed one. */
  twin: Twin | null = null;
  /** How many Program3D objects hold this one. */
  users = 0;

  readonly #gpu: Gpu;
  readonly #constants: AgalConstants;

  constructor(gpu: Gpu, shaders: ShaderPair) {
    this.#gpu = gpu;
    this.shaders = shaders;
    this.object = this.#link(shaders.vertexGlsl, shaders.fragmentGlsl);
    this.#constants = new AgalConstants(gpu.gl, this.object, shaders);
  }

  sendConstants(state: DrawState): number {
    return this.#constants.send(state);
  }

  linkTwin(sources: [string, string], vertexRegisters: number, instances: number): Twin {
    const { gl } = this.#gpu;
    const object = this.#link(...sources);
    if (this.twin) gl.deleteProgram(this.twin.object);
    const location = gl.getUniformLocation(object, 'merged');
    return (this.twin = { object, location, vertexRegisters, instances });
  }

  dispose(): void {
    const { gl, programs } = this.#gpu;
    this.#gpu.acquire();
    if (--this.users > 0) return;
    gl.deleteProgram(this.object);
    if (this.twin) gl.deleteProgram(this.twin.object);
    programs.remove(this);
  }

  #link(vertex: string, fragment: string): WebGLProgram {
    const { gl, programs } = this.#gpu;
    const object = link(gl, vertex, fragment);
    for (const { stage, samplers } of [this.shaders.vertex, this.shaders.fragment]) {
      for (const { index } of samplers) {
        if (index === 0) continue;
        programs.use(object);
        gl.uniform1i(gl.getUniformLocation(object, `${stage[0]}s${index}`), index);
      }
    }
    return object;
  }
}

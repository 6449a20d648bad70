import type { Shader, ShaderPair } from '../agal/shader.js';
import type { DrawState } from '../device/DrawState.js';
import { ConstantMirror } from './ConstantMirror.js';
import type { GL } from './gl.js';
import type { Gpu } from './Gpu.js';
import { link } from './link.js';
import type { GpuProgram } from './Programs.js';

/** The uniform array that holds the constant registers of one stage. */
class RegisterArray {
  readonly #gl: GL;
  readonly #location: WebGLUniformLocation | null;
  readonly #mirror: ConstantMirror;

  constructor(gl: GL, program: WebGLProgram, { stage, constantCount }: Shader) {
    this.#gl = gl;
    this.#location = constantCount ? gl.getUniformLocation(program, `${stage[0]}c`) : null;
    this.#mirror = new ConstantMirror(this.#location ? constantCount : 0);
  }

  send(file: DrawState['vertexConstants']): number {
    const floats = this.#mirror.update(file);
    if (floats === 0) return 0;
    this.#gl.uniform4fv(this.#location, file.values, 0, floats);
    return 1;
  }
}

export class AgalProgram implements GpuProgram {
  readonly object: WebGLProgram;
  readonly shaders: ShaderPair;
  /** The twin that draws merged runs, once one has needed it. */
  merged: { object: WebGLProgram; location: WebGLUniformLocation | null } | null = null;
  /** How many Program3D objects hold this one. */
  users = 0;

  readonly #gpu: Gpu;
  readonly #vertex: RegisterArray;
  readonly #fragment: RegisterArray;

  constructor(gpu: Gpu, shaders: ShaderPair) {
    this.#gpu = gpu;
    this.shaders = shaders;
    this.object = this.#link(shaders.vertexGlsl, shaders.fragmentGlsl);
    this.#vertex = new RegisterArray(gpu.gl, this.object, shaders.vertex);
    this.#fragment = new RegisterArray(gpu.gl, this.object, shaders.fragment);
  }

  sendConstants({ vertexConstants, fragmentConstants }: DrawState): number {
    return this.#vertex.send(vertexConstants) + this.#fragment.send(fragmentConstants);
  }

  linkMerged(vertex: string, fragment: string): void {
    const object = this.#link(vertex, fragment);
    this.merged = { object, location: this.#gpu.gl.getUniformLocation(object, 'merged') };
  }

  dispose(): void {
    const { gl, programs } = this.#gpu;
    this.#gpu.acquire();
    if (--this.users > 0) return;
    gl.deleteProgram(this.object);
    if (this.merged) gl.deleteProgram(this.merged.object);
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

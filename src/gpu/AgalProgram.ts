import type { Shader, ShaderPair } from '../agal/shader.js';
import type { DrawState } from '../device/DrawState.js';
import { ConstantMirror } from './ConstantMirror.js';
import type { GL } from './gl.js';
import { link } from './link.js';
import type { GpuProgram, Programs } from './Programs.js';

/** The uniform array that holds the constant registers of one stage. */
class RegisterArray extends ConstantMirror {
  readonly location: WebGLUniformLocation | null;

  constructor(gl: GL, program: WebGLProgram, { stage, constantCount }: Shader) {
    const location = constantCount ? gl.getUniformLocation(program, `${stage[0]}c`) : null;
    super(location ? constantCount : 0);
    this.location = location;
  }
}

export class AgalProgram implements GpuProgram {
  readonly object: WebGLProgram;
  /** How many Program3D objects hold this one. */
  users = 0;

  readonly #gl: GL;
  readonly #vertex: RegisterArray;
  readonly #fragment: RegisterArray;
  readonly #onDelete: () => void;

  constructor(gl: GL, programs: Programs, shaders: ShaderPair, onDelete: () => void) {
    this.#gl = gl;
    this.#onDelete = onDelete;
    this.object = link(gl, shaders.vertexGlsl, shaders.fragmentGlsl);
    this.#vertex = new RegisterArray(gl, this.object, shaders.vertex);
    this.#fragment = new RegisterArray(gl, this.object, shaders.fragment);

    for (const { stage, samplers } of [shaders.vertex, shaders.fragment]) {
      for (const { index } of samplers) {
        if (index === 0) continue;
        programs.use(this.object);
        gl.uniform1i(gl.getUniformLocation(this.object, `${stage[0]}s${index}`), index);
      }
    }
  }

  sendConstants({ vertexConstants, fragmentConstants }: DrawState): number {
    const vertexFloats = this.#vertex.update(vertexConstants);
    const fragmentFloats = this.#fragment.update(fragmentConstants);
    if (vertexFloats)
      this.#gl.uniform4fv(this.#vertex.location, vertexConstants.values, 0, vertexFloats);
    if (fragmentFloats) {
      this.#gl.uniform4fv(this.#fragment.location, fragmentConstants.values, 0, fragmentFloats);
    }
    return (vertexFloats ? 1 : 0) + (fragmentFloats ? 1 : 0);
  }

  dispose(): void {
    if (--this.users > 0) return;
    this.#gl.deleteProgram(this.object);
    this.#onDelete();
  }
}

import type { Shader, ShaderPair } from '../agal/shader.js';
import type { DrawState } from '../device/DrawState.js';
import { ConstantMirror } from './ConstantMirror.js';
import type { GL } from './gl.js';

/** The constant registers that one linked AGAL program holds: the fragment stage's, then the vertex's. */
export class AgalConstants {
  readonly #gl: GL;
  readonly #values: Float32Array;
  readonly #vertexStart: number;
  readonly #vertex: ConstantMirror;
  readonly #fragment: ConstantMirror;
  readonly #location: WebGLUniformLocation | null;
  /** Undefined when the stages share one array. */
  readonly #fragmentLocation: WebGLUniformLocation | null | undefined;

  constructor(gl: GL, program: WebGLProgram, { vertex, fragment }: ShaderPair) {
    const locate = ({ constants }: Shader): WebGLUniformLocation | null =>
      constants.length ? gl.getUniformLocation(program, constants.name) : null;
    this.#gl = gl;
    this.#values = new Float32Array(4 * (fragment.constantCount + vertex.constantCount));
    this.#vertexStart = 4 * fragment.constantCount;
    this.#fragment = new ConstantMirror(this.#values.subarray(0, this.#vertexStart));
    this.#vertex = new ConstantMirror(this.#values.subarray(this.#vertexStart));
    this.#location = locate(vertex);
    if (fragment.constants.name !== vertex.constants.name)
      this.#fragmentLocation = locate(fragment);
  }

  /** Sends what has changed. Returns how many calls that took. */
  send({ vertexConstants, fragmentConstants }: DrawState): number {
    const fragment = this.#fragment.update(fragmentConstants);
    const vertex = this.#vertex.update(vertexConstants);
    if (this.#fragmentLocation === undefined) {
      return this.#send(this.#location, 0, vertex ? this.#vertexStart + vertex : fragment);
    }
    return (
      this.#send(this.#fragmentLocation, 0, fragment) +
      this.#send(this.#location, this.#vertexStart, vertex)
    );
  }

  #send(location: WebGLUniformLocation | null, start: number, floats: number): number {
    if (floats === 0) return 0;
    this.#gl.uniform4fv(location, this.#values, start, floats);
    return 1;
  }
}

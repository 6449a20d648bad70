import type { ShaderPair } from '../agal/shader.js';
import type { DrawState } from '../device/DrawState.js';
import type { AgalProgram } from './AgalProgram.js';
import type { Gpu } from './Gpu.js';
import { wrapMain } from './link.js';

/** The registers that one merged draw sends. Every WebGL 2 has at least 256. */
const CAPACITY = 240;
/** Fragment constants travel as varyings, of which AGAL leaves this many free. */
const MAX_FRAGMENT_REGISTERS = 4;
const MAX_REGISTERS = 24;
/** A larger mesh gains little, and would pay for the look-up at each of its vertices. */
const MAX_INDICES = 384;
/** How many draws of a run are made one by one: before a program's merged twin exists, and after. */
const RUN_TO_COMPILE = 32;
const RUN_TO_MERGE = 8;

/** The same shaders, but that each instance reads its constants from its own part of `merged`. */
function mergedSources({
  vertex,
  fragment,
  vertexGlsl,
  fragmentGlsl,
}: ShaderPair): [string, string] {
  const each = (count: number, write: (n: number) => string): string =>
    Array.from({ length: count }, (_, n) => write(n)).join('');
  const [vc, fc] = [vertex.constantCount, fragment.constantCount];
  const register = (n: number): string => `merged[gl_InstanceID*${vc + fc}+${n}];`;
  const asVariables = (glsl: string): string => glsl.replace('uniform vec4', 'vec4');
  return [
    wrapMain(
      asVariables(vertexGlsl),
      `uniform vec4 merged[${CAPACITY}];${each(fc, (n) => `flat out vec4 f${n};`)}`,
      `${each(vc, (n) => `vc[${n}]=${register(n)}`)}${each(fc, (n) => `f${n}=${register(vc + n)}`)}inner();`,
    ),
    wrapMain(
      asVariables(fragmentGlsl),
      each(fc, (n) => `flat in vec4 f${n};`),
      `${each(fc, (n) => `fc[${n}]=f${n};`)}inner();`,
    ),
  ];
}

function canMerge({ vertex, fragment }: ShaderPair): boolean {
  const fits =
    fragment.constantCount <= MAX_FRAGMENT_REGISTERS &&
    vertex.constantCount + fragment.constantCount <= MAX_REGISTERS;
  return fits && !vertex.usesInstanceId;
}

/**
 * Turns a run of draws that differ only in their constants into a few instanced draws. WebGL has
 * the state of the run's first draw, so only constants are kept, and whatever next needs WebGL
 * calls `end` first. Instances are drawn in order, so the picture is the same.
 */
export class DrawMerger {
  readonly #gpu: Gpu;
  readonly #constants = new Float32Array(4 * CAPACITY);
  /** The run's program, or null when there is no run. */
  #program: AgalProgram | null = null;
  #state: DrawState | null = null;
  #firstIndex = 0;
  #indexCount = 0;
  #vertexFloats = 0;
  #fragmentFloats = 0;
  /** How many more draws are to be made one by one. */
  #patience = 0;
  #waiting = 0;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  /** Starts a run with the plain draw that has just been made. */
  begin(state: DrawState, program: AgalProgram, firstIndex: number, indexCount: number): void {
    this.#state = state;
    this.#program = program;
    this.#firstIndex = firstIndex;
    this.#indexCount = indexCount;
    this.#patience = program.merged ? RUN_TO_MERGE : RUN_TO_COMPILE;
  }

  /** Repeats the run's draw with new constants, now or later. False if this is another draw. */
  repeat(state: DrawState, firstIndex: number, indexCount: number): boolean {
    if (state !== this.#state || firstIndex !== this.#firstIndex || indexCount !== this.#indexCount)
      return false;
    if (this.#patience !== 0 && (--this.#patience !== 0 || !this.#startMerging(state))) {
      const { gl } = this.#gpu;
      this.#gpu.changes += this.#program!.sendConstants(state);
      gl.drawElements(gl.TRIANGLES, indexCount, gl.UNSIGNED_SHORT, 2 * firstIndex);
      return true;
    }

    const constants = this.#constants;
    const vertexFloats = this.#vertexFloats;
    const fragmentFloats = this.#fragmentFloats;
    const vertex = state.vertexConstants.values;
    const fragment = state.fragmentConstants.values;
    const start = this.#waiting++ * (vertexFloats + fragmentFloats);
    for (let i = 0; i < vertexFloats; i++) constants[start + i] = vertex[i];
    for (let i = 0; i < fragmentFloats; i++) constants[start + vertexFloats + i] = fragment[i];
    if (start + 2 * (vertexFloats + fragmentFloats) > constants.length) this.#flush();
    return true;
  }

  end(): void {
    if (this.#waiting > 0) this.#flush();
    this.#state = this.#program = null;
  }

  /** If the run cannot be merged, it goes on one by one for good. */
  #startMerging(state: DrawState): boolean {
    const program = this.#program!;
    const { shaders } = program;
    this.#patience = -1;
    if (!state.mergeDraws || this.#indexCount > MAX_INDICES || !canMerge(shaders)) return false;
    if (!program.merged) program.linkMerged(...mergedSources(shaders));
    this.#vertexFloats = 4 * shaders.vertex.constantCount;
    this.#fragmentFloats = 4 * shaders.fragment.constantCount;
    this.#patience = 0;
    return true;
  }

  #flush(): void {
    const { gl, programs } = this.#gpu;
    const { object, location } = this.#program!.merged!;
    const floats = this.#waiting * (this.#vertexFloats + this.#fragmentFloats);
    this.#gpu.changes += programs.use(object) + 1;
    if (floats > 0) gl.uniform4fv(location, this.#constants, 0, floats);
    gl.drawElementsInstanced(
      gl.TRIANGLES,
      this.#indexCount,
      gl.UNSIGNED_SHORT,
      2 * this.#firstIndex,
      this.#waiting,
    );
    this.#waiting = 0;
  }
}

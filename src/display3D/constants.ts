/** The three ways of setting constant registers. */
import type { ConstantFile } from '../device/ConstantFile.js';
import { ProgramType } from '../device/enums.js';
import { BAD_ENUM, flashError } from '../flash/errors.js';
import {
  byteLengthOf,
  type BytesLike,
  elementsOf,
  type MatrixLike,
  numbersOf,
  storeOf,
  type VectorLike,
} from '../flash/foreign.js';
import type { Core } from './Core.js';
import { OUT_OF_BOUNDS } from './errors.js';
import { checkSpan } from './ranges.js';

const { FRAGMENT, VERTEX } = ProgramType.numbers;

/** `readEnum` without its loop, which is a tenth of the cost of a small draw. */
function isVertex(type: unknown): boolean {
  const named = typeof type === 'string';
  if (named ? type === 'vertex' : type === VERTEX) return true;
  if (named ? type === 'fragment' : type === FRAGMENT) return false;
  throw flashError(BAD_ENUM, 'programType');
}

function fileFor(core: Core, programType: unknown): ConstantFile {
  const state = core.liveState;
  const vertex = isVertex(programType);
  return state.program?.ownConstants ?? (vertex ? state.vertexConstants : state.fragmentConstants);
}

/** How many of `count` registers to write. Flash insisted on all; OpenFL drops the excess. */
function fitting(core: Core, file: ConstantFile, first: number, count: number): number {
  return first >= 0 && count <= file.registers - first ? count : trimmed(core, file, first);
}

function trimmed(core: Core, file: ConstantFile, first: number): number {
  // As in WebGL, a GLSL uniform that the compiler removed has the index -1, and takes nothing.
  if (core.lenient || (first === -1 && core.state.program?.ownConstants))
    return first < 0 ? 0 : Math.max(file.registers - first, 0);
  throw flashError(OUT_OF_BOUNDS);
}

export function setFromMatrix(
  core: Core,
  programType: unknown,
  first: number,
  matrix: MatrixLike,
  transposed: boolean,
): void {
  const file = fileFor(core, programType);
  const elements = elementsOf(matrix);
  if (fitting(core, file, first, 4) === 4) file.setMatrix(first, elements, transposed);
}

export function setFromVector(
  core: Core,
  programType: unknown,
  first: number,
  data: VectorLike,
  numRegisters: number,
): void {
  const file = fileFor(core, programType);
  const numbers = numbersOf(data);
  const count = numRegisters === -1 ? numbers.length >> 2 : numRegisters;
  if (!core.lenient) checkSpan(0, 4 * count, numbers.length);
  const fits = fitting(core, file, first, count);
  if (fits > 0) file.setNumbers(first, fits, numbers);
}

export function setFromBytes(
  core: Core,
  programType: unknown,
  first: number,
  numRegisters: number,
  data: BytesLike,
  offset: number,
): void {
  const file = fileFor(core, programType);
  const bytes = storeOf(data);
  const length = byteLengthOf(data);
  const count = numRegisters === -1 && core.lenient ? (length - offset) >> 4 : numRegisters;
  checkSpan(offset, 16 * count, length);
  const fits = fitting(core, file, first, count);
  if (fits > 0) file.setBytes(first, fits, bytes, offset);
}

/** Writes a checked program as GLSL ES 3.00, one statement for each instruction. */

import {
  LANES,
  lodBias,
  maskSuffix,
  swizzleSuffix,
  type Instruction,
  type Source,
} from './bytecode.js';
import type { Checker } from './Checker.js';
import { writtenLanes } from './checkOperands.js';
import { declareConstants } from './constants.js';
import { FUNCTIONS, indirectRead } from './glslFunctions.js';
import { hasDestination } from './opcodes.js';
import {
  ATTRIBUTE,
  CONSTANT,
  DEPTH,
  INSTANCE,
  OUTPUT,
  TEMPORARY,
  VARYING,
  SAMPLER,
  registerName,
} from './registers.js';
import { fieldValue } from './samplerOptions.js';
import type { Stage, UniformArray } from './shader.js';

/**
 * Flash's clip space has z from 0 to 1. Flipping y puts the picture's top in row 0 of every
 * target, so that textures, the scissor and `ddy` all run as they did in Direct3D.
 */
const POSITION = 'gl_Position = vec4(op0.x, -op0.y, 2.0 * op0.z - op0.w, op0.w);';

export function toGlsl(checker: Checker, constants: UniformArray): string {
  const { stage, instructions, registers, samplers } = checker;
  const inVertex = stage === 'vertex';
  const globals = new Set(['#version 300 es', 'precision highp float;', 'precision highp int;']);
  const body: string[] = [];
  const each = (type: number, write: (name: string, index: number) => void): void =>
    registers[type].forEach((_, index) => write(register(stage, type, index), index));
  const declareLocal = (name: string): void => void body.push(`vec4 ${name} = vec4(0);`);

  // Passes that redraw a mesh with the depth test "equal" rely on the very same positions.
  if (inVertex) globals.add('invariant gl_Position;');
  each(ATTRIBUTE, (name, index) => globals.add(`layout(location = ${index}) in vec4 ${name};`));
  const constantCount = registers[CONSTANT].length;
  if (constantCount) globals.add(declareConstants(stage, constants));
  if (checker.readsIndirectly) globals.add(indirectRead(constantCount));
  each(SAMPLER, (name, index) => {
    const type = samplers[index].dimension === 'cube' ? 'samplerCube' : 'sampler2D';
    globals.add(`uniform highp ${type} ${name};`);
  });
  each(VARYING, (name) => {
    globals.add(`${inVertex ? 'out' : 'in'} vec4 ${name};`);
    if (inVertex) body.push(`${name} = vec4(0);`);
  });
  each(OUTPUT, (name, index) => {
    if (inVertex) declareLocal(name);
    else globals.add(`layout(location = ${index}) out vec4 ${name};`);
  });
  each(TEMPORARY, declareLocal);
  each(DEPTH, declareLocal);

  let depth = 0;
  for (const instruction of instructions) {
    const { name, kind } = instruction.opcode;
    if (FUNCTIONS[name]) globals.add(FUNCTIONS[name]);
    if (kind === 'else' || kind === 'end') depth--;
    body.push('  '.repeat(depth) + statement(stage, instruction));
    if (kind === 'if' || kind === 'else') depth++;
  }
  if (inVertex) body.push(POSITION);
  each(DEPTH, (name) => body.push(`gl_FragDepth = ${name}.x;`));

  return `${[...globals].join('\n')}\nvoid main() {\n  ${body.join('\n  ')}\n}\n`;
}

/** One assignment for all lanes, so that a destination may also be a source. */
function statement(stage: Stage, instruction: Instruction): string {
  const { opcode, destination } = instruction;
  const result = opcode.glsl(...operands(stage, instruction));
  if (!hasDestination(opcode)) return result;
  const mask = maskSuffix(writtenLanes(instruction));
  return `${register(stage, destination.type, destination.index)}${mask} = ${result}${mask};`;
}

function operands(stage: Stage, { opcode, sources: [first, second] }: Instruction): string[] {
  const value = read(stage, first, 0);
  if (opcode.kind === 'sample') {
    const bias = lodBias(second);
    let where = value + (fieldValue(second.high, 'dimension') ? '.xyz' : '.xy');
    // A vertex has no neighbours to work out a level from, so tld takes it from w.
    if (stage === 'vertex') where += `, ${value}.w`;
    if (bias) where += `${stage === 'vertex' ? ' +' : ','} ${bias.toFixed(3)}`;
    return [where, register(stage, SAMPLER, second.index)];
  }
  let rows = read(stage, second, 0);
  for (let row = 1; row < (opcode.rows ?? 1); row++) rows += `, ${read(stage, second, row)}`;
  return [value, rows];
}

function read(stage: Stage, source: Source, row: number): string {
  const swizzle = swizzleSuffix(source.swizzle);
  if (!source.indirect) return register(stage, source.type, source.index + row) + swizzle;
  const index = `${register(stage, source.indexType, source.index)}.${LANES[source.indexLane]}`;
  return `agalConstant(${index}, ${source.offset + row})${swizzle}`;
}

/** Every direct use of a register, constants included, is spelt here. */
function register(stage: Stage, type: number, index: number): string {
  if (type === INSTANCE) return 'vec4(gl_InstanceID)';
  const name = registerName(stage, type);
  return type === CONSTANT ? `${name}(${index})` : name + index;
}

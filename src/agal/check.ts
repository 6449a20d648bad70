/** Flash's validation of a decoded program. */

import { flashError } from '../flash/errors.js';
import { NO_SWIZZLE, type Instruction, type Program } from './bytecode.js';
import { Checker } from './Checker.js';
import { checkDestination, checkSampler, checkSource, writtenLanes } from './checkOperands.js';
import * as errors from './errors.js';
import { hasDestination, XY, XYZ, XYZW, type Opcode } from './opcodes.js';
import { CONSTANT, OUTPUT, TEMPORARY, VARYING } from './registers.js';
import { fieldValue } from './samplerOptions.js';

/** As deep as Direct3D 9's shader model 3 lets branches nest. */
const MAX_NESTING = 24;

/** Throws the first error in a program. Otherwise returns what it does with its registers. */
export function check(program: Program, strict: boolean): Checker {
  const checker = new Checker(program, strict);
  let previous: Opcode | undefined;
  for (const instruction of program.instructions) {
    checker.token++;
    checkOpcode(checker, instruction.opcode);
    checkOperands(checker, instruction);
    checkBlocks(checker, instruction, previous);
    previous = instruction.opcode;
  }
  checker.refuse(checker.blocks.length, errors.OPEN_BLOCK);

  const outputs = checker.registers[OUTPUT];
  if (!outputs.length || outputs.some((lanes) => lanes !== XYZW)) {
    throw flashError(errors.OUTPUT_PARTIAL[program.stage]);
  }
  const hasHoles = outputs.flat().length < outputs.length;
  checker.refuseIfStrict(hasHoles, errors.OUTPUT_GAP);
  return checker;
}

/** Throws unless the vertex program gives the fragment program what it reads. */
export function checkLinkage(vertex: Checker, fragment: Checker, strict: boolean): void {
  fragment.refuseIfStrict(vertex.version !== fragment.version, errors.VERSIONS_DIFFER);
  fragment.registers[VARYING].forEach((_, index) => {
    const lanes = vertex.registers[VARYING][index];
    if (!lanes) throw flashError(errors.VARYING_UNWRITTEN, index);
    if (strict && lanes !== XYZW) throw flashError(errors.VARYING_PARTIAL, index);
  });
}

function checkOpcode(checker: Checker, { name, stage, version = 1 }: Opcode): void {
  if (stage) checker.refuse(stage !== checker.stage, errors.ONLY_IN[stage], name);
  const tooNew = version === 2 ? errors.NEEDS_VERSION_2 : errors.NEEDS_VERSION_4;
  checker.refuse(version > checker.version, tooNew, name);
}

function checkOperands(checker: Checker, instruction: Instruction): void {
  const { opcode, destination, sources } = instruction;
  const [first, second] = sources;
  const writes = hasDestination(opcode);

  checker.operand = 'destination operand';
  if (writes) checkDestination(checker, instruction);
  else checker.refuseIfStrict(destination.word, errors.UNUSED_DESTINATION, opcode.name);

  sources.forEach((_, position) => {
    checker.operand = `source operand ${position + 1}`;
    checkSourceAt(checker, instruction, position);
  });

  if (opcode.glsl.length === 2 && first.type === CONSTANT && second.type === CONSTANT) {
    checker.refuseIfStrict(!first.indirect && !second.indirect, errors.TWO_CONSTANTS);
    checker.refuseIfStrict(first.indirect && second.indirect, errors.TWO_INDIRECT, opcode.name);
  }
  // Only now, because an instruction cannot read what it writes itself.
  if (writes) checker.registers[destination.type][destination.index] |= writtenLanes(instruction);
}

function checkSourceAt(checker: Checker, instruction: Instruction, position: number): void {
  const { opcode, destination, sources } = instruction;
  const source = sources[position];
  const lanes = opcode.reads ?? destination.mask;

  if (position >= opcode.glsl.length) {
    checker.refuseIfStrict(source.low | source.high, errors.UNUSED_OPERAND);
  } else if (opcode.kind === 'sample') {
    if (position) checkSampler(checker, source);
    else checkSource(checker, source, fieldValue(sources[1].high, 'dimension') ? XYZ : XY, 0);
  } else if (position && opcode.rows) {
    for (let row = 0; row < opcode.rows; row++) {
      checkSource(checker, source, destination.mask & (1 << row) ? lanes : 0, row);
    }
    checker.refuseIfStrict(source.swizzle !== NO_SWIZZLE, errors.SWIZZLED_MATRIX, opcode.name);
  } else {
    checkSource(checker, source, lanes, 0);
    // The scalar swizzles are 0x00, 0x55, 0xaa and 0xff.
    checker.refuseIfStrict(opcode.kind === 'kill' && source.swizzle % 0x55, errors.NOT_SCALAR);
  }
}

function checkBlocks(checker: Checker, instruction: Instruction, previous?: Opcode): void {
  const { blocks } = checker;
  const { kind } = instruction.opcode;
  const [first, second] = instruction.sources;

  if (kind === 'if') {
    checker.refuse(blocks.push(false) > MAX_NESTING, errors.TOO_DEEP);
    const same = first.low === second.low && first.high === second.high;
    checker.refuseIfStrict(same, errors.CONSTANT_CONDITION);
  } else if (kind === 'else' || kind === 'end') {
    const hadElse = blocks.pop();
    checker.refuse(kind === 'else' && hadElse !== false, errors.BROKEN_ELSE);
    checker.refuse(hadElse === undefined, errors.NO_OPEN_BLOCK);
    checker.refuseIfStrict(
      previous?.kind === 'if' || previous?.kind === 'else',
      errors.EMPTY_BLOCK,
    );
    if (kind === 'else') blocks.push(true);
  } else if (blocks.length && checker.stage === 'fragment') {
    checker.refuseIfStrict(kind === 'derivative', errors.DERIVATIVE_IN_BLOCK);
    checker.refuseIfStrict(kind === 'sample' && first.type === TEMPORARY, errors.SAMPLE_IN_BLOCK);
  }
}

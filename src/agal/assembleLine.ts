/** Turns one line of AGAL into a token. It is as forgiving as Adobe's assembler, in the same ways. */

import { LANES, NO_SWIZZLE } from './bytecode.js';
import { hasDestination, XYZW, type Opcode } from './opcodes.js';
import { CONSTANT, LATEST_VERSION, SAMPLER, registerCount, registerType } from './registers.js';
import { withOption } from './samplerOptions.js';
import type { Stage } from './shader.js';

export interface Target {
  readonly stage: Stage;
  readonly version: number;
  readonly ignoreLimits: boolean;
}

/**
 * A register's name, its number or a bracketed index, and its lanes. Operands are picked out of the
 * line, not split from it: commas are optional, and other punctuation does no harm.
 */
const OPERAND =
  /(iid|[vofi][acostdip]?)(\d*)(?:\[(\s*[vofi][\w\s.+-]{0,99})\])?(?:\.([xyzw]{1,4}))?/g;
const INDEX = /^([a-z]+)\d*(?:\.([xyzw]))?(?:\+(\d+))?$/;

const UNLIMITED_REGISTERS = 1025;

/**
 * @param text The line between its opcode and its sampler options.
 * @returns The token's six words.
 * @throws An Error that says what is wrong.
 */
export function assembleLine(
  target: Target,
  opcode: Opcode,
  text: string,
  options: readonly string[],
): number[] {
  if (opcode.version === 2 && target.version < 2) {
    throw new Error(`${opcode.name} needs AGAL version 2`);
  }
  if (opcode.stage && opcode.stage !== target.stage) {
    throw new Error(`${opcode.name} is only for ${opcode.stage} programs`);
  }
  const operands = [...text.matchAll(OPERAND)];
  const expected = opcode.glsl.length + Number(hasDestination(opcode));
  if (operands.length !== expected) {
    const stray = text.match(/[^\s,]+/g)?.find((word) => /^\w/.test(word) && word.search(OPERAND));
    const hint = stray ? `: "${stray}" is not a register` : '';
    throw new Error(`${opcode.name} takes ${expected} operands, not ${operands.length}${hint}`);
  }

  const words = [opcode.code, hasDestination(opcode) ? destination(target, operands.shift()!) : 0];
  operands.forEach((operand, i) => {
    const isSampler = i && opcode.kind === 'sample';
    words.push(...(isSampler ? sampler(target, operand, options) : source(target, operand)));
  });
  return [...words, 0, 0, 0, 0].slice(0, 6);
}

function register(target: Target, name: string, digits: string): [type: number, index: number] {
  const { stage, version, ignoreLimits } = target;
  const type = registerType(stage, name);
  if (type < 0) throw new Error(`a ${stage} program has no register ${name}`);

  // Adobe's assembler leaves it to the upload whether the version has samplers, od and iid.
  const count = registerCount(stage, type, type < SAMPLER ? version : LATEST_VERSION);
  const limit = ignoreLimits ? UNLIMITED_REGISTERS : count;
  const index = Number(digits);
  if (index >= limit) throw new Error(`${name}${digits} is past the last one, ${name}${limit - 1}`);
  return [type, index];
}

function destination(target: Target, [, name, digits, bracketed, lanes]: RegExpMatchArray): number {
  if (bracketed !== undefined) throw new Error('a destination cannot be indirect');
  const [type, index] = register(target, name, digits);
  let mask = lanes ? 0 : XYZW;
  for (const lane of lanes ?? '') mask |= 1 << LANES.indexOf(lane);
  return index | (mask << 16) | (type << 24);
}

function source(
  target: Target,
  [whole, name, digits, bracketed, lanes]: RegExpMatchArray,
): number[] {
  const swizzle = lanes ? swizzleBits(lanes) : NO_SWIZZLE;
  const [type, index] = register(target, name, digits);
  if (bracketed === undefined) return [index | (swizzle << 24), type];

  if (name !== 'vc' || digits) throw new Error(`${whole}: only vc can be indirect`);
  const [, indexName, lane = 'x', offset = 0] = INDEX.exec(bracketed.replace(/\s/g, '')) ?? [];
  const indexType = registerType('vertex', indexName ?? '');
  if (indexType < 0 || Number(offset) > 255) {
    throw new Error(`${whole} must be like vc[va0.x+5], with an offset from 0 to 255`);
  }
  // As in Adobe's, the register's number is the first in the brackets, even if that is the offset.
  const [, indexNumber] = register(target, name, /\d+/.exec(bracketed)?.[0] ?? '');
  return [
    indexNumber | (Number(offset) << 16) | (swizzle << 24),
    CONSTANT | (indexType << 8) | (LANES.indexOf(lane) << 16) | (1 << 31),
  ];
}

/** A swizzle of fewer than four lanes repeats its last. */
function swizzleBits(lanes: string): number {
  const four = [...lanes.padEnd(4, lanes.at(-1))];
  return four.reduce((bits, lane, i) => bits | (LANES.indexOf(lane) << (i * 2)), 0);
}

/** A word that is not an option is the bias, which a word that is not a number makes zero. */
function sampler(
  target: Target,
  [, name, digits]: RegExpMatchArray,
  options: readonly string[],
): number[] {
  const [, index] = register(target, name, digits);
  let bits = SAMPLER;
  let bias = 0;
  for (const word of options) {
    const next = withOption(bits, word);
    if (next === undefined) bias = Number(word);
    else bits = next;
  }
  return [index | (((bias * 8) & 0xff) << 16), bits];
}

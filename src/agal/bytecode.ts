/** The layout of AGAL bytecode: a 7-byte header, then tokens of six little-endian words. */

import * as errors from './errors.js';
import { invalid } from './errors.js';
import { OPCODES, type Opcode } from './opcodes.js';
import { LATEST_VERSION, TOKEN_LIMITS, inVersion } from './registers.js';
import type { Stage } from './shader.js';

export const MAGIC = 0xa0;
export const TYPE_TAG = 0xa1;
export const HEADER_BYTES = 7;
const TOKEN_BYTES = 24;
/** The swizzle xyzw: two bits a lane. */
export const NO_SWIZZLE = 0xe4;
export const LANES = 'xyzw';

export interface Destination {
  readonly type: number;
  readonly index: number;
  readonly mask: number;
  /** The operand as it was stored. */
  readonly word: number;
}

export interface Source {
  readonly type: number;
  /** The register's number, or in an indirect read the number of the register with the index. */
  readonly index: number;
  readonly swizzle: number;
  readonly indirect: boolean;
  readonly indexType: number;
  readonly indexLane: number;
  readonly offset: number;
  /** The operand as it was stored. A sampler has its options in `high`. */
  readonly low: number;
  readonly high: number;
}

/** A token. It always has these three operands, which are zero where the opcode has no use. */
export interface Instruction {
  readonly opcode: Opcode;
  readonly destination: Destination;
  readonly sources: readonly [Source, Source];
}

export interface Program {
  readonly stage: Stage;
  readonly version: number;
  readonly instructions: readonly Instruction[];
}

/** Splits bytecode into instructions. Errors name the `expected` stage; operands are not checked. */
export function decode(bytes: Uint8Array, expected: Stage): Program {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const word = (offset: number): number => view.getInt32(offset, true);
  const count = (bytes.length - HEADER_BYTES) / TOKEN_BYTES;
  const place = { stage: expected, token: 0 };

  if (count < 1) throw invalid(errors.TOO_SHORT, place);
  if (bytes[0] !== MAGIC) throw invalid(errors.BAD_MAGIC, place);
  const version = word(1);
  if (version < 1 || version > LATEST_VERSION) {
    throw invalid(errors.BAD_VERSION, place, LATEST_VERSION);
  }
  if (bytes[5] !== TYPE_TAG) throw invalid(errors.BAD_TYPE_TAG, place);
  if (bytes[6] > 1) throw invalid(errors.BAD_STAGE, place);
  if (!Number.isInteger(count)) throw invalid(errors.TOO_SHORT, place);
  if (count > inVersion(TOKEN_LIMITS, version)) throw invalid(errors.TOO_LONG, place, count);

  const instructions: Instruction[] = [];
  for (let at = HEADER_BYTES; at < bytes.length; at += TOKEN_BYTES) {
    place.token++;
    const code = word(at) >>> 0;
    const opcode = OPCODES.find((candidate) => candidate.code === code);
    if (!opcode) {
      const inRange = code < OPCODES[OPCODES.length - 1].code;
      throw invalid(inRange ? errors.NOT_IMPLEMENTED : errors.BAD_OPCODE, place, code);
    }
    instructions.push({
      opcode,
      destination: destination(word(at + 4)),
      sources: [source(word(at + 8), word(at + 12)), source(word(at + 16), word(at + 20))],
    });
  }
  return { stage: bytes[6] ? 'fragment' : 'vertex', version, instructions };
}

function destination(word: number): Destination {
  return { type: (word >> 24) & 15, index: word & 0xffff, mask: (word >> 16) & 15, word };
}

function source(low: number, high: number): Source {
  return {
    type: high & 15,
    index: low & 0xffff,
    swizzle: low >>> 24,
    indirect: high < 0,
    indexType: (high >> 8) & 15,
    indexLane: (high >> 16) & 3,
    offset: (low >> 16) & 0xff,
    low,
    high,
  };
}

/** A sampler's level-of-detail bias, which is stored in eighths as a signed byte. */
export function lodBias(sampler: Source): number {
  return ((sampler.offset << 24) >> 24) / 8;
}

/** The lane of the register that a swizzle puts in `lane`. */
export function swizzledLane(swizzle: number, lane: number): number {
  return (swizzle >> (lane * 2)) & 3;
}

/** A write mask as AGAL and GLSL both spell it, such as `.xz`. All four lanes need none. */
export function maskSuffix(mask: number): string {
  return mask === 15 ? '' : '.' + LANES.replace(/./g, (name, i) => (mask & (1 << i) ? name : ''));
}

/** A swizzle as AGAL and GLSL both spell it, such as `.xxzw`. */
export function swizzleSuffix(swizzle: number): string {
  if (swizzle === NO_SWIZZLE) return '';
  return '.' + LANES.replace(/./g, (_, lane) => LANES[swizzledLane(swizzle, lane)]);
}

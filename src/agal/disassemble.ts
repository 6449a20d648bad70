import {
  LANES,
  decode,
  lodBias,
  maskSuffix,
  swizzleSuffix,
  type Instruction,
  type Source,
} from './bytecode.js';
import { hasDestination } from './opcodes.js';
import { DEPTH, INSTANCE, OUTPUT, SAMPLER, registerName } from './registers.js';
import { optionNames } from './samplerOptions.js';
import type { Stage } from './shader.js';

/**
 * The source of a program, which assembles to the same bytes. Line n is token n, so it also shows
 * what a validation error means: only a bad header, length or opcode makes this throw.
 */
export function disassemble(bytes: Uint8Array): string {
  const { stage, instructions } = decode(bytes, bytes[6] ? 'fragment' : 'vertex');
  return instructions.map((instruction) => line(stage, instruction)).join('\n');
}

function line(stage: Stage, { opcode, destination, sources }: Instruction): string {
  const operands = sources
    .slice(0, opcode.glsl.length)
    .map((source, i) => (i && opcode.kind === 'sample' ? sampler : value)(stage, source));
  if (hasDestination(opcode)) {
    operands.unshift(
      register(stage, destination.type, destination.index) + maskSuffix(destination.mask),
    );
  }
  return `${opcode.name} ${operands.join(', ')}`.trim();
}

function value(stage: Stage, source: Source): string {
  // The assembler repeats a swizzle's last lane.
  const swizzle = swizzleSuffix(source.swizzle).replace(/(.)\1+$/, '$1');
  if (!source.indirect) return register(stage, source.type, source.index) + swizzle;
  const index = `${registerName(stage, source.indexType)}${source.index}.${LANES[source.indexLane]}`;
  return `${registerName(stage, source.type)}[${index}+${source.offset}]${swizzle}`;
}

function sampler(stage: Stage, source: Source): string {
  const options = optionNames(source.high);
  if (source.offset) options.push(String(lodBias(source)));
  return `${register(stage, SAMPLER, source.index)} <${options.join(', ')}>`;
}

function register(stage: Stage, type: number, index: number): string {
  const bare = index === 0 && [OUTPUT, DEPTH, INSTANCE].includes(type);
  return registerName(stage, type) + (bare ? '' : index);
}

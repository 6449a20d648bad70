import { invalid, OUT_OF_BOUNDS, DEPTH_IN_VERTEX, UNKNOWN_TYPE, type Fault } from './errors.js';
import type { Program } from './bytecode.js';
import { DEPTH, INSTANCE, registerCount } from './registers.js';
import type { SamplerUse, Stage } from './shader.js';

/** Where the check of one program has got to, and what it has learnt of the registers. */
export class Checker {
  readonly stage: Stage;
  readonly version: number;
  readonly instructions: Program['instructions'];
  token = 0;
  operand = '';
  /** For each open `if`, whether its `els` has been seen. */
  readonly blocks: boolean[] = [];
  /** The lanes written so far, by type and number. A register that is not used is a hole. */
  readonly registers: number[][] = [[], [], [], [], [], [], [], []];
  /** By number, with holes. */
  readonly samplers: SamplerUse[] = [];
  readonly samplerStates: number[] = [];
  readsIndirectly = false;
  readonly #strict: boolean;

  constructor(program: Program, strict: boolean) {
    this.stage = program.stage;
    this.version = program.version;
    this.instructions = program.instructions;
    this.#strict = strict;
  }

  /** Throws when a rule is broken. */
  refuse(broken: unknown, fault: Fault, detail?: unknown): void {
    if (broken) throw invalid(fault, this, detail);
  }

  /** The same for a rule of Flash's that a program can break and still have a clear meaning. */
  refuseIfStrict(broken: unknown, fault: Fault, detail?: unknown): void {
    this.refuse(this.#strict && broken, fault, detail);
  }

  /** Notes the use of a register, which must exist. Returns its lanes that were written so far. */
  use(type: number, index: number): number {
    this.refuse(type > INSTANCE, UNKNOWN_TYPE);
    this.refuse(type === DEPTH && this.stage === 'vertex', DEPTH_IN_VERTEX);
    this.refuse(index >= registerCount(this.stage, type, this.version), OUT_OF_BOUNDS[type]);
    return (this.registers[type][index] ??= 0);
  }
}

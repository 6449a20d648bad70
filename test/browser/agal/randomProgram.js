import { CONDITIONS, MATRICES, PER_LANE, WHOLE_VECTOR, interpret } from './interpreter.js';

export const ARITHMETIC = Object.keys({ ...PER_LANE, ...WHOLE_VECTOR, ...MATRICES });

const THREE_LANES = ['nrm', 'crs', 'm33', 'm34'];
const APPROXIMATE = ['div', 'rcp', 'sqt', 'rsq', 'pow', 'log', 'exp', 'sin', 'cos', 'nrm'];
const TEMPORARIES = 6;
const CONSTANTS = 12;
const INPUTS = 4;

/** Numbers from 0 up to 1, by the Park-Miller generator. */
export function seededRandom(seed) {
  let state = (seed * 7919 + 104729) % 2147483647;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** Writes a random program whose result does not hang on how a GPU rounds. */
export class RandomProgram {
  lines = [];
  inputs = {};
  #random;
  #prefix;
  #input;

  constructor(stage, seed) {
    this.#random = seededRandom(seed);
    this.#prefix = stage[0];
    this.#input = stage === 'vertex' ? 'va' : 'v';
    // Few distinct values, so that comparisons often meet equal ones.
    const vector = () => Array.from({ length: 4 }, () => (this.#below(13) - 6) / 4);
    for (let i = 0; i < CONSTANTS; i++) this.inputs[`${this.#prefix}c${i}`] = vector();
    for (let i = 0; i < INPUTS; i++) this.inputs[this.#input + i] = vector();
    for (let i = 0; i < TEMPORARIES; i++) {
      const from = i < INPUTS ? this.#input + i : `${this.#prefix}c${i}`;
      this.lines.push(`mov ${this.#prefix}t${i}, ${from}`);
    }
    this.total = `${this.#prefix}t7`;
    this.lines.push(`mov ${this.total}, ${this.#prefix}c0`);
  }

  /** Adds an instruction, and folds its whole destination into `total` so that it always counts. */
  addInstruction(opcode = this.#pick(ARITHMETIC)) {
    this.#addStable(() => {
      const target = `${this.#prefix}t${this.#below(TEMPORARIES)}`;
      const lanes = [...(THREE_LANES.includes(opcode) ? 'xyz' : 'xyzw')];
      const mask = lanes.filter(() => this.#below(3)).join('') || 'y';
      const count = (PER_LANE[opcode] ?? WHOLE_VECTOR[opcode])?.length ?? 2;
      const sources = this.#sources(opcode in MATRICES).slice(0, count);
      const fold = `sub ${this.total}, ${target}, ${this.total}.yzwx`;
      return [`${opcode} ${target}.${mask}, ${sources.join(', ')}`, fold];
    });
  }

  /** Adds `if … els … eif`, with more of them inside down to `depth`. */
  addBranch(opcode = this.#pick(Object.keys(CONDITIONS)), depth = 2) {
    const scalar = (operand) => operand.replace(/(\.[xyzw]+)?$/, `.${this.#pick('xyzw')}`);
    this.#addStable(() => {
      const [a, b] = this.#sources(false).map(scalar);
      if (a === b) return undefined;
      // A copy makes the two sides equal, which chance alone would seldom do.
      const copy = `${this.#prefix}t6.x`;
      const condition = this.#below(3) ? `${opcode} ${a}, ${b}` : `${opcode} ${a}, ${copy}`;
      return [`mov ${copy}, ${a}`, condition, `neg ${this.total}, ${this.total}`];
    });
    this.addInstruction();
    if (depth > 1) this.addBranch(undefined, depth - 1);
    if (this.#below(2)) {
      this.lines.push('els');
      this.addInstruction();
    }
    this.lines.push('eif');
  }

  #below(limit) {
    return Math.floor(this.#random() * limit);
  }

  #pick(choices) {
    return choices[this.#below(choices.length)];
  }

  #swizzle() {
    const letters = Array.from({ length: this.#below(5) }, () => this.#pick('xyzw'));
    return letters.length ? `.${letters.join('')}` : '';
  }

  /** Two operands, of which at most one is a constant. A matrix needs four registers in a row. */
  #sources(matrix) {
    const constantAt = this.#below(3);
    return [0, 1].map((position) => {
      const isMatrix = matrix && position === 1;
      const spare = isMatrix ? 3 : 0;
      const swizzle = isMatrix ? '' : this.#swizzle();
      if (position !== constantAt) {
        const [file, count] = this.#below(3)
          ? [`${this.#prefix}t`, TEMPORARIES]
          : [this.#input, INPUTS];
        return file + this.#below(count - spare) + swizzle;
      }
      if (this.#prefix === 'v' && this.#below(2)) {
        const index = `${this.#pick(['va', 'vc'])}${this.#below(INPUTS)}.${this.#pick('xyzw')}`;
        return `vc[${index}+${this.#below(CONSTANTS - 4)}]${swizzle}`;
      }
      return `${this.#prefix}c${this.#below(CONSTANTS - spare)}${swizzle}`;
    });
  }

  #addStable(propose) {
    for (let attempt = 0; attempt < 500; attempt++) {
      const lines = propose();
      if (lines && this.#isStable([...this.lines, ...lines])) return void this.lines.push(...lines);
    }
    throw new Error(`Found nothing stable to follow:\n${this.lines.join('\n')}`);
  }

  /** Whether the total stays small, and stays put when each inexact result is nudged. */
  #isStable(lines) {
    const exact = interpret(lines, this.inputs)[this.total];
    if (!exact.every((value) => Math.abs(value) < 16)) return false;
    const nudge = (value, opcode) => {
      const inexact = APPROXIMATE.includes(opcode) || !Number.isInteger(value * 4096);
      const size = APPROXIMATE.includes(opcode) ? 2e-4 : 1e-6;
      return inexact
        ? value + (this.#random() < 0.5 ? -size : size) * (1 + Math.abs(value))
        : value;
    };
    return Array.from({ length: 6 }).every(() => {
      const nudged = interpret(lines, this.inputs, nudge)[this.total];
      return nudged.every((value, lane) => Math.abs(value - exact[lane]) < 0.005);
    });
  }
}

import type { Stage } from './shader.js';

/** Sets of lanes, as in a write mask: x is bit 0. */
export const X = 0b0001;
export const XY = 0b0011;
export const XYZ = 0b0111;
export const XYZW = 0b1111;

/** One instruction of the language, for the assembler, checker, emitter and disassembler. */
export interface Opcode {
  readonly name: string;
  readonly code: number;
  /**
   * Takes one vec4 expression for each source, so its `length` is their number. Gives the
   * result's expression, or a whole statement when there is no destination.
   */
  readonly glsl: (...sources: string[]) => string;
  /** The four kinds from `kill` on have no destination. */
  readonly kind?: 'derivative' | 'sample' | 'kill' | 'if' | 'else' | 'end';
  /** The lanes of each source that count, when they are not those of the write mask. */
  readonly reads?: number;
  /** The lanes of the result, when it does not have four. */
  readonly writes?: number;
  /** The second source is a matrix in this many registers, which `glsl` gets as a list. */
  readonly rows?: number;
  readonly stage?: Stage;
  /** The first AGAL version that has it, when that is not 1. */
  readonly version?: number;
}

/** The functions whose names begin with `agal` are in glslFunctions.ts. */
// prettier-ignore
export const OPCODES: readonly Opcode[] = [
  { name: 'mov', code: 0x00, glsl: (a) => a },
  { name: 'add', code: 0x01, glsl: (a, b) => `(${a} + ${b})` },
  { name: 'sub', code: 0x02, glsl: (a, b) => `(${a} - ${b})` },
  { name: 'mul', code: 0x03, glsl: (a, b) => `(${a} * ${b})` },
  { name: 'div', code: 0x04, glsl: (a, b) => `(${a} / ${b})` },
  { name: 'rcp', code: 0x05, glsl: (a) => `(1.0 / ${a})` },
  { name: 'min', code: 0x06, glsl: (a, b) => `min(${a}, ${b})` },
  { name: 'max', code: 0x07, glsl: (a, b) => `max(${a}, ${b})` },
  { name: 'frc', code: 0x08, glsl: (a) => `fract(${a})` },
  { name: 'sqt', code: 0x09, glsl: (a) => `sqrt(abs(${a}))` },
  { name: 'rsq', code: 0x0a, glsl: (a) => `agalRsq(${a})` },
  { name: 'pow', code: 0x0b, glsl: (a, b) => `agalPow(${a}, ${b})` },
  { name: 'log', code: 0x0c, glsl: (a) => `agalLog(${a})` },
  { name: 'exp', code: 0x0d, glsl: (a) => `exp2(${a})` },
  { name: 'nrm', code: 0x0e, glsl: (a) => `agalNrm(${a}.xyz)`, reads: XYZ, writes: XYZ },
  { name: 'sin', code: 0x0f, glsl: (a) => `sin(${a})` },
  { name: 'cos', code: 0x10, glsl: (a) => `cos(${a})` },
  { name: 'crs', code: 0x11, glsl: (a, b) => `cross(${a}.xyz, ${b}.xyz)`, reads: XYZ, writes: XYZ },
  { name: 'dp3', code: 0x12, glsl: (a, b) => `vec4(dot(${a}.xyz, ${b}.xyz))`, reads: XYZ },
  { name: 'dp4', code: 0x13, glsl: (a, b) => `vec4(dot(${a}, ${b}))`, reads: XYZW },
  { name: 'abs', code: 0x14, glsl: (a) => `abs(${a})` },
  { name: 'neg', code: 0x15, glsl: (a) => `(-${a})` },
  { name: 'sat', code: 0x16, glsl: (a) => `clamp(${a}, 0.0, 1.0)` },
  { name: 'm33', code: 0x17, glsl: (a, b) => `(${a}.xyz * mat3(mat3x4(${b})))`, reads: XYZ, writes: XYZ, rows: 3 },
  { name: 'm44', code: 0x18, glsl: (a, b) => `(${a} * mat4(${b}))`, reads: XYZW, rows: 4 },
  { name: 'm34', code: 0x19, glsl: (a, b) => `(${a} * mat3x4(${b}))`, reads: XYZW, writes: XYZ, rows: 3 },
  { name: 'ddx', code: 0x1a, glsl: (a) => `dFdx(${a})`, kind: 'derivative', stage: 'fragment', version: 2 },
  { name: 'ddy', code: 0x1b, glsl: (a) => `dFdy(${a})`, kind: 'derivative', stage: 'fragment', version: 2 },
  { name: 'ife', code: 0x1c, glsl: (a, b) => `if (${a}.x == ${b}.x) {`, kind: 'if', reads: X, version: 2 },
  { name: 'ine', code: 0x1d, glsl: (a, b) => `if (${a}.x != ${b}.x) {`, kind: 'if', reads: X, version: 2 },
  { name: 'ifg', code: 0x1e, glsl: (a, b) => `if (${a}.x >= ${b}.x) {`, kind: 'if', reads: X, version: 2 },
  { name: 'ifl', code: 0x1f, glsl: (a, b) => `if (${a}.x < ${b}.x) {`, kind: 'if', reads: X, version: 2 },
  { name: 'els', code: 0x20, glsl: () => '} else {', kind: 'else', version: 2 },
  { name: 'eif', code: 0x21, glsl: () => '}', kind: 'end', version: 2 },
  { name: 'kil', code: 0x27, glsl: (a) => `if (any(lessThan(${a}, vec4(0)))) discard;`, kind: 'kill', reads: X, stage: 'fragment' },
  { name: 'tex', code: 0x28, glsl: (a, b) => `texture(${b}, ${a})`, kind: 'sample', stage: 'fragment' },
  { name: 'sge', code: 0x29, glsl: (a, b) => `vec4(greaterThanEqual(${a}, ${b}))` },
  { name: 'slt', code: 0x2a, glsl: (a, b) => `vec4(lessThan(${a}, ${b}))` },
  { name: 'sgn', code: 0x2b, glsl: (a) => `sign(${a})` },
  { name: 'seq', code: 0x2c, glsl: (a, b) => `vec4(equal(${a}, ${b}))` },
  { name: 'sne', code: 0x2d, glsl: (a, b) => `vec4(notEqual(${a}, ${b}))` },
  { name: 'tld', code: 0x2e, glsl: (a, b) => `textureLod(${b}, ${a})`, kind: 'sample', stage: 'vertex', version: 4 },
];

export function hasDestination({ kind }: Opcode): boolean {
  return !kind || kind === 'derivative' || kind === 'sample';
}

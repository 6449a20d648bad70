import type { Stage } from './shader.js';

/** Register types, by their number in the bytecode. */
export const ATTRIBUTE = 0;
export const CONSTANT = 1;
export const TEMPORARY = 2;
export const OUTPUT = 3;
export const VARYING = 4;
export const SAMPLER = 5;
export const DEPTH = 6;
export const INSTANCE = 7;

export const LATEST_VERSION = 4;

/** A limit in AGAL 1, 2, 3 and 4. The last figure holds for later versions too. */
type ByVersion = readonly number[];

interface RegisterFile {
  /** The usual name, then its aliases. */
  readonly names: readonly string[];
  readonly counts: ByVersion;
}

const VARYINGS: RegisterFile = { names: ['v', 'vi', 'fi', 'i'], counts: [8, 10] };

/** Each stage's registers, by type. */
const REGISTERS: Record<Stage, readonly (RegisterFile | null)[]> = {
  vertex: [
    { names: ['va'], counts: [8, 8, 16] },
    { names: ['vc'], counts: [128, 250] },
    { names: ['vt'], counts: [8, 26] },
    { names: ['op', 'vo'], counts: [1] },
    VARYINGS,
    { names: ['vs'], counts: [0, 0, 0, 4] },
    null,
    { names: ['iid'], counts: [0, 0, 1] },
  ],
  fragment: [
    null,
    { names: ['fc'], counts: [28, 64, 200] },
    { names: ['ft'], counts: [8, 26] },
    { names: ['oc', 'fo'], counts: [1, 4] },
    VARYINGS,
    { names: ['fs'], counts: [8, 16] },
    { names: ['od', 'fd'], counts: [0, 1] },
  ],
};

export const TOKEN_LIMITS: ByVersion = [200, 1024, 2048];

export function inVersion(limits: ByVersion, version: number): number {
  return limits[version - 1] ?? limits[limits.length - 1];
}

export function registerCount(stage: Stage, type: number, version: number): number {
  return inVersion(REGISTERS[stage][type]?.counts ?? [0], version);
}

/** The usual name of a type of register, such as `ft`. It is `?` where the stage has none. */
export function registerName(stage: Stage, type: number): string {
  return REGISTERS[stage][type]?.names[0] ?? '?';
}

/** The type that a name or an alias stands for, or -1. */
export function registerType(stage: Stage, name: string): number {
  return REGISTERS[stage].findIndex((file) => file?.names.includes(name));
}

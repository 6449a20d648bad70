// What the two versions of Action Message Format have in common.

import type { ByteArray } from '../ByteArray.js';
import { OUT_OF_BOUNDS } from '../checks.js';
import { flashError } from '../errors.js';

/** Flash's IExternalizable: a class that writes and reads its own bytes. */
export interface Externalizable {
  writeExternal?(output: ByteArray): void;
  readExternal?(input: ByteArray): void;
}

/** The properties that are saved: an object's own, less its functions. */
export const propertiesOf = (value: object): [string, unknown][] =>
  Object.entries(value).filter(([key, item]) => key && typeof item !== 'function');

/** Data may not choose an object's prototype. */
export function assign(target: object, key: string, value: unknown): void {
  if (key !== '__proto__') Reflect.set(target, key, value);
}

/** Adds to a table of things that later bytes may refer to. */
export function remember<T>(table: unknown[], value: T): T {
  table.push(value);
  return value;
}

export function recall<T>(table: T[], index: number): T {
  if (index >= table.length) throw flashError(OUT_OF_BOUNDS);
  return table[index];
}

/** The writer's side of such a table: gives the index of a value met before, or adds it. */
export function referenceTo(table: Map<unknown, number>, value: unknown): number | undefined {
  const index = table.get(value);
  if (index === undefined) table.set(value, table.size);
  return index;
}

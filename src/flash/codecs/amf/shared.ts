// What the two versions of Action Message Format have in common.

import type { ByteArray } from '../../ByteArray.js';
import { flashError, OUT_OF_BOUNDS } from '../../errors.js';

/** Flash's IExternalizable: a class that writes and reads its own bytes. */
export interface Externalizable {
  writeExternal?(output: ByteArray): void;
  readExternal?(input: ByteArray): void;
}

/** What is saved: an object's own properties and its class's read-write ones, less functions. */
export function propertiesOf(value: object): [string, unknown][] {
  const properties = new Map<string, unknown>(Object.entries(value));
  for (let from = value; (from = Object.getPrototypeOf(from));) {
    for (const [key, { get, set }] of Object.entries(Object.getOwnPropertyDescriptors(from))) {
      if (get && set && key !== '__proto__') properties.set(key, Reflect.get(value, key));
    }
  }
  return [...properties].filter(([key, item]) => key && typeof item !== 'function');
}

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

import { BAD_ENUM, flashError } from '../flash/errors.js';

/** A number that TypeScript keeps apart from those of other families, which collide with it. */
export type Numbered<Family> = number & { readonly family?: Family };

/** One of Stage3D's enums. Flash's value is a string; OpenFL's is that string's position. */
export interface Enumeration<Key extends string = string, Name extends string = string> {
  readonly names: readonly Name[];
  readonly numbers: { readonly [K in Key]: Numbered<Name> };
}

/** What an enum argument takes: OpenFL's number or Flash's string. */
export type Member<E extends Enumeration> = E['names'][number] | Numbered<E['names'][number]>;

export function enumeration<const Members extends Record<string, string>>(
  members: Members,
): Enumeration<keyof Members & string, Members[keyof Members]> {
  const numbers = Object.fromEntries(Object.keys(members).map((key, index) => [key, index]));
  return { names: Object.values(members), numbers: Object.freeze(numbers) } as never;
}

/** OpenFL's number for an enum argument. */
export function readEnum({ names }: Enumeration, value: unknown, parameter: string): number {
  if (typeof value === 'string') {
    for (let index = 0; index < names.length; index++) {
      if (names[index] === value) return index;
    }
  } else if (typeof value === 'number' && value >>> 0 === value && value < names.length) {
    return value | 0;
  }
  throw flashError(BAD_ENUM, parameter);
}

// Action Message Format 3. Lengths and references share one integer, whose low bit says which.

/** The values whose marker is their place in this list. */
export const CONSTANTS: unknown[] = [undefined, null, false, true];
export const INTEGER = 4;
export const DOUBLE = 5;
export const STRING = 6;
export const XML_DOCUMENT = 7;
export const DATE = 8;
export const ARRAY = 9;
export const OBJECT = 10;
export const XML = 11;
export const BYTE_ARRAY = 12;
export const INT_VECTOR = 13;
export const UINT_VECTOR = 14;
export const NUMBER_VECTOR = 15;
export const OBJECT_VECTOR = 16;
export const DICTIONARY = 17;

/** The flags of a class description, which its count of fixed properties follows. */
export const NEW_TRAITS = 1;
export const EXTERNAL = 2;
export const DYNAMIC = 4;

import { readObject, writeObject } from './amf/index.js';
import { decodeText, encodeText } from './charSets.js';
import { deflate, zlib } from './deflate.js';
import { setCodecs, type Codecs } from './registry.js';

export const CODECS: Codecs = { zlib, deflate, readObject, writeObject, decodeText, encodeText };

/** Builds the codecs in. Marked pure at its call, it stays in a bundle only if `value` is used. */
export function withCodecs<T>(value: T): T {
  setCodecs(CODECS);
  return value;
}

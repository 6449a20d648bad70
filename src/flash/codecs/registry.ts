/**
 * ByteArray's heavy parts: zlib, AMF and character sets. The assembler returns a ByteArray, so every
 * program has the class, but few use these. A program that imports `ByteArray` has them built in;
 * any other fetches them with atf-decoders.js if it ever asks.
 */

import type { ByteArray } from '../ByteArray.js';
import { loadDecoders } from '../decoders.js';

export interface Compressor {
  compress(data: Uint8Array): Uint8Array;
  /** Throws anything at all for data that is not its own. */
  uncompress(data: Uint8Array, limit: number): Uint8Array;
}

export interface Codecs {
  readonly zlib: Compressor;
  readonly deflate: Compressor;
  readObject(input: ByteArray, newBytes: () => ByteArray): unknown;
  writeObject(output: ByteArray, value: unknown): void;
  decodeText(bytes: Uint8Array, charSet: string): string;
  encodeText(text: string, charSet: string): Uint8Array;
}

let builtIn: Codecs | undefined;

export function setCodecs(value: Codecs): void {
  builtIn = value;
}

export const codecs = (): Codecs => builtIn ?? loadDecoders<{ codecs: Codecs }>().codecs;

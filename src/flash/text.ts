// Text to bytes and back, with Flash's leniency.

import { BAD_PARAMETER, flashError } from './errors.js';

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
export const QUESTION_MARK = 0x3f;

/** One character for each byte. */
export const decodeLatin1 = (bytes: Uint8Array): string =>
  bytes.reduce((text, byte) => text + String.fromCharCode(byte), '');

export const encodeLatin1 = (text: string): Uint8Array =>
  Uint8Array.from(text, (letter) => (letter > '\xff' ? QUESTION_MARK : letter.charCodeAt(0)));

export const encodeUtf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Drops a byte order mark. As in Flash, a byte that is not UTF-8 stands for itself. */
export function decodeUtf8(bytes: Uint8Array): string {
  const decoder = new TextDecoder();
  const text = decoder.decode(bytes);
  if (!text.includes('\ufffd')) return text;
  return decodeLatin1(bytes).replace(UTF8_SEQUENCE, (run) => decoder.decode(encodeLatin1(run)));
}

export function decodeBase64(text: string): Uint8Array {
  try {
    return encodeLatin1(atob(text));
  } catch {
    throw flashError(BAD_PARAMETER);
  }
}

export function decodeHex(text: string): Uint8Array {
  if (text.length % 2 || /[^\da-f]/i.test(text)) throw flashError(BAD_PARAMETER);
  return Uint8Array.from(text.match(/../g) ?? [], (pair) => parseInt(pair, 16));
}

// Text to bytes and back, with Flash's leniency.

import { BAD_PARAMETER } from './checks.js';
import { flashError } from './errors.js';

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const QUESTION_MARK = 0x3f;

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

/** The platform's name for a character set. One that it does not know is taken as UTF-8. */
function encodingOf(charSet: string): string {
  // The platform would read ISO 8859-1 as Windows-1252.
  if (/^(iso.?8859-1|latin1)$/i.test(charSet)) return 'latin1';
  try {
    return new TextDecoder(charSet.replace(/^cn-gb$/i, 'gbk')).encoding;
  } catch {
    return 'utf-8';
  }
}

export function decodeText(bytes: Uint8Array, charSet: string): string {
  const encoding = encodingOf(charSet);
  if (encoding === 'utf-8') return decodeUtf8(bytes);
  return encoding === 'latin1' ? decodeLatin1(bytes) : new TextDecoder(encoding).decode(bytes);
}

/** A character that the set lacks becomes a question mark. */
export function encodeText(text: string, charSet: string): Uint8Array {
  const encoding = encodingOf(charSet);
  if (encoding === 'utf-8') return encodeUtf8(text);
  if (encoding === 'latin1') return encodeLatin1(text);
  const bytesOf = (unit: string): number[] => {
    const code = unit.charCodeAt(0);
    if (encoding === 'utf-16le') return [code, code >> 8];
    if (encoding === 'utf-16be') return [code >> 8, code];
    if (code < 0x80) return [code];
    return (codeTables[encoding] ??= codeTable(encoding)).get(unit) ?? [QUESTION_MARK];
  };
  return Uint8Array.from(text.split('').flatMap(bytesOf));
}

const codeTables: Record<string, Map<string, number[]>> = {};

/** Browsers write only UTF-8 but read every set, so read each code of one or two bytes. */
function codeTable(encoding: string): Map<string, number[]> {
  const decoder = new TextDecoder(encoding);
  const table = new Map<string, number[]>();
  const add = (...code: number[]): string => {
    const letter = decoder.decode(Uint8Array.from(code));
    if (letter !== '\ufffd' && !table.has(letter)) table.set(letter, code);
    return letter;
  };
  for (let lead = 0x80; lead < 0x100; lead++) {
    if (add(lead) !== '\ufffd') continue;
    for (let trail = 0x40; trail < 0x100; trail++) add(lead, trail);
  }
  return table;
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

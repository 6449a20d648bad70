import { QUESTION_MARK, decodeLatin1, decodeUtf8, encodeLatin1, encodeUtf8 } from '../text.js';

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

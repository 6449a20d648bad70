/** The little of a font that OpenFL needs before the browser has loaded it. */
export interface FontInfo {
  /** The full name, which becomes `Font.fontName`, and then the family's if it differs. */
  names: string[];
  ascender: number;
  descender: number;
  unitsPerEM: number;
}

const FULL_NAME = 4;
const FAMILY_NAME = 1;
const MACINTOSH = 1;

/** Reads TrueType and OpenType. WOFF is compressed, so it gets `fileName` and usual metrics. */
export function readFont(font: Buffer, fileName: string): FontInfo {
  if (font.toString('latin1', 0, 3) === 'wOF') {
    return { names: [fileName], ascender: 900, descender: -250, unitsPerEM: 1000 };
  }
  const names = [FULL_NAME, FAMILY_NAME].flatMap((id) => readName(table(font, 'name'), id) || []);
  const header = table(font, 'hhea');
  return {
    names: names.length > 0 ? [...new Set(names)] : [fileName],
    ascender: header.readInt16BE(4),
    descender: header.readInt16BE(6),
    unitsPerEM: table(font, 'head').readUInt16BE(18),
  };
}

function table(font: Buffer, tag: string): Buffer {
  for (let index = 0; index < font.readUInt16BE(4); index++) {
    const record = font.subarray(12 + 16 * index);
    if (record.toString('latin1', 0, 4) === tag) return font.subarray(record.readUInt32BE(8));
  }
  throw new RangeError(`The font has no ${tag} table.`);
}

function readName(names: Buffer, id: number): string | undefined {
  const strings = names.subarray(names.readUInt16BE(4));
  for (let index = 0; index < names.readUInt16BE(2); index++) {
    const record = names.subarray(6 + 12 * index);
    if (record.readUInt16BE(6) !== id) continue;
    const text = strings.subarray(record.readUInt16BE(10)).subarray(0, record.readUInt16BE(8));
    if (record.readUInt16BE(0) === MACINTOSH) return text.toString('latin1');
    return Buffer.from(text).swap16().toString('utf16le');
  }
  return undefined;
}

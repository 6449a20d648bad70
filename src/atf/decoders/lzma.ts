// The .lzma format: five bytes of settings, the uncompressed length in eight, then the stream.

import { compress as encode, decompress as decode } from 'lzma1';

const SETTINGS = 5;
const HEADER = 13;
const UNKNOWN_LENGTH = 2n ** 64n - 1n;
/** LZMA cannot compress by more than about 7,100 to 1. */
const BEST_RATIO = 8192;
/** The limit of xz, too. */
const MOST_TABLE_BITS = 4;
/** The fastest of the modes that search a tree. */
const MODE = 3;

/**
 * The first byte is lc + 9 × (lp + 5 × pb). The decoder reads it as signed, and makes 2 ^ (lc + lp)
 * tables, so a wrong one exhausts memory. Flash and Adobe's tools always write 0x5d.
 */
function checkSettings(byte: number): void {
  const tableBits = (byte % 9) + (Math.floor(byte / 9) % 5);
  if (byte > 0x7f || tableBits > MOST_TABLE_BITS) throw new Error('The LZMA settings are unusual.');
}

/** The decoder makes up bytes past the end of its input, so give it one that throws there. */
function strict(bytes: Uint8Array): Uint8Array {
  return new Proxy(bytes, {
    get(_, key) {
      const byte = key === 'length' ? bytes.length + 1 : bytes[key as never];
      if (byte === undefined) throw new Error('The LZMA stream ends early.');
      return byte;
    },
  });
}

export function compress(data: Uint8Array): Uint8Array {
  return encode(data, MODE);
}

/** Refuses a length over `limit`, or one that the stream is too short to give, before any work. */
export function uncompress(file: Uint8Array, limit: number): Uint8Array {
  checkSettings(file[0]);
  const copy = new Uint8Array(file);
  const header = new DataView(copy.buffer);
  const stated = header.getBigUint64(SETTINGS, true);
  const most = Math.min(limit, BEST_RATIO * file.length);
  const length = stated === UNKNOWN_LENGTH ? most : Number(stated);
  if (length > most) throw new Error('The LZMA stream is longer than it can be.');
  if (length === 0) return new Uint8Array(0);
  // The decoder allocates the window that the header asks for. It never needs more than the output.
  header.setUint32(1, Math.max(1, Math.min(length, header.getUint32(1, true))), true);
  header.setBigUint64(SETTINGS, BigInt(length), true);
  const data = decode(strict(copy));
  const complete = stated === UNKNOWN_LENGTH ? data.length < length : data.length === length;
  if (!complete) throw new Error('The LZMA stream has the wrong length.');
  return data;
}

/** ATF leaves the length out of the header, since the picture's size gives it. */
export function uncompressRecord(record: Uint8Array, length: number): Uint8Array {
  const file = new Uint8Array(record.length + HEADER - SETTINGS);
  file.set(record.subarray(0, SETTINGS));
  new DataView(file.buffer).setUint32(SETTINGS, length, true);
  file.set(record.subarray(SETTINGS), HEADER);
  return uncompress(file, length);
}

import { deflateSync, inflateSync } from 'fflate';
import { MAX_LENGTH } from './ByteStream.js';
import { required } from './checks.js';
import { loadDecoders } from './decoders.js';
import { IOError, flashError, type ErrorKind } from './errors.js';

const BAD_DATA: ErrorKind = [IOError, 2058, 'There was an error decompressing the data.'];

/** What Flash's zlib streams start with. Some games look for it. */
const ZLIB_HEADER = [0x78, 0xda];

interface Codec {
  compress(data: Uint8Array): Uint8Array;
  /** Throws anything at all for data that is not its own. */
  uncompress(data: Uint8Array, limit: number): Uint8Array;
}

/** The four bytes that end a zlib stream. */
function adler32(data: Uint8Array): number[] {
  let low = 1;
  let high = 0;
  for (let i = 0; i < data.length; i++) {
    low = (low + data[i]) % 65521;
    high = (high + low) % 65521;
  }
  return [high >> 8, high & 0xff, low >> 8, low & 0xff];
}

const deflate: Codec = {
  compress: (data) => deflateSync(data, { level: 9 }),
  uncompress: (data) => inflateSync(data),
};

const zlib: Codec = {
  compress(data) {
    const body = deflate.compress(data);
    const stream = new Uint8Array(body.length + 6);
    stream.set(ZLIB_HEADER);
    stream.set(body, 2);
    stream.set(adler32(data), body.length + 2);
    return stream;
  },
  uncompress(stream) {
    if ((stream[0] & 0xf) !== 8) throw flashError(BAD_DATA);
    const data = inflateSync(stream.subarray(2));
    const sum = adler32(data);
    // Flash allows other bytes after the stream, so the sum need not be last.
    const at = stream.findLastIndex((_, i) => sum.every((byte, k) => stream[i + k] === byte));
    if (at < 0) throw flashError(BAD_DATA);
    return data;
  },
};

function codecOf(algorithm: string): Codec {
  if (required(algorithm, 'algorithm') === 'zlib') return zlib;
  if (algorithm === 'deflate') return deflate;
  if (algorithm === 'lzma') return loadDecoders<{ lzma: Codec }>().lzma;
  throw flashError(BAD_DATA);
}

/** No bytes stay no bytes, as in Flash. */
export function compress(data: Uint8Array, algorithm: string): Uint8Array {
  const codec = codecOf(algorithm);
  return data.length > 0 ? codec.compress(data) : data;
}

export function uncompress(data: Uint8Array, algorithm: string): Uint8Array {
  const codec = codecOf(algorithm);
  try {
    return data.length > 0 ? codec.uncompress(data, MAX_LENGTH) : data;
  } catch {
    throw flashError(BAD_DATA);
  }
}

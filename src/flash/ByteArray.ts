import { ByteStream } from './ByteStream.js';

/** Flash's growable array of bytes, read and written like a file. */
export class ByteArray extends ByteStream {
  writeUTFBytes(value: string): void {
    this.put(new TextEncoder().encode(value));
  }
}

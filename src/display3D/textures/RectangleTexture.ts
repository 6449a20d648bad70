import type { BitmapLike, BytesLike } from '../../flash/foreign.js';
import { TextureBase } from './TextureBase.js';

/**
 * A 2D texture of any size, without mip levels or repeating. `Context3D.createRectangleTexture`
 * makes one. The uploads are those of `Texture`.
 */
export class RectangleTexture extends TextureBase {
  uploadFromBitmapData(source: BitmapLike): void {
    this.putBitmap(source, 0, 0);
  }

  uploadFromBitmapDataAsync(source: BitmapLike): void {
    this.putAsync(0, () => this.putBitmap(source, 0, 0));
  }

  uploadFromByteArray(data: BytesLike, byteArrayOffset: number): void {
    this.putBytes(data, byteArrayOffset >>> 0, 0, 0);
  }

  uploadFromByteArrayAsync(data: BytesLike, byteArrayOffset: number): void {
    this.putAsync(0, () => this.putBytes(data, byteArrayOffset >>> 0, 0, 0));
  }

  uploadFromTypedArray(data: ArrayBufferView): void {
    this.putBytes(data, 0, 0, 0, true);
  }
}

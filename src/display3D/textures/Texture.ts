import type { BitmapLike, BytesLike } from '../../flash/foreign.js';
import { TextureBase } from './TextureBase.js';

/** A 2D texture with mip levels, whose sides are powers of two. `Context3D.createTexture` makes one. */
export class Texture extends TextureBase {
  /**
   * Uploads a mip level, premultiplied. With OpenFL's `generateMipmap`, the smaller levels are
   * made from this one.
   * @throws ArgumentError 3674 if there is no such level.
   */
  uploadFromBitmapData(source: BitmapLike, miplevel = 0, generateMipmap = false): void {
    if (this.putBitmap(source, 0, miplevel >>> 0) && generateMipmap) this.fillAllLevels(0);
  }

  uploadFromBitmapDataAsync(source: BitmapLike, miplevel = 0): void {
    this.putAsync(miplevel >>> 0, () => this.putBitmap(source, 0, 0));
  }

  /**
   * Uploads a mip level in the texture's own format: for BGRA, blue is the first byte.
   * @throws RangeError 3669 if `data` is too short.
   */
  uploadFromByteArray(data: BytesLike, byteArrayOffset: number, miplevel = 0): void {
    this.putBytes(data, byteArrayOffset >>> 0, 0, miplevel >>> 0);
  }

  uploadFromByteArrayAsync(data: BytesLike, byteArrayOffset: number, miplevel = 0): void {
    this.putAsync(miplevel >>> 0, () => this.putBytes(data, byteArrayOffset >>> 0, 0, 0));
  }

  /** OpenFL's addition. As in its HTML5 builds, red is the first byte. */
  uploadFromTypedArray(data: ArrayBufferView, miplevel = 0): void {
    this.putBytes(data, 0, 0, miplevel >>> 0, true);
  }

  /**
   * Uploads an ATF file with all the mip levels that it has.
   * @throws ArgumentError 3679 or 3675 if its size or format is not the texture's.
   */
  uploadCompressedTextureFromByteArray(
    data: BytesLike,
    byteArrayOffset: number,
    async = false,
  ): void {
    this.putAtf(data, byteArrayOffset >>> 0, async);
  }
}

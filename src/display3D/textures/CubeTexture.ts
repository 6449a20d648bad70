import type { BitmapLike, BytesLike } from '../../flash/foreign.js';
import { TextureBase } from './TextureBase.js';

/**
 * Six square textures that are sampled by direction. Sides 0 to 5 face +X, -X, +Y, -Y, +Z and -Z.
 * `Context3D.createCubeTexture` makes one. The uploads are those of `Texture`, for one side.
 */
export class CubeTexture extends TextureBase {
  uploadFromBitmapData(
    source: BitmapLike,
    side: number,
    miplevel = 0,
    generateMipmap = false,
  ): void {
    if (this.putBitmap(source, side >>> 0, miplevel >>> 0) && generateMipmap)
      this.fillAllLevels(side >>> 0);
  }

  uploadFromByteArray(data: BytesLike, byteArrayOffset: number, side: number, miplevel = 0): void {
    this.putBytes(data, byteArrayOffset >>> 0, side >>> 0, miplevel >>> 0);
  }

  uploadFromTypedArray(data: ArrayBufferView, side: number, miplevel = 0): void {
    this.putBytes(data, 0, side >>> 0, miplevel >>> 0, true);
  }

  /** Uploads an ATF file that holds all six sides. */
  uploadCompressedTextureFromByteArray(
    data: BytesLike,
    byteArrayOffset: number,
    async = false,
  ): void {
    this.putAtf(data, byteArrayOffset >>> 0, async);
  }
}

import type { BlockFormat } from '../atf/index.js';
import { TextureFormat } from '../device/enums.js';
import type { GL } from './gl.js';

/** WebGL's storage for each of Flash's formats, when it is not given compressed blocks. */
const STORAGE = {
  bgrPacked565: 'RGB565',
  bgra: 'RGBA8',
  bgraPacked4444: 'RGBA4',
  compressed: 'RGB8',
  compressedAlpha: 'RGBA8',
  rgbaHalfFloat: 'RGBA16F',
} as const;

export interface Storage {
  readonly internalFormat: number;
  /** The channels that an upload must give: RGB or RGBA. */
  readonly channels: number;
  readonly float: boolean;
}

export function storageOf(gl: GL, format: number): Storage {
  const name = STORAGE[TextureFormat.names[format]];
  return {
    internalFormat: gl[name],
    channels: name.startsWith('RGBA') ? gl.RGBA : gl.RGB,
    float: name === 'RGBA16F',
  };
}

/** RGBA bytes in the form that a storage takes. */
export function convertBytes(
  gl: GL,
  rgba: Uint8Array,
  storage: Storage,
  premultiply: boolean,
): ArrayBufferView {
  const value = (i: number): number =>
    premultiply && i % 4 < 3 ? (rgba[i] * rgba[i | 3]) / 255 : rgba[i];
  if (storage.float) return new Float32Array(rgba.length).map((_, i) => value(i) / 255);
  if (storage.channels === gl.RGBA) return rgba;
  return new Uint8ClampedArray(3 * (rgba.length >> 2)).map((_, i) => value(i + Math.floor(i / 3)));
}

/** The extension that brings each block format, and the format's number there. */
export const BLOCK_FORMATS: Record<BlockFormat, readonly [extension: string, format: number]> = {
  dxt1: ['WEBGL_compressed_texture_s3tc', 0x83f0],
  dxt5: ['WEBGL_compressed_texture_s3tc', 0x83f3],
  // ETC2 reads ETC1's blocks, and unlike ETC1 can always be a cube or have mip levels.
  etc1: ['WEBGL_compressed_texture_etc', 0x9274],
  etc2Rgb: ['WEBGL_compressed_texture_etc', 0x9274],
  etc2Rgba: ['WEBGL_compressed_texture_etc', 0x9278],
};

export function supportedBlockFormats(gl: GL): BlockFormat[] {
  const formats = Object.keys(BLOCK_FORMATS) as BlockFormat[];
  return formats.filter((format) => gl.getExtension(BLOCK_FORMATS[format][0]));
}

/** What `ByteArray.compress` and `uncompress` take. */
export const CompressionAlgorithm = {
  DEFLATE: 'deflate',
  LZMA: 'lzma',
  ZLIB: 'zlib',
} as const;
export type CompressionAlgorithm = (typeof CompressionAlgorithm)[keyof typeof CompressionAlgorithm];

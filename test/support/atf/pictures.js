// No JPEG-XR encoder runs in JavaScript, so pictures.json holds the encoded form of each picture
// that the tests use. encodePictures.mjs writes it.

import pictures from './pictures.json' with { type: 'json' };

export function keyOf({ format, width, height, pixels }) {
  const hash = pixels.reduce((sum, byte) => Math.imul(sum ^ byte, 16777619) >>> 0, 2166136261);
  return `${format} ${width}x${height} ${hash.toString(36)}`;
}

export function storedJpegXr(picture) {
  const base64 = pictures[keyOf(picture)];
  if (!base64) throw new Error('A picture is new. Run test/support/atf/encodePictures.mjs.');
  return Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
}

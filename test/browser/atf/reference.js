// What a picture should look like: the GPU's own decoding for DXT and ETC, a formula for PVRTC.

import { gridOf, mortonIndex, PVRTC_COLORS } from '../../support/atf/blocks.js';

export const GL_FORMATS = {
  dxt1: 0x83f0,
  dxt5: 0x83f3,
  etc1: 0x9274,
  etc2Rgb: 0x9274,
  etc2Rgba: 0x9278,
};

const SHADERS = {
  VERTEX_SHADER: `void main() {
    gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1);
  }`,
  FRAGMENT_SHADER: `uniform highp sampler2D picture;
  out highp vec4 color;
  void main() { color = texelFetch(picture, ivec2(gl_FragCoord.xy), 0); }`,
};

const gl = new OffscreenCanvas(128, 128).getContext('webgl2', { antialias: false });
gl.getExtension('WEBGL_compressed_texture_s3tc');
gl.getExtension('WEBGL_compressed_texture_etc');
const program = gl.createProgram();
for (const [type, source] of Object.entries(SHADERS)) {
  const shader = gl.createShader(gl[type]);
  gl.shaderSource(shader, `#version 300 es\n${source}`);
  gl.compileShader(shader);
  gl.attachShader(program, shader);
}
gl.linkProgram(program);
gl.useProgram(program);
gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);

function onGpu(coding, blocks, width, height) {
  const size = [Math.max(4, width), Math.max(4, height)];
  gl.compressedTexImage2D(gl.TEXTURE_2D, 0, GL_FORMATS[coding], ...size, 0, blocks);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  const rgba = new Uint8Array(4 * width * height);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, rgba);
  if (gl.getError()) throw new Error(`This browser's WebGL cannot decode ${coding}.`);
  return rgba;
}

/** Where all blocks have the same two colours, each pixel is 0, 3, 5 or 8 eighths of the second. */
function pvrtc(coding, blocks, width, height) {
  const colors = PVRTC_COLORS[coding];
  return new Uint8ClampedArray(4 * width * height).map((_, i) => {
    const [x, y] = [(i >> 2) % width, Math.floor(i / 4 / width)];
    const block = mortonIndex(x >> 2, y >> 2, ...gridOf(coding, width, height));
    const mix = [0, 3, 5, 8][(blocks[8 * block + (y & 3)] >> (2 * (x & 3))) & 3] / 8;
    return (1 - mix) * colors[i % 4] + mix * colors[4 + (i % 4)];
  });
}

function decode(coding, content, width, height) {
  if (coding === 'jpegXr') return content;
  if (coding.startsWith('pvrtc')) return pvrtc(coding, content, width, height);
  if (coding !== 'etc1Pair') return onGpu(coding, content, width, height);
  const half = content.length / 2;
  const alpha = onGpu('etc1', content.subarray(half), width, height);
  const color = onGpu('etc1', content.subarray(0, half), width, height);
  return color.map((byte, i) => (i % 4 === 3 ? alpha[i - 2] : byte));
}

const known = {};

export function expectedRgba(coding, content, { width, height }) {
  return (known[[coding, width, height, content]] ??= decode(coding, content, width, height));
}

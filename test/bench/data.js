/** What the scenes draw. Every contender gets the same numbers. */

export const SIZE = 512;

function random(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export const QUAD = [0, 0, 1, 0, 1, 1, 0, 1];
export const QUAD_INDICES = [0, 1, 2, 0, 2, 3];

/** Squares of four pixels, on whole pixels so that no fill rule can tell two pictures apart. */
export function squares(count) {
  const next = random(count);
  const place = () => (2 * Math.floor(next() * (SIZE - 4))) / SIZE - 1;
  const side = 8 / SIZE;
  return Array.from({ length: count }, () => {
    const [x, y] = [place(), place()];
    const matrix = [side, 0, 0, 0, 0, side, 0, 0, 0, 0, 1, 0, x, y, 0.5, 1];
    return { x, y, side, matrix, color: [next(), next(), next(), 0.75] };
  });
}

/** Which of eight programs and eight textures an object uses. Both change with every draw. */
export const programOf = (index) => index % 8;
export const textureOf = (index) => (index * 3 + (index >> 3) * 2) % 8;
export const shadeOf = (texture) => 255 - 16 * texture;
export const SWIZZLES = ['xyzw', 'xzyw', 'yxzw', 'yzxw', 'zxyw', 'zyxw', 'xxyw', 'yyzw'];

/** Vertices of x, y, red, green, blue and alpha, and the indices of their triangles. */
export function batch(count) {
  const vertices = [];
  const indices = [];
  squares(count).forEach(({ x, y, side, color }, quad) => {
    for (let i = 0; i < 8; i += 2)
      vertices.push(x + QUAD[i] * side, y + QUAD[i + 1] * side, ...color);
    for (const index of QUAD_INDICES) indices.push(4 * quad + index);
  });
  return { vertices, indices };
}

/** Corners of x, y and the first register of their bone. */
export const SKINNED_QUAD = [0, 0, 0, 1, 0, 32, 1, 1, 64, 0, 1, 96];

/** The skinned draws take turns among this many poses. */
export const POSES = 64;

/** For each pose, 25 bones of four registers. Every bone places the square. */
export function skeletons() {
  return squares(POSES).map(({ matrix, color }, index) => {
    const rows = matrix.map((_, i) => matrix[4 * (i % 4) + (i >> 2)]);
    // The z of a corner is 0, so this number changes no picture, but it has to be sent.
    rows[14] = index;
    return { bones: Array.from({ length: 25 }, () => rows).flat(), color };
  });
}

/** 200 swizzle chains of which 100 differ, and none was seen in an earlier frame. */
export function programVariants(frame) {
  return Array.from({ length: 200 }, (_, i) => {
    const id = 100 * frame + (i % 100);
    return Array.from({ length: 5 }, (_, digit) => SWIZZLES[(id >> (3 * digit)) & 7]);
  });
}

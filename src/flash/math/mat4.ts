// Arithmetic on 4 × 4 matrices of 16 numbers, column after column. Nothing here allocates.

import { fillVector, type Vector3D } from '../Vector3D.js';

export type Mat4 = Float32Array;

/** The step from one element to the next along a column, and along a row. */
export const COLUMNS = 1;
export const ROWS = 4;

const scratch = /* @__PURE__ */ new Float64Array(16);

export function setIdentity(m: Mat4): void {
  for (let i = 0; i < 16; i++) m[i] = i % 5 === 0 ? 1 : 0;
}

/** out = a × b, which applies b first. `out` may be either of them. */
export function multiply(out: Mat4, a: ArrayLike<number>, b: ArrayLike<number>): void {
  // prettier-ignore
  const a0 = a[0], a4 = a[4], a8 = a[8], a12 = a[12],
    a1 = a[1], a5 = a[5], a9 = a[9], a13 = a[13],
    a2 = a[2], a6 = a[6], a10 = a[10], a14 = a[14],
    a3 = a[3], a7 = a[7], a11 = a[11], a15 = a[15];
  for (let column = 0; column < 16; column += 4) {
    const x = b[column];
    const y = b[column + 1];
    const z = b[column + 2];
    const w = b[column + 3];
    out[column] = a0 * x + a4 * y + a8 * z + a12 * w;
    out[column + 1] = a1 * x + a5 * y + a9 * z + a13 * w;
    out[column + 2] = a2 * x + a6 * y + a10 * z + a14 * w;
    out[column + 3] = a3 * x + a7 * y + a11 * z + a15 * w;
  }
}

/** Where element `i` lies in the transposed matrix. */
export const transposed = (i: number): number => ((i & 3) << 2) | (i >> 2);

export function transpose(m: Mat4): void {
  for (let i = 0; i < 16; i++) scratch[transposed(i)] = m[i];
  for (let i = 0; i < 16; i++) m[i] = scratch[i];
}

/**
 * Leaves the adjugate in `scratch` and returns the determinant. Each row of the adjugate is the
 * four-dimensional cross product of the three other columns.
 */
function adjugate(m: Mat4): number {
  crossColumns(m, 0, 4, 8, 12);
  crossColumns(m, 1, 8, 0, 12);
  crossColumns(m, 2, 0, 4, 12);
  crossColumns(m, 3, 4, 0, 8);
  return scratch[0] * m[0] + scratch[4] * m[1] + scratch[8] * m[2] + scratch[12] * m[3];
}

function crossColumns(m: Mat4, row: number, a: number, b: number, c: number): void {
  const xy = m[b] * m[c + 1] - m[b + 1] * m[c];
  const xz = m[b] * m[c + 2] - m[b + 2] * m[c];
  const xw = m[b] * m[c + 3] - m[b + 3] * m[c];
  const yz = m[b + 1] * m[c + 2] - m[b + 2] * m[c + 1];
  const yw = m[b + 1] * m[c + 3] - m[b + 3] * m[c + 1];
  const zw = m[b + 2] * m[c + 3] - m[b + 3] * m[c + 2];
  scratch[row] = m[a + 1] * zw - m[a + 2] * yw + m[a + 3] * yz;
  scratch[row + 4] = m[a + 2] * xw - m[a] * zw - m[a + 3] * xz;
  scratch[row + 8] = m[a] * yw - m[a + 1] * xw + m[a + 3] * xy;
  scratch[row + 12] = m[a + 1] * xz - m[a] * yz - m[a + 2] * xy;
}

export const determinant = (m: Mat4): number => adjugate(m);

/** Returns false, and leaves the matrix as it was, if it has no inverse. */
export function invert(m: Mat4): boolean {
  const det = adjugate(m);
  if (det === 0 || !Number.isFinite(det)) return false;
  // Adding zero turns -0 into 0.
  for (let i = 0; i < 16; i++) m[i] = scratch[i] / det + 0;
  return true;
}

/** Scales the first three rows, or the first three columns. */
export function scaleLines(m: Mat4, step: number, x: number, y: number, z: number): void {
  const next = step === ROWS ? 1 : 4;
  for (let i = 0; i < 4 * step; i += step) {
    m[i] *= x;
    m[i + next] *= y;
    m[i + 2 * next] *= z;
  }
}

/** The axis may have any length. One of no length gives no rotation. */
export function setRotation(
  m: Mat4,
  degrees: number,
  axis: Vector3D,
  pivot: Vector3D | null,
): void {
  const length = Math.sqrt(axis.x * axis.x + axis.y * axis.y + axis.z * axis.z);
  if (length === 0) return setIdentity(m);
  const x = axis.x / length;
  const y = axis.y / length;
  const z = axis.z / length;
  const radians = (degrees * Math.PI) / 180;
  // Whole quarter turns are exact, as in Flash's results.
  const exact = degrees % 90 === 0;
  const sin = exact ? Math.round(Math.sin(radians)) : Math.sin(radians);
  const cos = exact ? Math.round(Math.cos(radians)) : Math.cos(radians);
  const rest = 1 - cos;
  m[0] = rest * x * x + cos;
  m[1] = rest * x * y + sin * z;
  m[2] = rest * x * z - sin * y;
  m[4] = rest * x * y - sin * z;
  m[5] = rest * y * y + cos;
  m[6] = rest * y * z + sin * x;
  m[8] = rest * x * z + sin * y;
  m[9] = rest * y * z - sin * x;
  m[10] = rest * z * z + cos;
  m[3] = m[7] = m[11] = m[12] = m[13] = m[14] = 0;
  m[15] = 1;
  if (!pivot) return;
  m[12] = pivot.x - (m[0] * pivot.x + m[4] * pivot.y + m[8] * pivot.z);
  m[13] = pivot.y - (m[1] * pivot.x + m[5] * pivot.y + m[9] * pivot.z);
  m[14] = pivot.z - (m[2] * pivot.x + m[6] * pivot.y + m[10] * pivot.z);
}

/** m × (x, y, z, w) */
export function transform(
  out: Vector3D | null,
  m: Mat4,
  { x, y, z }: Vector3D,
  w: number,
): Vector3D {
  return fillVector(
    out,
    m[0] * x + m[4] * y + m[8] * z + m[12] * w,
    m[1] * x + m[5] * y + m[9] * z + m[13] * w,
    m[2] * x + m[6] * y + m[10] * z + m[14] * w,
    m[3] * x + m[7] * y + m[11] * z + m[15] * w,
  );
}

export function transformTriples(
  out: number[],
  m: Mat4,
  input: ArrayLike<number>,
  count: number,
): void {
  for (let i = 0; i < count; i += 3) {
    const x = input[i];
    const y = input[i + 1];
    const z = input[i + 2];
    for (let row = 0; row < 3; row++) {
      out[i + row] = m[row] * x + m[row + 4] * y + m[row + 8] * z + m[row + 12];
    }
  }
}

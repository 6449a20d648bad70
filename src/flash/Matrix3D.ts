import { outputVector, required } from './checks.js';
import { BAD_PARAMETER, flashError } from './errors.js';
import { elementsOf, numbersOf, type MatrixLike, type VectorLike } from './foreign.js';
import * as mat4 from './math/mat4.js';
import { Pose, orientationOf } from './math/Pose.js';
import type { Orientation3D } from './Orientation3D.js';
import { Vector3D, fillVector } from './Vector3D.js';

const pose = /* @__PURE__ */ new Pose();
const targetPose = /* @__PURE__ */ new Pose();
const rotation = /* @__PURE__ */ new Float32Array(16);

/** Flash's display space has y pointing down. */
const WORLD_UP = /* @__PURE__ */ new Vector3D(0, -1, 0);

/**
 * A 4 × 4 transform, held in single precision as in Flash. `append…` acts after what the matrix
 * already does, and `prepend…` before it. A method allocates only what it returns, and each
 * `…ToOutput` method fills `output` instead.
 */
export class Matrix3D {
  /** @internal `rawData` without the copy. */
  readonly elements = new Float32Array(16);

  /** @param v Sixteen numbers, column after column. Any other count gives the identity. */
  constructor(v: VectorLike | null = null) {
    if (v && numbersOf(v, 'v').length === 16) this.copyRawDataFrom(v);
    else mat4.setIdentity(this.elements);
  }

  /** A transform part of the way, 0 to 1, between two others. Rotation takes the shorter arc. */
  static interpolate(thisMat: MatrixLike, toMat: MatrixLike, percent: number): Matrix3D {
    return Matrix3D.interpolateToOutput(thisMat, toMat, percent, null);
  }

  static interpolateToOutput(
    thisMat: MatrixLike,
    toMat: MatrixLike,
    percent: number,
    output: Matrix3D | null,
  ): Matrix3D {
    output ??= new Matrix3D();
    pose.read(elementsOf(thisMat)).approach(targetPose.read(elementsOf(toMat)), percent);
    pose.write(output.elements);
    return output;
  }

  /** A copy of the sixteen numbers, column after column. Assign it back to change the matrix. */
  get rawData(): number[] {
    const copy: number[] = [];
    for (let i = 0; i < 16; i++) copy.push(this.elements[i]);
    return copy;
  }

  set rawData(value: VectorLike) {
    this.copyRawDataFrom(value);
  }

  /** A copy of the translation. */
  get position(): Vector3D {
    return new Vector3D(this.elements[12], this.elements[13], this.elements[14]);
  }

  set position({ x, y, z }: Vector3D) {
    this.elements[12] = x;
    this.elements[13] = y;
    this.elements[14] = z;
  }

  get determinant(): number {
    return Math.fround(mat4.determinant(this.elements));
  }

  identity(): void {
    mat4.setIdentity(this.elements);
  }

  /** Returns false, and changes nothing, if the matrix has no inverse. */
  invert(): boolean {
    return mat4.invert(this.elements);
  }

  transpose(): void {
    mat4.transpose(this.elements);
  }

  /** this = lhs × this */
  append(lhs: MatrixLike): void {
    mat4.multiply(this.elements, elementsOf(required(lhs, 'lhs')), this.elements);
  }

  /** this = this × rhs */
  prepend(rhs: MatrixLike): void {
    mat4.multiply(this.elements, this.elements, elementsOf(required(rhs, 'rhs')));
  }

  appendTranslation(x: number, y: number, z: number): void {
    const m = this.elements;
    for (let column = 0; column < 16; column += 4) {
      m[column] += x * m[column + 3];
      m[column + 1] += y * m[column + 3];
      m[column + 2] += z * m[column + 3];
    }
  }

  prependTranslation(x: number, y: number, z: number): void {
    const m = this.elements;
    for (let row = 0; row < 4; row++) m[row + 12] += x * m[row] + y * m[row + 4] + z * m[row + 8];
  }

  appendScale(xScale: number, yScale: number, zScale: number): void {
    mat4.scaleLines(this.elements, mat4.ROWS, xScale, yScale, zScale);
  }

  prependScale(xScale: number, yScale: number, zScale: number): void {
    mat4.scaleLines(this.elements, mat4.COLUMNS, xScale, yScale, zScale);
  }

  /** Rotates by `degrees` about an axis through `pivotPoint`, or through the origin. */
  appendRotation(degrees: number, axis: Vector3D, pivotPoint: Vector3D | null = null): void {
    mat4.setRotation(rotation, degrees, required(axis, 'axis'), pivotPoint);
    mat4.multiply(this.elements, rotation, this.elements);
  }

  prependRotation(degrees: number, axis: Vector3D, pivotPoint: Vector3D | null = null): void {
    mat4.setRotation(rotation, degrees, required(axis, 'axis'), pivotPoint);
    mat4.multiply(this.elements, this.elements, rotation);
  }

  /** Transforms a place: its `w` is taken as 1. The result is not divided by its own `w`. */
  transformVector(v: Vector3D): Vector3D {
    return this.transformVectorToOutput(v, null);
  }

  transformVectorToOutput(v: Vector3D, output: Vector3D | null): Vector3D {
    return mat4.transform(output, this.elements, required(v, 'v'), 1);
  }

  /** Transforms a direction: its `w` is taken as 0, which leaves the translation out. */
  deltaTransformVector(v: Vector3D): Vector3D {
    return this.deltaTransformVectorToOutput(v, null);
  }

  deltaTransformVectorToOutput(v: Vector3D, output: Vector3D | null): Vector3D {
    return mat4.transform(output, this.elements, required(v, 'v'), 0);
  }

  /** Transforms each x, y, z of `vin` into `vout`, which grows to fit and may be `vin` itself. */
  transformVectors(vin: VectorLike, vout: VectorLike): void {
    const input = numbersOf(vin, 'vin');
    const count = input.length - (input.length % 3);
    mat4.transformTriples(outputVector(vout, count, 'vout'), this.elements, input, count);
  }

  /** The translation, rotation and scale, in that order. Angles are in radians. */
  decompose(orientationStyle: Orientation3D = 'eulerAngles'): Vector3D[] {
    return this.decomposeToOutput(orientationStyle, null);
  }

  decomposeToOutput(
    orientationStyle: Orientation3D = 'eulerAngles',
    output: Vector3D[] | null = null,
  ): Vector3D[] {
    const orientation = orientationOf(orientationStyle);
    output ??= [];
    const parts = numbersOf(output, 'output') as Vector3D[];
    pose.read(this.elements);
    (parts[0] ??= new Vector3D()).copyFrom(pose.translation);
    orientation.write((parts[1] ??= new Vector3D()), pose.rotation);
    (parts[2] ??= new Vector3D()).copyFrom(pose.scale);
    return output;
  }

  /** The reverse of `decompose`. Returns false, and changes nothing, if a part is missing. */
  recompose(
    components: VectorLike<Vector3D>,
    orientationStyle: Orientation3D = 'eulerAngles',
  ): boolean {
    const orientation = orientationOf(orientationStyle);
    const parts = numbersOf(components, 'components');
    if (!parts[0] || !parts[1] || !parts[2]) return false;
    pose.translation.copyFrom(parts[0]);
    orientation.read(pose.rotation, parts[1]);
    pose.scale.copyFrom(parts[2]);
    pose.write(this.elements);
    return true;
  }

  interpolateTo(toMat: MatrixLike, percent: number): void {
    Matrix3D.interpolateToOutput(this, toMat, percent, this);
  }

  /**
   * Turns to face a place in the world, and keeps its position and scale.
   * @param at The object's own forward direction: +y by default.
   * @param up The object's own up, which ends as near the world's -y as it can: +z by default.
   */
  pointAt(pos: Vector3D, at: Vector3D | null = null, up: Vector3D | null = null): void {
    pose.read(this.elements);
    pose.pointAt(required(pos, 'pos'), at ?? Vector3D.Y_AXIS, up ?? Vector3D.Z_AXIS, WORLD_UP);
    pose.write(this.elements);
  }

  clone(): Matrix3D {
    return new Matrix3D(this.elements);
  }

  copyFrom(sourceMatrix3D: MatrixLike): void {
    this.elements.set(elementsOf(required(sourceMatrix3D, 'source')));
  }

  copyToMatrix3D(dest: Matrix3D): void {
    required(dest, 'dest').copyFrom(this);
  }

  /** Reads sixteen numbers from `index` on: column after column, or row after row. */
  copyRawDataFrom(vector: VectorLike, index = 0, transpose = false): void {
    const source = numbersOf(vector, 'vector');
    const start = index >>> 0;
    if (start + 16 > source.length) throw flashError(BAD_PARAMETER);
    for (let i = 0; i < 16; i++) {
      this.elements[transpose ? mat4.transposed(i) : i] = source[start + i];
    }
  }

  /** Writes sixteen numbers from `index` on. The vector grows to fit. */
  copyRawDataTo(vector: VectorLike, index = 0, transpose = false): void {
    const start = index >>> 0;
    const target = outputVector(vector, start + 16, 'vector');
    for (let i = 0; i < 16; i++) {
      target[start + i] = this.elements[transpose ? mat4.transposed(i) : i];
    }
  }

  copyColumnFrom(column: number, vector3D: Vector3D): void {
    this.#setLine(mat4.COLUMNS, column, vector3D);
  }

  copyColumnTo(column: number, vector3D: Vector3D): void {
    this.#getLine(mat4.COLUMNS, column, vector3D);
  }

  copyRowFrom(row: number, vector3D: Vector3D): void {
    this.#setLine(mat4.ROWS, row, vector3D);
  }

  copyRowTo(row: number, vector3D: Vector3D): void {
    this.#getLine(mat4.ROWS, row, vector3D);
  }

  #setLine(step: number, index: number, vector: Vector3D): void {
    const start = lineStart(step, index, vector);
    this.elements[start] = vector.x;
    this.elements[start + step] = vector.y;
    this.elements[start + 2 * step] = vector.z;
    this.elements[start + 3 * step] = vector.w;
  }

  #getLine(step: number, index: number, vector: Vector3D): void {
    const m = this.elements;
    const start = lineStart(step, index, vector);
    fillVector(vector, m[start], m[start + step], m[start + 2 * step], m[start + 3 * step]);
  }
}

function lineStart(step: number, index: number, vector: Vector3D): number {
  required(vector, 'vector3D');
  if (index >>> 0 > 3) throw flashError(BAD_PARAMETER);
  return (index >>> 0) * (4 / step);
}

import { flashError, type ErrorKind } from '../errors.js';
import { Vector3D, fillVector } from '../Vector3D.js';
import type { Mat4 } from './mat4.js';
import * as quaternion from './quaternion.js';

const BAD_ORIENTATION: ErrorKind = [
  Error,
  2187,
  "Invalid orientation style %1.  Value must be one of 'Orientation3D.EULER_ANGLES', 'Orientation3D.AXIS_ANGLE', or 'Orientation3D.QUATERNION'.",
];

interface Orientation {
  /** Sets a quaternion from a rotation written in this style. */
  read(q: Vector3D, rotation: Vector3D): void;
  write(rotation: Vector3D, q: Vector3D): void;
}

const ORIENTATIONS: Record<string, Orientation> = {
  axisAngle: {
    read: (q, rotation) => quaternion.fromAxisAngle(q, rotation, rotation.w),
    write: quaternion.toAxisAngle,
  },
  eulerAngles: { read: quaternion.fromEuler, write: quaternion.toEuler },
  quaternion: { read: quaternion.normalize, write: quaternion.normalize },
};

/** OpenFL numbers the styles in this order. */
const STYLES = ['axisAngle', 'eulerAngles', 'quaternion'];

export function orientationOf(style: string | number | null | undefined): Orientation {
  const name = typeof style === 'number' ? STYLES[style] : (style ?? 'eulerAngles');
  if (!STYLES.includes(name)) throw flashError(BAD_ORIENTATION, style);
  return ORIENTATIONS[name];
}

const first = /* @__PURE__ */ new Vector3D();
const second = /* @__PURE__ */ new Vector3D();
const third = /* @__PURE__ */ new Vector3D();
const column = /* @__PURE__ */ new Vector3D();
const frame = /* @__PURE__ */ new Vector3D();

/**
 * Makes `first`, `second` and `third` a right-handed set of unit axes. `first` keeps its direction,
 * and `second` stays on its side of it. Where they leave a choice, `hint` guides `third`.
 */
function orthonormalize(hint: Vector3D): void {
  if (first.normalize() === 0) {
    if (second.crossProductToOutput(hint, first).normalize() === 0) {
      perpendicular(first, second.length > 0 ? second : hint);
    }
  }
  second.normalize();
  if (first.crossProductToOutput(second, third).normalize() < 1e-7) {
    if (hint.crossProductToOutput(first, second).normalize() === 0) perpendicular(second, first);
    first.crossProductToOutput(second, third);
  }
  third.crossProductToOutput(first, second);
}

/** A unit vector at right angles to v: the one nearest to the x axis, or else the y axis. */
function perpendicular(out: Vector3D, { x, y, z }: Vector3D): void {
  if (y === 0 && z === 0) out.setTo(x === 0 ? 1 : 0, x === 0 ? 0 : 1, 0);
  else out.setTo(y * y + z * z, -x * y, -x * z);
  out.normalize();
}

/** The rotation that takes the x axis to `forward`, and the y axis as near `up` as it can be. */
function facing(q: Vector3D, forward: Vector3D, up: Vector3D): void {
  first.copyFrom(forward);
  second.copyFrom(up);
  orthonormalize(Vector3D.Z_AXIS);
  quaternion.fromAxes(q, first, second, third);
}

/** A transform taken apart: a scale, then a rotation, then a translation. */
export class Pose {
  readonly translation = new Vector3D();
  /** A unit quaternion. */
  readonly rotation = new Vector3D(0, 0, 0, 1);
  readonly scale = new Vector3D(1, 1, 1);

  /** Any shear is dropped, as in Flash. A mirror shows as a negative z scale. */
  read(m: ArrayLike<number>): this {
    first.setTo(m[0], m[1], m[2]);
    second.setTo(m[4], m[5], m[6]);
    orthonormalize(fillVector(column, m[8], m[9], m[10], 0));
    quaternion.fromAxes(this.rotation, first, second, third);
    this.scale.z = column.dotProduct(third);
    this.scale.y = fillVector(column, m[4], m[5], m[6], 0).dotProduct(second);
    this.scale.x = fillVector(column, m[0], m[1], m[2], 0).dotProduct(first);
    this.translation.setTo(m[12], m[13], m[14]);
    return this;
  }

  write(m: Mat4): void {
    const { scale, translation } = this;
    const { x, y, z, w } = this.rotation;
    m[0] = scale.x * (1 - 2 * (y * y + z * z));
    m[1] = scale.x * 2 * (x * y + w * z);
    m[2] = scale.x * 2 * (x * z - w * y);
    m[4] = scale.y * 2 * (x * y - w * z);
    m[5] = scale.y * (1 - 2 * (x * x + z * z));
    m[6] = scale.y * 2 * (y * z + w * x);
    m[8] = scale.z * 2 * (x * z + w * y);
    m[9] = scale.z * 2 * (y * z - w * x);
    m[10] = scale.z * (1 - 2 * (x * x + y * y));
    m[12] = translation.x;
    m[13] = translation.y;
    m[14] = translation.z;
    m[3] = m[7] = m[11] = 0;
    m[15] = 1;
  }

  /** Moves part of the way to another pose. */
  approach(to: Pose, part: number): void {
    lerp(this.translation, to.translation, part);
    lerp(this.scale, to.scale, part);
    quaternion.slerp(this.rotation, to.rotation, part);
  }

  /** Turns the pose's own `at` towards a place, and its own `up` towards the world's. */
  pointAt(place: Vector3D, at: Vector3D, up: Vector3D, worldUp: Vector3D): void {
    fillVector(column, place.x, place.y, place.z, 0).decrementBy(this.translation);
    if (column.length === 0) return;
    facing(this.rotation, column, worldUp);
    facing(frame, at, up);
    quaternion.divide(this.rotation, frame);
  }
}

function lerp(v: Vector3D, to: Vector3D, part: number): void {
  v.setTo(v.x + part * (to.x - v.x), v.y + part * (to.y - v.y), v.z + part * (to.z - v.z));
}

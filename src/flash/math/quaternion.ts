// Rotations as unit quaternions, held in Vector3Ds. Nothing here allocates.

import { fillVector, type Vector3D } from '../Vector3D.js';

/** The axis may have any length. One of no length gives no rotation. */
export function fromAxisAngle(q: Vector3D, { x, y, z }: Vector3D, radians: number): void {
  const length = Math.sqrt(x * x + y * y + z * z);
  const k = Math.sin(radians / 2) / length;
  if (length === 0) fillVector(q, 0, 0, 0, 1);
  else fillVector(q, x * k, y * k, z * k, Math.cos(radians / 2));
}

export function toAxisAngle(out: Vector3D, q: Vector3D): void {
  fillVector(out, q.x, q.y, q.z, 2 * Math.atan2(q.length, q.w));
  out.normalize();
}

/** Rotates about x, then y, then z. */
export function fromEuler(q: Vector3D, { x, y, z }: Vector3D): void {
  const cx = Math.cos(x / 2);
  const sx = Math.sin(x / 2);
  const cy = Math.cos(y / 2);
  const sy = Math.sin(y / 2);
  const cz = Math.cos(z / 2);
  const sz = Math.sin(z / 2);
  q.x = sx * cy * cz - cx * sy * sz;
  q.y = cx * sy * cz + sx * cy * sz;
  q.z = cx * cy * sz - sx * sy * cz;
  q.w = cx * cy * cz + sx * sy * sz;
}

export function toEuler(out: Vector3D, { x, y, z, w }: Vector3D): void {
  const xx = 1 - 2 * (y * y + z * z);
  const xy = 2 * (x * y + w * z);
  const cosY = Math.sqrt(xx * xx + xy * xy);
  const aboutY = Math.atan2(2 * (w * y - x * z), cosY);
  if (cosY > 1e-6) {
    const aboutX = Math.atan2(2 * (y * z + w * x), 1 - 2 * (x * x + y * y));
    fillVector(out, aboutX, aboutY, Math.atan2(xy, xx), 0);
  } else {
    // At a quarter turn about y the two other angles act about one axis, so x takes it all.
    fillVector(out, Math.atan2(2 * (w * x - y * z), 1 - 2 * (x * x + z * z)), aboutY, 0, 0);
  }
}

/** The rotation that takes the x, y and z axes to three unit vectors at right angles. */
export function fromAxes(q: Vector3D, a: Vector3D, b: Vector3D, c: Vector3D): void {
  // Each branch is the quaternion times four times its largest element, which keeps precision.
  if (a.x + b.y + c.z > 0) {
    fillVector(q, b.z - c.y, c.x - a.z, a.y - b.x, 1 + a.x + b.y + c.z);
  } else if (a.x > b.y && a.x > c.z) {
    fillVector(q, 1 + a.x - b.y - c.z, a.y + b.x, c.x + a.z, b.z - c.y);
  } else if (b.y > c.z) {
    fillVector(q, a.y + b.x, 1 - a.x + b.y - c.z, b.z + c.y, c.x - a.z);
  } else {
    fillVector(q, c.x + a.z, b.z + c.y, 1 - a.x - b.y + c.z, a.y - b.x);
  }
  normalize(q, q);
}

export function normalize(out: Vector3D, { x, y, z, w }: Vector3D): void {
  const length = Math.sqrt(x * x + y * y + z * z + w * w);
  if (length === 0) fillVector(out, 0, 0, 0, 1);
  else fillVector(out, x / length, y / length, z / length, w / length);
}

/** Makes q the rotation that undoes `first` and then does q. */
export function divide(q: Vector3D, first: Vector3D): void {
  const { x, y, z, w } = q;
  q.x = x * first.w - w * first.x - y * first.z + z * first.y;
  q.y = y * first.w - w * first.y - z * first.x + x * first.z;
  q.z = z * first.w - w * first.z - x * first.y + y * first.x;
  q.w = w * first.w + x * first.x + y * first.y + z * first.z;
}

/** Turns q part of the way to `to`, by the shorter arc and at a steady rate. */
export function slerp(q: Vector3D, to: Vector3D, part: number): void {
  const cosine = q.dotProduct(to) + q.w * to.w;
  const angle = Math.acos(Math.min(1, Math.abs(cosine)));
  const straight = angle < 1e-6;
  const a = straight ? 1 - part : Math.sin((1 - part) * angle);
  const b = (straight ? part : Math.sin(part * angle)) * (cosine < 0 ? -1 : 1);
  fillVector(q, a * q.x + b * to.x, a * q.y + b * to.y, a * q.z + b * to.z, a * q.w + b * to.w);
  normalize(q, q);
}

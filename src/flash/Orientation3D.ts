/** How `Matrix3D.decompose` and `recompose` write a rotation in a Vector3D. */
export const Orientation3D = {
  /** A unit axis in x, y and z, and the angle about it in w, in radians. */
  AXIS_ANGLE: 'axisAngle',
  /** Radians about x, then y, then z. */
  EULER_ANGLES: 'eulerAngles',
  /** A unit quaternion. */
  QUATERNION: 'quaternion',
} as const;
export type Orientation3D = (typeof Orientation3D)[keyof typeof Orientation3D];

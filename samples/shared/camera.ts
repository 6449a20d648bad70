import { type Matrix3D, PerspectiveMatrix3D, Vector3D } from 'pixi-stage3d';
import { HEIGHT, WIDTH } from './stage.js';

const projection = new PerspectiveMatrix3D();
projection.perspectiveFieldOfViewLH(Math.PI / 4, WIDTH / HEIGHT, 0.1, 100);

/** Takes the world to the screen of a camera at `eye` that looks at the origin. */
export function camera(eye: Vector3D): Matrix3D {
  const matrix = new PerspectiveMatrix3D();
  matrix.lookAtLH(eye, new Vector3D(), Vector3D.Y_AXIS);
  matrix.append(projection);
  return matrix;
}

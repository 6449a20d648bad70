import { Matrix3D } from './Matrix3D.js';
import { Vector3D } from './Vector3D.js';

/** Which way the camera looks along z. */
const LEFT_HANDED = 1;
const RIGHT_HANDED = -1;

const axis = /* @__PURE__ */ new Vector3D();
const depthAxis = /* @__PURE__ */ new Vector3D();

/**
 * The camera matrices of `com.adobe.utils`. Each method replaces the matrix. An `LH` camera looks
 * along +z and an `RH` one along -z; both put `zNear` at depth 0 and `zFar` at depth 1.
 */
export class PerspectiveMatrix3D extends Matrix3D {
  /** A view matrix: takes the world to the space of a camera at `eye` that faces `at`. */
  lookAtLH(eye: Vector3D, at: Vector3D, up: Vector3D): void {
    this.#view(eye, at.subtractToOutput(eye, depthAxis), up);
  }

  lookAtRH(eye: Vector3D, at: Vector3D, up: Vector3D): void {
    this.#view(eye, eye.subtractToOutput(at, depthAxis), up);
  }

  /** @param fieldOfViewY In radians. @param aspectRatio Width over height. */
  perspectiveFieldOfViewLH(
    fieldOfViewY: number,
    aspectRatio: number,
    zNear: number,
    zFar: number,
  ): void {
    const yScale = 1 / Math.tan(fieldOfViewY / 2);
    this.#perspective(LEFT_HANDED, yScale / aspectRatio, yScale, zNear, zFar);
  }

  perspectiveFieldOfViewRH(
    fieldOfViewY: number,
    aspectRatio: number,
    zNear: number,
    zFar: number,
  ): void {
    const yScale = 1 / Math.tan(fieldOfViewY / 2);
    this.#perspective(RIGHT_HANDED, yScale / aspectRatio, yScale, zNear, zFar);
  }

  /** `width` and `height` are the size of the view at `zNear`. */
  perspectiveLH(width: number, height: number, zNear: number, zFar: number): void {
    this.#perspective(LEFT_HANDED, (2 * zNear) / width, (2 * zNear) / height, zNear, zFar);
  }

  perspectiveRH(width: number, height: number, zNear: number, zFar: number): void {
    this.#perspective(RIGHT_HANDED, (2 * zNear) / width, (2 * zNear) / height, zNear, zFar);
  }

  /** The four edges are those of the view at `zNear`. */
  perspectiveOffCenterLH(
    left: number,
    right: number,
    bottom: number,
    top: number,
    zNear: number,
    zFar: number,
  ): void {
    this.perspectiveLH(right - left, top - bottom, zNear, zFar);
    this.#centre(left, right, bottom, top);
  }

  perspectiveOffCenterRH(
    left: number,
    right: number,
    bottom: number,
    top: number,
    zNear: number,
    zFar: number,
  ): void {
    this.perspectiveRH(right - left, top - bottom, zNear, zFar);
    this.#centre(left, right, bottom, top);
  }

  orthoLH(width: number, height: number, zNear: number, zFar: number): void {
    this.#ortho(LEFT_HANDED, width, height, zNear, zFar);
  }

  orthoRH(width: number, height: number, zNear: number, zFar: number): void {
    this.#ortho(RIGHT_HANDED, width, height, zNear, zFar);
  }

  orthoOffCenterLH(
    left: number,
    right: number,
    bottom: number,
    top: number,
    zNear: number,
    zFar: number,
  ): void {
    this.orthoLH(right - left, top - bottom, zNear, zFar);
    this.#centre(left, right, bottom, top);
  }

  orthoOffCenterRH(
    left: number,
    right: number,
    bottom: number,
    top: number,
    zNear: number,
    zFar: number,
  ): void {
    this.orthoRH(right - left, top - bottom, zNear, zFar);
    this.#centre(left, right, bottom, top);
  }

  #view(eye: Vector3D, z: Vector3D, up: Vector3D): void {
    this.identity();
    this.#setViewRow(2, z, eye);
    this.#setViewRow(0, up.crossProductToOutput(z, axis), eye);
    this.#setViewRow(1, z.crossProductToOutput(axis, axis), eye);
  }

  #setViewRow(row: number, direction: Vector3D, eye: Vector3D): void {
    direction.normalize();
    direction.w = -direction.dotProduct(eye);
    this.copyRowFrom(row, direction);
  }

  #perspective(hand: number, xScale: number, yScale: number, zNear: number, zFar: number): void {
    const m = this.elements.fill(0);
    m[0] = xScale;
    m[5] = yScale;
    m[10] = (hand * zFar) / (zFar - zNear);
    m[11] = hand;
    m[14] = (zNear * zFar) / (zNear - zFar);
  }

  #ortho(hand: number, width: number, height: number, zNear: number, zFar: number): void {
    this.identity();
    this.appendScale(2 / width, 2 / height, hand / (zFar - zNear));
    this.appendTranslation(0, 0, zNear / (zNear - zFar));
  }

  /** Shifts the picture so that the middle of the four edges is the middle of the screen. */
  #centre(left: number, right: number, bottom: number, top: number): void {
    this.appendTranslation((left + right) / (left - right), (bottom + top) / (bottom - top), 0);
  }
}

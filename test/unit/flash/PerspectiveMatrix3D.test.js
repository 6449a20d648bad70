import { PerspectiveMatrix3D, Vector3D } from 'pixi-stage3d';
import { describe, test } from 'vitest';
import { expectNear, xyz } from './support.js';

const [NEAR, FAR] = [2, 10];

describe.each([
  ['LH', 1],
  ['RH', -1],
])('a camera that is %s', (hand, forward) => {
  function camera(method, ...args) {
    const matrix = new PerspectiveMatrix3D();
    matrix.appendTranslation(1, 2, 3);
    matrix[method + hand](...args);
    return (...place) => {
      const result = matrix.transformVector(new Vector3D(...place));
      result.project();
      return xyz(result);
    };
  }

  test.each([
    ['perspectiveFieldOfView', [2 * Math.atan(1 / NEAR), 3], [-3, 3, -1, 1]],
    ['perspective', [6, 2], [-3, 3, -1, 1]],
    ['perspectiveOffCenter', [-1, 4, 2, 5], [-1, 4, 2, 5]],
    ['ortho', [6, 2], [-3, 3, -1, 1]],
    ['orthoOffCenter', [-1, 4, 2, 5], [-1, 4, 2, 5]],
  ])('%s takes the corners of its view to those of clip space', (method, args, edges) => {
    const project = camera(method, ...args, NEAR, FAR);
    const [left, right, bottom, top] = edges;
    for (const [depth, distance] of [NEAR, FAR].entries()) {
      const spread = method.startsWith('ortho') ? 1 : distance / NEAR;
      expectNear(project(left * spread, bottom * spread, forward * distance), [-1, -1, depth]);
      expectNear(project(right * spread, top * spread, forward * distance), [1, 1, depth]);
    }
  });

  test('lookAt puts the eye at the origin, the target ahead, and up along y', () => {
    const view = camera('lookAt', new Vector3D(1, 2, 3), new Vector3D(6, 2, 3), new Vector3D(1, 2));
    expectNear(view(1, 2, 3), [0, 0, 0]);
    expectNear(view(6, 2, 3), [0, 0, 5 * forward]);
    expectNear(view(1, 3, 3), [0, 1, 0]);
    expectNear(view(1, 2, 4), [-forward, 0, 0]);
  });
});

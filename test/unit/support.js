import { Context3D } from 'pixi-stage3d/testing';
import '../support/matchers.js';
import { Rig } from '../support/Rig.js';

export * from '../support/Rig.js';

/** A cleared context with error checking and no GPU. */
export function rig({ profile, ...options } = {}) {
  const result = new Rig(new Context3D(profile), options);
  result.context.enableErrorChecking = true;
  result.context.clear();
  return result;
}

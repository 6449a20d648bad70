import { AGALMiniAssembler, Matrix3D, Vector3D } from 'pixi-stage3d';
import { camera } from '../shared/camera.js';
import { createCube } from '../shared/meshes.js';
import { animate, createStage } from '../shared/stage.js';
import { paintTiles } from './tiles.js';

const VERTEX = `
  m44 vt0, va0, vc4      // the position in the world
  m44 op, vt0, vc0
  mov v0, vt0
  m33 v1.xyz, va1, vc4   // the normal
  mov v1.w, va1.w
  mov v2, va2
`;

const FRAGMENT = `
  sub ft0, fc0, v0
  nrm ft0.xyz, ft0           // towards the lamp
  dp3 ft1, ft0.xyz, v1.xyz
  sat ft1, ft1
  mul ft1, ft1, fc1          // diffuse light
  add ft1, ft1, fc2          // and ambient
  tex ft2, v2, fs0 <2d, linear, miplinear, clamp>
  mul oc, ft2, ft1
`;

const LAMP = [1.2, 3.6, -3.2, 1];
const LAMP_COLOR = [1, 0.94, 0.82, 0];
const AMBIENT = [0.3, 0.33, 0.44, 1];

// Enum arguments take Flash's strings, as here, or OpenFL's numbers.
const { context } = await createStage();
context.setProgram(new AGALMiniAssembler().assemble2(context, 1, VERTEX, FRAGMENT));
context.setProgramConstantsFromMatrix('vertex', 0, camera(new Vector3D(0, 2.9, -4.2)), true);
context.setProgramConstantsFromVector('fragment', 0, [...LAMP, ...LAMP_COLOR, ...AMBIENT]);
context.setCulling('back');

const cube = createCube(context);
context.setVertexBufferAt(0, cube.vertices, 0, 'float3');
context.setVertexBufferAt(1, cube.vertices, 3, 'float3');
context.setVertexBufferAt(2, cube.vertices, 6, 'float2');

const texture = context.createTexture(512, 512, 'bgra', false);
for (let level = 0; level <= 9; level++) {
  texture.uploadFromBitmapData(paintTiles(512 >> level), level);
}
context.setTextureAt(0, texture);

const model = new Matrix3D();

animate(context, (seconds) => {
  model.identity();
  model.appendRotation(18 * seconds, Vector3D.Y_AXIS);
  model.appendRotation(-10 * Math.sin(seconds / 2), Vector3D.X_AXIS);
  context.setProgramConstantsFromMatrix('vertex', 4, model, true);

  context.clear(0.06, 0.07, 0.11);
  context.drawTriangles(cube.indices);
  context.present();
});

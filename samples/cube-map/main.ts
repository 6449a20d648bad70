import { AGALMiniAssembler, Matrix3D, Vector3D } from 'pixi-stage3d';
import { camera } from '../shared/camera.js';
import { createCube, createRing, createSphere, type Mesh } from '../shared/meshes.js';
import { animate, createStage } from '../shared/stage.js';
import { paintSide } from './sides.js';

const SKY_VERTEX = `
  m44 vt0, va0, vc4
  m44 op, vt0, vc0
  sub v0, vt0, vc8           // the ray from the eye
`;

const SKY_FRAGMENT = `
  tex oc, v0, fs0 <cube, linear, clamp>
`;

const METAL_VERTEX = `
  ${SKY_VERTEX}
  m33 v1.xyz, va1, vc4       // the normal
  mov v1.w, va1.w
`;

const METAL_FRAGMENT = `
  nrm ft0.xyz, v1
  dp3 ft1, v0, ft0.xyz
  add ft1, ft1, ft1
  mul ft1, ft1, ft0.xyz
  sub ft1, v0, ft1           // ray - 2 (ray . normal) normal
  tex ft1, ft1, fs0 <cube, linear, clamp>
  mul oc, ft1, fc0
`;

const SILVER = [0.9, 0.95, 1, 1];
const GOLD = [1.25, 0.95, 0.5, 1];
const SIZE = 256;

const { context } = await createStage();
const assembler = new AGALMiniAssembler();
const sky = assembler.assemble2(context, 1, SKY_VERTEX, SKY_FRAGMENT);
const metal = assembler.assemble2(context, 1, METAL_VERTEX, METAL_FRAGMENT);
const cube = createCube(context);
const sphere = createSphere(context);
const ring = createRing(context, 0.085);

const cubeMap = context.createCubeTexture(SIZE, 'bgra', false);
for (let side = 0; side < 6; side++) cubeMap.uploadFromBitmapData(paintSide(side, SIZE), side);
context.setTextureAt(0, cubeMap);

function draw(mesh: Mesh, scale: number, tilt = 0): void {
  const model = new Matrix3D();
  model.appendScale(scale, scale, scale);
  model.appendRotation(tilt, new Vector3D(0.94, 0.34, 0));
  context.setProgramConstantsFromMatrix('vertex', 4, model, true);
  context.setVertexBufferAt(0, mesh.vertices, 0, 'float3');
  context.drawTriangles(mesh.indices);
}

animate(context, (seconds) => {
  const eye = new Vector3D(4.6 * Math.sin(seconds / 8), 0.5, -4.6 * Math.cos(seconds / 8));
  context.setProgramConstantsFromMatrix('vertex', 0, camera(eye), true);
  context.setProgramConstantsFromVector('vertex', 8, [eye.x, eye.y, eye.z, 1]);
  context.clear();

  context.setProgram(metal);
  context.setCulling('back');
  context.setProgramConstantsFromVector('fragment', 0, SILVER);
  context.setVertexBufferAt(1, sphere.vertices, 3, 'float3');
  draw(sphere, 1.05);
  context.setProgramConstantsFromVector('fragment', 0, GOLD);
  context.setVertexBufferAt(1, ring.vertices, 3, 'float3');
  draw(ring, 1.55, 65 + 14 * seconds);

  // The sky is the inside of a large cube.
  context.setProgram(sky);
  context.setCulling('front');
  context.setVertexBufferAt(1, null);
  draw(cube, 40);
  context.present();
});

import { AGALMiniAssembler, Vector3D } from 'pixi-stage3d';
import { camera } from '../shared/camera.js';
import { createCube } from '../shared/meshes.js';
import { animate, createStage } from '../shared/stage.js';

// va0 and va1 change with each vertex, va2 and va3 with each instance.
const VERTEX = `
  sub vt1, va2.w, vc5.x
  cos vt1, vt1
  mul vt1, vt1, vc5.y      // the height of the wave here
  mul vt0, va0, vc4
  add vt0.xyz, vt0, va2
  add vt0.y, vt0, vt1
  m44 op, vt0, vc0

  dp3 vt2, va1, vc6        // each face has a shade of its own
  add vt2, vt2, vc6.w
  add vt2, vt2, vt1        // and crests are brighter
  mul v0, va3, vt2
`;

const SIDE = 31;
const COUNT = SIDE * SIDE;
const SPACING = 0.2;

const { context } = await createStage();
context.setProgram(new AGALMiniAssembler().assemble2(context, 1, VERTEX, 'mov oc, v0'));
context.setProgramConstantsFromVector('vertex', 4, [0.085, 0.16, 0.085, 1]);
context.setProgramConstantsFromVector('vertex', 6, [0.12, 0.36, -0.06, 0.45]);
context.setCulling('back');

const cube = createCube(context);
context.setVertexBufferAt(0, cube.vertices, 0, 'float3');
context.setVertexBufferAt(1, cube.vertices, 3, 'float3');

// For each instance: its position, the wave's phase there, and its colour.
const instanceData: number[] = [];
for (let i = 0; i < COUNT; i++) {
  const x = SPACING * ((i % SIDE) - (SIDE - 1) / 2);
  const z = SPACING * (Math.floor(i / SIDE) - (SIDE - 1) / 2);
  const distance = Math.hypot(x, z);
  const outward = Math.min(distance / 3.4, 1);
  instanceData.push(x, 0, z, 3.2 * distance);
  instanceData.push(1 - 0.85 * outward ** 2, 0.62 - 0.9 * outward * (1 - outward), 0.2 + outward);
}
const instances = context.createVertexBufferForInstances(COUNT, 7, 1);
instances.uploadFromVector(instanceData, 0, COUNT);
context.setVertexBufferAt(2, instances, 0, 'float4');
context.setVertexBufferAt(3, instances, 4, 'float3');

animate(context, (seconds) => {
  const angle = 0.6 + seconds / 12;
  const eye = new Vector3D(7.4 * Math.sin(angle), 6.4, -7.4 * Math.cos(angle));
  context.setProgramConstantsFromMatrix('vertex', 0, camera(eye), true);
  context.setProgramConstantsFromVector('vertex', 5, [2 * seconds, 0.22, 0, 0]);

  context.clear(0.06, 0.07, 0.11);
  context.drawTrianglesInstanced(cube.indices, COUNT);
  context.present();
});

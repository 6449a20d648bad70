import { AGALMiniAssembler, Matrix3D, Rectangle, Vector3D } from 'pixi-stage3d';
import { camera } from '../shared/camera.js';
import { createKnot, createQuad, createSphere, type Mesh } from '../shared/meshes.js';
import { Quads } from '../shared/Quads.js';
import { animate, createStage, HEIGHT, WIDTH } from '../shared/stage.js';

const SCENE_VERTEX = `
  m44 vt0, va0, vc4
  m44 op, vt0, vc0
  mov v0, vt0
  m33 v1.xyz, va1, vc4
  mov v1.w, va1.w
  mov v2, va2
`;

// One draw fills three textures. Vectors are packed from -1..1 into 0..1.
const SCENE_FRAGMENT = `
  mov ft0, fc0
  mul ft1, v2.x, fc2.z
  frc ft1, ft1
  ifl ft1.x, fc2.w          // AGAL 2 has branches too: paint stripes
    mov ft0, fc1
  eif
  mov oc0, ft0              // colour

  nrm ft1.xyz, v1
  mul ft1, ft1.xyz, fc2.x
  add oc1, ft1, fc2.x       // normal

  mul ft2, v0, fc2.y
  add oc2, ft2, fc2.x       // position
`;

// The second pass lights each pixel from those textures alone.
const LIGHT_FRAGMENT = `
  tex ft0, v0, fs0 <2d, linear, clamp>
  tex ft1, v0, fs1 <2d, linear, clamp>
  tex ft2, v0, fs2 <2d, linear, clamp>
  sub ft1, ft1, fc0.x
  nrm ft1.xyz, ft1
  sub ft2, ft2, fc0.x
  div ft2, ft2, fc0.y
  mov ft3, fc1              // ambient light
  ${lamp('fc2', 'fc3')}
  ${lamp('fc4', 'fc5')}
  mul oc, ft0, ft3
`;

function lamp(position: string, color: string): string {
  return `
    sub ft4, ${position}, ft2
    nrm ft4.xyz, ft4
    dp3 ft4, ft4.xyz, ft1.xyz
    sat ft4, ft4
    mul ft4, ft4, ${color}
    add ft3, ft3, ft4
  `;
}

const PACKING = [0.5, 0.25];
const AMBIENT = [0.12, 0.12, 0.18, 1];
const WARM = [1, 0.7, 0.4, 0];
const COOL = [0.15, 0.45, 0.9, 0];

const { context } = await createStage({ antiAlias: 0 });
const assembler = new AGALMiniAssembler();
const scene = assembler.assemble2(context, 2, SCENE_VERTEX, SCENE_FRAGMENT);
const light = assembler.assemble2(context, 2, 'mov op, va0 \n mov v0, va1', LIGHT_FRAGMENT);
const knot = createKnot(context, 0.2);
const sphere = createSphere(context);
const quad = createQuad(context);
const quads = new Quads(context);
const view = camera(new Vector3D(0, 0, -5));
view.appendTranslation(-0.25, 0, 0);

const outputs = [0, 1, 2].map(() => context.createRectangleTexture(WIDTH, HEIGHT, 'bgra', true));

function draw(mesh: Mesh, model: Matrix3D, stripeWidth: number): void {
  const colors = [1, 0.95, 0.9, 1, 0.9, 0.3, 0.35, 1];
  context.setProgramConstantsFromMatrix('vertex', 4, model, true);
  context.setProgramConstantsFromVector('fragment', 0, [...colors, ...PACKING, 24, stripeWidth]);
  context.setVertexBufferAt(0, mesh.vertices, 0, 'float3');
  context.setVertexBufferAt(1, mesh.vertices, 3, 'float3');
  context.setVertexBufferAt(2, mesh.vertices, 6, 'float2');
  context.drawTriangles(mesh.indices);
}

function drawScene(seconds: number): void {
  outputs.forEach((texture, index) => context.setRenderToTexture(texture, true, 0, 0, index));
  context.clear(0.1, 0.11, 0.17);
  context.setProgram(scene);
  context.setProgramConstantsFromMatrix('vertex', 0, view, true);
  context.setDepthTest(true, 'less');

  const model = new Matrix3D();
  model.appendRotation(12 * seconds, Vector3D.Z_AXIS);
  model.appendRotation(30 * Math.sin(seconds / 3), Vector3D.Y_AXIS);
  draw(knot, model, 0.5);
  model.appendScale(0.24, 0.24, 0.24);
  draw(sphere, model, 0);
  context.setVertexBufferAt(2, null);
}

function drawLit(seconds: number): void {
  const [x, y] = [3 * Math.cos(seconds), 3 * Math.sin(seconds)];
  const lamps = [x, y, -3, 1, ...WARM, -x, -y, -1, 1, ...COOL];
  context.setRenderToBackBuffer();
  context.clear();
  context.setProgram(light);
  context.setProgramConstantsFromVector('fragment', 0, [...PACKING, 0, 0, ...AMBIENT, ...lamps]);
  context.setVertexBufferAt(0, quad.vertices, 0, 'float3');
  context.setVertexBufferAt(1, quad.vertices, 6, 'float2');
  outputs.forEach((texture, index) => context.setTextureAt(index, texture));
  context.drawTriangles(quad.indices);
  outputs.forEach((_, index) => context.setTextureAt(index, null));
}

context.setCulling('back');

animate(context, (seconds) => {
  drawScene(seconds);
  drawLit(seconds);
  outputs.forEach((texture, i) => quads.draw(new Rectangle(468, 46 + 134 * i, 160, 120), texture));
  context.present();
});

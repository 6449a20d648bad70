import { AGALMiniAssembler, Context3DBlendFactor, Matrix3D, Vector3D } from 'pixi-stage3d';
import { camera } from '../shared/camera.js';
import { createCube, createKnot, createQuad, createSphere, type Mesh } from '../shared/meshes.js';
import { animate, createStage } from '../shared/stage.js';

const VERTEX = `
  m44 vt0, va0, vc4
  m44 op, vt0, vc0
  m33 vt1.xyz, va1, vc4
  nrm vt1.xyz, vt1.xyz
  dp3 vt2, vt1.xyz, vc8    // how squarely it faces the light
  mul vt2, vt2, vc9.x
  add v0, vt2, vc9.y
`;

const FRAGMENT = `
  mov ft0, fc0
  mul ft0.xyz, ft0, v0     // the light leaves alpha alone
  mov oc, ft0
`;

const LIGHT = [0.36, 0.8, -0.48, 0];
const GLASS = [0.25, 0.42, 0.6, 0.55];
const BALLS = [
  [1, 0.35, 0.35, 1],
  [0.3, 0.9, 0.7, 1],
  [0.6, 0.5, 1, 1],
];

const { context } = await createStage();
context.setProgram(new AGALMiniAssembler().assemble2(context, 1, VERTEX, FRAGMENT));
context.setProgramConstantsFromVector('vertex', 8, [...LIGHT, 0.42, 0.6, 0, 0]);

const quad = createQuad(context);
const cube = createCube(context);
const knot = createKnot(context, 0.24);
const sphere = createSphere(context);

const view = camera(new Vector3D(0, 3.2, -5));
const mirroredView = view.clone();
mirroredView.prependScale(1, -1, 1);

const glass = new Matrix3D();
glass.appendRotation(90, Vector3D.X_AXIS);
glass.appendScale(2.1, 1, 1.6);

const frame = new Matrix3D();
frame.appendScale(2.2, 0.06, 1.7);
frame.appendTranslation(0, -0.07, 0);

function draw(mesh: Mesh, model: Matrix3D, color: number[]): void {
  context.setProgramConstantsFromMatrix('vertex', 4, model, true);
  context.setProgramConstantsFromVector('fragment', 0, color);
  context.setVertexBufferAt(0, mesh.vertices, 0, 'float3');
  context.setVertexBufferAt(1, mesh.vertices, 3, 'float3');
  context.drawTriangles(mesh.indices);
}

function drawScene(seconds: number): void {
  const model = new Matrix3D();
  model.appendScale(0.52, 0.52, 0.52);
  model.appendRotation(30 * seconds, Vector3D.Y_AXIS);
  model.appendTranslation(0, 0.95, 0.3);
  draw(knot, model, [1, 0.75, 0.3, 1]);

  BALLS.forEach((color, i) => {
    model.identity();
    model.appendScale(0.3, 0.3, 0.3);
    model.appendTranslation(1.65, 0.5, 0);
    model.appendRotation(120 * i - 24 * seconds, Vector3D.Y_AXIS);
    draw(sphere, model, color);
  });
}

animate(context, (seconds) => {
  context.clear(0.06, 0.07, 0.11);
  context.setProgramConstantsFromMatrix('vertex', 0, view, true);
  context.setCulling('back');
  context.setDepthTest(false, 'always');
  draw(cube, frame, [0.3, 0.34, 0.45, 1]);

  // 1. Set the stencil to 1 wherever the mirror is.
  context.setStencilReferenceValue(1);
  context.setStencilActions('frontAndBack', 'always', 'set');
  draw(quad, glass, [0, 0, 0, 1]);

  // 2. Draw the scene upside down, there only. A reflection swaps front and back.
  context.setStencilActions('frontAndBack', 'equal', 'keep');
  context.setProgramConstantsFromMatrix('vertex', 0, mirroredView, true);
  context.setCulling('front');
  context.setDepthTest(true, 'less');
  drawScene(seconds);

  // 3. Lay the glass over the reflection.
  context.setStencilActions('frontAndBack', 'always', 'keep');
  context.setProgramConstantsFromMatrix('vertex', 0, view, true);
  context.setCulling('back');
  context.setBlendFactors(
    Context3DBlendFactor.SOURCE_ALPHA,
    Context3DBlendFactor.ONE_MINUS_SOURCE_ALPHA,
  );
  draw(quad, glass, GLASS);

  // 4. Draw the scene itself.
  context.setBlendFactors(Context3DBlendFactor.ONE, Context3DBlendFactor.ZERO);
  drawScene(seconds);
  context.present();
});

import { Container } from 'pixi.js';
import { AGALMiniAssembler, Matrix3D, Vector3D } from 'pixi-stage3d';
import { camera } from '../shared/camera.js';
import { createCube } from '../shared/meshes.js';
import { animate, createStage } from '../shared/stage.js';
import { Hud, paintCrate } from './Hud.js';

const VERTEX = `
  m44 vt0, va0, vc4
  m44 op, vt0, vc0
  m33 vt1.xyz, va1, vc4
  nrm vt1.xyz, vt1.xyz
  dp3 vt2, vt1.xyz, vc8
  add v0, vt2, vc8.w
  mov v1, va2
`;

const FRAGMENT = `
  tex ft0, v1, fs0 <2d, linear, clamp>
  mul ft0.xyz, ft0, v0
  mov oc, ft0
`;

const SATELLITES = 8;

const { renderer, context } = await createStage();
context.setProgram(new AGALMiniAssembler().assemble2(context, 1, VERTEX, FRAGMENT));
context.setProgramConstantsFromVector('vertex', 8, [0.15, 0.35, -0.25, 0.65]);
context.setCulling('back');

const cube = createCube(context);
context.setVertexBufferAt(0, cube.vertices, 0, 'float3');
context.setVertexBufferAt(1, cube.vertices, 3, 'float3');
context.setVertexBufferAt(2, cube.vertices, 6, 'float2');

// Pixi to Stage3D: AGAL samples a texture that Pixi drew.
context.setTextureAt(0, renderer.generateTexture(paintCrate()));

// Stage3D to Pixi: a sprite in the HUD shows a texture that Stage3D draws into.
const map = context.createRectangleTexture(256, 256, 'bgra', true);
const hud = new Hud(map.toPixiTexture());

// The 3D view is one more display object. Once it has a parent, Pixi paints the canvas.
const stage = new Container();
stage.addChild(context.view, hud);

const fromFront = camera(new Vector3D(0, 2.6, -6.5));
const fromAbove = new Matrix3D();
fromAbove.appendRotation(-90, Vector3D.X_AXIS);
fromAbove.appendScale(0.3, 0.3, 0.1);
fromAbove.appendTranslation(0, 0, 0.5);

function drawScene(view: Matrix3D, heading: number): void {
  context.setProgramConstantsFromMatrix('vertex', 0, view, true);
  for (let i = 0; i <= SATELLITES; i++) {
    const model = new Matrix3D();
    const size = i === 0 ? 0.85 : 0.24;
    model.appendScale(size, size, size);
    if (i > 0) model.appendTranslation(2.5, 0, 0);
    model.appendRotation((360 * i) / SATELLITES + (i === 0 ? heading : -heading), Vector3D.Y_AXIS);
    context.setProgramConstantsFromMatrix('vertex', 4, model, true);
    context.drawTriangles(cube.indices);
  }
}

animate(context, (seconds) => {
  const heading = (18 * seconds) % 360;
  context.setRenderToTexture(map, true);
  context.clear(0.05, 0.2, 0.24);
  drawScene(fromAbove, heading);

  context.setRenderToBackBuffer();
  context.clear(0.06, 0.07, 0.11);
  drawScene(fromFront, heading);
  context.present();

  hud.update(heading);
  renderer.render(stage);
});

import {
  AGALMiniAssembler,
  Context3DBlendFactor,
  Matrix3D,
  Rectangle,
  type TextureBase,
  Vector3D,
} from 'pixi-stage3d';
import { camera } from '../shared/camera.js';
import { createQuad, createRing } from '../shared/meshes.js';
import { Quads } from '../shared/Quads.js';
import { animate, createStage, HEIGHT, WIDTH } from '../shared/stage.js';

const BLUR_VERTEX = `
  mov op, va0
  mov v0, va1
`;

// Seven samples along a line. Each constant holds an offset in xy and a weight in w.
const WEIGHTS = [0.06, 0.12, 0.2, 0.24, 0.2, 0.12, 0.06];
const taps = WEIGHTS.map(
  (_, i) => `
  add ft1, v0, fc${i}
  tex ft1, ft1, fs0 <2d, linear, clamp>
  mul ft1, ft1, fc${i}.w
  add ft0, ft0, ft1
`,
);
const BLUR_FRAGMENT = ['mov ft0, fc0.z', ...taps, 'mov oc, ft0'].join('\n');

const RINGS = [
  { radius: 1.6, axis: Vector3D.Y_AXIS, speed: 23, color: [1, 0.16, 0.5, 1] },
  { radius: 1.15, axis: Vector3D.X_AXIS, speed: 37, color: [0.1, 0.65, 1, 1] },
  { radius: 0.7, axis: new Vector3D(0.7, 0.7, 0), speed: -51, color: [1, 0.6, 0.12, 1] },
];

const { context } = await createStage();
const assembler = new AGALMiniAssembler();
const neon = assembler.assemble2(context, 1, 'm44 op, va0, vc0', 'mov oc, fc0');
const blur = assembler.assemble2(context, 1, BLUR_VERTEX, BLUR_FRAGMENT);
const ring = createRing(context, 0.03);
const quad = createQuad(context);
const quads = new Quads(context);
const view = camera(new Vector3D(0, 0, -5));

// A glow is soft, so textures of a quarter the size are enough.
const glow = context.createRectangleTexture(WIDTH / 4, HEIGHT / 4, 'bgra', true);
const spare = context.createRectangleTexture(WIDTH / 4, HEIGHT / 4, 'bgra', true);

function drawRings(seconds: number, whiteness: number): void {
  context.setProgram(neon);
  context.setVertexBufferAt(0, ring.vertices, 0, 'float3');
  context.setVertexBufferAt(1, null);
  context.setDepthTest(true, 'less');
  for (const { radius, axis, speed, color } of RINGS) {
    const matrix = new Matrix3D();
    matrix.appendScale(radius, radius, radius);
    matrix.appendRotation(speed * seconds, axis);
    matrix.append(view);
    const paler = color.map((channel) => channel + whiteness * (1 - channel));
    context.setProgramConstantsFromMatrix('vertex', 0, matrix, true);
    context.setProgramConstantsFromVector('fragment', 0, paler);
    context.drawTriangles(ring.indices);
  }
}

function drawBlurred(from: TextureBase, to: TextureBase, du: number, dv: number): void {
  const constants = WEIGHTS.flatMap((weight, i) => [(i - 3) * du, (i - 3) * dv, 0, weight]);
  context.setRenderToTexture(to);
  context.clear();
  context.setProgram(blur);
  context.setProgramConstantsFromVector('fragment', 0, constants);
  context.setVertexBufferAt(0, quad.vertices, 0, 'float3');
  context.setVertexBufferAt(1, quad.vertices, 6, 'float2');
  context.setTextureAt(0, from);
  context.drawTriangles(quad.indices);
  context.setTextureAt(0, null);
}

animate(context, (seconds) => {
  // 1. Draw the rings into a small texture.
  context.setBlendFactors(Context3DBlendFactor.ONE, Context3DBlendFactor.ZERO);
  context.setRenderToTexture(glow, true, 4);
  context.clear();
  drawRings(seconds, 0);

  // 2. Blur it across and then down: finely at first, and then widely.
  for (const pixels of [4, 8]) {
    drawBlurred(glow, spare, pixels / WIDTH, 0);
    drawBlurred(spare, glow, 0, pixels / HEIGHT);
  }

  // 3. Draw the rings sharp, and add the blur to them.
  context.setRenderToBackBuffer();
  context.clear(0.02, 0.02, 0.06);
  drawRings(seconds, 0.55);
  context.setBlendFactors(Context3DBlendFactor.ONE, Context3DBlendFactor.ONE);
  quads.draw(new Rectangle(0, 0, WIDTH, HEIGHT), glow, [3, 3, 3, 1]);
  context.present();
});

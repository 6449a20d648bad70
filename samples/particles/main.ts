import { AGALMiniAssembler, Context3DBlendFactor, Vector3D } from 'pixi-stage3d';
import { paintTexture } from '../shared/art.js';
import { camera } from '../shared/camera.js';
import { animate, createStage, HEIGHT, WIDTH } from '../shared/stage.js';
import { stars } from './galaxy.js';

const VERTEX = `
  m44 vt0, va0, vc0
  mul vt1, va1, vc4        // the corner, so that the quad faces us
  mul vt1, vt1, va2.w      // times the particle's size
  add op, vt0, vt1
  add vt2, va1, vc5
  mov v0, vt2              // uv
  mov v1, va2
`;

const FRAGMENT = `
  tex ft0, v0, fs0 <2d, linear, clamp>
  mul oc, ft0, v1
`;

const COUNT = stars.length;
const CORNERS = [-0.5, -0.5, 0.5, -0.5, 0.5, 0.5, -0.5, 0.5];

const { context } = await createStage({ antiAlias: 0 });
context.setProgram(new AGALMiniAssembler().assemble2(context, 1, VERTEX, FRAGMENT));
context.setProgramConstantsFromMatrix('vertex', 0, camera(new Vector3D(0, 3.6, -4)), true);
context.setProgramConstantsFromVector('vertex', 4, [HEIGHT / WIDTH, 1, 0, 0, 0.5, 0.5, 0, 0]);

// Light adds up in any order, so nothing needs sorting or a depth test.
context.setBlendFactors(Context3DBlendFactor.ONE, Context3DBlendFactor.ONE);
context.setDepthTest(false, 'always');

const spark = paintTexture(context, 32, 32, (pen) => {
  const gradient = pen.createRadialGradient(16, 16, 0, 16, 16, 15);
  gradient.addColorStop(0, '#ffff');
  gradient.addColorStop(0.35, '#fff6');
  gradient.addColorStop(1, '#fff0');
  pen.fillStyle = gradient;
  pen.fillRect(0, 0, 32, 32);
});
context.setTextureAt(0, spark);

// What never changes is uploaded once: each corner, colour and size.
const looks = context.createVertexBuffer(4 * COUNT, 6);
const lookData = stars.flatMap(({ look }) =>
  [0, 2, 4, 6].flatMap((corner) => [CORNERS[corner], CORNERS[corner + 1], ...look]),
);
looks.uploadFromVector(lookData, 0, 4 * COUNT);
context.setVertexBufferAt(1, looks, 0, 'float2');
context.setVertexBufferAt(2, looks, 2, 'float4');

const indices = context.createIndexBuffer(6 * COUNT);
const indexData = stars.flatMap((_, i) => [0, 1, 2, 0, 2, 3].map((corner) => 4 * i + corner));
indices.uploadFromVector(indexData, 0, 6 * COUNT);

// The positions are uploaded for each frame.
const positions = context.createVertexBuffer(4 * COUNT, 3, 'dynamicDraw');
const positionData = new Float32Array(4 * COUNT * 3);
context.setVertexBufferAt(0, positions, 0, 'float3');

animate(context, (seconds) => {
  stars.forEach(({ radius, angle, height }, i) => {
    const x = radius * Math.cos(angle - seconds / 5);
    const z = radius * Math.sin(angle - seconds / 5);
    for (let vertex = 4 * i; vertex < 4 * i + 4; vertex++) {
      positionData[3 * vertex] = x;
      positionData[3 * vertex + 1] = height + 0.25 * x;
      positionData[3 * vertex + 2] = z;
    }
  });
  positions.uploadFromVector(positionData, 0, 4 * COUNT);

  context.clear(0.02, 0.02, 0.06);
  context.drawTriangles(indices);
  context.present();
});

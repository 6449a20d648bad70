import { WebGLRenderer } from 'pixi.js';
import {
  AGALMiniAssembler,
  Context3D,
  Context3DProgramType,
  Context3DVertexBufferFormat,
  Matrix3D,
  Vector3D,
} from 'pixi-stage3d';
import { animate } from '../shared/stage.js';

const VERTEX = `
  m44 op, va0, vc0  // place the corner
  mov v0, va1       // and hand on its colour
`;

const FRAGMENT = `
  mov oc, v0
`;

const renderer = new WebGLRenderer();
await renderer.init({ width: 640, height: 480 });
document.body.append(renderer.canvas);

const context = new Context3D(renderer);
context.enableErrorChecking = true;
context.configureBackBuffer(640, 480, 4);

// x, y, red, green, blue
const top = [0, 0.8, 1, 0, 0];
const right = [0.7, -0.4, 0, 1, 0];
const left = [-0.7, -0.4, 0, 0, 1];
const vertices = context.createVertexBuffer(3, 5);
vertices.uploadFromVector([...top, ...right, ...left], 0, 3);
context.setVertexBufferAt(0, vertices, 0, Context3DVertexBufferFormat.FLOAT_2);
context.setVertexBufferAt(1, vertices, 2, Context3DVertexBufferFormat.FLOAT_3);

const indices = context.createIndexBuffer(3);
indices.uploadFromVector([0, 1, 2], 0, 3);

const assembler = new AGALMiniAssembler();
const program = context.createProgram();
program.upload(
  assembler.assemble(Context3DProgramType.VERTEX, VERTEX),
  assembler.assemble(Context3DProgramType.FRAGMENT, FRAGMENT),
);
context.setProgram(program);

const matrix = new Matrix3D();

animate(context, (seconds) => {
  matrix.identity();
  matrix.appendRotation(20 * seconds, Vector3D.Z_AXIS);
  matrix.appendScale(480 / 640, 1, 1);
  context.setProgramConstantsFromMatrix(Context3DProgramType.VERTEX, 0, matrix, true);

  context.clear(0.06, 0.07, 0.11);
  context.drawTriangles(indices);
  context.present();
});

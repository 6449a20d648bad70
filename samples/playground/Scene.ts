import { type Context3D, Matrix3D, type Program3D, type Texture, Vector3D } from 'pixi-stage3d';
import { paintTiles } from '../lit-cube/tiles.js';
import { camera } from '../shared/camera.js';
import { createKnot, createQuad, createSphere, type Mesh } from '../shared/meshes.js';
import type { Example } from './examples.js';

const NUMBERS = [0, 0.5, 1, 2, 0.1, 0.25, 10, 2 * Math.PI];
const STREAMS = [
  { offset: 0, format: 'float3' },
  { offset: 3, format: 'float3' },
  { offset: 6, format: 'float2' },
] as const;

/** What the playground's programs draw, and the registers that they may read. */
export class Scene {
  shape: Example['shape'] = 'knot';
  readonly #context: Context3D;
  readonly #meshes: Record<Example['shape'], Mesh>;
  readonly #texture: Texture;
  readonly #view = camera(new Vector3D(0, 0, -4.8));

  constructor(context: Context3D) {
    this.#context = context;
    this.#meshes = {
      knot: createKnot(context, 0.26),
      sphere: createSphere(context),
      quad: createQuad(context),
    };
    this.#texture = context.createTexture(512, 512, 'bgra', false);
    this.#texture.uploadFromBitmapData(paintTiles(512), 0, true);
  }

  /** Error checking refuses a stream or a texture that is set and not read, so only those read are set. */
  use(program: Program3D): void {
    const { vertex, fragment } = program.disassembly!;
    const reads = (register: string): boolean =>
      new RegExp(`\\b${register}\\b`).test(`${vertex}\n${fragment}`);
    const { vertices } = this.#meshes[this.shape];
    STREAMS.forEach(({ offset, format }, index) => {
      this.#context.setVertexBufferAt(index, reads(`va${index}`) ? vertices : null, offset, format);
    });
    this.#context.setTextureAt(0, reads('[fv]s0') ? this.#texture : null);
    this.#context.setProgram(program);
  }

  draw(seconds: number): void {
    const context = this.#context;
    const matrix = new Matrix3D();
    if (this.shape === 'sphere') matrix.appendScale(1.5, 1.5, 1.5);
    matrix.appendRotation(35 * Math.sin(seconds / 2), Vector3D.Y_AXIS);
    matrix.appendRotation(8 * seconds, Vector3D.Z_AXIS);
    context.setProgramConstantsFromMatrix('vertex', 4, matrix, true);
    matrix.append(this.#view);
    context.setProgramConstantsFromMatrix('vertex', 0, matrix, true);

    const constants = [seconds, Math.sin(seconds), Math.cos(seconds), 0, ...NUMBERS];
    context.setProgramConstantsFromVector('vertex', 8, constants);
    context.setProgramConstantsFromVector('fragment', 0, constants);
    context.clear(0.06, 0.07, 0.11);
    context.drawTriangles(this.#meshes[this.shape].indices);
    context.present();
  }
}

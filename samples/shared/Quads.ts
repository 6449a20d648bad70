import {
  AGALMiniAssembler,
  type Context3D,
  type Program3D,
  type Rectangle,
  type TextureBase,
} from 'pixi-stage3d';
import { createQuad, type Mesh } from './meshes.js';

const VERTEX = `
  mul vt0, va0, vc0  // scale
  add op, vt0, vc1   // and move
  mov v0, va1
`;

const TEXTURED_FRAGMENT = `
  tex ft0, v0, fs0 <2d, linear, clamp>
  mul oc, ft0, fc0
`;

const WHITE = [1, 1, 1, 1];

/** Draws flat rectangles, in pixels from the top left, with whatever blend state is set. */
export class Quads {
  readonly #context: Context3D;
  readonly #quad: Mesh;
  readonly #plain: Program3D;
  readonly #textured: Program3D;

  constructor(context: Context3D) {
    const assembler = new AGALMiniAssembler();
    this.#context = context;
    this.#quad = createQuad(context);
    this.#plain = assembler.assemble2(context, 1, VERTEX, 'mov oc, fc0');
    this.#textured = assembler.assemble2(context, 1, VERTEX, TEXTURED_FRAGMENT);
  }

  fill(area: Rectangle, color: readonly number[]): void {
    this.#context.setProgram(this.#plain);
    this.#drawQuad(area, color);
  }

  draw(area: Rectangle, texture: TextureBase, tint: readonly number[] = WHITE): void {
    this.#context.setProgram(this.#textured);
    this.#context.setTextureAt(0, texture);
    this.#drawQuad(area, tint);
    this.#context.setTextureAt(0, null);
  }

  #drawQuad({ x, y, width, height }: Rectangle, color: readonly number[]): void {
    const context = this.#context;
    const { backBufferWidth: across, backBufferHeight: down } = context;
    const scale = [width / across, height / down, 0, 1];
    const centre = [(2 * x + width) / across - 1, 1 - (2 * y + height) / down, 0, 0];
    context.setProgramConstantsFromVector('vertex', 0, [...scale, ...centre]);
    context.setProgramConstantsFromVector('fragment', 0, color);
    context.setVertexBufferAt(0, this.#quad.vertices, 0, 'float3');
    context.setVertexBufferAt(1, this.#quad.vertices, 6, 'float2');
    context.setDepthTest(false, 'always');
    context.drawTriangles(this.#quad.indices);
  }
}

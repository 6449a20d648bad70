import type { BlockFormat } from '../atf/index.js';
import { type DrawState, SETTINGS } from '../device/DrawState.js';
import { ClearMask } from '../device/enums.js';
import { AgalProgram } from './AgalProgram.js';
import { Blending } from './Blending.js';
import { ClearValues, roundToBytes } from './ClearValues.js';
import { DepthTest, StencilTest } from './DepthStencil.js';
import { DrawMerger } from './DrawMerger.js';
import type { Framebuffer } from './Framebuffer.js';
import type { GL } from './gl.js';
import type { GpuBuffer } from './GpuBuffer.js';
import { Painter } from './Painter.js';
import { type GpuProgram, Programs } from './Programs.js';
import { Rasterizer } from './Rasterizer.js';
import { Targets } from './Targets.js';
import { supportedBlockFormats } from './textureFormats.js';
import { type Sampled, TextureUnits } from './TextureUnits.js';
import { Unpacking } from './Unpacking.js';
import { VertexArray } from './VertexArray.js';
import { drawWireframe } from './wireframe.js';

const INITIAL_CLEAR_VALUES = Float32Array.of(0, 0, 0, 0, 1, 0);

/**
 * Our side of one WebGL context, shared by every Context3D on it. The context is ours from
 * `acquire` until `release`, and the caches hold for that long.
 */
export class Gpu {
  readonly gl: GL;
  readonly maxSize: number;
  readonly blockFormats: readonly BlockFormat[];
  readonly rasterizer: Rasterizer;
  readonly vertexArray: VertexArray;
  readonly units: TextureUnits;
  readonly unpacking: Unpacking;
  readonly programs: Programs;
  readonly targets: Targets;
  readonly painter: Painter;
  readonly merger: DrawMerger;
  acquired = false;
  /** Pieces of state that draws have had to change, since whoever counts them last looked. */
  changes = 0;

  /** The state whose target and settings WebGL has, while nothing but its draws has used WebGL. */
  #settled: DrawState | null = null;
  readonly #blending: Blending;
  readonly #depth: DepthTest;
  readonly #stencil: StencilTest;
  readonly #clearValues: ClearValues;

  constructor(gl: GL) {
    this.gl = gl;
    this.maxSize = Math.min(
      gl.getParameter(gl.MAX_TEXTURE_SIZE),
      gl.getParameter(gl.MAX_RENDERBUFFER_SIZE),
    );
    this.blockFormats = supportedBlockFormats(gl);
    this.rasterizer = new Rasterizer(gl);
    this.vertexArray = new VertexArray(gl);
    this.units = new TextureUnits(gl);
    this.unpacking = new Unpacking(gl);
    this.programs = new Programs(this);
    this.targets = new Targets(this);
    this.merger = new DrawMerger(this);
    this.painter = new Painter(this);
    this.#blending = new Blending(gl);
    this.#depth = new DepthTest(gl);
    this.#stencil = new StencilTest(gl);
    this.#clearValues = new ClearValues(gl);
  }

  get lost(): boolean {
    return this.gl.isContextLost();
  }

  rendersFloats(): boolean {
    const { gl } = this;
    return !!(
      gl.getExtension('EXT_color_buffer_float') ?? gl.getExtension('EXT_color_buffer_half_float')
    );
  }

  /** Comes before every use of WebGL. */
  acquire(): void {
    this.#settled = null;
    if (this.acquired) this.merger.end();
    else this.#takeOver();
  }

  /** Finishes what was drawn, and puts back the state that Pixi neither caches nor resets. */
  release(): void {
    const { gl } = this;
    this.merger.end();
    this.targets.leave();
    this.#allowClearing(ClearMask.ALL);
    this.#clearValues.apply(INITIAL_CLEAR_VALUES, ClearMask.ALL);
    this.units.unbindSamplers();
    this.unpacking.restore();
    gl.disable(gl.STENCIL_TEST);
    gl.depthFunc(gl.LESS);
    gl.cullFace(gl.BACK);
    this.acquired = false;
    this.#settled = null;
  }

  clear(framebuffer: Framebuffer, values: Float32Array, mask: number): void {
    this.acquire();
    this.targets.apply(framebuffer);
    if (!framebuffer.attachments[0].texture.storage.float) roundToBytes(values);
    this.#clear(values, mask);
  }

  draw(
    state: DrawState,
    framebuffer: Framebuffer,
    firstIndex: number,
    indexCount: number,
    instances: number,
  ): void {
    const { gl } = this;
    const { handle, streams, units } = state.program!;
    const program = handle as GpuProgram;
    let changes = 0;
    if (state === this.#settled && !(state.changed & SETTINGS)) this.merger.end();
    else changes += this.#settle(state, framebuffer);
    changes += this.units.apply(state, units);
    // Pixi takes the context back if it has to upload a texture that it lent us.
    while (!this.acquired)
      changes += this.#settle(state, framebuffer) + this.units.apply(state, units);
    changes += this.programs.use(program.object);
    changes += program.sendConstants(state);
    changes += this.vertexArray.apply(state, streams);
    changes += this.vertexArray.bindIndices(state.indices!.handle as GpuBuffer);

    this.changes += changes;

    if (state.wireframe) {
      drawWireframe(this, state.indices!.indices, firstIndex, indexCount, instances);
    } else if (instances !== 1 || this.vertexArray.isInstanced(streams)) {
      gl.drawElementsInstanced(
        gl.TRIANGLES,
        indexCount,
        gl.UNSIGNED_SHORT,
        2 * firstIndex,
        instances,
      );
    } else {
      gl.drawElements(gl.TRIANGLES, indexCount, gl.UNSIGNED_SHORT, 2 * firstIndex);
      if (program instanceof AgalProgram) this.merger.begin(state, program, firstIndex, indexCount);
    }
  }

  applyFixedState(state: DrawState, scale: number): number {
    return (
      this.#blending.apply(state.blend) +
      this.#depth.apply(state) +
      this.#stencil.apply(state) +
      this.rasterizer.apply(state, scale)
    );
  }

  /** Makes the canvas the target, and fills it with red, green, blue and alpha. */
  clearCanvas(color: Float32Array): void {
    this.acquire();
    this.targets.leave();
    this.targets.bindForDrawing(null);
    this.#clear(color, ClearMask.COLOR);
  }

  /** Draws a frame on the cleared canvas. `y` counts from the bottom. */
  paintCanvas(frame: Sampled, x: number, y: number, width: number, height: number): void {
    this.rasterizer.setViewport(x, y, width, height);
    this.painter.copy(frame, true);
  }

  dispose(): void {
    this.vertexArray.dispose();
    this.units.dispose();
    this.painter.dispose();
  }

  #settle(state: DrawState, framebuffer: Framebuffer): number {
    this.acquire();
    const changes =
      this.targets.apply(framebuffer) + this.applyFixedState(state, framebuffer.scale);
    this.#settled = state;
    return changes;
  }

  #takeOver(): void {
    const { gl } = this;
    this.acquired = true;
    this.#blending.forget();
    this.#depth.forget();
    this.#stencil.forget();
    this.#clearValues.forget();
    this.rasterizer.forget();
    this.vertexArray.forget();
    this.units.forget();
    this.programs.forget();
    this.targets.forget();
    gl.disable(gl.POLYGON_OFFSET_FILL);
    // Flash's front faces run clockwise, and the vertex shader turns the picture over.
    gl.frontFace(gl.CCW);
  }

  #clear(values: Float32Array, mask: number): void {
    this.#allowClearing(mask);
    this.gl.clear(this.#clearValues.apply(values, mask));
  }

  /** Stage3D's clear ignores the scissor and every write mask. WebGL's obeys them. */
  #allowClearing(mask: number): void {
    this.rasterizer.liftScissor();
    if (mask & ClearMask.COLOR) this.rasterizer.setColorMask(15);
    if (mask & ClearMask.DEPTH) this.#depth.setWrite(true);
    if (mask & ClearMask.STENCIL) this.#stencil.setWriteMask(255);
  }
}

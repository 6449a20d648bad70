import type { RenderTarget } from '../device/DrawState.js';
import { type Attachment, Framebuffer } from './Framebuffer.js';
import type { Gpu } from './Gpu.js';
import type { GpuTexture } from './GpuTexture.js';

/** Which framebuffer is being drawn into. Leaving one finishes its textures for others to read. */
export class Targets {
  readonly #gpu: Gpu;
  #current: Framebuffer | null = null;
  /** Null is the canvas, and undefined is not known. */
  #drawing: WebGLFramebuffer | null | undefined;
  #reading: WebGLFramebuffer | undefined;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
  }

  forget(): void {
    this.#drawing = this.#reading = undefined;
  }

  /** The framebuffer for a set of textures, made on first use. */
  find(target: RenderTarget): Framebuffer {
    const { framebuffers } = target.textures[0]!.handle as GpuTexture;
    for (let i = 0; i < framebuffers.length; i++) {
      if (framebuffers[i].matches(target)) return framebuffers[i];
    }
    const attachments: Attachment[] = [];
    for (const [slot, texture] of target.textures.entries()) {
      if (texture)
        attachments.push({ texture: texture.handle as GpuTexture, side: target.sides[slot] });
    }
    return this.create(attachments, target.depthAndStencil, target.antiAlias);
  }

  create(attachments: Attachment[], depthAndStencil: boolean, antiAlias: number): Framebuffer {
    this.#gpu.acquire();
    this.leave();
    return new Framebuffer(this.#gpu, attachments, depthAndStencil, antiAlias);
  }

  apply(framebuffer: Framebuffer): number {
    if (framebuffer === this.#current) return 0;
    this.leave();
    this.#current = framebuffer;
    this.bindForDrawing(framebuffer.object);
    this.#gpu.rasterizer.setViewport(0, 0, framebuffer.width, framebuffer.height);

    const { attachments } = framebuffer;
    const first = attachments[0].texture;
    // Multisampled buffers know nothing of what reached the texture by another way.
    if (framebuffer.multisampled && first.drawnBy !== framebuffer && !first.isEmpty) {
      if (attachments.length === 1 && !first.shape.cube) this.#gpu.painter.copy(first, false);
    }
    for (let slot = 0; slot < attachments.length; slot++) {
      attachments[slot].texture.markDrawn(framebuffer);
    }
    return 1;
  }

  /** Leaves the current framebuffer. Given a texture, it does so only if that is drawn into. */
  leave(texture?: GpuTexture): void {
    const current = this.#current;
    if (!current || (texture && texture.drawnBy !== current)) return;
    this.#current = null;
    current.resolve();
  }

  /** Forgets a framebuffer that is being deleted. */
  drop(framebuffer: Framebuffer): void {
    this.leave(framebuffer.attachments[0].texture);
    this.forget();
  }

  bindForDrawing(object: WebGLFramebuffer | null): void {
    const { gl } = this.#gpu;
    if (object !== this.#drawing) gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, (this.#drawing = object));
  }

  bindForReading(object: WebGLFramebuffer): void {
    const { gl } = this.#gpu;
    if (object !== this.#reading) gl.bindFramebuffer(gl.READ_FRAMEBUFFER, (this.#reading = object));
  }

  /** Copies what is bound for reading into a framebuffer of the same size. */
  blit(to: WebGLFramebuffer, width: number, height: number): void {
    const { gl, rasterizer } = this.#gpu;
    this.bindForDrawing(to);
    rasterizer.liftScissor();
    gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
  }
}

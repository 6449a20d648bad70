/**
 * Pixi and Stage3D share one WebGL context, and each caches its state. We take the context
 * whenever we need it. Pixi does not know that it has to ask, so the methods through which it
 * reaches WebGL, in a render or outside one, are made to ask first.
 */
import type { RenderSurface, WebGLRenderer } from 'pixi.js';

const GATES = {
  buffer: ['getGlBuffer'],
  colorMask: ['setMask'],
  geometry: ['bind', 'unbind'],
  renderTarget: ['bind', 'clear', 'getGpuRenderTarget'],
  shader: ['bind'],
  state: ['set', 'setBlendMode'],
  stencil: ['setStencilMode'],
  texture: ['bindSource', 'getGlSource', 'unbind'],
} as const;

type Methods = Record<string, (...values: unknown[]) => unknown>;

/** Calls `before` each time that Pixi is about to use WebGL. */
export function gatePixi(renderer: WebGLRenderer, before: () => void): void {
  for (const [name, methods] of Object.entries(GATES)) {
    const system = renderer[name as keyof typeof GATES] as unknown as Methods;
    for (const method of methods) {
      const original = system[method];
      system[method] = function (...values) {
        before();
        return original.apply(this, values);
      };
    }
  }
}

/** Makes Pixi forget its caches, at the start of a render, which then sets all that it needs. */
export function resetPixi(renderer: WebGLRenderer): void {
  renderer.resetState();
  // The reset forgets which way the bound target faces, and Pixi only looks when that changes.
  const { renderTarget } = renderer.renderTarget;
  if (renderTarget) renderer.state['onRenderTargetChange'](renderTarget);
}

/** Binds the target that Pixi believes is bound, with the mask that it is in the middle of. */
export function resumePixi(renderer: WebGLRenderer): void {
  const system = renderer.renderTarget;
  const surface = system.renderSurface as (RenderSurface & { destroyed?: boolean }) | null;
  if (!surface || surface.destroyed) return;
  const target = system.bind(system.getBindState());
  const { stencilMode, stencilReference } = system.getGpuRenderTarget(target);
  renderer.stencil.setStencilMode(stencilMode, stencilReference);
}

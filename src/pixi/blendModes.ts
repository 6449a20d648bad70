import type { BLEND_MODES, Renderer, WebGLRenderer } from 'pixi.js';
import { type BlendState, KeyPart } from '../blend/BlendState.js';
import { glFactor, glOperation, setBlendColor } from '../gpu/Blending.js';
import type { GL } from '../gpu/gl.js';
import { checkRenderer } from './renderer.js';

interface Mode {
  /** The arguments of blendFuncSeparate and then of blendEquationSeparate, as Pixi lists them. */
  readonly entry: number[];
  readonly color: number | null;
}

const modesByRenderer = new WeakMap<WebGLRenderer, Map<string, Mode>>();

/** Teaches Pixi's state system our modes, at the moment that it is asked for one. */
function install(renderer: WebGLRenderer): Map<string, Mode> {
  const modes = new Map<string, Mode>();
  const { state } = renderer;
  const { setBlendMode } = state;
  state.setBlendMode = function (name) {
    const mode = modes.get(name);
    // Pixi builds its table anew after a lost context.
    if (mode) this['blendModesMap'][name] = mode.entry;
    const previous = this.blendMode;
    setBlendMode.call(this, name);
    if (mode?.color != null && previous !== name) setBlendColor(renderer.gl as GL, mode.color);
  };
  modesByRenderer.set(renderer, modes);
  return modes;
}

/** A blend mode for a snapshot of a state. Equal states give one name, so that sprites batch. */
export function toBlendMode(
  renderer: Renderer,
  { key, usesColor, color }: Readonly<BlendState>,
): BLEND_MODES {
  const webgl = checkRenderer(renderer);
  const gl = webgl.gl as GL;
  const name = `stage3d-${key.toString(16)}${usesColor ? `-${color.toString(16)}` : ''}`;
  const factors = [
    KeyPart.source,
    KeyPart.destination,
    KeyPart.sourceAlpha,
    KeyPart.destinationAlpha,
  ];
  const operations = [KeyPart.operation, KeyPart.operationAlpha];
  const entry = [
    ...factors.map((part) => glFactor(gl, key, part)),
    ...operations.map((part) => glOperation(gl, key, part)),
  ];
  (modesByRenderer.get(webgl) ?? install(webgl)).set(name, {
    entry,
    color: usesColor ? color : null,
  });
  return name as BLEND_MODES;
}

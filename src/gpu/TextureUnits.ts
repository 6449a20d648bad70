import { type DrawState, lowestBit, UNIT_COUNT } from '../device/DrawState.js';
import { MipFilter, TextureFilter, WrapMode } from '../device/enums.js';
import { samplesMipLevels, unpack, withoutMipLevels } from '../device/keys.js';
import { type GL, UNKNOWN } from './gl.js';

/** A texture that a program can read: one of ours, or one of Pixi's. */
export interface Sampled {
  readonly target: number;
  readonly object: WebGLTexture;
  /** Readies the mip levels for a sampler that reads them. False when there are none. */
  prepareMipLevels(unit: number): boolean;
}

/** Which texture and which sampler object each unit has. */
export class TextureUnits {
  readonly #gl: GL;
  readonly #textures = new Array<WebGLTexture | null>(UNIT_COUNT).fill(null);
  readonly #samplerKeys = new Int32Array(UNIT_COUNT).fill(UNKNOWN);
  readonly #samplers = new Map<number, WebGLSampler>();
  #active = UNKNOWN;

  constructor(gl: GL) {
    this.#gl = gl;
  }

  forget(): void {
    this.#textures.fill(null);
    this.#active = UNKNOWN;
  }

  apply({ textures, samplers }: DrawState, used: number): number {
    let changes = 0;
    for (let mask = used; mask; mask &= mask - 1) {
      const unit = lowestBit(mask);
      const texture = textures[unit]!.handle as unknown as Sampled;
      let key = samplers[unit];
      if (samplesMipLevels(key) && !texture.prepareMipLevels(unit)) key = withoutMipLevels(key);
      changes += this.bind(unit, texture) + this.setSampler(unit, key);
    }
    return changes;
  }

  bind(unit: number, { target, object }: Sampled): number {
    if (this.#textures[unit] === object) return 0;
    this.#activate(unit);
    this.#gl.bindTexture(target, (this.#textures[unit] = object));
    return 1;
  }

  /** Makes a texture the one that WebGL's texture calls change. */
  select(texture: Sampled, unit = Math.max(this.#active, 0)): void {
    this.bind(unit, texture);
    this.#activate(unit);
  }

  setSampler(unit: number, key: number): number {
    if (this.#samplerKeys[unit] === key) return 0;
    this.#samplerKeys[unit] = key;
    this.#gl.bindSampler(unit, this.#samplers.get(key) ?? this.#createSampler(key));
    return 1;
  }

  /** Pixi sets its filters on the textures, and a sampler object would override them. */
  unbindSamplers(): void {
    for (let unit = 0; unit < UNIT_COUNT; unit++) {
      if (this.#samplerKeys[unit] !== UNKNOWN) this.#gl.bindSampler(unit, null);
    }
    this.#samplerKeys.fill(UNKNOWN);
  }

  dispose(): void {
    for (const sampler of this.#samplers.values()) this.#gl.deleteSampler(sampler);
  }

  #activate(unit: number): void {
    if (unit !== this.#active) this.#gl.activeTexture(this.#gl.TEXTURE0 + (this.#active = unit));
  }

  #createSampler(key: number): WebGLSampler {
    const gl = this.#gl;
    const sampler = gl.createSampler();
    const wrap = WrapMode.names[unpack(key, 0)];
    const filter = TextureFilter.names[unpack(key, 1)];
    const mipFilter = MipFilter.names[unpack(key, 2)];
    const texel = filter === 'nearest' ? 'NEAREST' : 'LINEAR';
    const level = mipFilter === 'mipnearest' ? 'NEAREST' : 'LINEAR';
    const shrink = mipFilter === 'mipnone' ? texel : (`${texel}_MIPMAP_${level}` as const);
    const repeatsU = wrap === 'repeat' || wrap === 'repeat_u_clamp_v';
    const repeatsV = wrap === 'repeat' || wrap === 'clamp_u_repeat_v';
    gl.samplerParameteri(sampler, gl.TEXTURE_MAG_FILTER, gl[texel]);
    gl.samplerParameteri(sampler, gl.TEXTURE_MIN_FILTER, gl[shrink]);
    gl.samplerParameteri(sampler, gl.TEXTURE_WRAP_S, repeatsU ? gl.REPEAT : gl.CLAMP_TO_EDGE);
    gl.samplerParameteri(sampler, gl.TEXTURE_WRAP_T, repeatsV ? gl.REPEAT : gl.CLAMP_TO_EDGE);

    const taps = Number(/\d+/.exec(filter)?.[0]);
    const anisotropy = taps && gl.getExtension('EXT_texture_filter_anisotropic');
    if (anisotropy) {
      const most: number = gl.getParameter(anisotropy.MAX_TEXTURE_MAX_ANISOTROPY_EXT);
      gl.samplerParameterf(sampler, anisotropy.TEXTURE_MAX_ANISOTROPY_EXT, Math.min(taps, most));
    }
    this.#samplers.set(key, sampler);
    return sampler;
  }
}

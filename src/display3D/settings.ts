/** The settings of a draw that take more than one line to check and store. */
import type { Texture as PixiTexture } from 'pixi.js';
import type { Area } from '../device/Device.js';
import { readEnum } from '../device/enumeration.js';
import {
  CompareMode,
  MipFilter,
  StencilAction,
  TextureFilter,
  TriangleFace,
  VertexBufferFormat,
  WrapMode,
} from '../device/enums.js';
import { pack } from '../device/keys.js';
import { flashError } from '../flash/errors.js';
import { wrongArgument } from '../flash/foreign.js';
import type { Core } from './Core.js';
import { DISPOSED } from './errors.js';
import { readIndex } from './ranges.js';
import type { TextureBase } from './textures/TextureBase.js';
import type { VertexBuffer3D } from './VertexBuffer3D.js';

export function setStream(
  core: Core,
  index: number,
  buffer: VertexBuffer3D | null,
  offset: number,
  format: unknown,
): void {
  const stream = core.liveState.streams[readIndex(index, core.limits.streams)];
  // Flash looked at the format only when there was a buffer.
  if (buffer) {
    core.checkOwn(buffer, 'buffer', 'VertexBuffer3D');
    stream.format = readEnum(VertexBufferFormat, format, 'vertexStreamFormat');
    stream.offset = offset;
  }
  stream.buffer = buffer;
}

export function setTexture(
  core: Core,
  sampler: number,
  texture: TextureBase | PixiTexture | null,
): void {
  const { textures } = core.liveState;
  const unit = readIndex(sampler, core.limits.samplers);
  if (texture && (texture as PixiTexture).isTexture) {
    if ((texture as PixiTexture).destroyed) throw flashError(DISPOSED);
    textures[unit] = core.device?.borrowTexture(texture as PixiTexture) ?? null;
    return;
  }
  if (texture) core.checkOwn(texture as TextureBase, 'texture', 'TextureBase');
  textures[unit] = texture as TextureBase | null;
}

export function setSampler(
  core: Core,
  sampler: number,
  wrap: unknown,
  filter: unknown,
  mipFilter: unknown,
): void {
  core.liveState.samplers[readIndex(sampler, core.limits.samplers)] = pack(
    readEnum(WrapMode, wrap, 'wrap'),
    readEnum(TextureFilter, filter, 'filter'),
    readEnum(MipFilter, mipFilter, 'mipfilter'),
  );
}

export function setStencil(
  core: Core,
  triangleFace: unknown,
  compareMode: unknown,
  bothPass: unknown,
  depthFails: unknown,
  stencilFails: unknown,
): void {
  const state = core.liveState;
  const { BACK, FRONT, FRONT_AND_BACK } = TriangleFace.numbers;
  const face = readEnum(TriangleFace, triangleFace ?? FRONT_AND_BACK, 'triangleFace');
  const key = pack(
    readEnum(CompareMode, compareMode ?? 'always', 'compareMode'),
    readEnum(StencilAction, bothPass ?? 'keep', 'actionOnBothPass'),
    readEnum(StencilAction, depthFails ?? 'keep', 'actionOnDepthFail'),
    readEnum(StencilAction, stencilFails ?? 'keep', 'actionOnDepthPassStencilFail'),
  );
  if (face === FRONT || face === FRONT_AND_BACK) state.stencilFront = key;
  if (face === BACK || face === FRONT_AND_BACK) state.stencilBack = key;
}

export function setScissor(core: Core, rectangle: Readonly<Area> | null): void {
  const state = core.liveState;
  if (rectangle && typeof rectangle.width !== 'number')
    throw wrongArgument(rectangle, 'rectangle', 'Rectangle');
  state.scissored = !!rectangle && rectangle.width > 0 && rectangle.height > 0;
  if (!state.scissored) return;
  state.scissor.x = rectangle!.x | 0;
  state.scissor.y = rectangle!.y | 0;
  state.scissor.width = rectangle!.width | 0;
  state.scissor.height = rectangle!.height | 0;
}

/** The enums as programs see them. Each argument of such a type also takes Flash's string. */
import type { Member } from '../device/enumeration.js';
import * as enums from '../device/enums.js';

/** What `setBlendFactors` multiplies a colour by. The destination is what the buffer holds. */
export const Context3DBlendFactor = enums.BlendFactor.numbers;
export type Context3DBlendFactor = Member<typeof enums.BlendFactor>;

/** How often a buffer will be uploaded: a hint to the driver. */
export const Context3DBufferUsage = enums.BufferUsage.numbers;
export type Context3DBufferUsage = Member<typeof enums.BufferUsage>;

/** A depth or stencil test: the new value stands on the left, the stored one on the right. */
export const Context3DCompareMode = enums.CompareMode.numbers;
export type Context3DCompareMode = Member<typeof enums.CompareMode>;

/** Whether triangles are filled or outlined. */
export const Context3DFillMode = enums.FillMode.numbers;
export type Context3DFillMode = Member<typeof enums.FillMode>;

/** How a sampler chooses between mip levels. */
export const Context3DMipFilter = enums.MipFilter.numbers;
export type Context3DMipFilter = Member<typeof enums.MipFilter>;

/** A set of limits and features. ENHANCED is AIR's, and has no number in OpenFL. */
export const Context3DProfile = enums.Profile.numbers;
export type Context3DProfile = Member<typeof enums.Profile>;

/** The language of a program. GLSL is OpenFL's addition. */
export const Context3DProgramFormat = enums.ProgramFormat.numbers;
export type Context3DProgramFormat = Member<typeof enums.ProgramFormat>;

/** One of the two halves of a program. */
export const Context3DProgramType = enums.ProgramType.numbers;
export type Context3DProgramType = Member<typeof enums.ProgramType>;

/** The renderer to ask for. The browser decides, so both give the same context. */
export const Context3DRenderMode = enums.RenderMode.numbers;
export type Context3DRenderMode = Member<typeof enums.RenderMode>;

/** What a draw does to the stencil buffer. */
export const Context3DStencilAction = enums.StencilAction.numbers;
export type Context3DStencilAction = Member<typeof enums.StencilAction>;

/** How a sampler reads between texels. */
export const Context3DTextureFilter = enums.TextureFilter.numbers;
export type Context3DTextureFilter = Member<typeof enums.TextureFilter>;

/** How a texture stores a texel. */
export const Context3DTextureFormat = enums.TextureFormat.numbers;
export type Context3DTextureFormat = Member<typeof enums.TextureFormat>;

/** A side of a triangle. The front is the one from which its corners run clockwise. */
export const Context3DTriangleFace = enums.TriangleFace.numbers;
export type Context3DTriangleFace = Member<typeof enums.TriangleFace>;

/** What an attribute reads from a vertex: up to four floats, or four bytes scaled to 0..1. */
export const Context3DVertexBufferFormat = enums.VertexBufferFormat.numbers;
export type Context3DVertexBufferFormat = Member<typeof enums.VertexBufferFormat>;

/** What a sampler reads outside 0..1. */
export const Context3DWrapMode = enums.WrapMode.numbers;
export type Context3DWrapMode = Member<typeof enums.WrapMode>;

/** The buffers that `clear` fills. Join them with `|`. */
export const Context3DClearMask = enums.ClearMask;

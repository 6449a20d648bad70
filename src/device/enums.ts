/** Stage3D's enums, each in OpenFL's order. State is stored as these numbers. */
import { enumeration } from './enumeration.js';

export const BlendFactor = enumeration({
  DESTINATION_ALPHA: 'destinationAlpha',
  DESTINATION_COLOR: 'destinationColor',
  ONE: 'one',
  ONE_MINUS_DESTINATION_ALPHA: 'oneMinusDestinationAlpha',
  ONE_MINUS_DESTINATION_COLOR: 'oneMinusDestinationColor',
  ONE_MINUS_SOURCE_ALPHA: 'oneMinusSourceAlpha',
  ONE_MINUS_SOURCE_COLOR: 'oneMinusSourceColor',
  SOURCE_ALPHA: 'sourceAlpha',
  SOURCE_COLOR: 'sourceColor',
  ZERO: 'zero',
});

export const BufferUsage = enumeration({ DYNAMIC_DRAW: 'dynamicDraw', STATIC_DRAW: 'staticDraw' });

export const CompareMode = enumeration({
  ALWAYS: 'always',
  EQUAL: 'equal',
  GREATER: 'greater',
  GREATER_EQUAL: 'greaterEqual',
  LESS: 'less',
  LESS_EQUAL: 'lessEqual',
  NEVER: 'never',
  NOT_EQUAL: 'notEqual',
});

export const FillMode = enumeration({ SOLID: 'solid', WIREFRAME: 'wireframe' });

export const MipFilter = enumeration({
  MIPLINEAR: 'miplinear',
  MIPNEAREST: 'mipnearest',
  MIPNONE: 'mipnone',
});

export const Profile = enumeration({
  BASELINE: 'baseline',
  BASELINE_CONSTRAINED: 'baselineConstrained',
  BASELINE_EXTENDED: 'baselineExtended',
  STANDARD: 'standard',
  STANDARD_CONSTRAINED: 'standardConstrained',
  STANDARD_EXTENDED: 'standardExtended',
  ENHANCED: 'enhanced',
});

export const ProgramFormat = enumeration({ AGAL: 'agal', GLSL: 'glsl' });

export const ProgramType = enumeration({ FRAGMENT: 'fragment', VERTEX: 'vertex' });

export const RenderMode = enumeration({ AUTO: 'auto', SOFTWARE: 'software' });

export const StencilAction = enumeration({
  DECREMENT_SATURATE: 'decrementSaturate',
  DECREMENT_WRAP: 'decrementWrap',
  INCREMENT_SATURATE: 'incrementSaturate',
  INCREMENT_WRAP: 'incrementWrap',
  INVERT: 'invert',
  KEEP: 'keep',
  SET: 'set',
  ZERO: 'zero',
});

export const TextureFilter = enumeration({
  ANISOTROPIC16X: 'anisotropic16x',
  ANISOTROPIC2X: 'anisotropic2x',
  ANISOTROPIC4X: 'anisotropic4x',
  ANISOTROPIC8X: 'anisotropic8x',
  LINEAR: 'linear',
  NEAREST: 'nearest',
});

export const TextureFormat = enumeration({
  BGR_PACKED: 'bgrPacked565',
  BGRA: 'bgra',
  BGRA_PACKED: 'bgraPacked4444',
  COMPRESSED: 'compressed',
  COMPRESSED_ALPHA: 'compressedAlpha',
  RGBA_HALF_FLOAT: 'rgbaHalfFloat',
});

export const TriangleFace = enumeration({
  BACK: 'back',
  FRONT: 'front',
  FRONT_AND_BACK: 'frontAndBack',
  NONE: 'none',
});

export const VertexBufferFormat = enumeration({
  BYTES_4: 'bytes4',
  FLOAT_1: 'float1',
  FLOAT_2: 'float2',
  FLOAT_3: 'float3',
  FLOAT_4: 'float4',
});

export const WrapMode = enumeration({
  CLAMP: 'clamp',
  CLAMP_U_REPEAT_V: 'clamp_u_repeat_v',
  REPEAT: 'repeat',
  REPEAT_U_CLAMP_V: 'repeat_u_clamp_v',
});

/** Bits, the same in Flash and OpenFL. */
export const ClearMask = Object.freeze({ COLOR: 1, DEPTH: 2, STENCIL: 4, ALL: 7 });

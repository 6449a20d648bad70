import { AGALMiniAssembler } from '../../../src/agal/AGALMiniAssembler.js';

/** The bytes of a program. A slash stands for a line end, to keep a case on one line. */
export function bytesOf(type, source, version = 1, ignoreLimits = false) {
  const text = source.replaceAll(' / ', '\n');
  const code = new AGALMiniAssembler().assemble(type, text, version, ignoreLimits);
  return code.bytes.subarray(0, code.length);
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

/** Between them these use every opcode and every kind of operand. They need AGAL 4. */
export const WIDE_VERTEX = `mov vt0, va0.wzyx
add vt1, vt0, vc249.x
sub vt1.xz, vt1, va15.xy
mul vt2, vc[va1.y+255].zzx, vt1
div vt2.w, vt2, iid.x
rcp vt3, vc[vt2.w+0]
min vt3, vt3, vc[iid0.x+7]
max vt3, vt3, vt2
m33 vt25.xyz, va0, vt0
m34 vt25.xy, va0, vc3
tld v9, vt3, vs3 <cube, linear, mipnearest, clamp, rgba, 1>
mov v0, va1
m44 op, va0, vc[va2.z+4]`;

export const WIDE_FRAGMENT = `tex ft0, v0, fs15 <2d, anisotropic8x, miplinear, repeat_u_clamp_v, dxt5, -1.125>
tex ft1, v9, fs0 <cube, nearest, mipnone, clamp, video, centroid, single, ignoresampler>
frc ft2, ft0
sqt ft2, ft2
rsq ft2, ft2
pow ft2, ft2, fc199
log ft2, ft2
exp ft2, ft2
nrm ft2.xyz, ft2
sin ft2, ft2
cos ft2, ft2
crs ft2.yz, ft2, ft1
dp3 ft2.xw, ft2, ft1
dp4 ft2.y, ft2, ft1
ddx ft3, ft2
ddy ft3, ft3
ife ft0.x, fc0.y
abs ft2, ft2
els
ine ft0.z, fc0.w
neg ft2, ft2
eif
eif
ifg ft0.x, ft1.x
ifl ft0.y, ft1.y
kil ft3.w
eif
eif
sat ft2, ft2
sge ft2, ft2, ft1
slt ft2, ft2, ft1
sgn ft2, ft2
seq ft2, ft2, ft1
sne ft2, ft2, ft1
mov od.x, ft2.z
mov oc, ft2
mov oc1, ft3`;

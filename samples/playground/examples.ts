export interface Example {
  shape: 'knot' | 'sphere' | 'quad';
  version: number;
  vertex: string;
  fragment: string;
}

export const EXAMPLES: Record<string, Example> = {
  'A rainbow knot': {
    shape: 'knot',
    version: 1,
    vertex: `
      m44 op, va0, vc0
      m33 v0.xyz, va1, vc4   // the normal
      mov v0.w, vc9.x
      mov v1, va2            // uv`,
    fragment: `
      // A rainbow that travels along the knot.
      mul ft0, v1.x, fc2.w
      mul ft0, ft0, fc1.w
      add ft0, ft0, fc0.x
      add ft0.xyz, ft0, fc1.xzw
      cos ft0, ft0
      mul ft0, ft0, fc1.y
      add ft0, ft0, fc1.y

      // Brightest where it faces us.
      nrm ft1.xyz, v0
      abs ft1, ft1.z
      add ft1, ft1, fc2.y
      mul oc, ft0, ft1`,
  },
  'A rippling texture': {
    shape: 'quad',
    version: 1,
    vertex: `
      mov op, va0
      mov v0, va2`,
    fragment: `
      mul ft0, v0.yx, fc2.z
      add ft0, ft0, fc0.x
      sin ft0, ft0
      mul ft0, ft0, fc2.x
      mul ft0, ft0, fc2.y    // a small offset
      add ft0, ft0, v0
      tex oc, ft0, fs0 <2d, linear, miplinear, clamp>`,
  },
  'Branches and derivatives': {
    shape: 'sphere',
    version: 2,
    vertex: `
      m44 op, va0, vc0
      m44 v0, va0, vc4
      mov v1, va2`,
    fragment: `
      // Each triangle's own normal, from how position changes.
      ddx ft0, v0
      ddy ft1, v0
      crs ft0.xyz, ft0, ft1
      nrm ft0.xyz, ft0
      abs ft0, ft0.xyz

      mul ft1, v1.y, fc2.z
      frc ft1, ft1
      ifl ft1.x, fc2.y       // a quarter of each band
        mov ft0, fc1.z
      eif
      mov oc, ft0`,
  },
};

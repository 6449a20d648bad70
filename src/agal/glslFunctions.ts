/**
 * Where GLSL leaves a result undefined, these give Direct3D 9's, which most players saw: the sign
 * of the argument is dropped, and zero gives the largest float, not infinity or NaN.
 */
export const FUNCTIONS: Record<string, string> = {
  rsq: 'vec4 agalRsq(vec4 a) { return mix(inversesqrt(abs(a)), vec4(3.4e38), equal(a, vec4(0))); }',
  log: 'vec4 agalLog(vec4 a) { return mix(log2(abs(a)), vec4(-3.4e38), equal(a, vec4(0))); }',
  pow: 'vec4 agalPow(vec4 a, vec4 b) { return mix(pow(abs(a), b), vec4(1), equal(b, vec4(0))); }',
  nrm: 'vec3 agalNrm(vec3 a) { return a * inversesqrt(max(dot(a, a), 1e-37)); }',
};

/**
 * Reads the constant at a computed place, or zero outside the array. The index is rounded down,
 * after a nudge that keeps a whole number which arrives as 2.9999998 from becoming 2.
 */
export function indirectRead(count: number): string {
  return `vec4 agalConstant(float index, int offset) {
  int i = int(floor(index + 0.001)) + offset;
  return i >= 0 && i < ${count} ? vc(i) : vec4(0);
}`;
}

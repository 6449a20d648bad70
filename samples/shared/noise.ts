/** A number from 0 to 1 that looks random, and is the same for the same seed. */
export function noise(seed: number): number {
  const mixed = Math.imul(seed ^ 0x5bd1e995, 0x9e3779b1);
  const again = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  return (Math.imul(again ^ (again >>> 13), 0xc2b2ae35) >>> 0) / 2 ** 32;
}

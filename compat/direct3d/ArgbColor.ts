import { refusal } from './Blender.js';

/** Packs four bytes as 0xAARRGGBB. */
export function packArgb(alpha: number, red: number, green: number, blue: number): number {
  return [alpha, red, green, blue].reduce((packed, byte) => {
    if ((byte & 255) !== byte)
      throw refusal('A colour channel', 'a whole number from 0 to 255', byte);
    return packed * 256 + byte;
  }, 0);
}

/** What the Color types of System.Drawing and XNA share. */
export class ArgbColor {
  readonly A: number;
  readonly R: number;
  readonly G: number;
  readonly B: number;

  protected constructor(argb: number) {
    this.A = argb >>> 24;
    this.R = (argb >> 16) & 255;
    this.G = (argb >> 8) & 255;
    this.B = argb & 255;
  }

  Equals(other: ArgbColor): boolean {
    return other instanceof ArgbColor && argbOf(other) === argbOf(this);
  }
}

export function argbOf({ A, R, G, B }: ArgbColor): number {
  return packArgb(A, R, G, B);
}

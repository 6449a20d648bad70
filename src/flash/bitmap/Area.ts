import { required } from '../checks.js';
import type { Rectangle } from '../Rectangle.js';

interface Size {
  readonly width: number;
  readonly height: number;
}

/** Flash rounds a rectangle's edges to the nearest pixel, and a half to the even one. */
function toPixel(edge: number): number {
  const nearest = Math.round(edge) || 0;
  return nearest - edge === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}

/** A rectangle of whole pixels. */
export class Area {
  readonly x: number;
  readonly y: number;
  left: number;
  top: number;
  right: number;
  bottom: number;

  /** `x` and `y` stay where the rectangle began, however it is clipped. */
  constructor(rect: Pick<Rectangle, 'x' | 'y' | 'width' | 'height'>, parameter = 'rect') {
    const { x, y, width, height } = required(rect, parameter);
    this.left = this.x = toPixel(x);
    this.top = this.y = toPixel(y);
    this.right = toPixel(x + width);
    this.bottom = toPixel(y + height);
  }

  get pixelCount(): number {
    return Math.max(0, this.right - this.left) * Math.max(0, this.bottom - this.top);
  }

  /** Keeps the part that lies inside a bitmap after a move by (dx, dy). */
  clip({ width, height }: Size, dx = 0, dy = 0): this {
    this.left = Math.max(this.left, -dx);
    this.top = Math.max(this.top, -dy);
    this.right = Math.min(this.right, width - dx);
    this.bottom = Math.min(this.bottom, height - dy);
    return this;
  }

  /** Visits each pixel, row by row, with the place of its first byte in a bitmap. */
  forEach({ width }: Size, visit: (at: number, x: number, y: number) => void): void {
    if (this.pixelCount === 0) return;
    for (let y = this.top; y < this.bottom; y++) {
      for (let x = this.left; x < this.right; x++) visit(4 * (y * width + x), x, y);
    }
  }
}

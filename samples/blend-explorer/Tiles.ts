import { BitmapData, type Context3D, Rectangle, type RectangleTexture } from 'pixi-stage3d';
import { Quads } from '../shared/Quads.js';
import type { Color, Colors } from './blending.js';

const SIZE = 128;
const WHITE = [1, 1, 1, 1];
const CLEAR = [0, 0, 0, 0];

/** A picture gives the colour at x (right) and y (down), each from -1 to 1. */
type Picture = (x: number, y: number) => Color;

/** Goes smoothly from one colour to another, as `amount` goes from 0 to 1. */
function fade(from: Color, to: Color, amount: number): Color {
  const t = Math.min(Math.max(amount, 0), 1);
  return from.map((value, i) => value + t * t * (3 - 2 * t) * (to[i] - value));
}

/** A ball with a highlight, whose edge fades to nothing. Its middle is exactly `color`. */
function ball(color: Color): Picture {
  return (x, y) => {
    const lit = fade(WHITE, color, (Math.hypot(x + 0.27, y + 0.3) - 0.04) / 0.16);
    return fade(lit, CLEAR, (Math.hypot(x, y) - 0.5) / 0.38);
  };
}

/** A sky that is pale above, over a dark hill that fades out to the right. Its middle is `color`. */
function backdrop(color: Color): Picture {
  return (x, y) => {
    const sky = fade(color, WHITE, (-y - 0.2) / 1.2);
    const hill = fade([0.05, 0.3, 0.25, 1], [0.05, 0.3, 0.25, 0], (x + 1) / 2);
    return fade(sky, hill, (y - 0.42 - 0.12 * Math.sin(3.5 * x)) / 0.05);
  };
}

/** Draws the ball blended onto the backdrop, as often as it is asked. */
export class Tiles {
  readonly #context: Context3D;
  readonly #quads: Quads;
  readonly #source: RectangleTexture;
  readonly #destination: RectangleTexture;

  constructor(context: Context3D) {
    this.#context = context;
    this.#quads = new Quads(context);
    this.#source = context.createRectangleTexture(SIZE, SIZE, 'bgra', false);
    this.#destination = context.createRectangleTexture(SIZE, SIZE, 'bgra', false);
  }

  setColors({ source, destination }: Colors): void {
    upload(this.#source, ball(source));
    upload(this.#destination, backdrop(destination));
  }

  draw(area: Rectangle, setBlending: () => void): void {
    this.#context.setBlendFactors('one', 'zero');
    this.#quads.draw(area, this.#destination);
    setBlending();
    this.#quads.draw(area, this.#source);
  }

  /** White times the buffer's alpha turns that alpha into grey. */
  revealAlpha(area: Rectangle): void {
    this.#context.setBlendFactors('destinationAlpha', 'zero');
    this.#quads.fill(area, WHITE);
  }

  /** The raw bytes in the middle of the back buffer, which is left showing its alpha. */
  readMiddle(resolution: number): number[] {
    const { backBufferWidth: width, backBufferHeight: height } = this.#context;
    const middle = new Rectangle((width * resolution) / 2, (height * resolution) / 2, 1, 1);
    const color = this.#readColor(middle);
    this.revealAlpha(new Rectangle(0, 0, width, height));
    return [...color, this.#readColor(middle)[0]];
  }

  /** A transparent BitmapData would take the colour to be premultiplied, and divide it by alpha. */
  #readColor(pixel: Rectangle): number[] {
    const opaque = new BitmapData(1, 1, false);
    this.#context.drawToBitmapData(opaque, pixel);
    const rgb = opaque.getPixel(0, 0);
    return [rgb >> 16, (rgb >> 8) & 255, rgb & 255];
  }
}

/** Bytes arrive as they are, where a BitmapData would be premultiplied. */
function upload(texture: RectangleTexture, picture: Picture): void {
  const bytes = new Uint8ClampedArray(4 * SIZE * SIZE);
  for (let i = 0; i < SIZE * SIZE; i++) {
    const [x, y] = [i % SIZE, Math.floor(i / SIZE)].map((texel) => (2 * texel + 1) / SIZE - 1);
    bytes.set(
      picture(x, y).map((value) => 255 * value),
      4 * i,
    );
  }
  texture.uploadFromTypedArray(bytes);
}

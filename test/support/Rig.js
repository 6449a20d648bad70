import { AGALMiniAssembler, BitmapData } from 'pixi-stage3d';

export const SIZE = 32;
export const [RED, GREEN, BLUE, WHITE, BLACK] = [
  [1, 0, 0, 1],
  [0, 1, 0, 1],
  [0, 0, 1, 1],
  [1, 1, 1, 1],
  [0, 0, 0, 1],
];

/** The corners of the unit square, clockwise from the top left. */
const CORNERS = [0, 0, 1, 0, 1, 1, 0, 1];

/** va0 is a corner. vc0 scales it and vc1 moves it into place. vc2 and vc3 do the same for v0. */
export const PLACE = `
  mul vt0, va0, vc0
  add op, vt0, vc1
  mul vt0, va0, vc2
  add v0, vt0, vc3`;

export function assemble(type, source, version = 1) {
  const assembler = new AGALMiniAssembler();
  const bytes = assembler.assemble(type, source, version);
  if (assembler.error) throw new Error(assembler.error);
  return bytes;
}

/** A bitmap from rows of 0xAARRGGBB. */
export function bitmap(rows) {
  const result = new BitmapData(rows[0].length, rows.length, true, 0);
  rows.forEach((row, y) => row.forEach((argb, x) => result.setPixel32(x, y, argb)));
  return result;
}

/** Draws rectangles on a context, and reads them back. Places are fractions, from the top left. */
export class Rig {
  #programs = new Map();

  constructor(context, { size = SIZE, antiAlias = 0, depth = true } = {}) {
    this.context = context;
    context.configureBackBuffer(size, size, antiAlias, depth);
    this.corners = context.createVertexBuffer(4, 2);
    this.corners.uploadFromVector(CORNERS, 0, 4);
    this.indices = context.createIndexBuffer(6);
    this.indices.uploadFromVector([0, 1, 2, 0, 2, 3], 0, 6);
  }

  program(fragment, vertex = PLACE, version = 1) {
    const key = vertex + fragment;
    if (!this.#programs.has(key)) {
      const program = this.context.createProgram();
      program.upload(assemble('vertex', vertex, version), assemble('fragment', fragment, version));
      this.#programs.set(key, program);
    }
    return this.#programs.get(key);
  }

  /** Sets all that a rectangle needs but its program. `uv` is (u, v, width, height). */
  place({ x = 0, y = 0, width = 1, height = 1, z = 0.5, uv = [0, 0, 1, 1] } = {}) {
    const scale = [2 * width, -2 * height, 0, 1];
    const move = [2 * x - 1, 1 - 2 * y, z, 0];
    const varying = [uv[2], uv[3], 0, 0, uv[0], uv[1], 0, 0];
    this.context.setProgramConstantsFromVector('vertex', 0, [...scale, ...move, ...varying]);
    this.context.setVertexBufferAt(0, this.corners, 0, 'float2');
  }

  draw(where) {
    this.place(where);
    this.context.drawTriangles(this.indices);
  }

  fill(color, where) {
    this.context.setProgram(this.program('mov oc, fc0'));
    this.context.setProgramConstantsFromVector('fragment', 0, color);
    this.draw(where);
  }

  show(texture, flags = '2d, nearest, clamp', where = {}) {
    this.context.setProgram(this.program(`tex oc, v0, fs0 <${flags}>`));
    this.context.setTextureAt(0, texture);
    this.draw(where);
    this.context.setTextureAt(0, null);
  }

  /** Fills the target with what a cube texture has in a direction. */
  showCube(texture, direction, flags = 'cube, nearest, clamp', where = {}) {
    this.context.setProgram(this.program(`mov ft0, fc0\ntex oc, ft0, fs0 <${flags}>`));
    this.context.setProgramConstantsFromVector('fragment', 0, [...direction, 0]);
    this.context.setTextureAt(0, texture);
    this.draw(where);
    this.context.setTextureAt(0, null);
  }

  /** The back buffer's bytes as they are, in a picture. */
  read(width = this.context.backBufferWidth, height = this.context.backBufferHeight) {
    const target = new BitmapData(width, height, true, 0);
    this.context.drawToBitmapData(target);
    return picture(target.pixels, width, height);
  }

  /** The colour at a fraction of the back buffer. */
  at(x = 0.5, y = 0.5) {
    return this.read().at(x, y);
  }
}

/** `pixel` takes whole pixels and `at` takes fractions. Both give four numbers from 0 to 1. */
export function picture(data, width, height) {
  const pixel = (x, y) =>
    [...data.slice(4 * (y * width + x), 4 * (y * width + x + 1))].map((byte) => byte / 255);
  const at = (x = 0.5, y = 0.5) => pixel(Math.floor(x * width), Math.floor(y * height));
  const quarters = () => [at(0.25, 0.25), at(0.75, 0.25), at(0.25, 0.75), at(0.75, 0.75)];
  return { data, width, height, pixel, at, quarters };
}

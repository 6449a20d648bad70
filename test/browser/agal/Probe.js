import { AGALMiniAssembler, BitmapData, Context3D } from 'pixi-stage3d';
import { expect } from 'vitest';
import { SIZE, renderer } from '../support.js';

/** One triangle that covers the target: x, y, z, w. */
const CORNERS = [
  [-1, 1, 0, 1],
  [3, 1, 0, 1],
  [-1, -3, 0, 1],
];

/** A Context3D that runs AGAL over its whole back buffer. The position is in va7. */
export class Probe {
  #indices;
  #cleanUps = [];

  constructor() {
    this.context = new Context3D(renderer);
    this.context.configureBackBuffer(SIZE, SIZE, 0, true);
    this.#indices = this.context.createIndexBuffer(3);
    this.#indices.uploadFromVector([0, 1, 2], 0, 3);
  }

  /** Sets a program and its inputs, and clears the back buffer to blue. */
  load(vertex, fragment, inputs = {}, { version = 4, strict = true } = {}) {
    const { context } = this;
    for (const cleanUp of this.#cleanUps.splice(0)) cleanUp();
    context.enableErrorChecking = strict;
    const sources = [vertex, fragment].map((lines) => lines.join('\n'));
    const program = new AGALMiniAssembler().assemble2(context, version, ...sources);
    context.setProgram(program);
    // Only an upload is under test, so a draw may leave streams and textures unread.
    context.enableErrorChecking = false;
    this.#cleanUps.push(() => program.dispose());

    this.#setAttribute(7, CORNERS.flat());
    for (const [name, value] of Object.entries(inputs)) this.set(name, value);
    context.clear(0, 0, 1, 1);
  }

  /** Sets a constant, a texture, or an attribute that is the same at every vertex. */
  set(name, value) {
    const [file, index] = [name.slice(0, 2), Number(name.slice(2))];
    if (file === 'va') {
      this.#setAttribute(index, [...value, ...value, ...value]);
    } else if (file[1] === 's') {
      this.context.setTextureAt(index, value);
      this.#cleanUps.push(() => this.context.setTextureAt(index, null));
    } else {
      this.context.setProgramConstantsFromVector(
        file === 'vc' ? 'vertex' : 'fragment',
        index,
        value,
      );
    }
  }

  draw(instances) {
    if (instances) this.context.drawTrianglesInstanced(this.#indices, instances);
    else this.context.drawTriangles(this.#indices);
  }

  /** Reads the back buffer, as a function from x and y to red, green and blue. */
  read() {
    const bitmap = new BitmapData(SIZE, SIZE, false);
    this.context.drawToBitmapData(bitmap);
    return (x, y) => [16, 8, 0].map((shift) => (bitmap.getPixel(x, y) >> shift) & 255);
  }

  /** Loads, draws and reads. */
  run(...program) {
    this.load(...program);
    this.draw();
    return this.read();
  }

  /**
   * Measures the four lanes of ft7 at the end of `fragment`, to within 0.001 when they lie within
   * 0.06 of `near`. The program shows eight times the difference around grey, so NaN cannot pass.
   */
  measure(vertex, fragment, inputs, near, options) {
    const show = [
      'sub ft7, ft7, fc20',
      'dp4 ft7.xyz, ft7, fc21',
      'add ft7.xyz, ft7, fc22',
      'mov ft7.w, fc22',
      'mov oc, ft7',
    ];
    const all = { ...inputs, fc20: near, fc22: [0.5, 0.5, 0.5, 1] };
    this.load([...vertex, 'mov op, va7'], [...fragment, ...show], all, options);
    near.forEach((_, lane) => {
      this.set('fc21', [0, 0, 0, 0].with(lane, 8));
      this.context.setScissorRectangle({ x: lane, y: 0, width: 1, height: 1 });
      this.draw();
    });
    this.context.setScissorRectangle(null);
    const pixel = this.read();
    return near.map((value, lane) => value + (pixel(lane, 0)[0] / 255 - 0.5) / 8);
  }

  #setAttribute(index, values) {
    const buffer = this.context.createVertexBuffer(3, 4);
    buffer.uploadFromVector(values, 0, 3);
    this.context.setVertexBufferAt(index, buffer, 0, 'float4');
    this.#cleanUps.push(() => {
      this.context.setVertexBufferAt(index, null);
      buffer.dispose();
    });
  }
}

export function expectNear(actual, expected, tolerance, note = '') {
  const worst = Math.max(...expected.map((value, i) => Math.abs(actual[i] - value)));
  expect(worst, `${note}\ngot ${actual}, expected ${expected}`).toBeLessThanOrEqual(tolerance);
}

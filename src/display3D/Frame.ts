import { COLOR_OUTPUT_COUNT } from '../device/DrawState.js';
import { ClearMask } from '../device/enums.js';
import { flashError } from '../flash/errors.js';
import type { BackBuffer } from './BackBuffer.js';
import { type Core, emptyStats } from './Core.js';
import { canDraw, checkDraw } from './drawChecks.js';
import { fault } from './drawFaults.js';
import * as errors from './errors.js';
import type { IndexBuffer3D } from './IndexBuffer3D.js';
import { setBackBufferTarget, targetFault, targetSlots } from './renderTargets.js';
import type { TextureBase } from './textures/TextureBase.js';

const MAX_DRAWS = 32768;
const BLANK = Float32Array.of(0, 0, 0, 0, 1, 0);

/** NaN becomes 0. */
function clamp(value: number): number {
  return value > 0 ? Math.min(value, 1) : 0;
}

/** -1 stands for all the triangles from `firstIndex` on. */
function countTriangles(
  { indices }: IndexBuffer3D,
  firstIndex: number,
  numTriangles: number,
): number {
  return numTriangles === -1 ? ((indices.length - firstIndex) / 3) | 0 : numTriangles;
}

/** The cycle of clear, draw and present, and the order that Flash required of it. */
export class Frame {
  /** The frame that was last presented. */
  readonly stats = emptyStats();
  readonly #core: Core;
  readonly #backBuffer: BackBuffer;
  readonly #clearValues = new Float32Array(6);

  constructor(core: Core, backBuffer: BackBuffer) {
    this.#core = core;
    this.#backBuffer = backBuffer;
  }

  clear(
    red: number,
    green: number,
    blue: number,
    alpha: number,
    depth: number,
    stencil: number,
    mask: number,
  ): void {
    const values = this.#clearValues;
    values[0] = clamp(red);
    values[1] = clamp(green);
    values[2] = clamp(blue);
    values[3] = clamp(alpha);
    values[4] = clamp(depth);
    values[5] = Math.min(stencil >>> 0, 255);
    if (this.#core.liveDevice() && this.#hasTarget()) this.#clear(values, mask & ClearMask.ALL);
  }

  draw(
    indexBuffer: IndexBuffer3D,
    firstIndex: number,
    numTriangles: number,
    instances: number,
  ): void {
    const core = this.#core;
    const { state, stats, device } = core;
    // The last draw passed every check, so one that differs only in its constants does too.
    if (
      indexBuffer === state.indices &&
      state.changed === 0 &&
      instances === 1 &&
      device !== null
    ) {
      const triangles = countTriangles(indexBuffer, firstIndex, numTriangles);
      if (
        !(core.errorChecking && stats.draws >= MAX_DRAWS) &&
        device.repeat(state, firstIndex, 3 * triangles)
      ) {
        stats.triangles += triangles;
        stats.draws++;
        return;
      }
    }
    this.#drawAnew(indexBuffer, firstIndex, numTriangles, instances);
  }

  present(): void {
    const core = this.#core;
    const { stats } = core;
    const device = core.liveDevice();
    if (!device) return;
    if (core.checking && !this.#backBuffer.settings) throw flashError(errors.NOT_CONFIGURED);
    if (core.checking && !this.#backBuffer.cleared) throw flashError(errors.NOT_CLEARED);
    setBackBufferTarget(core);
    this.stats.stateChanges = this.#backBuffer.settings ? device.present() : 0;
    this.#backBuffer.cleared = false;

    this.stats.draws = stats.draws;
    this.stats.triangles = stats.triangles;
    this.stats.bytesUploaded = stats.bytesUploaded;
    stats.draws = stats.triangles = stats.bytesUploaded = 0;
  }

  #drawAnew(
    indexBuffer: IndexBuffer3D,
    firstIndex: number,
    numTriangles: number,
    instances: number,
  ): void {
    const core = this.#core;
    const { state, stats } = core;
    const device = core.liveDevice();
    if (!device) return;
    if (indexBuffer && (indexBuffer !== state.indices || !indexBuffer.handle)) {
      core.checkOwn(indexBuffer, 'indexBuffer', 'IndexBuffer3D');
    }
    const triangles = indexBuffer ? countTriangles(indexBuffer, firstIndex, numTriangles) : 0;
    if (!this.#hasTarget()) return;
    if (core.checking) this.#check(indexBuffer, firstIndex, triangles, instances);

    if (triangles <= 0 || instances === 0 || !indexBuffer.handle || !canDraw(state)) return;
    if (firstIndex < 0 || firstIndex + 3 * triangles > indexBuffer.indices.length) return;
    if (state.target.textures[0]) this.#markTextures();
    // Flash's picture was undefined here. OpenFL clears, and its programs count on that.
    else if (!this.#backBuffer.cleared) this.#clear(BLANK, ClearMask.ALL);

    state.indices = indexBuffer;
    device.draw(state, firstIndex, 3 * triangles, instances);
    state.changed = 0;
    stats.triangles += triangles * instances;
    stats.draws++;
  }

  #clear(values: Float32Array, mask: number): void {
    const { device, state } = this.#core;
    device!.clear(state, values, mask);
    if (state.target.textures[0]) this.#markTextures();
    else this.#backBuffer.cleared = true;
  }

  /** Whether there is something to draw into. Under error checking, it throws if not. */
  #hasTarget(): boolean {
    const { checking, state } = this.#core;
    const { textures } = state.target;
    if (!textures[0] && !checking) return this.#backBuffer.settings !== null;

    const problem = targetFault(state.target);
    let disposed = false;
    for (let slot = 0; slot < COLOR_OUTPUT_COUNT; slot++)
      disposed ||= textures[slot]?.handle === null;
    if (!checking) return !problem && !disposed;
    if (problem) throw fault(problem);
    if (disposed) throw flashError(errors.DISPOSED);
    if (!textures[0] && !this.#backBuffer.settings) throw flashError(errors.NOT_CONFIGURED);
    return true;
  }

  #markTextures(): void {
    const { textures, sides } = this.#core.state.target;
    for (let slot = 0; slot < COLOR_OUTPUT_COUNT; slot++) {
      (textures[slot] as TextureBase | null)?.fillAllLevels(sides[slot]);
    }
  }

  #check(
    indexBuffer: IndexBuffer3D,
    firstIndex: number,
    triangles: number,
    instances: number,
  ): void {
    const { state, stats, rationing } = this.#core;
    const { target, scissor, program } = state;
    const texture = target.textures[0] as TextureBase | null;
    if (rationing && stats.draws >= MAX_DRAWS) throw flashError(errors.TOO_MANY_DRAWS);
    if (!texture && !this.#backBuffer.cleared) throw flashError(errors.NOT_CLEARED);
    if (texture && !(texture.filled[target.sides[0]] & 1)) throw fault(3777);
    checkDraw(state, indexBuffer, firstIndex, triangles, instances);

    const { depthAndStencil } = texture ? target : this.#backBuffer.settings!;
    const { width, height } = texture ? texture.shape : this.#backBuffer.settings!;
    if (program!.writesDepth && !depthAndStencil) throw fault(3776);
    if (!program!.ownConstants && program!.colorOutputs !== (targetSlots(target) || 1))
      throw fault(3774);
    const across = scissor.x < width && scissor.x + scissor.width > 0;
    const down = scissor.y < height && scissor.y + scissor.height > 0;
    if (state.scissored && !(across && down)) throw fault(3706);
  }
}

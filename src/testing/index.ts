/**
 * A Context3D and a Stage3D for a game's own tests. They are the real classes, with the same
 * checks and errors, over a device that needs no GPU and writes down each draw.
 */
import { Context3D as RealContext3D } from '../display3D/Context3D.js';
import type { Context3DProfile } from '../display3D/enums.js';
import { Stage3D as RealStage3D } from '../display3D/Stage3D.js';
import type { Layer } from '../device/Device.js';
import type { ClearRecord, DrawRecord } from './records.js';
import type { RecordingDevice } from './RecordingDevice.js';
import { RecordingLayer } from './RecordingLayer.js';

export type { ClearRecord, DrawRecord };

export class Context3D extends RealContext3D {
  /** Each draw that would have reached the GPU, oldest first. Empty it with `draws.length = 0`. */
  readonly draws: DrawRecord[];
  readonly clears: ClearRecord[];
  readonly #device: RecordingDevice;

  /** The profile defaults to the highest. */
  constructor(profile?: Context3DProfile);
  /** @internal */
  constructor(profile: Context3DProfile, layer: Layer);
  constructor(profile?: Context3DProfile, layer: Layer = new RecordingLayer()) {
    super(layer, profile);
    this.#device = this.core.device as RecordingDevice;
    this.draws = this.#device.draws;
    this.clears = this.#device.clears;
  }

  /** How many times `present` has shown a frame. */
  get framesPresented(): number {
    return this.#device.frame;
  }
}

export class Stage3D extends RealStage3D {
  constructor() {
    super(new RecordingLayer());
  }

  override get context3D(): Context3D | null {
    return super.context3D as Context3D | null;
  }

  /** @internal */
  protected override createContext(layer: Layer, profile: Context3DProfile): Context3D {
    return new Context3D(profile, layer);
  }
}

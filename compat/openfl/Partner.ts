import type { Layer } from '../../src/device/Device.js';
import { Stage3D } from '../../src/display3D/Stage3D.js';
import type { Event } from '../../src/flash/events.js';
import { toOpenFLEvent } from './events.js';
import type { OpenFL, OpenFLStage3D } from './openfl.js';
import { WaitingLayer } from './WaitingLayer.js';

/** Our Stage3D behind one of OpenFL's. The game sees only OpenFL's object and OpenFL's events. */
export class Partner extends Stage3D {
  readonly #theirs: OpenFLStage3D;
  readonly #events: OpenFL['events'];
  readonly #layer: WaitingLayer;
  #isWaiting = true;

  constructor(theirs: OpenFLStage3D, events: OpenFL['events'], lenient: boolean) {
    const layer = new WaitingLayer();
    super(layer);
    this.#theirs = theirs;
    this.#events = events;
    this.#layer = layer;
    this.lenient = lenient;
    layer.place(theirs.__x, theirs.__y, theirs.visible);

    // Haxe reads these two as fields, with no accessor to replace.
    Object.defineProperties(theirs, {
      context3D: { get: () => this.context3D, set: () => {}, configurable: true },
      visible: { get: () => this.visible, set: (to) => (this.visible = to), configurable: true },
    });
  }

  /** Ends the wait for Pixi. With no layer, because Pixi failed, requests get an error event. */
  connect(layer?: Layer): void {
    if (layer) this.#layer.connect(layer);
    this.#isWaiting = false;
  }

  override fulfil(): void {
    if (!this.#isWaiting) super.fulfil();
  }

  override hasEventListener(type: string): boolean {
    return this.#theirs.hasEventListener(type);
  }

  override dispatchEvent(event: Event<unknown>): boolean {
    return this.#theirs.dispatchEvent(toOpenFLEvent(event, this.#events));
  }
}

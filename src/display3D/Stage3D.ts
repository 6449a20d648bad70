import type { Container, Renderer } from 'pixi.js';
import type { Layer } from '../device/Device.js';
import { readEnum } from '../device/enumeration.js';
import { Profile, RenderMode } from '../device/enums.js';
import { BAD_ENUM, flashError } from '../flash/errors.js';
import { Event, EventDispatcher } from '../flash/events.js';
import { numbersOf, type VectorLike } from '../flash/foreign.js';
import { Context3D } from './Context3D.js';
import type { Context3DProfile, Context3DRenderMode } from './enums.js';
import * as errors from './errors.js';
import { layerOf } from './layers.js';
import { PROFILES } from './profiles.js';

function rankOf(profile: unknown): number {
  return PROFILES[Profile.names[readEnum(Profile, profile, 'profile')]].rank;
}

function readPosition(value: number): number {
  const position = Number(value);
  if (position >= -8192 && position <= 8191) return position;
  throw flashError(errors.BAD_POSITION);
}

/**
 * A layer of the screen, and the way in which Flash programs get a context: listen for
 * `context3DCreate`, and then call `requestContext3D`. The event comes again, with a new context,
 * after a lost GPU is back. Layers on one renderer stack in the order in which they were made.
 */
export class Stage3D extends EventDispatcher {
  /** @internal Makes contexts that skip the checks which OpenFL never made. */
  lenient = false;

  readonly #layer: Layer;
  #context: Context3D | null = null;
  #profile: Context3DProfile = 'baseline';
  /** Whether to make a new context when the last one has gone. */
  #wanted = false;
  /** The render mode of the request that is under way, if one is. */
  #pendingMode: number | null = null;

  constructor(renderer: Renderer);
  /** @internal */
  constructor(layer: Layer);
  constructor(source: Renderer | Layer) {
    super();
    this.#layer = layerOf(source, true);
    this.#layer.onRestore = () => this.#renew();
  }

  /** Null until `context3DCreate`, and again after the context's `dispose`. */
  get context3D(): Context3D | null {
    return this.#context;
  }

  /** The `view` of each context that this layer has, so it can stay in a scene while they change. */
  get view(): Container {
    return this.#layer.view;
  }

  /** @throws ArgumentError 2006 outside -8192..8191. */
  get x(): number {
    return this.#layer.x;
  }

  set x(value: number) {
    this.#layer.place(readPosition(value), this.y, this.visible);
  }

  get y(): number {
    return this.#layer.y;
  }

  set y(value: number) {
    this.#layer.place(this.x, readPosition(value), this.visible);
  }

  get visible(): boolean {
    return this.#layer.visible;
  }

  set visible(value: boolean) {
    this.#layer.place(this.x, this.y, !!value);
  }

  /**
   * Asks for a context, by default of the baseline profile. The answer is a later
   * `context3DCreate` event, or an `error` event if the renderer has no GPU to give.
   * @throws Error 3688 if nothing listens for `context3DCreate`.
   */
  requestContext3D(context3DRenderMode?: Context3DRenderMode, profile?: Context3DProfile): void {
    const mode = readEnum(RenderMode, context3DRenderMode ?? 'auto', 'context3DRenderMode');
    rankOf((profile ??= 'baseline'));
    if (!this.lenient) {
      if (!this.hasEventListener(Event.CONTEXT3D_CREATE)) throw flashError(errors.NO_LISTENER);
      if ((this.#pendingMode ?? mode) !== mode) {
        throw flashError(
          errors.INVALID_ARGUMENT,
          'a request with another render mode is under way',
        );
      }
    }
    this.#profile = profile;
    this.#wanted = true;
    this.#request(mode);
  }

  /** Asks for a context of the highest of several profiles. */
  requestContext3DMatchingProfiles(profiles: VectorLike<Context3DProfile>): void {
    const choices = Array.from(numbersOf(profiles, 'profiles'));
    if (choices.length === 0) throw flashError(BAD_ENUM, 'profiles');
    this.requestContext3D('auto', choices.sort((a, b) => rankOf(b) - rankOf(a))[0]);
  }

  /** @internal */
  get isRequested(): boolean {
    return this.#pendingMode !== null;
  }

  /** @internal Answers the request that is under way, if there is one. */
  fulfil(): void {
    const asked = this.#pendingMode !== null && this.#wanted;
    this.#pendingMode = null;
    if (!asked) return;
    if (!this.#layer.available) return this.dispatchError(flashError(errors.UNAVAILABLE));
    // As in Flash, a second request announces the context that is there already.
    if (!this.#context?.core.device) this.#adopt(this.createContext(this.#layer, this.#profile));
    this.dispatchEvent(new Event(Event.CONTEXT3D_CREATE));
  }

  /** @internal */
  protected createContext(layer: Layer, profile: Context3DProfile): Context3D {
    return new Context3D(layer, profile, this.lenient);
  }

  #request(mode: number): void {
    this.#pendingMode = mode;
    setTimeout(() => this.fulfil());
  }

  #renew(): void {
    if (this.#wanted) this.#request(RenderMode.numbers.AUTO);
  }

  #adopt(context: Context3D): void {
    this.#context = context;
    context.onDispose = (recreate) => {
      if (this.#context !== context) return;
      this.#context = null;
      this.#wanted = recreate && this.hasEventListener(Event.CONTEXT3D_CREATE);
      if (this.#layer.available) this.#renew();
    };
  }
}

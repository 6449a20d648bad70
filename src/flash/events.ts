import { wrongArgument } from './foreign.js';

/** What a listener receives. Stage3D's events neither bubble nor can be cancelled. */
export class Event<Target = EventDispatcher> {
  static readonly CONTEXT3D_CREATE = 'context3DCreate';
  static readonly TEXTURE_READY = 'textureReady';

  readonly type: string;
  target!: Target;
  currentTarget!: Target;
  /** @internal */
  stopped = false;

  constructor(type: string) {
    this.type = type;
  }

  /** Keeps the event from the listeners that have not had it yet. */
  stopImmediatePropagation(): void {
    this.stopped = true;
  }
}

/** Reports that something asked for earlier has failed. */
export class ErrorEvent<Target = EventDispatcher> extends Event<Target> {
  static readonly ERROR = 'error';

  readonly text: string;
  readonly errorID: number;

  constructor(type: string, _bubbles = false, _cancelable = false, text = '', id = 0) {
    super(type);
    this.text = text;
    this.errorID = id;
  }
}

type Listener = (event: never) => void;
type EventOf<Type, Target> = Type extends 'error' ? ErrorEvent<Target> : Event<Target>;

/** Flash's EventDispatcher, for objects outside the display list. */
export class EventDispatcher {
  /** Each list is replaced, never changed, so a listener may add or remove others. */
  readonly #listeners = new Map<string, { listener: Listener; priority: number }[]>();

  /** Listeners run from the highest priority down. There is no capture phase to listen to. */
  addEventListener<Type extends string>(
    type: Type,
    listener: (event: EventOf<Type, this>) => void,
    useCapture = false,
    priority = 0,
    _useWeakReference = false,
  ): void {
    if (typeof listener !== 'function') throw wrongArgument(listener, 'listener', 'Function');
    const entries = this.#listeners.get(type) ?? [];
    if (useCapture || entries.some((entry) => isSame(entry.listener, listener))) return;
    const added = [...entries, { listener, priority: priority ?? 0 }];
    added.sort((a, b) => b.priority - a.priority);
    this.#listeners.set(type, added);
  }

  removeEventListener(type: string, listener: Listener, useCapture = false): void {
    const others = this.#listeners.get(type)?.filter((entry) => !isSame(entry.listener, listener));
    if (others && !useCapture) this.#listeners.set(type, others);
  }

  hasEventListener(type: string): boolean {
    return !!this.#listeners.get(type)?.length;
  }

  willTrigger(type: string): boolean {
    return this.hasEventListener(type);
  }

  dispatchEvent(event: Event<unknown>): boolean {
    event.target = event.currentTarget = this;
    for (const { listener } of this.#listeners.get(event.type) ?? []) {
      if (!event.stopped) listener(event as never);
    }
    return true;
  }

  /** @internal Sends an error event. As in Flash, one that nobody hears is not lost. */
  dispatchError(error: unknown): void {
    const { message, errorID } = error as { message: string; errorID?: number };
    if (!this.hasEventListener(ErrorEvent.ERROR)) console.error(error);
    this.dispatchEvent(new ErrorEvent(ErrorEvent.ERROR, false, false, message, errorID));
  }
}

/** Haxe 3 makes a new closure each time that a method is named, and marks what it stands for. */
function isSame(a: Listener, b: Listener): boolean {
  const [first, second] = [a, b] as { scope?: object; method?: object }[];
  return (
    a === b || (!!first.method && first.method === second?.method && first.scope === second.scope)
  );
}

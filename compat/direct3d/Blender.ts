/** What Direct3D 9, Managed DirectX and XNA 3 have in common: all but their spelling. */
import type { BLEND_MODES, Renderer } from 'pixi.js';
import {
  type BlendSettings,
  type BlendState,
  Factor,
  Operation,
} from '../../src/blend/BlendState.js';
import type { Numbered } from '../../src/device/enumeration.js';
import type { Context3D } from '../../src/display3D/Context3D.js';
import { ArgumentError } from '../../src/flash/errors.js';
import { toBlendMode } from '../../src/pixi/blendModes.js';

/** A blend factor in Direct3D's numbering, which is not Stage3D's. */
export type BlendNumber = Numbered<'D3DBLEND'>;
export type OperationNumber = Numbered<'D3DBLENDOP'>;

export type Setting = keyof BlendSettings;

/** A dialect's names for the factors and operations, for its error messages. */
export interface Spelling {
  readonly factors: Readonly<Record<string, number>>;
  readonly operations: Readonly<Record<string, number>>;
}

export function isDestinationFactor(factor: number): boolean {
  return factor !== Factor.BothSourceAlpha && factor !== Factor.BothInverseSourceAlpha;
}

const SOURCES: number[] = Object.values(Factor);
const DESTINATIONS = SOURCES.filter(isDestinationFactor);
const OPERATIONS: number[] = Object.values(Operation);

const CHOICES = {
  source: ['factors', SOURCES],
  sourceAlpha: ['factors', SOURCES],
  destination: ['factors', DESTINATIONS],
  destinationAlpha: ['factors', DESTINATIONS],
  operation: ['operations', OPERATIONS],
  operationAlpha: ['operations', OPERATIONS],
} as const;

export function refusal(state: string, accepted: string, value: unknown): ArgumentError {
  const shown = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return new ArgumentError(`${state} accepts ${accepted}, and not ${shown}.`);
}

function isDword(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= -(2 ** 31) && (value as number) < 2 ** 32;
}

/** Checked access to the blend state of a context. It keeps no state of its own. */
export class Blender {
  readonly #context: Context3D;
  readonly #spelling: Spelling;

  constructor(context: Context3D, spelling: Spelling) {
    if (!context?.core) throw new TypeError('A device is made from a Context3D.');
    this.#context = context;
    this.#spelling = spelling;
  }

  get state(): Readonly<BlendState> {
    return this.#context.core.state.blend;
  }

  /** `name` is what the caller's dialect calls the setting. */
  set(setting: Setting, value: unknown, name: string): void {
    const { blend } = this.#context.core.edit();
    if (setting === 'enabled' || setting === 'separateAlpha') {
      if (typeof value !== 'boolean' && !isDword(value))
        throw refusal(name, 'true or false', value);
      blend.set(setting, !!value);
    } else if (setting === 'color') {
      if (!isDword(value)) throw refusal(name, 'a colour as 0xAARRGGBB', value);
      blend.set(setting, value >>> 0);
    } else {
      const [family, accepted] = CHOICES[setting];
      if (!accepted.includes(value as number))
        throw refusal(name, this.#list(family, accepted), value);
      blend.set(setting, value as number);
    }
  }

  toBlendMode(renderer: Renderer): BLEND_MODES {
    return toBlendMode(renderer, this.state);
  }

  #list(family: keyof Spelling, accepted: readonly number[]): string {
    const entries = Object.entries(this.#spelling[family]).filter(([, n]) => accepted.includes(n));
    return entries.map(([name, number]) => `${name} (${number})`).join(', ');
  }
}

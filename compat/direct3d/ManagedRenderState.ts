import type { Blender, BlendNumber, OperationNumber, Setting } from './Blender.js';
import { refusal } from './Blender.js';
import { type ArgbColor, argbOf } from './ArgbColor.js';

/** The properties of `RenderState` that Managed DirectX and XNA 3 spell alike. */
export interface ManagedRenderState<Color> {
  /** Whether the factors and the operation apply. The default is false. */
  AlphaBlendEnable: boolean;
  /** The default is One. A Both value overrides the destination factor while it is set. */
  SourceBlend: BlendNumber;
  /** The default is Zero. */
  DestinationBlend: BlendNumber;
  /** The constant colour, which the BlendFactor factors read. The default is opaque white. */
  BlendFactor: Color;
  /** Whether alpha follows the three Alpha properties below. The default is false. */
  SeparateAlphaBlendEnabled: boolean;
  AlphaSourceBlend: BlendNumber;
  AlphaDestinationBlend: BlendNumber;
  AlphaBlendOperation: OperationNumber;
}

const SHARED: Record<string, Setting> = {
  AlphaBlendEnable: 'enabled',
  SourceBlend: 'source',
  DestinationBlend: 'destination',
  SeparateAlphaBlendEnabled: 'separateAlpha',
  AlphaSourceBlend: 'sourceAlpha',
  AlphaDestinationBlend: 'destinationAlpha',
  AlphaBlendOperation: 'operationAlpha',
};

/** A `RenderState` with the shared properties and a dialect's own. Setting any other throws. */
export function managedRenderState<State>(
  blender: Blender,
  own: Record<string, Setting>,
  toColor: (argb: number) => ArgbColor,
): State {
  const state = {
    get BlendFactor(): ArgbColor {
      return toColor(blender.state.color);
    },
    set BlendFactor(color: ArgbColor) {
      if (typeof color?.A !== 'number') throw refusal('RenderState.BlendFactor', 'a Color', color);
      blender.set('color', argbOf(color), 'RenderState.BlendFactor');
    },
  };
  for (const [name, setting] of Object.entries({ ...SHARED, ...own })) {
    Object.defineProperty(state, name, {
      enumerable: true,
      get: () => blender.state[setting],
      set: (value: unknown) => blender.set(setting, value, `RenderState.${name}`),
    });
  }
  // Only a name that the object lacks reaches its prototype.
  const unmodelled = new Proxy(
    {},
    {
      set(_, name): never {
        throw refusal('RenderState', `the blend states ${Object.keys(state).join(', ')}`, name);
      },
    },
  );
  return Object.setPrototypeOf(state, unmodelled);
}

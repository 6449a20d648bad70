/**
 * The one blend state that every dialect translates into:
 *
 *     result = source * sourceFactor (operation) destination * destinationFactor
 *
 * It is numbered as in Direct3D, whose factors and operations include all the others'.
 */

export const Factor = {
  Zero: 1,
  One: 2,
  SourceColor: 3,
  InverseSourceColor: 4,
  SourceAlpha: 5,
  InverseSourceAlpha: 6,
  DestinationAlpha: 7,
  InverseDestinationAlpha: 8,
  DestinationColor: 9,
  InverseDestinationColor: 10,
  SourceAlphaSaturation: 11,
  BothSourceAlpha: 12,
  BothInverseSourceAlpha: 13,
  BlendFactor: 14,
  InverseBlendFactor: 15,
} as const;

export const Operation = { Add: 1, Subtract: 2, ReverseSubtract: 3, Min: 4, Max: 5 } as const;

/** What a program has set, whether or not it is in effect. */
export interface BlendSettings {
  enabled: boolean;
  source: number;
  destination: number;
  operation: number;
  separateAlpha: boolean;
  sourceAlpha: number;
  destinationAlpha: number;
  operationAlpha: number;
  /** The constant colour, as 0xAARRGGBB. */
  color: number;
}

/** The equation in effect for the colour channels or for alpha, packed in 12 bits. */
function equation(source: number, destination: number, operation: number): number {
  if (source === Factor.BothSourceAlpha) {
    return equation(Factor.SourceAlpha, Factor.InverseSourceAlpha, operation);
  }
  if (source === Factor.BothInverseSourceAlpha) {
    return equation(Factor.InverseSourceAlpha, Factor.SourceAlpha, operation);
  }
  return source | (destination << 4) | (operation << 8);
}

/** Where each part lies in `BlendState.key`, in groups of four bits. */
export const KeyPart = {
  source: 0,
  destination: 1,
  operation: 2,
  sourceAlpha: 3,
  destinationAlpha: 4,
  operationAlpha: 5,
} as const;

export function keyPart(key: number, part: number): number {
  return (key >> (4 * part)) & 15;
}

const FOR_COLOR_AND_ALPHA = 0x1001;

/** The key of a state in which the source replaces the destination. */
export const REPLACE = equation(Factor.One, Factor.Zero, Operation.Add) * FOR_COLOR_AND_ALPHA;

export class BlendState implements BlendSettings {
  enabled = false;
  source: number = Factor.One;
  destination: number = Factor.Zero;
  operation: number = Operation.Add;
  separateAlpha = false;
  sourceAlpha: number = Factor.One;
  destinationAlpha: number = Factor.Zero;
  operationAlpha: number = Operation.Add;
  color = 0xffffffff;

  /** All that is in effect but the colour, as one number, so that a draw compares it at once. */
  key = REPLACE;
  /** Whether a factor in effect reads the constant colour. */
  usesColor = false;

  /** Whether Stage3D set it last, by these two arguments: the same two again need no reading. */
  named = false;
  sourceName: unknown;
  destinationName: unknown;

  /** Stage3D's blending: on, additive, and the same for alpha. */
  setFactors(source: number, destination: number): void {
    this.enabled = true;
    this.source = source;
    this.destination = destination;
    this.operation = Operation.Add;
    this.separateAlpha = false;
    this.key = equation(source, destination, Operation.Add) * FOR_COLOR_AND_ALPHA;
    this.usesColor = false;
  }

  set<Name extends keyof BlendSettings>(name: Name, value: BlendSettings[Name]): void {
    (this as BlendSettings)[name] = value;
    this.named = false;
    const color = equation(this.source, this.destination, this.operation);
    const alpha = this.separateAlpha
      ? equation(this.sourceAlpha, this.destinationAlpha, this.operationAlpha)
      : color;
    this.key = this.enabled ? color | (alpha << 12) : REPLACE;
    this.usesColor = Object.values(KeyPart).some(
      (part) => keyPart(this.key, part) >= Factor.BlendFactor,
    );
  }
}

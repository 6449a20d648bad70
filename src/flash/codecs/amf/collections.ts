import * as amf3 from './amf3.js';

/** `marker` is one of AMF 3's four for Vectors. `alias` names the class of a Vector of objects. */
export interface VectorKind {
  readonly marker: number;
  readonly alias: string;
  readonly fixed: boolean;
}

/** Which values stand for Flash's Vector, Dictionary and XML. Each `…Of` is undefined for others. */
export interface Collections {
  vectorKindOf(value: object): VectorKind | undefined;
  entriesOf(value: object): Map<unknown, unknown> | undefined;
  markupOf(value: object): string | undefined;
  makeVector(kind: VectorKind): unknown[];
  makeDictionary(): [dictionary: object, set: (key: unknown, value: unknown) => void];
  makeXml(markup: string): unknown;
}

function typedMarker(value: object): number {
  if (value instanceof Int32Array) return amf3.INT_VECTOR;
  return value instanceof Uint32Array ? amf3.UINT_VECTOR : amf3.NUMBER_VECTOR;
}

/** JavaScript's stand-ins. The ActionScript runtime puts the real classes in their place. */
export const collections: Collections = {
  vectorKindOf: (value) =>
    ArrayBuffer.isView(value) ? { marker: typedMarker(value), alias: '', fixed: false } : undefined,
  entriesOf: (value) => (value instanceof Map ? value : undefined),
  markupOf: () => undefined,
  makeVector: () => [],
  makeDictionary() {
    const map = new Map<unknown, unknown>();
    return [map, (key, value) => map.set(key, value)];
  },
  makeXml: (markup) => markup,
};

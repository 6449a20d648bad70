import { flashError, IllegalOperationError } from '../../../../src/flash/errors.js';
import type { ErrorKind } from '../../../../src/flash/errors.js';
import { addMembers, INFO, PROPERTIES } from '../language/objects.js';
import type { Any, Properties } from '../language/objects.js';
import { callOrdinary, getOrdinary, indexOrName, setOrdinary } from '../language/properties.js';
import { QName } from '../xml/names.js';

const ENTRIES = Symbol('entries');

/** Objects are keys by identity, and anything else by its text. Weak keys are held like any other. */
export class Dictionary {
  readonly [ENTRIES] = new Map<Any, Any>();

  toJSON(): string {
    return 'Dictionary';
  }
}

function keyOf(key: Any): Any {
  const isObject = (typeof key === 'object' && key !== null) || typeof key === 'function';
  return isObject || key === key >>> 0 ? key : indexOrName(String(key));
}

/** Whether a subclass declares the name. */
const isMember = (object: Any, key: Any): boolean =>
  typeof key === 'string' &&
  object[INFO].fields !== undefined &&
  key in object &&
  !(key in Object.prototype);

const dictionaryProperties: Properties = {
  get: (object, key) =>
    isMember(object, key) ? getOrdinary(object, key) : object[ENTRIES].get(keyOf(key)),
  set: (object, key, value) =>
    isMember(object, key)
      ? setOrdinary(object, key, value)
      : object[ENTRIES].set(keyOf(key), value),
  call(object, key, args) {
    if (key === 'hasOwnProperty') return object[ENTRIES].has(keyOf(args[0]));
    const stored = object[ENTRIES].get(keyOf(key));
    return stored ? stored.apply(object, args) : callOrdinary(object, key, args);
  },
  has: (object, key) => object[ENTRIES].has(keyOf(key)),
  remove: (object, key) => object[ENTRIES].delete(keyOf(key)) || true,
  *keys(object) {
    // Entries that the loop itself adds are left out, or it might never end.
    for (const key of [...object[ENTRIES].keys()]) if (object[ENTRIES].has(key)) yield key;
  },
  *values(object) {
    for (const key of dictionaryProperties.keys(object)) yield object[ENTRIES].get(key);
  },
};

addMembers(Dictionary.prototype, { [PROPERTIES]: dictionaryProperties });

/** The compiler names the methods of the flash_proxy namespace `flash_proxy$…`. */
export class FlashProxy {
  flash_proxy$isAttribute(name: Any): boolean {
    return name instanceof QName && name.isAttribute;
  }
}

const UNIMPLEMENTED = {
  getProperty: 2088,
  setProperty: 2089,
  callProperty: 2090,
  hasProperty: 2091,
  deleteProperty: 2092,
  getDescendants: 2093,
  nextNameIndex: 2105,
  nextName: 2106,
  nextValue: 2107,
};

for (const [name, id] of Object.entries(UNIMPLEMENTED)) {
  const kind: ErrorKind = [
    IllegalOperationError,
    id,
    'The Proxy class does not implement %1. It must be overridden by a subclass.',
  ];
  addMembers(FlashProxy.prototype, {
    [`flash_proxy$${name}`]() {
      throw flashError(kind, name);
    },
  });
}

function* indexes(proxy: Any): Iterable<number> {
  for (
    let index = proxy.flash_proxy$nextNameIndex(0);
    index !== 0;
    index = proxy.flash_proxy$nextNameIndex(index)
  ) {
    yield index;
  }
}

/** A Proxy is given a QName for a name, and a String for an index. */
const nameOf = (key: Any): Any => {
  if (key instanceof QName) return key;
  return typeof key === 'number' ? String(key) : new QName('', key);
};

const proxyProperties: Properties = {
  get: (proxy, key) =>
    isMember(proxy, key) ? getOrdinary(proxy, key) : proxy.flash_proxy$getProperty(nameOf(key)),
  set: (proxy, key, value) =>
    isMember(proxy, key)
      ? setOrdinary(proxy, key, value)
      : proxy.flash_proxy$setProperty(nameOf(key), value),
  call(proxy, key, args) {
    if (key?.uri?.endsWith('/flash/proxy')) return proxy[`flash_proxy$${key.localName}`](...args);
    if (key === 'hasOwnProperty') return proxyProperties.has(proxy, args[0]);
    return isMember(proxy, key)
      ? callOrdinary(proxy, key, args)
      : proxy.flash_proxy$callProperty(nameOf(key), ...args);
  },
  has: (proxy, key) => proxy.flash_proxy$hasProperty(String(key)),
  remove: (proxy, key) => proxy.flash_proxy$deleteProperty(nameOf(key)),
  *keys(proxy) {
    for (const index of indexes(proxy)) yield proxy.flash_proxy$nextName(index);
  },
  *values(proxy) {
    for (const index of indexes(proxy)) yield proxy.flash_proxy$nextValue(index);
  },
};

addMembers(FlashProxy.prototype, { [PROPERTIES]: proxyProperties });

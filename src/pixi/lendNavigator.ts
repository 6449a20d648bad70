/**
 * Pixi reads `navigator` as it loads, and Node before version 21 has none. The build has this run
 * first, which lends it one for that moment.
 */
if (typeof navigator === 'undefined') {
  Object.assign(globalThis, { navigator: { userAgent: '' } });
  queueMicrotask(() => Reflect.deleteProperty(globalThis, 'navigator'));
}

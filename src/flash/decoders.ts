/**
 * Loads atf-decoders.js, which holds JPEG-XR, LZMA and the block decoders, when it is first needed.
 * That file imports and exports nothing: running it, as a module or as a script, leaves the
 * decoders on the global object. So Flash's synchronous calls can fetch and run it themselves.
 */

import { DECODERS_KEY } from './decodersKey.js';

const loaded = (): unknown => Reflect.get(globalThis, Symbol.for(DECODERS_KEY));

/** Loads the decoders without blocking. */
const importDecoders = (): Promise<unknown> => import('../atf/atf-decoders.js');

/** Where the file may be. Not every bundler copies a `new URL`, but each rewrites an `import()`. */
function addresses(): URL[] {
  const chunk = /["'`]([^"'`]*atf-decoders[^"'`]*)/.exec(String(importDecoders));
  const asset = new URL('./atf-decoders.js', import.meta.url);
  return chunk ? [new URL(chunk[1], import.meta.url), asset] : [asset];
}

function read(address: URL): string {
  const files = address.protocol === 'file:' && globalThis.process?.getBuiltinModule?.('fs');
  if (files) return files.readFileSync(address, 'utf8');
  const request = new XMLHttpRequest();
  request.open('GET', address, false);
  request.send();
  return request.responseText;
}

/** The decoders, fetched now if need be. Throws, saying what to do, where that cannot work. */
export function loadDecoders<Decoders>(): Decoders {
  let cause: unknown;
  for (let attempt = 0; attempt < 2 && !loaded(); attempt++) {
    try {
      const source = read(addresses()[attempt]);
      if (source.includes(DECODERS_KEY)) new Function(source)();
    } catch (error) {
      cause ??= error;
    }
  }
  if (loaded()) return loaded() as Decoders;
  throw new Error(
    "pixi-stage3d could not load atf-decoders.js. Add `import 'pixi-stage3d/atf'`, or a script tag for that file.",
    { cause },
  );
}

/** Makes sure that `loadDecoders` will not have to block. */
export async function prepareDecoders(): Promise<void> {
  if (!loaded()) await importDecoders().catch(loadDecoders);
}

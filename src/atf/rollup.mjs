import { readFileSync } from 'node:fs';

/**
 * For every other bundle: leaves the decoders out, as an import of the file beside it.
 * Scripts do not then carry them, and a user's bundler makes a chunk of them.
 */
export const separateDecoders = {
  name: 'separate-decoders',
  resolveId: (source, importer) =>
    importer && source.endsWith('/atf-decoders.js')
      ? { id: './atf-decoders.js', external: true }
      : null,
};

/** Gives `jpegxr.js?raw` as Vite does, less all but the WebAssembly, which is all that we use. */
const jpegXrBinary = {
  name: 'jpegxr-binary',
  resolveId: (source) => (source.endsWith('jpegxr.js?raw') ? '\0jpegxr' : null),
  load(id) {
    if (id !== '\0jpegxr') return null;
    const text = readFileSync('node_modules/jpegxr/wasm/jpegxr.js', 'utf8');
    return `export default ${JSON.stringify(/base64,AGFzbQ[^"]+/.exec(text)[0])};`;
  },
};

const notice = (file) => readFileSync(`node_modules/${file}`, 'utf8').replaceAll('*/', '* /');

/** One file that imports and exports nothing, so that it runs as a module or as a script. */
export default ({ script }) => {
  const config = script('src/atf/atf-decoders.ts', 'dist/atf-decoders.js');
  const banner = `/*! @license pixi-stage3d's ATF decoders (MIT) include these packages.

jpegxr:
${notice('jpegxr/license.md')}
lzma1:
${notice('lzma1/LICENSE')}*/`;
  return [
    {
      ...config,
      plugins: [jpegXrBinary, ...config.plugins],
      output: { ...config.output, banner, sourcemap: false },
    },
  ];
};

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

const notice = (file) => readFileSync(`node_modules/${file}`, 'utf8').replaceAll('*/', '* /');

/** One file that imports and exports nothing, so that it runs as a module or as a script. */
export default ({ script }) => {
  const config = script('src/atf/atf-decoders.ts', 'dist/atf-decoders.js');
  const banner = `/*! @license pixi-stage3d's ATF decoders (MIT) include these packages.

jpegxr:
${notice('jpegxr/license.md')}
lzma1:
${notice('lzma1/LICENSE')}*/`;
  return [{ ...config, output: { ...config.output, banner, sourcemap: false } }];
};

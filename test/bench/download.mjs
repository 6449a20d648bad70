import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';

/** The bytes that a user of Context3D and the assembler downloads, minified and gzipped, Pixi aside. */
export async function downloadSize() {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) =>
      id === 'entry' ? "export { AGALMiniAssembler, Context3D } from './dist/index.js';" : null,
  };
  const bundle = await rollup({
    input: 'entry',
    external: ['pixi.js'],
    plugins: [entry, nodeResolve({ browser: true })],
  });
  const { output } = await bundle.generate({ format: 'es', plugins: [terser()] });
  return gzipSync(output[0].code, { level: 9 }).length;
}

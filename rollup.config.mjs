import { execFileSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import esbuild from 'rollup-plugin-esbuild';
import { separateDecoders } from './src/atf/rollup.mjs';

const plugins = () => [
  separateDecoders,
  esbuild({ target: 'es2022' }),
  nodeResolve({ browser: true }),
  commonjs(),
];

/** Starts from an empty dist, and writes the declarations beside the modules. */
const declarations = {
  name: 'declarations',
  buildStart: () => rmSync('dist', { recursive: true, force: true }),
  writeBundle() {
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    execFileSync(process.execPath, [tsc, '-p', 'tsconfig.types.json'], { stdio: 'inherit' });
  },
};

const entries = {
  index: 'src/index.ts',
  atf: 'src/atf/preload.ts',
  testing: 'src/testing/index.ts',
  d3d: 'compat/d3d/index.ts',
  mdx: 'compat/mdx/index.ts',
  xna: 'compat/xna/index.ts',
  openfl: 'compat/openfl/index.ts',
  lendNavigator: 'src/pixi/lendNavigator.ts',
};

const modules = {
  input: entries,
  external: ['pixi.js', 'fflate'],
  plugins: [...plugins(), declarations],
  output: {
    dir: 'dist',
    format: 'es',
    sourcemap: true,
    banner: ({ imports }) => (imports.includes('pixi.js') ? "import './lendNavigator.js';" : ''),
  },
};

/** A minified build for a script tag, which finds Pixi in the global `PIXI`. */
const script = (input, file, name) => ({
  input,
  external: ['pixi.js'],
  plugins: [...plugins(), terser()],
  output: {
    file,
    name,
    format: 'iife',
    sourcemap: true,
    inlineDynamicImports: true,
    globals: { 'pixi.js': 'PIXI' },
  },
});

const parts = [];
for (const folder of ['src/atf', 'compat/openfl', 'compat/cli', 'compat/as3']) {
  if (!existsSync(`${folder}/rollup.mjs`)) continue;
  const part = await import(`./${folder}/rollup.mjs`);
  parts.push(...part.default({ plugins, script }));
}

const all = [modules, script('compat/script.ts', 'dist/pixi-stage3d.js', 'PixiStage3D'), ...parts];
export default all.filter(({ output }) =>
  (output.file ?? output.dir).includes(process.env.ONLY ?? ''),
);

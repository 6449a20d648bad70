import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { aliases } from '../test/setup/aliases.mjs';
import { compiledSamples } from './gallery/compiledSamples.mjs';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** Browsers give an isolated page a finer clock, which the benchmark needs. */
const isolation = {
  name: 'isolation',
  configureServer({ middlewares }) {
    middlewares.use((request, response, next) => {
      response.setHeader('Cross-Origin-Opener-Policy', 'same-origin');
      response.setHeader('Cross-Origin-Embedder-Policy', 'require-corp');
      next();
    });
  },
};

export default defineConfig({
  root: path('.'),
  appType: 'mpa',
  cacheDir: path('../.cache/vite'),
  server: { host: '127.0.0.1' },
  resolve: { alias: aliases },
  plugins: [
    isolation,
    compiledSamples({
      root: path('.'),
      cache: path('../.cache/gallery'),
      command: path('../dist/cli.js'),
    }),
  ],
});

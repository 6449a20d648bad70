import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { aliases } from './test/setup/aliases.mjs';
import { launchOptions } from './test/setup/chromium.mjs';

const project = (name, options) => ({
  extends: true,
  test: { name, include: [`test/${name}/**/*.test.js`], ...options },
});

export default defineConfig({
  resolve: { alias: aliases },
  optimizeDeps: { include: ['pixi.js', 'fast-check', 'fflate', 'jpegxr', 'lzma1'] },
  test: {
    testTimeout: 60_000,
    projects: [
      project('unit', { environment: 'jsdom' }),
      project('browser', {
        browser: {
          enabled: true,
          headless: true,
          screenshotFailures: false,
          viewport: { width: 800, height: 600 },
          provider: playwright({ launchOptions: launchOptions() }),
          instances: [{ browser: 'chromium' }],
        },
      }),
      // These run last and one at a time: they share dist, which `npm pack` may build anew.
      project('pages', {
        testTimeout: 300_000,
        hookTimeout: 300_000,
        fileParallelism: false,
        sequence: { groupOrder: 1 },
      }),
    ],
  },
});

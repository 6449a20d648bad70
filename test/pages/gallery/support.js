import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import '../../support/matchers.js';
import { launchBrowser, openPage, screenshot } from '../support.js';

const path = (relative) => fileURLToPath(new URL(`../../../${relative}`, import.meta.url));

/** At this width the gallery has one column, and shows a sample at exactly 640 by 480. */
export const NARROW = { width: 662, height: 900 };
export const WIDE = { width: 1440, height: 1000 };
export const PHONE = { width: 390, height: 800 };

/** For `expect.poll`, on a machine that may be busy. */
export const PATIENTLY = { timeout: 30_000 };

/** The gallery's own server. Test files run side by side, so each names a cache of its own. */
async function serveGallery(name) {
  const server = await createServer({
    configFile: path('samples/vite.config.mjs'),
    cacheDir: path(`.cache/vite-${name}`),
    server: { port: 0, hmr: false },
    logLevel: 'error',
  });
  await server.listen();
  return { url: server.resolvedUrls.local[0], close: () => server.close() };
}

/** One page for a file's tests, each of which fails if the console shows an error. */
export function useGallery(name, viewport) {
  let server, browser, errors;
  const gallery = {
    /** Opens an address, and waits for the counters of its first frame. */
    async open(query) {
      await gallery.goto(query);
      await gallery.page.locator('#draws:not(:empty)').waitFor();
    },

    goto: (query) => gallery.page.goto(server.url + query),

    /** An element of the running sample. */
    inside: (selector) => gallery.page.frameLocator('#screen iframe').locator(selector),

    async counters() {
      const texts = await gallery.page.locator('.player dd').allTextContents();
      const [draws, triangles, stateChanges, bytesUploaded] = texts.map(toNumber);
      return { draws, triangles, stateChanges, bytesUploaded };
    },

    /** What an element shows. `at` takes a point, and gives red, green and blue from 0 to 1. */
    async picture(locator = gallery.page.locator('#screen')) {
      await locator.evaluate((element) => element.scrollIntoView({ block: 'center' }));
      const box = Object.entries(await locator.boundingBox());
      const clip = Object.fromEntries(box.map(([name, value]) => [name, Math.round(value)]));
      const shot = await screenshot({ screenshot: () => gallery.page.screenshot({ clip }) });
      return { ...shot, at: ([x, y]) => shot.at(x, y).map((byte) => byte / 255) };
    },
  };

  beforeAll(async () => {
    server = await serveGallery(name);
    browser = await launchBrowser();
    const permissions = ['clipboard-read', 'clipboard-write'];
    const opened = await openPage(browser, 'about:blank', { viewport, permissions });
    opened.page.setDefaultTimeout(120_000);
    gallery.page = opened.page;
    errors = opened.errors;
  });
  afterEach(() => expect(errors.splice(0)).toEqual([]));
  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });
  return gallery;
}

export const toNumber = (text) => Number(text.replaceAll(',', ''));

/** Red, green and blue from 0 to 1. */
export const rgb = (hex) => [16, 8, 0].map((shift) => ((hex >> shift) & 255) / 255);

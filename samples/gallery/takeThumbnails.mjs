/**
 * Takes the front page's thumbnails from the running samples.
 *
 *     node samples/gallery/takeThumbnails.mjs                 all of them
 *     node samples/gallery/takeThumbnails.mjs glow haxe/game  some of them
 */
import { fileURLToPath } from 'node:url';
import { createServer } from 'vite';
import { launchBrowser } from '../../test/pages/support.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** At this width the gallery shows a sample at 640 by 480, which the scale makes 480 by 360. */
const THUMBNAIL = { viewport: { width: 662, height: 1400 }, deviceScaleFactor: 0.75 };
const SECONDS = { triangle: 0.6, mirror: 0.4, glow: 2, 'cross-fade': 3.6, 'tinted-glass': 0 };

async function takeThumbnail(page, url, id) {
  await page.goto(`${url}?sample=${id}&time=${SECONDS[id] ?? 3}`);
  await page.addStyleTag({ content: '.panel { border-radius: 0 }' });
  await page.locator('#draws:not(:empty)').waitFor();

  const isTool = (await page.getAttribute('body', 'data-page')) === 'tool';
  const part = isTool ? page.frameLocator('iframe').locator('#picture') : page.locator('#screen');
  const { x, y, width } = await part.boundingBox();
  await page.screenshot({
    path: path(`thumbnails/${id.replace('/', '-')}.jpg`),
    clip: { x: x + 2, y: y + 2, width: width - 4, height: 0.75 * width - 4 },
    quality: 85,
  });
}

const server = await createServer({
  configFile: path('../vite.config.mjs'),
  server: { port: 0, hmr: false },
});
const browser = await launchBrowser();
try {
  const [url] = (await server.listen()).resolvedUrls.local;
  const page = await browser.newPage(THUMBNAIL);
  page.setDefaultTimeout(300_000);
  await page.goto(`${url}?time=0`);
  await page.locator('#cards a').first().waitFor();
  const all = await page
    .locator('#cards a')
    .evaluateAll((links) => links.map((link) => new URLSearchParams(link.search).get('sample')));
  const named = process.argv.slice(2);
  for (const id of named.length > 0 ? named : all) {
    // The benchmark has no picture of its own, and so has a drawing.
    if (id !== 'benchmark') await takeThumbnail(page, url, id);
  }
} finally {
  await browser.close();
  await server.close();
}

/** The gallery round the samples. */
import { spawn } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { afterEach, expect, onTestFinished, test } from 'vitest';
import { SCENES } from '../../bench/scenes.js';
import { PATIENTLY, PHONE, toNumber, useGallery, WIDE } from './support.js';

const gallery = useGallery('site', WIDE);
const find = (selector) => gallery.page.locator(selector);

afterEach(() => gallery.page.setViewportSize(WIDE));

/** The folders of samples/ that hold a program. */
function sampleFolders() {
  const isMain = (path) => /^([^/]+\/main\.ts|(haxe|as3)\/[^/]+\/Main\.(hx|as))$/.test(path);
  const mains = readdirSync('samples', { recursive: true }).filter(isMain);
  return mains.map((path) => path.slice(0, path.lastIndexOf('/'))).sort();
}

test('npm start prints the address of the gallery', async () => {
  // In a process group of its own, so that the server ends with npm.
  const npm = spawn('npm', ['start', '--', '--port', '0'], { detached: true });
  onTestFinished(() => npm.exitCode ?? process.kill(-npm.pid));
  let output = '';
  for (const stream of [npm.stdout, npm.stderr]) stream.on('data', (text) => (output += text));
  const printed = () => stripVTControlCharacters(output);
  const address = /http:\/\/127\.0\.0\.1:\d+\//;

  await expect.poll(printed, PATIENTLY).toMatch(new RegExp(`Local: +${address.source}`));
  const response = await fetch(printed().match(address)[0]);
  expect(await response.text()).toContain('<title>pixi-stage3d samples</title>');
});

test('the front page links to each sample, in all three languages', async () => {
  await gallery.open('?time=0');
  const links = await find('#cards a').evaluateAll((all) => all.map(({ search }) => search));
  expect(links.sort()).toEqual(sampleFolders().map((id) => `?sample=${id}`));

  const pictures = await find('#cards img').evaluateAll((all) =>
    Promise.all(all.map((image) => image.decode())),
  );
  expect(pictures).toHaveLength(readdirSync('samples/gallery/thumbnails').length);
});

test('a sample stands beside its source, with a tab for each file', async () => {
  await gallery.open('?sample=lit-cube&time=0');
  expect(await gallery.page.title()).toBe('Lit cube · pixi-stage3d');
  expect(await find('nav [aria-current]').textContent()).toBe('Lit cube');
  const [screen, code] = [await find('#screen').boundingBox(), await find('#code').boundingBox()];
  expect(code.x).toBeGreaterThan(screen.x + screen.width);

  const names = await find('#files label').allTextContents();
  expect(names).toEqual(expect.arrayContaining(['main.ts', 'tiles.ts', 'shared/meshes.ts']));
  for (const name of names) {
    await gallery.page.getByLabel(name, { exact: true }).check();
    const file = name.includes('/') ? `samples/${name}` : `samples/lit-cube/${name}`;
    expect(await find('#code').textContent()).toBe(readFileSync(file, 'utf8'));
  }
});

test('a sample animates, pauses, and opens alone', async () => {
  await gallery.open('?sample=triangle');
  const pixels = async () => (await gallery.picture()).data.toString('base64');
  // After the first frame, nothing more is uploaded.
  await expect.poll(gallery.counters, PATIENTLY).toMatchObject({ draws: 1, bytesUploaded: 0 });

  await find('#pause').click();
  const paused = await pixels();
  expect((await pixels()) === paused).toBe(true);
  await find('button:text("Play")').click();
  await expect.poll(async () => (await pixels()) === paused, PATIENTLY).toBe(false);

  await find('#alone').click();
  expect(await find('canvas').boundingBox()).toEqual({ x: 0, y: 0, ...WIDE });
});

test('an unknown name is reported as text', async () => {
  const query = `?time=0&sample=${encodeURIComponent('<b>cube</b>')}`;
  await gallery.open(query);
  expect(await find('#missing').textContent()).toBe('There is no sample named "<b>cube</b>".');
  await gallery.goto(`run.html${query}`);
  expect(await find('[role=alert]').textContent()).toBe('There is no sample named "<b>cube</b>".');
});

test('no kind of page is wider than a phone', async () => {
  await gallery.page.setViewportSize(PHONE);
  const overflow = (root) => root.scrollWidth - root.clientWidth;
  for (const id of ['', 'triangle', 'blend-explorer', 'playground', 'benchmark']) {
    await gallery.goto(id ? `?time=0&sample=${id}` : '?time=0');
    await gallery.inside('canvas, #scenes section').first().waitFor();
    expect(await find('html').evaluate(overflow), id).toBe(0);
    expect(await gallery.inside('html').evaluate(overflow), id).toBe(0);
  }
});

test('the benchmark lists its scenes, and measures one three ways', async () => {
  await gallery.goto('?sample=benchmark');
  await gallery.inside('#bytes button').click();
  expect(await gallery.inside('h2').allTextContents()).toEqual(SCENES.map(({ title }) => title));
  expect(await gallery.inside('#run').isDisabled()).toBe(true);
  await gallery.inside('#run:enabled').waitFor();

  const verdict = await gallery.inside('#bytes p').textContent();
  expect(verdict).toMatch(/^[\d.]+ × OpenFL’s speed/);
  const cells = await gallery.inside('#bytes td:not(:has(.length))').allTextContents();
  const [ours, openfl, byHand] = [0, 3, 6].map((at) => cells.slice(at, at + 3).map(toNumber));
  // By hand, a frame is a clear, an upload and a draw.
  expect(byHand[2]).toBe(3);
  for (const [script, frame, calls] of [ours, openfl]) {
    expect(frame).toBeGreaterThan(script);
    expect(calls).toBeGreaterThan(3);
  }
  expect(await gallery.inside('iframe').count()).toBe(0);
});

test('a Haxe sample is compiled when it is opened, and shows its source and counters', async () => {
  const id = 'haxe/blend-grid';
  await gallery.open(`?sample=${id}`);
  expect(await find('#code').textContent()).toBe(readFileSync(`samples/${id}/Main.hx`, 'utf8'));
  for (const text of await find('#code .hljs-string').allTextContents()) {
    expect(text).toMatch(/^(["'])[^"]*\1$/);
  }
  expect(await find('#command').textContent()).toMatch(/^pixi-stage3d build Main\.hx /);
  // A hundred cells, each of two quads.
  expect(await gallery.counters()).toMatchObject({ draws: 200, triangles: 400 });
  expect(await gallery.page.evaluate(() => document.activeElement.tagName)).toBe('IFRAME');
});

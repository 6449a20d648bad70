import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser, openPage, screenshot, serveFolder } from '../support.js';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const COMMAND = join(ROOT, 'dist/cli.js');
export const PATIENCE = { timeout: 30_000 };

export const RED = [255, 0, 0];
export const GREEN = [0, 255, 0];
export const BLUE = [0, 0, 255];
export const WHITE = [255, 255, 255];
export const rgb = (color) => [color >> 16, (color >> 8) & 255, color & 255];

/** Starts a program. Its output grows as it runs, and `done` adds the exit code. */
export function start(file, args, { cwd, env } = {}) {
  const child = spawn(file, args, { cwd, env: { ...process.env, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text));
  }
  const done = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code) => resolve({ code, ...output }));
  });
  return { child, output, done };
}

export const command = (args, options) => start(process.execPath, [COMMAND, ...args], options).done;

/** Builds `folder`/site, and fails the test unless that goes without a word. */
export async function build(folder, ...args) {
  const result = await command(['build', ...args, '--out', 'site', '--quiet'], { cwd: folder });
  expect(result).toEqual({ code: 0, stdout: '', stderr: '' });
}

export function write(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** Each file's bytes, as a string, by its path. */
export function contents(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(
    paths.map((path) => [relative(folder, path), readFileSync(path, 'latin1')]),
  );
}

/** A main class whose constructor holds `body`, on line 4. */
export const mainClass = (body = '') => `class Main extends openfl.display.Sprite {
\tpublic function new() {
\t\tsuper();
\t\t${body}
\t}
}
`;

/** Gives a test file folders to work in, and a browser that shows them. */
export function useWorkspace() {
  let root, server, browser;
  let count = 0;
  beforeAll(async () => {
    root = realpathSync(mkdtempSync(join(tmpdir(), 'haxe-test-')));
    server = await serveFolder(root);
    browser = await launchBrowser();
  });
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(async () => {
    await browser.close();
    server.close();
    rmSync(root, { recursive: true });
  });

  const visit = (url, options) => openPage(browser, url, options);
  return {
    project(files = {}, name = `project-${count++}`) {
      mkdirSync(join(root, name));
      write(join(root, name), files);
      return join(root, name);
    },
    open: (folder, options) => visit(`${server.url}${encodeURI(relative(root, folder))}/`, options),
    visit,
  };
}

/** Waits for the page to show each `[x, y, colour]`, to within 2 in each channel. */
export async function expectPixels(page, expected) {
  async function actual() {
    const { at } = await screenshot(page);
    return expected.map(([x, y, color]) => {
      const isNear = at(x, y).every((value, channel) => Math.abs(value - color[channel]) <= 2);
      return [x, y, isNear ? color : at(x, y)];
    });
  }
  await expect.poll(actual, PATIENCE).toEqual(expected);
}

/** Waits for a trace that starts with `label`, and gives the JSON that follows it. */
export async function traced({ logs, errors }, label) {
  const find = () => logs.find((line) => line.includes(`: ${label} `));
  await expect.poll(() => find() ?? errors[0], PATIENCE).toBeDefined();
  expect(errors).toEqual([]);
  return JSON.parse(find().split(`: ${label} `)[1]);
}

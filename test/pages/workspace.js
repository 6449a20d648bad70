/** Folders to write programs in, the command that builds them, and a browser that shows them. */
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { launchBrowser, openPage, serveFolder } from './support.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const COMMAND = join(ROOT, 'dist/cli.js');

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

/** Gives a test file its folders and its browser. Each test's pages are closed after it. */
export function useWorkspace() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'pixi-stage3d-test-')));
  let server, browser;
  let count = 0;
  beforeAll(async () => {
    [server, browser] = await Promise.all([serveFolder(root), launchBrowser()]);
  });
  afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
  afterAll(async () => {
    await browser?.close();
    server?.close();
    rmSync(root, { recursive: true });
  });

  const visit = (url, options) => openPage(browser, url, options);
  return {
    root,
    project(files = {}, name = `project-${count++}`) {
      mkdirSync(join(root, name), { recursive: true });
      write(join(root, name), files);
      return join(root, name);
    },
    open: (folder, options) => visit(`${server.url}${encodeURI(relative(root, folder))}/`, options),
    visit,
  };
}

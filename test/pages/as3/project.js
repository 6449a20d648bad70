import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, vi } from 'vitest';
import { launchBrowser, openPage, serveFolder } from '../support.js';

const COMMAND = resolve('dist/cli.js');

/** A folder to write programs in, build them and open them from, for the length of a test file. */
export function useWorkbench() {
  const root = mkdtempSync(join(tmpdir(), 'pixi-stage3d-as3-'));
  let browser;
  let server;
  beforeAll(async () => {
    [browser, server] = await Promise.all([launchBrowser(), serveFolder(root)]);
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
    rmSync(root, { recursive: true, force: true });
  });

  /** Writes files, given by their paths, into a folder of that name. */
  function write(name, files) {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(root, name, path)), { recursive: true });
      writeFileSync(join(root, name, path), content);
    }
  }

  /** Runs the command in the folder of that name, and has it write the site there. */
  function build(name, args, env = {}) {
    const cwd = join(root, name);
    mkdirSync(cwd, { recursive: true });
    const line = [COMMAND, 'build', ...args, '--out', 'site', '--quiet'];
    return new Promise((done) => {
      const options = { cwd, env: { ...process.env, ...env } };
      execFile(process.execPath, line, options, (error, _, messages) =>
        done({ status: error?.code ?? 0, messages }),
      );
    });
  }

  /** Builds a program that must compile, and opens its page. */
  async function run(name, args, pageOptions) {
    const { status, messages } = await build(name, args);
    if (status !== 0) throw new Error(messages);
    return { messages, ...(await openPage(browser, `${server.url}${name}/site/`, pageOptions)) };
  }

  return { root, write, build, run };
}

/** Waits for something to happen on a page, and fails if the page does first. */
export async function until(hasHappened, errors = []) {
  const isOver = async () => errors.length > 0 || (await hasHappened());
  await vi.waitUntil(isOver, { timeout: 60_000, interval: 100 });
  expect(errors).toEqual([]);
}

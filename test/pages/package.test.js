/** The package as a stranger gets it: packed, and installed in an empty folder. */
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import '../support/matchers.js';
import { launchBrowser, openPage, screenshot, serveFolder } from './support.js';

const folder = mkdtempSync(join(tmpdir(), 'stage3d package é '));
const write = (name, text) => writeFileSync(join(folder, name), text);
const writePage = (name, body) =>
  write(name, `<!doctype html><link rel="icon" href="data:,"><body>${body}`);
const codeOf = (file) => /^```[jt]s\n(.*?)^```/ms.exec(readFileSync(file, 'utf8'))[1];
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const PROGRAM = codeOf('README.md');

async function run(command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd: folder })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

const node = (...args) => run(process.execPath, ...args);

let browser;
let server;

beforeAll(async () => {
  const [{ filename }] = JSON.parse(
    await run('npm', 'pack', resolve('.'), '--ignore-scripts', '--json'),
  );
  const { version } = JSON.parse(readFileSync('node_modules/pixi.js/package.json', 'utf8'));
  write('package.json', '{ "type": "module" }');
  await run(
    'npm',
    'install',
    '--prefer-offline',
    '--no-audit',
    `./${filename}`,
    `pixi.js@${version}`,
    `openfl@${manifest.devDependencies.openfl}`,
  );
  write('main.js', PROGRAM);
  browser = await launchBrowser();
  server = await serveFolder(folder);
});

afterAll(async () => {
  await browser?.close();
  server?.close();
  rmSync(folder, { recursive: true, force: true });
});

async function expectTriangle(path) {
  const { page, errors } = await openPage(browser, server.url + path);
  onTestFinished(() => page.close());
  const { at } = await screenshot(page.locator('canvas'));
  const color = (x, y) => at(x, y).map((byte) => byte / 255);
  const [blue, orange] = [
    [0, 0.2, 0.6],
    [1, 0.6, 0],
  ];
  const mixed = blue.map((value, i) => (value + orange[i]) / 2);
  expect(errors).toEqual([]);
  expect([color(200, 150), color(80, 250), color(80, 50)]).toBeColor([mixed, mixed, blue]);
}

test("the README's program draws when Vite bundles it", async () => {
  writePage('index.html', '<script type="module" src="main.js"></script>');
  await node(resolve('node_modules/vite/bin/vite.js'), 'build', '--base=./', '--outDir=vite');
  await expectTriangle('vite/');
});

test("the README's program draws when Rollup bundles it", async () => {
  const bundle = await rollup({
    input: join(folder, 'main.js'),
    plugins: [nodeResolve({ browser: true }), commonjs()],
    logLevel: 'silent',
  });
  await bundle.write({ dir: join(folder, 'rollup') });
  writePage('rollup/index.html', '<script type="module" src="main.js"></script>');
  await expectTriangle('rollup/');
});

test("the README's program draws from script tags", async () => {
  const globalOf = { 'pixi.js': 'PIXI', 'pixi-stage3d': 'PixiStage3D' };
  const program = PROGRAM.replace(
    /import (.*) from '(.*)'/g,
    (_, names, from) => `const ${names.replaceAll(' as ', ': ')} = ${globalOf[from]}`,
  );
  writePage(
    'tags.html',
    `<script src="node_modules/pixi.js/dist/pixi.min.js"></script>
     <script src="node_modules/pixi-stage3d/dist/pixi-stage3d.js"></script>
     <script>${program}</script>`,
  );
  await expectTriangle('tags.html');
});

test.each([
  ['nodenext', 'nodenext'],
  ['preserve', 'bundler'],
])('its types resolve, and keep the families of factors apart (%s)', async (module, resolution) => {
  cpSync('test/pages/package/types.ts', join(folder, 'types.ts'));
  const options = `--strict --noEmit --skipLibCheck --module ${module} --moduleResolution ${resolution}`;
  const tsc = resolve('node_modules/typescript/bin/tsc');
  expect(await node(tsc, ...options.split(' '), 'types.ts')).toBe('');
});

const ENTRIES = Object.keys(manifest.exports).filter((path) => !path.endsWith('.json'));

test.each(ENTRIES)(
  'the entry %s loads under Node, and leaves no navigator behind',
  async (path) => {
    const report = 'setTimeout(() => console.log(typeof navigator));';
    write('entry.js', `import 'pixi-stage3d${path.slice(1)}';\n${report}`);
    expect(await node('entry.js')).toBe(`${typeof navigator}\n`);
  },
);

test("the manual's test of a game runs under Node", async () => {
  write(
    'game.js',
    `${codeOf('docs/testing.md')}\nconsole.log(context.draws[0].blend.destination);`,
  );
  expect(await node('game.js')).toBe('oneMinusSourceAlpha\n');
});

test('the command is installed', async () => {
  expect(await run('npx', '--no', '--', 'pixi-stage3d', '--version')).toContain(manifest.version);
});

test.each([
  ['haxe/blend-grid', 'Main.hx', [92, 124], [0.6, 0.36, 0.16]],
  ['as3/blend-grid', 'Main.as', [84, 99], [0.9, 0.5, 0.1]],
])('the installed command builds %s', async (sample, main, place, source) => {
  cpSync(`samples/${sample}`, join(folder, sample), { recursive: true });
  const options = ['--width', '640', '--height', '480', '--out', `sites/${sample}`];
  await run('npx', '--no', '--', 'pixi-stage3d', 'build', `${sample}/${main}`, ...options);
  const { page, errors } = await openPage(browser, `${server.url}sites/${sample}/`);
  onTestFinished(() => page.close());
  // One and zero leave the source as it is.
  const color = async () => [(await screenshot(page)).at(...place).map((byte) => byte / 255)];
  await expect.poll(color, { timeout: 30_000 }).toBeColor([source]);
  expect(errors).toEqual([]);
});

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build as bundle } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { command, contents, ROOT, start, useWorkspace } from '../workspace.js';
import { BLUE, expectPixels, mainClass, RED, rgb, traced } from './support.js';

const { project, open } = useWorkspace();
const OPENFL = join(ROOT, 'node_modules/openfl');
let env;

async function run(tool, args, cwd) {
  const result = await start(tool, args, { cwd, env }).done;
  expect(result, result.stderr).toMatchObject({ code: 0 });
}

beforeAll(async () => {
  env = { HAXELIB_PATH: project() };
  await run('haxelib', ['dev', 'pixi-stage3d', join(ROOT, 'compat/haxe')]);
});

test("the haxelib has the package's version", () => {
  const version = (file) => JSON.parse(readFileSync(join(ROOT, file), 'utf8')).version;
  expect(version('compat/haxe/haxelib.json')).toBe(version('package.json'));
});

test('one -lib puts a game on Pixi, under full dead code elimination', async () => {
  const folder = project({
    'Main.hx': `class Main {
      static function main() {
        var stage = new openfl.display.Stage(200, 160, 0x336699, Layer);
        js.Browser.document.body.appendChild(stage.element);
      }
    }`,
    'index.html': `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
      <body style="margin: 0"><script src="bundle.js"></script>`,
  });
  const classPaths = [join(OPENFL, 'lib'), join(import.meta.dirname, 'programs')];
  const args = [...classPaths.flatMap((path) => ['-cp', path]), '-main', 'Main', '-dce', 'full'];
  await run('haxe', [...args, '-lib', 'pixi-stage3d', '-js', 'game.js'], folder);
  expect(existsSync(join(folder, 'atf-decoders.js'))).toBe(true);

  // npm's externs load OpenFL with require, so such a project always has a bundler.
  await bundle({
    entryPoints: [join(folder, 'game.js')],
    alias: { openfl: join(OPENFL, 'lib/openfl') },
    bundle: true,
    logLevel: 'error',
    outfile: join(folder, 'bundle.js'),
  });

  const opened = await open(folder);
  expect(await traced(opened, 'driver')).toContain('Pixi');
  expect(await traced(opened, 'pixi')).toEqual(['webgl', 1]);
  await expectPixels(opened.page, [
    [10, 10, BLUE],
    [100, 100, RED],
    [190, 150, rgb(0x336699)],
  ]);
});

test.each([
  ['Neko', ['-neko', 'out/main.n']],
  ['Node', ['-js', 'out/main.js', '-D', 'nodejs']],
])('a build for %s comes out the same with the library as without', async (_, target) => {
  const source = { 'Main.hx': 'class Main { static function main() trace(1); }' };
  const [plain, withLibrary] = [project(source), project(source)];
  await run('haxe', ['-main', 'Main', ...target], plain);
  await run('haxe', ['-main', 'Main', ...target, '-lib', 'pixi-stage3d'], withLibrary);
  expect(contents(withLibrary)).toEqual(contents(plain));
});

test('the command finds an installed haxelib, and the ones that it depends on', async () => {
  const folder = project({
    'Main.hx': mainClass('trace(Outer.NAME);'),
    'a/haxelib.json': '{ "name": "outer", "version": "1.0.0", "dependencies": { "inner": "" } }',
    'a/Outer.hx': 'class Outer { public static final NAME = Inner.NAME; }',
    'b/Inner.hx': 'class Inner { public static final NAME = "from the inner library"; }',
  });
  const build = () =>
    command(['build', 'Main.hx', '-l', 'outer', '--out', 'site'], { cwd: folder, env });

  await run('haxelib', ['dev', 'outer', join(folder, 'a')]);
  expect(await build()).toMatchObject({
    code: 3,
    stderr: expect.stringContaining('haxelib install inner'),
  });
  await run('haxelib', ['dev', 'inner', join(folder, 'b')]);
  expect(await build()).toMatchObject({ code: 0 });
  expect(contents(folder)['site/lib/program.js']).toContain('from the inner library');
});

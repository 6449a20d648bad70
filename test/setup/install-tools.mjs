/** Installs the tools that the tests need and the machine lacks, or else says what to install. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { findChromium, findOnPath } from './chromium.mjs';

const TOOLS = [
  { name: 'Chromium (on PATH, or named by $CHROMIUM)', apt: 'chromium', find: findChromium },
  { name: 'Haxe 4.2 or later', apt: 'haxe', find: () => findOnPath('haxe') },
  { name: 'Java 11 or later', apt: 'default-jre-headless', find: () => findOnPath('java') },
];
const ROYALE = '@apache-royale/royale-js';
const ROYALE_VERSION = '0.9.12';

function fail(message) {
  console.error(message);
  process.exit(1);
}

function run(command, ...args) {
  console.log(`> ${command} ${args.join(' ')}`);
  const { status } = spawnSync(command, args, { stdio: 'inherit' });
  if (status !== 0) fail('That command failed, and the tests need what it installs.');
}

function installSystemTools(missing) {
  const root = process.getuid?.() === 0;
  if (!findOnPath('apt-get') || !(root || findOnPath('sudo'))) {
    fail(`The tests need these tools:\n${missing.map(({ name }) => `  ${name}`).join('\n')}`);
  }
  const apt = [...(root ? [] : ['sudo']), 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-q'];
  run(...apt, 'update');
  run(...apt, 'install', '--yes', ...missing.map((tool) => tool.apt));
}

/** At 330 MB, Royale is no dependency. It goes where the command looks for it. */
function installRoyale() {
  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'pixi-stage3d');
  if (existsSync(join(cache, 'node_modules', ROYALE, 'package.json'))) return;
  const npm = process.env.npm_execpath ? [process.execPath, process.env.npm_execpath] : ['npm'];
  run(...npm, 'install', '--ignore-scripts', '--prefix', cache, `${ROYALE}@${ROYALE_VERSION}`);
}

const missing = TOOLS.filter(({ find }) => !find());
if (missing.length > 0) installSystemTools(missing);
installRoyale();

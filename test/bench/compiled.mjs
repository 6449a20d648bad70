/** The first scene as a Haxe and an ActionScript program, each on our Context3D and on OpenFL's. */
import { execFileSync } from 'node:child_process';
import { SIZE } from './data.js';
import { createProbe } from './probe.js';

export const COMPILED_SCENES = [
  { id: 'haxe', title: '5,000 objects, from Haxe', main: 'haxe/Main.hx', versusOpenFL: 3 },
  { id: 'as3', title: '5,000 objects, from ActionScript', main: 'as3/Main.as', versusOpenFL: 3 },
];

/** Runs in the page. From then on, its animation frames come only when the result is called. */
async function takeOverFrames() {
  const waiting = [];
  const request = window.requestAnimationFrame;
  window.requestAnimationFrame = (callback) => waiting.push(callback);
  while (waiting.length === 0) await new Promise((resolve) => request(resolve));
  return () => waiting.splice(0).forEach((callback) => callback(performance.now()));
}

/** Builds a scene into `folder`, which is served at `url`, and gives each contender's starter. */
export function compiledStarters({ id, main }, folder, url) {
  const starter = (context3D) => {
    const site = `${folder}/${id}-${context3D}`;
    const stage = `--width ${SIZE} --height ${SIZE} --color 000000 --fps 60`.split(' ');
    const options = ['--out', site, '--context3d', context3D, '--quiet', ...stage];
    execFileSync(process.execPath, ['dist/cli.js', 'build', `test/bench/${main}`, ...options]);
    return async (page) => {
      const ready = page.waitForEvent('console', (message) => message.text().endsWith('ready'));
      await page.goto(`${url}${site}/`);
      await ready;
      await page.evaluate(
        `(${takeOverFrames})().then((draw) => { probe = (${createProbe})(draw) })`,
      );
    };
  };
  return { ours: starter('pixi'), openfl: starter('openfl') };
}

import { expect } from 'vitest';
import { screenshot } from '../support.js';
import { command } from '../workspace.js';

export const PATIENCE = { timeout: 30_000 };

export const RED = [255, 0, 0];
export const GREEN = [0, 255, 0];
export const BLUE = [0, 0, 255];
export const WHITE = [255, 255, 255];
export const rgb = (color) => [color >> 16, (color >> 8) & 255, color & 255];

/** Builds `folder`/site, and fails the test unless that goes without a word. */
export async function build(folder, ...args) {
  const result = await command(['build', ...args, '--out', 'site', '--quiet'], { cwd: folder });
  expect(result).toEqual({ code: 0, stdout: '', stderr: '' });
}

/** A main class whose constructor holds `body`, on line 4. */
export const mainClass = (body = '') => `class Main extends openfl.display.Sprite {
\tpublic function new() {
\t\tsuper();
\t\t${body}
\t}
}
`;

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

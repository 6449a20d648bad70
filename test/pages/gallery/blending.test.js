/** Each blending sample, held at one moment, against the blend equation. */
import { expect, test } from 'vitest';
import { stars } from '../../../samples/particles/galaxy.js';
import { add, clamp, dot, mix, multiply, pinhole, scale } from './geometry.js';
import { NARROW, rgb, useGallery } from './support.js';

const gallery = useGallery('blending', NARROW);

const daySky = (y) => mix(rgb(0x7cc4f5), rgb(0xfff1d6), y / 300);

test('the five worked examples give their results', async () => {
  await gallery.open('?sample=worked-examples&time=0');
  const { at } = await gallery.picture();
  const results = [
    [0.6, 0.4, 0.2],
    [0.72, 0.64, 0.56],
    [1, 1, 1],
    [0.48, 0.32, 0.16],
    [0.92, 0.88, 0.84],
  ];

  results.forEach((result, row) => {
    expect(at([270, 96 * row + 48])).toBeColor(result);
    expect(at([238, 96 * row + 48])).toBeColor([0.8, 0.8, 0.8]);
  });

  // The ball's middle is opaque, so the product tells what is behind it in every row.
  const [ball, over, sum, product, screened] = results.map((_, row) => at([476, 96 * row + 48]));
  const behind = product.map((value, i) => value / ball[i]);
  expect([ball, over]).toBeColor([rgb(0xffc46b), rgb(0xffc46b)], 5);
  expect(sum).toBeColor(clamp(add(ball, behind)), 3);
  expect(screened).toBeColor(add(ball, behind, scale(product, -1)), 3);
});

test('each pixel of the galaxy is the sum of the sparks over it', async () => {
  await gallery.open('?sample=particles&time=2');
  const { at } = await gallery.picture();
  const eye = [0, 3.6, -4];
  const { project } = pinhole(eye);
  const sparks = stars.map(({ radius, angle, height, look }) => {
    const [x, z] = [radius * Math.cos(angle - 0.4), radius * Math.sin(angle - 0.4)];
    const point = [x, height + 0.25 * x, z];
    const depth = Math.hypot(...eye) - dot(point, eye) / Math.hypot(...eye);
    // The gradient ends 15 texels out, in a texture of 32.
    return { centre: project(point), reach: ((15 / 32) * 240 * look[3]) / depth, look };
  });
  const falloff = (out) => (out < 0.35 ? 1 - (0.6 * out) / 0.35 : (0.4 * (1 - out)) / 0.65);

  function light([x, y]) {
    const lights = sparks.flatMap(({ centre, reach, look }) => {
      const out = Math.hypot(x + 0.5 - centre[0], y + 0.5 - centre[1]) / reach;
      return out < 1 ? [scale(look.slice(0, 3), falloff(out))] : [];
    });
    return clamp(add([0.02, 0.02, 0.06], ...lights));
  }

  for (let x = 40; x <= 600; x += 20) {
    for (const y of [160, 240, 320]) expect(at([x, y]), `${x}, ${y}`).toBeColor(light([x, y]), 10);
  }
  expect(await gallery.counters()).toMatchObject({ draws: 1, triangles: 6000 });
});

test('tinted panes multiply the light, and their shine covers it', async () => {
  await gallery.open('?sample=tinted-glass&time=0');
  const { at } = await gallery.picture();
  const [cyan, pink, yellow] = [
    [0.25, 0.85, 1],
    [1, 0.35, 0.7],
    [1, 0.85, 0.2],
  ];

  expect(at([40, 180])).toBeColor(daySky(180));
  expect(at([150, 180])).toBeColor(multiply(daySky(180), cyan));
  expect(at([275, 200])).toBeColor(multiply(daySky(200), cyan, pink));
  expect(at([400, 200])).toBeColor(multiply(daySky(200), pink, yellow));
  expect(at([520, 180])).toBeColor(multiply(daySky(180), yellow));

  const shine = 0xf2 / 255;
  const behind = multiply(daySky(94), cyan);
  expect(at([114, 94])).toBeColor(mix(behind, [shine, shine, shine], shine));
});

test('the cross-fade weighs each channel by the constant colour', async () => {
  await gallery.open('?sample=cross-fade&time=4');
  const { at } = await gallery.picture();
  const constant = [0.75 ** 3, 0.75, Math.sqrt(0.75)];
  const fade = (day, night) => day.map((value, i) => value + constant[i] * (night[i] - value));

  expect(at([320, 470])).toBeColor(fade(rgb(0x4a8a70), rgb(0x0b0c20)));
  expect(at([160, 100])).toBeColor(fade(daySky(100), rgb(0xe4e6ff)));
});

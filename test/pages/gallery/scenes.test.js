/** Each 3D sample, held at one moment, against the scene that its source describes. */
import { expect, test } from 'vitest';
import { skyColor } from '../../../samples/cube-map/sky.js';
import {
  add,
  clamp,
  diffuse,
  dot,
  FOCAL_LENGTH,
  mix,
  multiply,
  pinhole,
  radians,
  scale,
  subtract,
} from './geometry.js';
import { NARROW, rgb, useGallery } from './support.js';

const BACKGROUND = [0.06, 0.07, 0.11];
const UP = [0, 1, 0];
const FRONT = [0, 0, -1];

const gallery = useGallery('scenes', NARROW);

test('the triangle turns anticlockwise, and mixes the colours of its corners', async () => {
  await gallery.open('?sample=triangle&time=1.5');
  const { at } = await gallery.picture();
  const [cos, sin] = [Math.cos(radians(30)), Math.sin(radians(30))];
  function pixelOf([red, green, blue]) {
    const [x, y] = [0.7 * (green - blue), 0.8 * red - 0.4 * (green + blue)];
    return [320 + 240 * (x * cos - y * sin), 240 - 240 * (x * sin + y * cos)];
  }

  for (const shares of [
    [0.8, 0.1, 0.1],
    [0.1, 0.8, 0.1],
    [0.1, 0.1, 0.8],
    [0.3, 0.3, 0.4],
  ]) {
    expect(at(pixelOf(shares))).toBeColor(shares);
  }
  expect(at(pixelOf([-0.05, 0.5, 0.55]))).toBeColor(BACKGROUND);
  // Fifteen floats and three 16-bit indices.
  expect(await gallery.counters()).toMatchObject({ draws: 1, triangles: 1, bytesUploaded: 66 });
});

test('the cube shows its tile under ambient and diffuse light', async () => {
  await gallery.open('?sample=lit-cube&time=0');
  const { at } = await gallery.picture();
  const { project } = pinhole([0, 2.9, -4.2]);
  const tile = [
    { x: 0, y: 0, color: 0xf08a3c },
    { x: 4.5, y: 0, color: 0x17578c },
    { x: -3.3, y: 3.3, color: 0x2a9d9a },
    { x: -6.2, y: -2.6, color: 0xf4ead5 },
  ];

  for (const { x, y, color } of tile) {
    for (const [point, normal] of [
      [[x / 8, y / 8, -1], FRONT],
      [[x / 8, 1, y / 8], UP],
    ]) {
      const lamp = scale([1, 0.94, 0.82], diffuse(point, normal, [1.2, 3.6, -3.2]));
      const light = add([0.3, 0.33, 0.44], lamp);
      expect(at(project(point))).toBeColor(clamp(multiply(rgb(color), light)), 3);
    }
  }
  expect(at(project([1.1, 0, -1]))).toBeColor(BACKGROUND);
});

test('the mirror reflects a ball through its glass, and nothing beyond its edge', async () => {
  await gallery.open('?sample=mirror&time=1.25');
  const { at } = await gallery.picture();
  const { project, normalAt } = pinhole([0, 3.2, -5]);
  const shade = (normal) => 0.6 + 0.42 * dot(normal, [0.36, 0.8, -0.48]);
  const reflect = ([x, y, z]) => [x, -y, z];
  const ballAt = (angle) => [
    1.65 * Math.cos(radians(angle)),
    0.5,
    -1.65 * Math.sin(radians(angle)),
  ];
  const glass = scale([0.25, 0.42, 0.6], shade(UP));

  const [red, middle] = [[1, 0.35, 0.35], ballAt(-30)];
  const pixel = project(middle);
  expect(at(pixel)).toBeColor(scale(red, shade(normalAt(pixel, middle, 0.3))), 3);

  const image = project(reflect(middle));
  const reflected = scale(red, shade(reflect(normalAt(image, reflect(middle), 0.3))));
  expect(at(image)).toBeColor(mix(reflected, glass, 0.55), 3);
  expect(at(project([-1.5, 0, -1.2]))).toBeColor(scale(glass, 0.55));

  // The green ball is at the front, where its image falls off the glass.
  expect(at(project(reflect(ballAt(90))))).toBeColor(BACKGROUND);
});

test('the glow is the rings, blurred twice and tripled', async () => {
  await gallery.open('?sample=glow&time=0');
  const { at } = await gallery.picture();
  const weights = [0.06, 0.12, 0.2, 0.24, 0.2, 0.12, 0.06];
  const taps = weights.flatMap((fine, i) =>
    weights.map((wide, j) => ({ offset: 4 * (i - 3) + 8 * (j - 3), weight: fine * wide })),
  );
  const rings = [
    { radius: 1.6, color: [1, 0.16, 0.5] },
    { radius: 1.15, color: [0.1, 0.65, 1] },
    { radius: 0.7, color: [1, 0.6, 0.12] },
  ].map(({ radius, color }) => ({ radius: (radius * FOCAL_LENGTH) / 5, color }));

  /** How much of a texel of the small texture, four pixels wide, a ring covers. */
  function cover({ radius }, x, y) {
    const outside = Math.abs(Math.hypot(x, y) - radius) - 0.03 * radius;
    return Math.min(Math.max(0.5 - outside / 4, 0), 1);
  }
  function glow(x) {
    let sum = [0, 0, 0];
    for (const ring of rings) {
      for (const across of taps) {
        for (const down of taps) {
          const covered = cover(ring, x + across.offset, down.offset);
          sum = add(sum, scale(ring.color, 3 * covered * across.weight * down.weight));
        }
      }
    }
    return sum;
  }

  // Four samples to a texel give a ring's width only to the nearest pixel, out of eleven at most.
  const tolerance = 12;
  for (const x of [2, 62, 106, 150, 170, 202, 214, 262]) {
    const expected = clamp(add([0.02, 0.02, 0.06], glow(x + 0.5)));
    expect(at([320 + x, 240]), `${x}`).toBeColor(expected, tolerance);
  }
  const sharp = mix(rings[0].color, [1, 1, 1], 0.55);
  expect(at([320 + 186, 240])).toBeColor(clamp(add(sharp, glow(186.5))), tolerance);
});

test.each([
  ['the cube-map sample', '?sample=cube-map&time=0'],
  ['the front page', '?time=0'],
])('%s shows the sky, and a ball that reflects it', async (name, query) => {
  await gallery.open(query);
  const { at } = await gallery.picture();
  const { ray, normalAt } = pinhole([0, 0.5, -4.6]);
  const sky = (direction) => scale(skyColor(direction), 1 / 255);

  for (const pixel of [
    [30, 30],
    [610, 120],
    [20, 150],
  ]) {
    expect(at(pixel)).toBeColor(sky(ray(pixel)), 3);
  }
  // These reflect the sides behind, above, to the left, to the right and below.
  for (const pixel of [
    [330, 225],
    [340, 125],
    [225, 235],
    [420, 225],
    [345, 320],
  ]) {
    const normal = normalAt(pixel, [0, 0, 0], 1.05);
    const reflected = subtract(ray(pixel), scale(normal, 2 * dot(ray(pixel), normal)));
    expect(at(pixel), `${pixel}`).toBeColor(multiply(sky(reflected), [0.9, 0.95, 1]), 4);
  }
});

test('each instance has its own place, height and colour, from one draw', async () => {
  await gallery.open('?sample=instancing&time=0');
  const { at } = await gallery.picture();
  const { project } = pinhole([7.4 * Math.sin(0.6), 6.4, -7.4 * Math.cos(0.6)]);
  const line = Array.from({ length: 31 }, (_, i) => 0.2 * (i - 15));
  // Nothing can hide the top of a cube on a crest.
  const crests = line
    .flatMap((x) => line.map((z) => ({ x, z, distance: Math.hypot(x, z) })))
    .filter(({ distance }) => Math.cos(3.2 * distance) > 0.9);

  expect(crests.length).toBeGreaterThan(100);
  for (const { x, z, distance } of crests) {
    const height = 0.22 * Math.cos(3.2 * distance);
    const out = Math.min(distance / 3.4, 1);
    const color = [1 - 0.85 * out ** 2, 0.62 - 0.9 * out * (1 - out), 0.2 + out];
    expect(at(project([x, height + 0.16, z]))).toBeColor(clamp(scale(color, 0.81 + height)));
  }
  expect(await gallery.counters()).toMatchObject({ draws: 1, triangles: 961 * 12 });
});

test('three outputs hold colour, normal and position, and are lit from those', async () => {
  await gallery.open('?sample=multiple-outputs&time=0');
  const { at } = await gallery.picture();
  const { normalAt } = pinhole([0, 0, -5], [240, 240]);
  const color = [1, 0.95, 0.9];
  const pack = (vector, factor) => add(scale(vector, factor), [0.5, 0.5, 0.5]);

  for (const pixel of [
    [250, 234],
    [230, 246],
  ]) {
    const normal = normalAt(pixel, [0, 0, 0], 0.24);
    const point = scale(normal, 0.24);
    const inset = (index) => at([468 + pixel[0] / 4, 46 + 134 * index + pixel[1] / 4]);
    expect(inset(0)).toBeColor(color);
    expect(inset(1)).toBeColor(pack(normal, 0.5), 5);
    expect(inset(2)).toBeColor(pack(point, 0.25));

    const warm = scale([1, 0.7, 0.4], diffuse(point, normal, [3, 0, -3]));
    const cool = scale([0.15, 0.45, 0.9], diffuse(point, normal, [-3, 0, -1]));
    expect(at(pixel)).toBeColor(clamp(multiply(color, add([0.12, 0.12, 0.18], warm, cool))), 4);
  }
});

test('the HUD lies over the scene, and textures cross in both directions', async () => {
  await gallery.open('?sample=pixi-hud&time=5');
  const { at } = await gallery.picture();
  const { project } = pinhole([0, 2.6, -6.5]);
  const [mint, crate, border] = [0x5eead4, 0xe72264, 0xff9fbd].map(rgb);

  // What Pixi drew, on the front of the cube.
  expect(at(project([0.5, 0.55, -0.85]))).toBeColor(scale(crate, 0.9));
  expect(at(project([0.81, 0.3, -0.85]))).toBeColor(scale(border, 0.9));

  // What Stage3D drew from above, in a sprite with a round mask.
  expect(at([556 + 11, 84 - 11])).toBeColor(crate, 4);
  expect(at([556 + 32, 84])).toBeColor([0.05, 0.2, 0.24]);
  expect(at([556 + 62, 84 + 62])).toBeColor(BACKGROUND);

  // The heading is 90 degrees, so a quarter of the bar is full.
  const panel = mix(BACKGROUND, mint, 0.12);
  expect(at([180, 40])).toBeColor(panel);
  expect(at([32 + 38, 88])).toBeColor(mint);
  expect(at([32 + 42, 88])).toBeColor(mix(panel, mint, 0.25));
});

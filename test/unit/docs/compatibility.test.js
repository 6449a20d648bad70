import { readFileSync } from 'node:fs';
import * as stage3d from 'pixi-stage3d';
import { Stage3D } from 'pixi-stage3d/testing';
import { expect, test } from 'vitest';
import { rig } from '../support.js';

const page = readFileSync('docs/compatibility.md', 'utf8');
const section = (title) => page.split(/^## /m).find((text) => text.startsWith(`${title}\n`));
const rowsOf = (text) =>
  [...text.matchAll(/^\| (`.*)\|$/gm)].map(([, row]) => row.split('|').map((cell) => cell.trim()));
const namesIn = (cell) => cell.match(/\w+/g);

const r = rig();
const texture = r.context.createTexture(1, 1, 'bgra', false);
const INSTANCES = {
  Stage3D: new Stage3D(),
  Context3D: r.context,
  VertexBuffer3D: r.corners,
  IndexBuffer3D: r.indices,
  Program3D: r.context.createProgram(),
  TextureBase: texture,
  Texture: texture,
  CubeTexture: r.context.createCubeTexture(1, 'bgra', false),
  RectangleTexture: r.context.createRectangleTexture(1, 1, 'bgra', false),
  VideoTexture: r.context.createVideoTexture(),
};

const [, ...classes] = section('Members').split(/^### /m);
const MEMBERS = Object.fromEntries(
  classes.map((text) => [namesIn(text)[0], rowsOf(text).flatMap(([cell]) => namesIn(cell))]),
);

test.each(Object.entries(INSTANCES))('%s has each member that the page lists', (name, instance) => {
  const has = (member) => member in instance || member in stage3d[name];
  expect(instance).toBeInstanceOf(stage3d[name]);
  expect(MEMBERS[name].length).toBeGreaterThan(0);
  expect(MEMBERS[name].filter((member) => !has(member))).toEqual([]);
});

test('the page lists no other class', () => {
  expect(Object.keys(MEMBERS)).toEqual(Object.keys(INSTANCES));
});

test('the page lists each enum, with its constants in the order of their numbers', () => {
  const listed = rowsOf(section('Enums')).map(([name, constants]) => [
    namesIn(name)[0],
    Object.fromEntries(namesIn(constants).map((constant, number) => [constant, number])),
  ]);
  const exported = Object.entries(stage3d).filter(([name]) => /^Context3D(?!$|Clear)/.test(name));
  expect(Object.fromEntries(listed)).toEqual(Object.fromEntries(exported));
});

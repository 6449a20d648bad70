/** The form, which is where the explorer's state lives. */
import { byId } from '../shared/dom.js';
import {
  ADD,
  type BlendState,
  type Color,
  type Colors,
  type Equation,
  type Factor,
  factor,
  FACTORS,
  isBoth,
  OPERATIONS,
} from './blending.js';
import type { Dialect } from './dialects.js';

const select = (id: string): HTMLSelectElement => byId(id);
const input = (id: string): HTMLInputElement => byId(id);

export function readDialect(): Dialect {
  return new FormData(byId<HTMLFormElement>('explorer')).get('dialect') as Dialect;
}

/** The factors that a dialect takes, for the source and for the destination. */
export function factorsOf(dialect: Dialect): [sources: Factor[], destinations: Factor[]] {
  const sources = FACTORS.filter((known) => known[dialect]);
  return [sources, sources.filter((known) => !isBoth(known))];
}

/** Keeps the choice if it is still on offer. */
function offer(id: string, choices: [name: string, value: string][], fallback: string): void {
  const menu = select(id);
  const { value } = menu;
  menu.replaceChildren(...choices.map((choice) => new Option(...choice)));
  menu.value = choices.some((choice) => choice[1] === value) ? value : fallback;
}

/** Fills the menus with a dialect's names. */
export function spellMenus(dialect: Dialect): void {
  const [sources, destinations] = factorsOf(dialect).map((factors) =>
    factors.map((known): [string, string] => [known[dialect], known.d3d]),
  );
  const operations = OPERATIONS.map((known): [string, string] => [
    known[dialect === 'stage3d' ? 'd3d' : dialect],
    known.d3d,
  ]);
  for (const part of ['color', 'alpha']) {
    offer(`${part}-source`, sources, part === 'color' ? 'SRCALPHA' : 'ONE');
    offer(`${part}-destination`, destinations, 'INVSRCALPHA');
    offer(`${part}-operation`, operations, 'ADD');
  }
}

export function choosePair(source: string, destination: string): void {
  select('color-source').value = source;
  select('color-destination').value = destination;
}

function readEquation(part: string): Equation {
  return {
    source: factor(select(`${part}-source`).value),
    destination: factor(select(`${part}-destination`).value),
    operation: OPERATIONS.find(({ d3d }) => d3d === select(`${part}-operation`).value)!,
  };
}

function readColor(name: string): Color {
  const rgb = parseInt(input(`${name}-rgb`).value.slice(1), 16);
  const alpha = input(`${name}-alpha`).valueAsNumber;
  return [(rgb >> 16) / 255, ((rgb >> 8) & 255) / 255, (rgb & 255) / 255, alpha];
}

export function readColors(): Colors {
  const [source, destination, constant] = ['source', 'destination', 'constant'].map(readColor);
  return { source, destination, constant };
}

export function readState(dialect: Dialect): BlendState {
  const color = readEquation('color');
  const constant = readColor('constant');
  if (dialect === 'stage3d') {
    return { enabled: true, color: { ...color, operation: ADD }, alpha: null, constant };
  }
  const alpha = input('separate').checked ? readEquation('alpha') : null;
  return { enabled: input('enabled').checked, color, alpha, constant };
}

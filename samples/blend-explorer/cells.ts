/** The labels around the grid's canvas, and a button over each of its cells. */
import { byId, element } from '../shared/dom.js';
import type { Equation, Factor } from './blending.js';
import { factorsOf } from './controls.js';
import type { Dialect } from './dialects.js';

const ARROWS: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

export function layOutCells(
  dialect: Dialect,
  choose: (source: string, destination: string) => void,
): void {
  const [sources, destinations] = factorsOf(dialect);
  const label = (known: Factor): HTMLElement =>
    element('span', { title: known[dialect], 'data-factor': known.d3d }, known.symbol);
  byId('rows').replaceChildren(...sources.map(label));
  byId('columns').replaceChildren(...destinations.map(label));

  const buttons = sources.map((source, row) =>
    destinations.map((destination, column) => {
      const title = `${source[dialect]}, ${destination[dialect]}`;
      const id = `${source.d3d}-${destination.d3d}`;
      const button = element('button', { id, title, type: 'button', role: 'radio' });
      button.addEventListener('click', () => choose(source.d3d, destination.d3d));
      button.addEventListener('keydown', (event) => {
        if (!(event.key in ARROWS)) return;
        event.preventDefault();
        const [down, right] = ARROWS[event.key];
        const next: HTMLElement | undefined = buttons[row + down]?.[column + right];
        next?.focus();
        next?.click();
      });
      return button;
    }),
  );
  byId('cells').replaceChildren(...buttons.flat());
  byId('grid').style.setProperty('--columns', `${destinations.length}`);
}

/** Tab stops at the chosen cell alone, and the arrow keys move on from there. */
export function markCell({ source, destination }: Equation): void {
  for (const button of byId('cells').querySelectorAll('button')) {
    const chosen = button.id === `${source.d3d}-${destination.d3d}`;
    button.setAttribute('aria-checked', `${chosen}`);
    button.tabIndex = chosen ? 0 : -1;
  }
  for (const [id, { d3d }] of [
    ['rows', source],
    ['columns', destination],
  ] as const) {
    for (const label of byId(id).querySelectorAll('span')) {
      label.classList.toggle('chosen', label.dataset.factor === d3d);
    }
  }
}

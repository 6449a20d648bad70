/** The formula with its numbers, and the state in each API's spelling. */
import { highlight } from '../gallery/highlight.js';
import { byId, copyOnClick, element } from '../shared/dom.js';
import { type BlendState, type Colors, inEffect, workOut } from './blending.js';
import { type Dialect, write } from './dialects.js';

const SPELLINGS = {
  stage3d: 'Stage3D',
  pixi: 'Pixi blend mode',
  d3d: 'Direct3D 9',
  mdx: 'Managed DirectX',
  xna: 'XNA 3',
} as const;

const listings = Object.entries(SPELLINGS).map(([name, title]) => {
  const code = element('pre', { id: `code-${name}`, tabindex: '0' });
  const copy = element('button', { type: 'button', 'aria-describedby': `title-${name}` }, 'Copy');
  copyOnClick(copy, () => code.textContent);
  const bar = element('div', { class: 'bar' }, element('h2', { id: `title-${name}` }, title), copy);
  const panel = element('section', { class: 'panel' }, bar, code);
  return { name: name as keyof typeof SPELLINGS, panel, code };
});

/** The chosen dialect stands beside the formula, and the others below. */
export function placeListings(dialect: Dialect): void {
  for (const { name, panel } of listings) byId(name === dialect ? 'line' : 'others').append(panel);
}

export function showCode(state: BlendState): void {
  for (const { name, code } of listings) highlight(code, write(name, state), 'ts');
}

function inSymbols(state: BlendState): string {
  const { source, destination, operation } = inEffect(state, 0);
  const term = (color: string, symbol: string): string => {
    if (!operation.weighs) return color;
    return symbol.includes('−') ? `${color} × (${symbol})` : `${color} × ${symbol}`;
  };
  return operation.write(term('S', source.symbol), term('D', destination.symbol));
}

export function showFormula(state: BlendState, colors: Colors, pixel: number[]): void {
  byId('equation').textContent = inSymbols(state);
  const rows = [...'RGBA'].map((name, channel) => {
    const [sum, value] = workOut(state, colors, channel);
    const byte = Math.round(255 * Math.min(Math.max(value, 0), 1));
    return element(
      'tr',
      {},
      element('th', { scope: 'row' }, name),
      element('td', {}, `${sum} = ${value.toFixed(2)}`),
      element('td', { class: 'formula' }, `${byte}`),
      element('td', { class: 'gpu' }, `${pixel[channel]}`),
    );
  });
  byId('channels').replaceChildren(...rows);
}

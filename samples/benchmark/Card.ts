import type { Figures, Results, Scene } from '../../test/bench/inPage.js';
import { element } from '../shared/dom.js';

const CONTENDERS = [
  ['ours', 'pixi-stage3d'],
  ['openfl', 'OpenFL'],
  ['webgl', 'WebGL by hand'],
] as const;

const HEADINGS = ['', '', 'script ms', 'frame ms', 'GL calls'];

/** `longest` is the script time that fills the bar. */
function row(name: string, figures?: Figures, longest = 1): HTMLElement {
  const bar = element('div', { class: 'length' });
  bar.style.width = `${(100 * (figures?.script.median ?? 0)) / longest}%`;
  const numbers = [
    figures?.script.median.toFixed(2),
    figures?.frame.median.toFixed(1),
    figures?.calls.toLocaleString('en'),
  ];
  const cells = [bar, ...numbers].map((content) => element('td', {}, content ?? '–'));
  return element('tr', {}, element('th', { scope: 'row' }, name), ...cells);
}

/** One scene's figures, and the button that asks for them. */
export class Card {
  readonly scene: Scene;
  readonly panel: HTMLElement;
  readonly button: HTMLButtonElement;
  readonly #rows = element('tbody');
  readonly #verdict = element('p');

  constructor(scene: Scene) {
    this.scene = scene;
    this.button = element('button', { 'aria-label': `Run ${scene.title}` }, 'Run');
    const title = element('h2', {}, scene.title);
    const bar = element('div', { class: 'bar' }, title, this.button);
    const headings = HEADINGS.map((text) => element('th', { scope: 'col' }, text));
    const head = element('thead', {}, element('tr', {}, ...headings));
    const table = element('table', {}, head, this.#rows);
    this.panel = element('section', { id: scene.id, class: 'panel' }, bar, table, this.#verdict);
    this.#show('ready', 'Not run yet.');
  }

  showWaiting(): void {
    this.#show('waiting', 'Measuring…');
  }

  showResults(results: Results): void {
    const times = results.openfl.script.median / results.ours.script.median;
    // A browser may round its clock so coarsely that a frame of ours takes no time.
    const verdict = Number.isFinite(times)
      ? `${times.toFixed(1)} × OpenFL’s speed, in script time.`
      : 'This browser’s clock is too coarse to compare the times.';
    this.#show('done', verdict, results);
  }

  showProblem(text: string): void {
    this.#show('failed', text);
  }

  #show(state: string, verdict: string, results?: Results): void {
    const longest =
      results && Math.max(...Object.values(results).map(({ script }) => script.median));
    this.#rows.replaceChildren(
      ...CONTENDERS.map(([id, name]) => row(name, results?.[id], longest)),
    );
    this.#verdict.textContent = verdict;
    this.panel.dataset.state = state;
  }
}

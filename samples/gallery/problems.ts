/** Shows an uncaught error, such as a browser's lack of WebGL 2, in place of the page. */
import { element } from '../shared/dom.js';

export function showProblem(problem: unknown): void {
  document.body.replaceChildren(element('pre', { class: 'problem', role: 'alert' }, `${problem}`));
}

addEventListener('error', (event) => showProblem(event.error ?? event.message));

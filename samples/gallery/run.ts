/// <reference types="vite/client" />
/** Runs the sample that the address names, alone on the page. */
import { element } from '../shared/dom.js';

const programs = import.meta.glob(['../*/main.ts']);
const name = new URLSearchParams(location.search).get('sample');

function showProblem(problem: unknown): void {
  document.body.replaceChildren(element('pre', { class: 'problem', role: 'alert' }, `${problem}`));
}

addEventListener('error', (event) => showProblem(event.error ?? event.message));

const run = programs[`../${name}/main.ts`];
if (run) run().catch(reportError);
else showProblem(`There is no sample named "${name}".`);

/// <reference types="vite/client" />
/** Runs the sample that the address names, alone on the page. */
import { showProblem } from './problems.js';

const programs = import.meta.glob(['../*/main.ts']);
const name = new URLSearchParams(location.search).get('sample');

const run = programs[`../${name}/main.ts`];
if (run) run().catch(reportError);
else showProblem(`There is no sample named "${name}".`);

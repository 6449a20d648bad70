import { AGALMiniAssembler, type ByteArray, type Program3D } from 'pixi-stage3d';
import { highlight } from '../gallery/highlight.js';
import { byId } from '../shared/dom.js';
import { animate, createStage, report } from '../shared/stage.js';
import { EXAMPLES } from './examples.js';
import { Scene } from './Scene.js';

type Half = 'vertex' | 'fragment';

const { context } = await createStage({ parent: byId('picture') });
const assembler = new AGALMiniAssembler();
const scene = new Scene(context);
const example = byId<HTMLSelectElement>('example');
const version = byId<HTMLSelectElement>('version');

/** The last program that drew. It stays while the source has an error. */
let program: Program3D | undefined;
let now = 0;

function assemble(half: Half): ByteArray {
  const source = byId<HTMLTextAreaElement>(half).value;
  const bytecode = assembler.assemble(half, source, Number(version.value));
  // As in Flash, the assembler does not throw.
  if (assembler.error)
    throw new SyntaxError(`The ${half} program does not assemble.\n${assembler.error}`);
  return bytecode;
}

function showStatus(text: string, isProblem: boolean): void {
  byId('status').textContent = text;
  byId('status').classList.toggle('problem', isProblem);
}

function showGlsl(): void {
  const half = new FormData(byId<HTMLFormElement>('half')).get('half') as Half;
  highlight(byId('glsl'), program?.glsl?.[half] ?? '', 'glsl');
}

function compile(): void {
  const candidate = context.createProgram();
  try {
    const [vertex, fragment] = [assemble('vertex'), assemble('fragment')];
    candidate.upload(vertex, fragment);
    // Some faults, such as a stream that is not there, show only in a draw.
    scene.use(candidate);
    scene.draw(now);
    report(context);

    program?.dispose();
    program = candidate;
    showStatus(`Running ${vertex.length} + ${fragment.length} bytes of AGAL.`, false);
    showGlsl();
  } catch (error) {
    candidate.dispose();
    if (program) scene.use(program);
    showStatus((error as Error).message, true);
  }
}

function loadExample(): void {
  const chosen = EXAMPLES[example.value];
  for (const half of ['vertex', 'fragment'] as const) {
    byId<HTMLTextAreaElement>(half).value = chosen[half].replace(/^ {6}/gm, '').trim();
  }
  version.value = String(chosen.version);
  scene.shape = chosen.shape;
  compile();
}

let waiting: number | undefined;
byId('editor').addEventListener('input', ({ target }) => {
  clearTimeout(waiting);
  if (target === example) loadExample();
  else waiting = window.setTimeout(compile, 250);
});
byId('half').addEventListener('change', showGlsl);

example.append(...Object.keys(EXAMPLES).map((name) => new Option(name)));
loadExample();
animate(context, (seconds) => scene.draw((now = seconds)));

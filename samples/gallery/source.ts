/** The pane that shows a sample's files. */
import { byId, copyOnClick, element } from '../shared/dom.js';
import type { Sample, SourceFile } from './catalog.js';
import { highlight } from './highlight.js';

const texts = import.meta.glob<string>(['../*/*.ts', '!./*', '!../*/*.d.ts'], {
  query: '?raw',
  import: 'default',
});

/** A sample's main.ts and all that it imports from among the samples, with its own files first. */
async function loadFiles(id: string): Promise<SourceFile[]> {
  const paths = new Set([`${id}/main.ts`]);
  const files: SourceFile[] = [];
  for (const path of paths) {
    const text = await texts[`../${path}`]?.();
    if (text === undefined) continue;
    files.push({ name: path.replace(`${id}/`, ''), text });
    for (const [, relative] of text.matchAll(/from '(\..*)\.js'/g)) {
      paths.add(new URL(`${relative}.ts`, `file:///${path}`).pathname.slice(1));
    }
  }
  return files.sort((a, b) => Number(a.name.includes('/')) - Number(b.name.includes('/')));
}

export async function showSource(sample: Sample): Promise<void> {
  const files = sample.files ?? (await loadFiles(sample.id));
  const code = byId('code');

  function show({ name, text }: SourceFile): void {
    highlight(code, text, name.slice(name.lastIndexOf('.') + 1));
    code.scrollTo(0, 0);
  }

  const tabs = files.map((file, index) => {
    const radio = element('input', { type: 'radio', name: 'file' });
    radio.checked = index === 0;
    radio.addEventListener('change', () => show(file));
    return element('label', {}, radio, file.name);
  });
  byId('files').replaceChildren(...tabs);
  copyOnClick(byId('copy'), () => code.textContent);
  show(files[0]);
}

/** The gallery's page: the front page, or the sample that `?sample=` names. */
import { byId, element } from '../shared/dom.js';
import { loadCatalog, type Sample } from './catalog.js';
import { play } from './player.js';
import { showSource } from './source.js';

const FRONT_PAGE_SAMPLE = 'cube-map';

/** takeThumbnails.mjs makes these. */
const thumbnails = import.meta.glob<string>('./thumbnails/*', { eager: true, import: 'default' });
const catalog = await loadCatalog();
const groups = [...new Set(catalog.map(({ group }) => group))];

function link({ id }: Sample, ...children: (Node | string)[]): HTMLAnchorElement {
  return element('a', { href: `?sample=${id}` }, ...children);
}

function card(sample: Sample): HTMLElement {
  const name = `./thumbnails/${sample.id.replace('/', '-')}`;
  const src = thumbnails[`${name}.jpg`] ?? thumbnails[`${name}.svg`];
  const picture = src
    ? element('img', { class: 'picture', src, alt: '' })
    : element('div', { class: 'picture' });
  const words = [element('h3', {}, sample.title), element('p', {}, sample.summary)];
  return link(sample, picture, ...words);
}

/** A heading and a list for each group of samples. */
function sections(item: (sample: Sample) => HTMLElement): HTMLElement[] {
  return groups.map((name) => {
    const members = catalog.filter(({ group }) => group === name);
    const list = element('ul', {}, ...members.map((sample) => element('li', {}, item(sample))));
    return element('section', {}, element('h2', {}, name), list);
  });
}

async function showFrontPage(unknownName: string | null): Promise<void> {
  document.body.dataset.page = 'front';
  if (unknownName !== null) {
    byId('missing').textContent = `There is no sample named "${unknownName}".`;
  }
  byId('cards').replaceChildren(...sections(card));
  await play(catalog.find(({ id }) => id === FRONT_PAGE_SAMPLE)!);
}

async function showSample(current: Sample): Promise<void> {
  document.body.dataset.page = current.tool ? 'tool' : 'sample';
  document.title = `${current.title} · pixi-stage3d`;
  byId('title').textContent = current.title;
  byId('summary').textContent = current.summary;
  const entries = sections((sample) => {
    const entry = link(sample, sample.title);
    if (sample === current) entry.setAttribute('aria-current', 'page');
    return entry;
  });
  byId('menu').replaceChildren(...entries);
  await Promise.all([play(current), showSource(current)]);
}

const wanted = new URLSearchParams(location.search).get('sample');
const found = catalog.find(({ id }) => id === wanted);
await (found ? showSample(found) : showFrontPage(wanted));

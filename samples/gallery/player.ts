/** Runs a sample in a frame of its own, so that each starts on a clean page and leaves nothing. */
import type { Context3D, FrameStats } from 'pixi-stage3d';
import { byId, element } from '../shared/dom.js';
import type { Sample } from './catalog.js';

type Backdrop = Element & { stage3Ds: { context3D: Context3D | null }[] };

const STAGE = { width: 640, height: 480 };

function showStats(stats: FrameStats): void {
  for (const [name, count] of Object.entries(stats)) {
    const text = count.toLocaleString('en');
    if (byId(name).textContent !== text) byId(name).textContent = text;
  }
}

function offerPause(frame: HTMLIFrameElement): void {
  const button = byId('pause');
  function setPaused(paused: boolean): void {
    frame.toggleAttribute('data-paused', paused);
    button.textContent = paused ? 'Play' : 'Pause';
  }
  button.hidden = false;
  button.addEventListener('click', () => setPaused(!frame.hasAttribute('data-paused')));
  setPaused(matchMedia('(prefers-reduced-motion: reduce)').matches);
}

function followContentHeight(frame: HTMLIFrameElement): void {
  const { body } = frame.contentDocument!;
  new ResizeObserver(() => {
    const height = Math.ceil(body.getBoundingClientRect().height);
    // Resizing from inside the observer would be reported as a loop.
    requestAnimationFrame(() => (frame.style.height = `${height}px`));
  }).observe(body);
}

/** A compiled program has a stage of one size, so it is scaled to the room that there is. */
function scaleToFit(frame: HTMLIFrameElement): void {
  const screen = byId('screen');
  const stage = frame.contentDocument!.getElementById('stage');
  const width = stage?.offsetWidth || STAGE.width;
  const height = stage?.offsetHeight || STAGE.height;
  screen.style.aspectRatio = `${width} / ${height}`;
  Object.assign(frame.style, { width: `${width}px`, height: `${height}px` });
  new ResizeObserver(() => (frame.style.scale = `${screen.clientWidth / width}`)).observe(screen);
}

/** A compiled program knows nothing of the gallery, but the element under its stage has its layers. */
function pollStats(frame: HTMLIFrameElement): void {
  setInterval(() => {
    const backdrop = frame.contentDocument?.querySelector<Backdrop>('.pixi-stage3d');
    const context = backdrop?.stage3Ds[0].context3D;
    if (context?.frameStats.draws) showStats(context.frameStats);
  }, 250);
}

/** Resolves to whether there is a site to show. If not, the screen says why. */
async function compile({ id, group, command }: Sample): Promise<boolean> {
  const screen = byId('screen');
  // Each word is kept whole, or a line could break inside "--out".
  const words = command!.split(/(?<= )/).map((word) => element('span', {}, word));
  byId('command').replaceChildren(...words);
  screen.replaceChildren(element('p', { role: 'status' }, `Compiling the ${group} source…`));
  const { problem } = await fetch(`compiled/build/${id}`)
    .then((response) => response.json())
    .catch((error) => ({ problem: `The gallery's server did not answer. ${error}` }));
  if (problem) screen.replaceChildren(element('pre', { class: 'problem', role: 'alert' }, problem));
  return !problem;
}

export async function play(sample: Sample): Promise<void> {
  const frame = element('iframe', { title: sample.title });
  frame.addEventListener('frame', (event) => showStats((event as CustomEvent).detail));
  const query = new URLSearchParams(location.search);

  if (sample.command) {
    if (!(await compile(sample))) return;
    frame.src = `compiled/site/${sample.id}/index.html`;
    Object.assign(frame.style, { width: `${STAGE.width}px`, height: `${STAGE.height}px` });
    frame.addEventListener('load', () => {
      scaleToFit(frame);
      // A game takes keys at once, with no click first.
      frame.focus({ preventScroll: true });
    });
    pollStats(frame);
  } else if (sample.tool) {
    frame.src = `${sample.id}/?${query}`;
    frame.addEventListener('load', () => followContentHeight(frame));
  } else {
    query.set('sample', sample.id);
    frame.src = `run.html?${query}`;
    frame.tabIndex = -1;
  }
  if (!sample.command && !sample.still) offerPause(frame);

  const alone = byId<HTMLAnchorElement>('alone');
  alone.href = frame.src;
  alone.hidden = false;
  byId('screen').replaceChildren(frame);
}

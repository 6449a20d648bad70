import { runScene, SCENES } from '../../test/bench/inPage.js';
import { byId } from '../shared/dom.js';
import { Card } from './Card.js';

const cards = SCENES.map((scene) => new Card(scene));
let queue: Card[] = [];

function setRunning(running: boolean): void {
  for (const button of [byId<HTMLButtonElement>('run'), ...cards.map((card) => card.button)]) {
    button.disabled = running;
  }
  byId('stop').hidden = !running || queue.length < 2;
  if (!running) byId('status').textContent = '';
}

/** One scene at a time, so that none takes time from another. */
async function run(chosen: Card[]): Promise<void> {
  queue = [...chosen];
  setRunning(true);
  for (let card = queue.shift(); card; card = queue.shift()) {
    byId('status').textContent = `Measuring ${card.scene.title}…`;
    card.showWaiting();
    try {
      card.showResults(await runScene(card.scene, byId('frames')));
    } catch (error) {
      card.showProblem(`${error}`);
    }
  }
  setRunning(false);
}

for (const card of cards) card.button.addEventListener('click', () => run([card]));
byId('run').addEventListener('click', () => run(cards));
byId('stop').addEventListener('click', () => {
  queue = [];
  byId('stop').hidden = true;
});
byId('scenes').append(...cards.map((card) => card.panel));

/** The benchmark in the reader's own browser, for the gallery. Script time is then by the wall clock. */
import { measure } from './measure.js';
import { CONTENDERS } from './scenes.js';

export { SCENES } from './scenes.js';

const SCRIPT = new URL('./contender.js', import.meta.url);

async function openFrame(parent, contender, scene) {
  const frame = Object.assign(document.createElement('iframe'), {
    width: 512,
    height: 512,
    title: contender,
  });
  frame.srcdoc = `<body style="margin: 0; overflow: hidden"><script type="module" src="${SCRIPT}"></script>`;
  await new Promise((resolve) => parent.appendChild(frame).addEventListener('load', resolve));
  await frame.contentWindow.start(contender, scene);
  return { call: (method) => frame.contentWindow.probe[method]() };
}

/** Runs a scene in three frames inside `parent`, which it empties afterwards. */
export async function runScene(scene, parent) {
  try {
    const windows = {};
    for (const contender of CONTENDERS)
      windows[contender] = await openFrame(parent, contender, scene);
    return await measure(scene, windows);
  } finally {
    parent.replaceChildren();
  }
}

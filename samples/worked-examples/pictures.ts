import type { Context3D, RectangleTexture } from 'pixi-stage3d';
import { DAY, landscape, paintTexture } from '../shared/art.js';
import { HEIGHT, WIDTH } from '../shared/stage.js';

/** A name and two factors at the left of each row. */
export function paintLabels(
  context: Context3D,
  rows: readonly (readonly string[])[],
): RectangleTexture {
  return paintTexture(context, WIDTH, HEIGHT, (pen) => {
    pen.fillStyle = '#0f121c';
    pen.fillRect(0, 0, WIDTH, HEIGHT);
    rows.forEach(([name, source, destination], row) => {
      const top = (row * HEIGHT) / rows.length;
      pen.font = '600 20px system-ui, sans-serif';
      pen.fillStyle = '#eef0f6';
      pen.fillText(name, 18, top + 36);
      pen.font = '14px ui-monospace, monospace';
      pen.fillStyle = '#a3abc0';
      pen.fillText(source, 18, top + 58);
      pen.fillText(destination, 18, top + 76);
    });
  });
}

export function paintScenery(context: Context3D): RectangleTexture {
  const dusk = {
    ...DAY,
    sky: ['#10204e', '#4f9bd8'],
    ridges: ['#2f5f9a', '#214a78', '#173457', '#0d2038'],
  };
  return paintTexture(context, 300, 80, (pen) => {
    pen.scale(300 / WIDTH, 300 / WIDTH);
    pen.translate(0, -170);
    landscape(dusk)(pen);
  });
}

/** An orange ball whose edge fades out. */
export function paintBall(context: Context3D): RectangleTexture {
  return paintTexture(context, 72, 72, (pen) => {
    const gradient = pen.createRadialGradient(36, 36, 0, 36, 36, 34);
    gradient.addColorStop(0, '#ffc46b');
    gradient.addColorStop(0.55, '#ff6a2bdd');
    gradient.addColorStop(1, '#ff3d2e00');
    pen.fillStyle = gradient;
    pen.fillRect(0, 0, 72, 72);
  });
}

import { Rectangle } from 'pixi-stage3d';
import { Blend, Device } from 'pixi-stage3d/mdx';
import { DAY, landscape, paintTexture } from '../shared/art.js';
import { Quads } from '../shared/Quads.js';
import { animate, createStage, HEIGHT, WIDTH } from '../shared/stage.js';

const PANES = [
  { x: 90, y: 70, tint: [0.25, 0.85, 1, 1] },
  { x: 220, y: 160, tint: [1, 0.35, 0.7, 1] },
  { x: 350, y: 100, tint: [1, 0.85, 0.2, 1] },
];

const { context } = await createStage({ antiAlias: 0 });
const device = new Device(context);
const quads = new Quads(context);
const scenery = paintTexture(context, WIDTH, HEIGHT, landscape(DAY));

// White on black: a bright edge, and two streaks in a corner.
const shine = paintTexture(context, 200, 250, (pen) => {
  pen.fillRect(0, 0, 200, 250);
  pen.strokeStyle = '#fff';
  pen.lineWidth = 5;
  pen.strokeRect(0, 0, 200, 250);
  pen.fillStyle = '#f2f2f2';
  pen.rotate(Math.PI / 4);
  pen.fillRect(30, -100, 9, 200);
  pen.fillRect(46, -100, 3, 200);
});

animate(context, (seconds) => {
  context.clear();
  device.RenderState.AlphaBlendEnable = false;
  quads.draw(new Rectangle(0, 0, WIDTH, HEIGHT), scenery);

  device.RenderState.AlphaBlendEnable = true;
  PANES.forEach(({ x, y, tint }, i) => {
    const sway = Math.sin(seconds * (0.5 + 0.2 * i));
    const pane = new Rectangle(x + 70 * (1 - i) * sway, y + 45 * sway, 200, 250);

    // Glass filters what is behind it: result = destination * source.
    device.RenderState.SourceBlend = Blend.Zero;
    device.RenderState.DestBlend = Blend.SourceColor;
    quads.fill(pane, tint);

    // The shine covers as much as it is bright, so its black changes nothing.
    device.RenderState.SourceBlend = Blend.SourceColor;
    device.RenderState.DestBlend = Blend.InvSourceColor;
    quads.draw(pane, shine);
  });
  context.present();
});

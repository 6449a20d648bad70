import { Context3DBlendFactor, Rectangle } from 'pixi-stage3d';
import { Quads } from '../shared/Quads.js';
import { animate, createStage, HEIGHT, WIDTH } from '../shared/stage.js';
import { paintBall, paintLabels, paintScenery } from './pictures.js';

const SOURCE = [0.6, 0.4, 0.2, 0.4];
const DESTINATION = [0.8, 0.8, 0.8, 0.5];

const EXAMPLES = [
  ['None', 'ONE', 'ZERO'], // gives (.6, .4, .2, .4)
  ['Alpha', 'SOURCE_ALPHA', 'ONE_MINUS_SOURCE_ALPHA'], // (.72, .64, .56, .46)
  ['Additive', 'ONE', 'ONE'], // (1, 1, 1, .9)
  ['Multiply', 'DESTINATION_COLOR', 'ZERO'], // (.48, .32, .16, .2)
  ['Screen', 'ONE', 'ONE_MINUS_SOURCE_COLOR'], // (.92, .88, .84, .7)
] as const;

const ROW = HEIGHT / EXAMPLES.length;

const { context } = await createStage({ antiAlias: 0 });
const quads = new Quads(context);
const labels = paintLabels(context, EXAMPLES);
const scenery = paintScenery(context);
const ball = paintBall(context);

animate(context, (seconds) => {
  context.clear();
  context.setBlendFactors(Context3DBlendFactor.ONE, Context3DBlendFactor.ZERO);
  quads.draw(new Rectangle(0, 0, WIDTH, HEIGHT), labels);

  EXAMPLES.forEach(([, source, destination], row) => {
    const top = row * ROW + 8;

    // What the buffer holds: a grey square, and a picture.
    context.setBlendFactors(Context3DBlendFactor.ONE, Context3DBlendFactor.ZERO);
    quads.fill(new Rectangle(230, top, 80, 80), DESTINATION);
    quads.draw(new Rectangle(326, top, 300, 80), scenery);

    // What is blended onto each.
    context.setBlendFactors(Context3DBlendFactor[source], Context3DBlendFactor[destination]);
    quads.fill(new Rectangle(246, top + 16, 48, 48), SOURCE);
    quads.draw(new Rectangle(440 + 105 * Math.sin(seconds / 1.5), top + 4, 72, 72), ball);
  });
  context.present();
});

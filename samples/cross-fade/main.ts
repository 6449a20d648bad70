import { Rectangle } from 'pixi-stage3d';
import { Blend, Color, GraphicsDevice } from 'pixi-stage3d/xna';
import { DAY, landscape, NIGHT, paintTexture } from '../shared/art.js';
import { Quads } from '../shared/Quads.js';
import { animate, createStage, HEIGHT, WIDTH } from '../shared/stage.js';

const SECONDS_A_DAY = 12;

const { context } = await createStage({ antiAlias: 0 });
const device = new GraphicsDevice(context);
const quads = new Quads(context);
const screen = new Rectangle(0, 0, WIDTH, HEIGHT);
const day = paintTexture(context, WIDTH, HEIGHT, landscape(DAY));
const night = paintTexture(context, WIDTH, HEIGHT, landscape(NIGHT));

if (!device.GraphicsDeviceCapabilities.SourceBlendCapabilities.SupportsBlendFactor) {
  throw new Error('This device has no constant blend colour.');
}

// result = night * constant + day * (1 - constant). Neither picture needs any alpha.
device.RenderState.SourceBlend = Blend.BlendFactor;
device.RenderState.DestinationBlend = Blend.InverseBlendFactor;

animate(context, (seconds) => {
  const darkness = 0.5 - 0.5 * Math.cos((2 * Math.PI * seconds) / SECONDS_A_DAY);

  context.clear();
  device.RenderState.AlphaBlendEnable = false;
  quads.draw(screen, day);

  // Each channel has its own factor. Red gives way last, which makes a sunset.
  const red = Math.round(255 * darkness ** 3);
  const green = Math.round(255 * darkness);
  const blue = Math.round(255 * Math.sqrt(darkness));
  device.RenderState.AlphaBlendEnable = true;
  device.RenderState.BlendFactor = new Color(red, green, blue);
  quads.draw(screen, night);
  context.present();
});

/** Plain Pixi: nothing here knows of Stage3D. */
import { Container, Graphics, Sprite, Text, type Texture } from 'pixi.js';

const MINT = 0x5eead4;

function label(text: string, fontSize: number, fill: number): Text {
  const fontFamily = ['system-ui', 'sans-serif'];
  return new Text({ text, style: { fontFamily, fontWeight: 'bold', fontSize, fill } });
}

export function paintCrate(): Container {
  const board = new Graphics().rect(0, 0, 256, 256).fill(0xff9fbd);
  board.roundRect(12, 12, 232, 232, 20).fill(0xe72264);
  const word = label('Pixi', 88, 0xffffff);
  word.anchor.set(0.5);
  word.position.set(128, 128);
  return new Container({ children: [board, word] });
}

export class Hud extends Container {
  readonly #heading = label('', 26, 0xffffff);
  readonly #bar = new Graphics({ x: 32, y: 84 }).rect(0, 0, 160, 8).fill(MINT);

  constructor(map: Texture) {
    super();
    const panel = new Graphics().roundRect(16, 16, 192, 92, 12).fill({ color: MINT, alpha: 0.12 });
    panel.rect(32, 84, 160, 8).fill({ color: MINT, alpha: 0.25 });
    const caption = label('HEADING', 13, MINT);
    caption.position.set(32, 28);
    this.#heading.position.set(32, 46);

    const radar = new Sprite({ texture: map, anchor: 0.5, x: 556, y: 84, width: 136, height: 136 });
    const hole = new Graphics().circle(556, 84, 68).fill(0xffffff);
    const rim = new Graphics().circle(556, 84, 68).stroke({ color: MINT, width: 3 });
    radar.mask = hole;

    const sight = new Graphics({ x: 320, y: 240 });
    for (const x of [-130, 130]) {
      for (const y of [-120, 120]) {
        sight.moveTo(0.8 * x, y);
        sight.lineTo(x, y);
        sight.lineTo(x, 0.8 * y);
      }
    }
    sight.stroke({ color: MINT, width: 4 });

    this.addChild(panel, caption, this.#heading, this.#bar, radar, hole, rim, sight);
  }

  update(heading: number): void {
    this.#heading.text = `${Math.floor(heading)}°`;
    this.#bar.scale.x = heading / 360;
  }
}

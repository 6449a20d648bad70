import type { WebGLRenderer } from 'pixi.js';
import { numbersOf } from '../../src/flash/foreign.js';
import { extend, type OpenFLStage } from './openfl.js';

const UPDATE_EVENTS = ['exitFrame', 'resize'];
const OPAQUE_CANVAS =
  "pixi-stage3d: OpenFL's canvas has no alpha channel, so the 3D layers will cover the display " +
  'list. Make the stage with { context: { colorDepth: 32 } } among its window attributes.';

/**
 * The element behind OpenFL's canvas. It has the stage's colour and holds Pixi's canvas, and it
 * follows OpenFL's canvas wherever the page puts that. It takes no input, so OpenFL gets it all.
 */
export class Backdrop {
  readonly #stage: OpenFLStage;
  readonly #renderer: WebGLRenderer;
  readonly #element = document.createElement('div');
  /** What OpenFL draws its display list on: a canvas, or a div for its DOM renderer. */
  readonly #surface: HTMLElement;
  readonly #isSeeThrough: boolean;
  #wantsNoColor: boolean;
  #layout = '';

  constructor(stage: OpenFLStage, renderer: WebGLRenderer) {
    const { webgl, canvas2D, dom } = stage.window.context;
    this.#stage = stage;
    this.#renderer = renderer;
    this.#surface = (webgl?.canvas ?? canvas2D?.canvas ?? dom) as HTMLElement;
    this.#isSeeThrough = webgl?.getContextAttributes()?.alpha ?? true;
    this.#wantsNoColor = stage.__transparent;

    if (this.#isSeeThrough) this.#takeOverColor();
    else console.warn(OPAQUE_CANVAS);
    // Positioned siblings are painted in order, and measured from the same ancestor.
    const { position } = getComputedStyle(this.#surface);
    if (position === 'static' || position === '') this.#surface.style.position = 'relative';
    this.#element.append(renderer.canvas);
    // So that the page round a compiled game, or the console, can get at its contexts.
    const stage3Ds = Array.from(numbersOf(stage.stage3Ds));
    Object.assign(this.#element, { className: 'pixi-stage3d', stage3Ds });

    // Nothing announces that the page has moved a canvas, so each frame looks.
    for (const type of UPDATE_EVENTS) stage.addEventListener(type, this.#update);
    this.#update();
  }

  remove(): void {
    for (const type of UPDATE_EVENTS) this.#stage.removeEventListener(type, this.#update);
    this.#element.remove();
  }

  /** Has OpenFL clear to nothing, whatever the game goes on to do with `stage.color`. */
  #takeOverColor(): void {
    const remember = (value: boolean): void => void (this.#wantsNoColor = value);
    extend(this.#stage, {
      get __transparent(): boolean {
        return true;
      },
      set __transparent(value: boolean) {
        remember(value);
      },
    });
    this.#stage.__renderDirty = true;
  }

  readonly #update = (): void => {
    const surface = this.#surface;
    if (surface.parentNode !== this.#element.parentNode) {
      if (!surface.parentNode) this.#element.remove();
      else surface[this.#isSeeThrough ? 'before' : 'after'](this.#element);
    }

    const { stageWidth, stageHeight, __displayMatrix: matrix } = this.#stage;
    const resolution = Math.max(matrix.a, matrix.d);
    const [outer, inner] = [this.#elementStyle(), this.#canvasStyle()];
    const layout = [outer, inner, stageWidth, stageHeight, resolution].join();
    if (layout === this.#layout || !(stageWidth > 0 && stageHeight > 0)) return;

    this.#layout = layout;
    this.#element.style.cssText = outer;
    this.#renderer.canvas.style.cssText = inner;
    const { screen } = this.#renderer;
    const isSameSize = screen.width === stageWidth && screen.height === stageHeight;
    if (!isSameSize || this.#renderer.resolution !== resolution) {
      this.#renderer.resize(stageWidth, stageHeight, resolution);
    }
  };

  #elementStyle(): string {
    const { offsetLeft, offsetTop, clientLeft, clientTop, clientWidth, clientHeight } =
      this.#surface;
    const color = (this.#stage.__color & 0xffffff).toString(16).padStart(6, '0');
    const hasColor = this.#isSeeThrough && !this.#wantsNoColor;
    return `position: absolute; overflow: hidden; pointer-events: none; margin: 0;
      left: ${offsetLeft + clientLeft}px; top: ${offsetTop + clientTop}px;
      width: ${clientWidth}px; height: ${clientHeight}px;
      background: ${hasColor ? `#${color}` : 'none'}`;
  }

  /** Pixi's canvas covers the stage, which a scale mode may have stretched or centred. */
  #canvasStyle(): string {
    const { stageWidth, stageHeight, window, __displayMatrix: matrix } = this.#stage;
    const across = 100 / Math.trunc(window.__width * window.__scale);
    const down = 100 / Math.trunc(window.__height * window.__scale);
    return `position: absolute; margin: 0; border: 0; max-width: none; max-height: none;
      left: ${matrix.tx * across}%; top: ${matrix.ty * down}%;
      width: ${stageWidth * matrix.a * across}%; height: ${stageHeight * matrix.d * down}%`;
  }
}

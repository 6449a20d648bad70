import { Rectangle } from 'pixi-stage3d';
import { byId } from '../shared/dom.js';
import { createStage, report } from '../shared/stage.js';
import type { BlendState } from './blending.js';
import { layOutCells, markCell } from './cells.js';
import {
  choosePair,
  factorsOf,
  readColors,
  readDialect,
  readState,
  spellMenus,
} from './controls.js';
import { apply, type Dialect } from './dialects.js';
import { placeListings, showCode, showFormula } from './readout.js';
import { Tiles } from './Tiles.js';

const CELL = 56;
const GAP = 2;
const PREVIEW = 144;

const grid = await createStage({ antiAlias: 0, parent: byId('picture') });
const preview = await createStage({
  width: PREVIEW,
  height: PREVIEW,
  antiAlias: 0,
  parent: byId('preview'),
});
const gridTiles = new Tiles(grid.context);
const previewTiles = new Tiles(preview.context);
const showAlpha = byId<HTMLInputElement>('show-alpha');

/** A row for each source factor, and a column for each destination factor. */
function drawGrid(dialect: Dialect, state: BlendState): void {
  const { context, renderer } = grid;
  const [sources, destinations] = factorsOf(dialect);
  renderer.resize(CELL * destinations.length, CELL * sources.length);
  context.configureBackBuffer(CELL * destinations.length, CELL * sources.length, 0, false, true);
  context.clear(0.15, 0.18, 0.26);

  sources.forEach((source, row) => {
    destinations.forEach((destination, column) => {
      const cell = new Rectangle(CELL * column + 1, CELL * row + 1, CELL - GAP, CELL - GAP);
      const color = { ...state.color, source, destination };
      gridTiles.draw(cell, () => apply(dialect, context, { ...state, color }));
      if (showAlpha.checked) gridTiles.revealAlpha(cell);
    });
  });
  context.present();
  report(context);
}

/** Draws the chosen cell large, and returns the pixel in its middle. */
function drawPreview(dialect: Dialect, state: BlendState): number[] {
  const { context, renderer } = preview;
  const whole = new Rectangle(0, 0, PREVIEW, PREVIEW);
  const draw = (): void => previewTiles.draw(whole, () => apply(dialect, context, state));
  context.clear();
  draw();
  const pixel = previewTiles.readMiddle(renderer.resolution);
  if (!showAlpha.checked) draw();
  context.present();
  return pixel;
}

function showChoice(): void {
  const dialect = readDialect();
  const state = readState(dialect);
  markCell(state.color);
  showFormula(state, readColors(), drawPreview(dialect, state));
  showCode(state);
}

function choose(source: string, destination: string): void {
  choosePair(source, destination);
  showChoice();
}

function redraw(): void {
  const dialect = readDialect();
  gridTiles.setColors(readColors());
  previewTiles.setColors(readColors());
  drawGrid(dialect, readState(dialect));
  showChoice();
}

function changeDialect(): void {
  const dialect = readDialect();
  spellMenus(dialect);
  layOutCells(dialect, choose);
  placeListings(dialect);
}

byId('explorer').addEventListener('input', ({ target }) => {
  if ((target as HTMLInputElement).name === 'dialect') changeDialect();
  redraw();
});
for (const button of byId('presets').querySelectorAll('button')) {
  button.addEventListener('click', () =>
    choose(button.dataset.source!, button.dataset.destination!),
  );
}

changeDialect();
redraw();

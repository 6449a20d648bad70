/** The page of overlay.test.js: npm's OpenFL and the overlay, as a bundler gives them. */
import * as openfl from 'openfl';
import * as PIXI from 'pixi.js';
import { installStage3D, pixiRenderer } from 'pixi-stage3d/openfl';

function createStage(width, height, attributes = {}) {
  window.stage = new openfl.display.Stage(width, height, 0x336699, null, attributes);
  document.body.append(window.stage.element);
  dispatchEvent(new Event('resize'));
}

function request(index = 0) {
  const stage3D = window.stage.stage3Ds[index];
  return new Promise((resolve, reject) => {
    stage3D.addEventListener('context3DCreate', () => resolve(stage3D.context3D));
    stage3D.addEventListener('error', reject);
    stage3D.requestContext3D();
  });
}

/** Fills a layer with one colour, once, whenever it gets a context. */
function fillLayer(index, width, height, color) {
  const stage3D = window.stage.stage3Ds[index];
  stage3D.addEventListener('context3DCreate', () => {
    stage3D.context3D.configureBackBuffer(width, height, 0, true, true);
    stage3D.context3D.clear(...color);
    stage3D.context3D.present();
  });
  return request(index);
}

function addSquare(x, y, size, color, alpha = 1) {
  const square = new openfl.display.Sprite();
  square.graphics.beginFill(color, alpha);
  square.graphics.drawRect(0, 0, size, size);
  return window.stage.addChild(Object.assign(square, { x, y }));
}

Object.assign(window, { openfl, PIXI, installStage3D, pixiRenderer });
Object.assign(window, { createStage, request, fillLayer, addSquare });

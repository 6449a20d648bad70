import type { Container } from 'pixi.js';
import type { Device, Layer } from '../../src/device/Device.js';

/** Stands in for a layer while Pixi starts, because Flash's Stage3D can be used at once. */
export class WaitingLayer implements Layer {
  x = 0;
  y = 0;
  visible = true;
  onRestore?: () => void;
  #layer?: Layer;

  get available(): boolean {
    return this.#layer?.available ?? false;
  }

  get view(): Container {
    return this.#layer!.view;
  }

  connect(layer: Layer): void {
    this.#layer = layer;
    layer.onRestore = () => this.onRestore?.();
    layer.place(this.x, this.y, this.visible);
  }

  createDevice(onLoss: () => void): Device {
    return this.#layer!.createDevice(onLoss);
  }

  place(x: number, y: number, visible: boolean): void {
    Object.assign(this, { x, y, visible });
    this.#layer?.place(x, y, visible);
  }
}

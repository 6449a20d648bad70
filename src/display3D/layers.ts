import type { Renderer } from 'pixi.js';
import type { Layer } from '../device/Device.js';
import { PixiLayer } from '../pixi/PixiLayer.js';

/** A public constructor takes a renderer. Our own code passes a layer in its place. */
export function layerOf(source: Renderer | Layer, stacked: boolean): Layer {
  return (source as Layer)?.createDevice
    ? (source as Layer)
    : new PixiLayer(source as Renderer, stacked);
}

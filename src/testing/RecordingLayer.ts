import { Container } from 'pixi.js';
import type { Device, Layer } from '../device/Device.js';
import { RecordingDevice } from './RecordingDevice.js';

export class RecordingLayer implements Layer {
  readonly view = new Container();
  readonly available = true;
  x = 0;
  y = 0;
  visible = true;

  createDevice(): Device {
    return new RecordingDevice();
  }

  place(x: number, y: number, visible: boolean): void {
    Object.assign(this, { x, y, visible });
    Object.assign(this.view, { x, y, visible });
  }
}

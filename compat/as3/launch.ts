/** What the build tells the runtime, beside the program itself. */
import type { BuildRequest, StageSettings } from '../cli/language.js';

export interface Embed {
  kind: 'image' | 'bytes' | 'xml' | 'sound' | 'font';
  /** The name of the class that stands for the file. */
  name: string;
  /** A font of the system has none. */
  url?: string;
  font?: { name: string; bold: boolean; italic: boolean; system?: string };
  /** Embedded in a String variable, which gets the class's name. */
  isText?: boolean;
}

export interface Launch {
  stage: StageSettings;
  context3D: BuildRequest['context3D'];
  swfVersion: number;
  embeds: Embed[];
}

/** The part of test/bench, which is JavaScript, that this page uses. */
declare module '*/bench/inPage.js' {
  export interface Scene {
    id: string;
    title: string;
  }

  /** For one frame. Times are in milliseconds. */
  export interface Figures {
    script: { median: number };
    frame: { median: number };
    calls: number;
  }

  export type Results = Record<'ours' | 'openfl' | 'webgl', Figures>;

  export const SCENES: Scene[];
  export function runScene(scene: Scene, parent: HTMLElement): Promise<Results>;
}

/** Names the global symbol under which atf-decoders.js leaves its decoders. The number is their interface's version. */
export const DECODERS_KEY = 'pixi-stage3d.decoders.1';

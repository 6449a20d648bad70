/** The global `PixiStage3D` of the script-tag build: the main entry, and the three dialects. */
export * from '../src/index.js';
export * as d3d from './d3d/index.js';
export * as mdx from './mdx/index.js';
export * as xna from './xna/index.js';

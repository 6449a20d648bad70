export interface SourceFile {
  name: string;
  text: string;
}

export interface Sample {
  /** Its folder under samples/. */
  id: string;
  group: string;
  title: string;
  summary: string;
  /** A tool has an index.html of its own, and takes the page's whole width. */
  tool?: boolean;
  /** Whether there is no animation to pause. */
  still?: boolean;
  /** For Haxe and AS3: the source, and the command that builds it. */
  files?: SourceFile[];
  command?: string;
}

const TYPESCRIPT: Record<string, Omit<Sample, 'group'>[]> = {
  Stage3D: [
    {
      id: 'triangle',
      title: 'Triangle',
      summary: 'A whole program: a renderer, a context, two buffers and three lines of AGAL.',
    },
    {
      id: 'lit-cube',
      title: 'Lit cube',
      summary: 'A mipmapped texture, a perspective camera, and a lamp worked out for each pixel.',
    },
    {
      id: 'mirror',
      title: 'Stencil mirror',
      summary: 'The scene is drawn twice, and the stencil keeps the reflection inside the glass.',
    },
    {
      id: 'glow',
      title: 'Glow',
      summary: 'Rings are rendered to a small texture, blurred, and added to the frame.',
    },
    {
      id: 'cube-map',
      title: 'Cube-map reflection',
      summary: 'One cube texture is both the sky and what the metal reflects.',
    },
    {
      id: 'instancing',
      title: 'Instancing',
      summary: '961 cubes from one draw, each with a place and a colour of its own.',
    },
    {
      id: 'multiple-outputs',
      title: 'Several outputs',
      summary: 'AGAL 2 writes colour, normal and position at once. A second pass lights them.',
    },
    {
      id: 'pixi-hud',
      title: 'Under a Pixi HUD',
      summary: 'The 3D view is a Pixi display object, and textures cross over in both directions.',
    },
  ],
  Blending: [
    {
      id: 'blend-explorer',
      title: 'Blend explorer',
      summary: 'Every pair of factors in four APIs: the formula, the real pixel, and the code.',
      still: true,
      tool: true,
    },
    {
      id: 'worked-examples',
      title: 'Five worked examples',
      summary: 'None, alpha, additive, multiply and screen, on a flat colour and on a picture.',
    },
    {
      id: 'particles',
      title: 'Additive particles',
      summary: '3,000 sparks add up to a galaxy, from a buffer that is uploaded for each frame.',
    },
    {
      id: 'tinted-glass',
      title: 'Tinted glass',
      summary: 'Panes that filter the light behind them, in the spelling of Managed DirectX.',
    },
    {
      id: 'cross-fade',
      title: 'Cross-fade',
      summary: 'Day turns to night through the constant blend colour, in the spelling of XNA.',
    },
  ],
  Tools: [
    {
      id: 'playground',
      title: 'AGAL playground',
      summary: 'Edit a program, and see its picture, its GLSL and any error as you type.',
      tool: true,
    },
    {
      id: 'benchmark',
      title: 'Benchmark',
      summary: 'The same scenes on this package, on OpenFL and in plain WebGL, in your browser.',
      still: true,
      tool: true,
    },
  ],
};

/** The server finds the Haxe and AS3 samples: see compiledSamples.mjs. */
export async function loadCatalog(): Promise<Sample[]> {
  const compiled: Sample[] = await (await fetch('compiled/list')).json();
  const written = Object.entries(TYPESCRIPT).flatMap(([group, samples]) =>
    samples.map((sample) => ({ ...sample, group })),
  );
  return [...written, ...compiled];
}

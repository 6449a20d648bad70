import type { GlslLayout } from '../device/Device.js';

interface Declaration {
  readonly type: string;
  readonly name: string;
  readonly size: number;
}

function declarations(source: string, qualifier: string): Declaration[] {
  const code = source.replace(/\/\*[^]*?\*\/|\/\/.*/g, '');
  const pattern = new RegExp(
    `\\b(?:${qualifier})\\s+(?:(?:low|medium|high)p\\s+)?(\\w+)\\s+([^;(){}]+);`,
    'g',
  );
  return [...code.matchAll(pattern)].flatMap(([, type, names]) =>
    [...names.matchAll(/(\w+)\s*(?:\[\s*(\w+)\s*])?/g)].map(([, name, size]) => ({
      type,
      name,
      size: Number(size) || 1,
    })),
  );
}

/** Numbers a GLSL program's variables from their declarations, as there is no compiler to ask. */
export function scanGlsl(vertex: string, fragment: string): GlslLayout {
  const attributes = new Map(
    declarations(vertex, 'attribute|in').map(({ name }, index) => [name, index]),
  );
  const uniforms = new Map<string, number>();
  const samplers: GlslLayout['samplers'][number][] = [];
  let registerCount = 0;
  for (const { type, name, size } of declarations(`${vertex}\n${fragment}`, 'uniform')) {
    if (uniforms.has(name)) continue;
    const isSampler = type.startsWith('sampler');
    uniforms.set(name, isSampler ? samplers.length : registerCount);
    for (let i = 0; i < size; i++) {
      if (isSampler)
        samplers.push({
          index: samplers.length,
          dimension: type === 'samplerCube' ? 'cube' : '2d',
        });
      else registerCount += type.startsWith('mat') ? Number(type[3]) : 1;
    }
  }
  return { attributes, uniforms, samplers, registerCount };
}

/**
 * The scenes as Stage3D programs, for this package and for OpenFL alike. Each takes one library's
 * context and classes, and returns the function that draws a frame.
 */
import * as data from './data.js';

const STRINGS = {
  vertex: 'vertex',
  fragment: 'fragment',
  float2: 'float2',
  source: 'one',
  destination: 'oneMinusSourceAlpha',
};
const NUMBERS = { vertex: 1, fragment: 0, float2: 2, source: 2, destination: 5 };

function createProgram({ context, AGALMiniAssembler }, vertex, fragment) {
  const program = context.createProgram();
  program.upload(
    new AGALMiniAssembler().assemble('vertex', vertex),
    new AGALMiniAssembler().assemble('fragment', fragment),
  );
  return program;
}

function createMesh({ context, vector }, vertices, words, indices) {
  const vertexBuffer = context.createVertexBuffer(vertices.length / words, words, 'dynamicDraw');
  vertexBuffer.uploadFromVector(vector(vertices), 0, vertices.length / words);
  const indexBuffer = context.createIndexBuffer(indices.length);
  indexBuffer.uploadFromVector(vector(indices), 0, indices.length);
  return [vertexBuffer, indexBuffer];
}

function createObjects({ Matrix3D, vector }, count) {
  return data
    .squares(count)
    .map(({ matrix, color }) => ({ matrix: new Matrix3D(vector(matrix)), color: vector(color) }));
}

export function objects(library, { count, numbers }) {
  const { context } = library;
  const { vertex, fragment, float2, source, destination } =
    numbers && library.takesNumbers ? NUMBERS : STRINGS;
  const program = createProgram(library, 'm44 op, va0, vc0', 'mov oc, fc0');
  const [corners, indices] = createMesh(library, data.QUAD, 2, data.QUAD_INDICES);
  const list = createObjects(library, count);
  return () => {
    for (let i = 0; i < list.length; i++) {
      context.setProgram(program);
      context.setVertexBufferAt(0, corners, 0, float2);
      context.setBlendFactors(source, destination);
      context.setProgramConstantsFromMatrix(vertex, 0, list[i].matrix, true);
      context.setProgramConstantsFromVector(fragment, 0, list[i].color);
      context.drawTriangles(indices);
    }
  };
}

export function switching(library, { count }) {
  const { context, BitmapData } = library;
  const programs = data.SWIZZLES.map((swizzle) =>
    createProgram(
      library,
      'm44 op, va0, vc0\nmov v0, va0',
      `tex ft0, v0, fs0 <2d, nearest, mipnone, clamp>\nmul oc, ft0, fc0.${swizzle}`,
    ),
  );
  const textures = programs.map((_, index) => {
    const texture = context.createTexture(4, 4, 'bgra', false);
    texture.uploadFromBitmapData(new BitmapData(4, 4, false, 0x010101 * data.shadeOf(index)));
    return texture;
  });
  const [corners, indices] = createMesh(library, data.QUAD, 2, data.QUAD_INDICES);
  const list = createObjects(library, count);
  return () => {
    for (let i = 0; i < list.length; i++) {
      context.setProgram(programs[data.programOf(i)]);
      context.setTextureAt(0, textures[data.textureOf(i)]);
      context.setVertexBufferAt(0, corners, 0, 'float2');
      context.setBlendFactors('one', 'oneMinusSourceAlpha');
      context.setProgramConstantsFromMatrix('vertex', 0, list[i].matrix, true);
      context.setProgramConstantsFromVector('fragment', 0, list[i].color);
      context.drawTriangles(indices);
    }
  };
}

export function batcher(library, { count, bytes }) {
  const { context, ByteArray, vector } = library;
  const { vertices, indices } = data.batch(count);
  const [vertexBuffer, indexBuffer] = createMesh(
    library,
    vertices.map(() => 0),
    6,
    indices,
  );
  const numbers = vector(vertices);
  const byteArray = new ByteArray();
  byteArray.endian = 'littleEndian';
  for (const value of vertices) byteArray.writeFloat(value);
  context.setProgram(createProgram(library, 'mov op, va0\nmov v0, va1', 'mov oc, v0'));
  return () => {
    if (bytes) vertexBuffer.uploadFromByteArray(byteArray, 0, 0, 4 * count);
    else vertexBuffer.uploadFromVector(numbers, 0, 4 * count);
    context.setVertexBufferAt(0, vertexBuffer, 0, 'float2');
    context.setVertexBufferAt(1, vertexBuffer, 2, 'float4');
    context.setBlendFactors('one', 'oneMinusSourceAlpha');
    context.drawTriangles(indexBuffer);
  };
}

export function skinning(library, { count }) {
  const { context, vector } = library;
  const program = createProgram(library, 'm44 op, va0, vc[va1.x]', 'mov oc, fc0');
  const [corners, indices] = createMesh(library, data.SKINNED_QUAD, 3, data.QUAD_INDICES);
  const list = data
    .skeletons()
    .map(({ bones, color }) => ({ bones: vector(bones), color: vector(color) }));
  return () => {
    for (let i = 0; i < count; i++) {
      context.setProgram(program);
      context.setVertexBufferAt(0, corners, 0, 'float2');
      context.setVertexBufferAt(1, corners, 2, 'float1');
      context.setBlendFactors('one', 'oneMinusSourceAlpha');
      context.setProgramConstantsFromVector('vertex', 0, list[i % data.POSES].bones);
      context.setProgramConstantsFromVector('fragment', 0, list[i % data.POSES].color);
      context.drawTriangles(indices);
    }
  };
}

export function uploads(library) {
  const { context } = library;
  const drawObjects = objects(library, { count: 100 });
  let frame = 0;
  return () => {
    const programs = data.programVariants(frame++).map((swizzles) => {
      const chain = swizzles.map((swizzle) => `add ft0, ft0, ft0.${swizzle}`).join('\n');
      return createProgram(library, 'm44 op, va0, vc0', `mov ft0, fc0\n${chain}\nmov oc, ft0`);
    });
    context.setProgram(null);
    for (const program of programs) program.dispose();
    drawObjects();
  };
}

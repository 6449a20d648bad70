/** The scenes in hand-written WebGL 2, with no call that their pictures do not need. */
import * as data from './data.js';

function createProgram(gl, vertex, fragment) {
  const program = gl.createProgram();
  const sources = [
    [
      gl.VERTEX_SHADER,
      `layout(location = 0) in vec4 a; layout(location = 1) in vec4 b; out vec4 v; ${vertex}`,
    ],
    [
      gl.FRAGMENT_SHADER,
      `precision highp float; in vec4 v; uniform vec4 color; out vec4 o; ${fragment}`,
    ],
  ];
  for (const [type, source] of sources) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, `#version 300 es\n${source}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  }
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS))
    throw new Error(gl.getProgramInfoLog(program));
  return {
    program,
    place: gl.getUniformLocation(program, 'place'),
    color: gl.getUniformLocation(program, 'color'),
  };
}

/** `sizes` gives the floats of each attribute. */
function createMesh(gl, vertices, sizes, indices) {
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ARRAY_BUFFER, Float32Array.from(vertices), gl.DYNAMIC_DRAW);
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, Uint16Array.from(indices), gl.STATIC_DRAW);
  sizes.forEach((size, index) => {
    gl.enableVertexAttribArray(index);
    gl.vertexAttribPointer(
      index,
      size,
      gl.FLOAT,
      false,
      4 * (sizes[0] + (sizes[1] ?? 0)),
      index ? 4 * sizes[0] : 0,
    );
  });
}

const PLACED = 'uniform mat4 place; void main() { gl_Position = place * a; v = a; }';
const FLAT = 'void main() { o = color; }';

function createObjects(count) {
  return data.squares(count).map(({ matrix, color }) => ({
    matrix: Float32Array.from(matrix),
    color: Float32Array.from(color),
  }));
}

export function objects(gl, { count }) {
  const { program, place, color } = createProgram(gl, PLACED, FLAT);
  createMesh(gl, data.QUAD, [2], data.QUAD_INDICES);
  const list = createObjects(count);
  return () => {
    gl.useProgram(program);
    for (let i = 0; i < list.length; i++) {
      gl.uniformMatrix4fv(place, false, list[i].matrix);
      gl.uniform4fv(color, list[i].color);
      gl.drawElements(gl.TRIANGLES, 6, gl.UNSIGNED_SHORT, 0);
    }
  };
}

export function switching(gl, { count }) {
  const programs = data.SWIZZLES.map((swizzle) =>
    createProgram(
      gl,
      PLACED,
      `uniform sampler2D picture; void main() { o = texture(picture, v.xy) * color.${swizzle}; }`,
    ),
  );
  const textures = programs.map((_, index) => {
    const texture = gl.createTexture();
    const texel = new Uint8Array(4).fill(data.shadeOf(index)).fill(255, 3);
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, texel);
    return texture;
  });
  createMesh(gl, data.QUAD, [2], data.QUAD_INDICES);
  const list = createObjects(count);
  return () => {
    for (let i = 0; i < list.length; i++) {
      const { program, place, color } = programs[data.programOf(i)];
      gl.useProgram(program);
      gl.bindTexture(gl.TEXTURE_2D, textures[data.textureOf(i)]);
      gl.uniformMatrix4fv(place, false, list[i].matrix);
      gl.uniform4fv(color, list[i].color);
      gl.drawElements(gl.TRIANGLES, 6, gl.UNSIGNED_SHORT, 0);
    }
  };
}

export function batcher(gl, { count, bytes }) {
  const { vertices, indices } = data.batch(count);
  createMesh(
    gl,
    vertices.map(() => 0),
    [2, 4],
    indices,
  );
  gl.useProgram(
    createProgram(gl, 'void main() { gl_Position = a; v = b; }', 'void main() { o = v; }').program,
  );
  const floats = Float32Array.from(vertices);
  return () => {
    if (!bytes) floats.set(vertices);
    gl.bufferSubData(gl.ARRAY_BUFFER, 0, floats);
    gl.drawElements(gl.TRIANGLES, indices.length, gl.UNSIGNED_SHORT, 0);
  };
}

export function skinning(gl, { count }) {
  const vertex = `uniform vec4 place[100]; void main() {
    int i = int(b.x);
    gl_Position = a * mat4(place[i], place[i + 1], place[i + 2], place[i + 3]);
    v = a;
  }`;
  const { program, place, color } = createProgram(gl, vertex, FLAT);
  createMesh(gl, data.SKINNED_QUAD, [2, 1], data.QUAD_INDICES);
  const list = data.skeletons().map((item) => ({
    bones: Float32Array.from(item.bones),
    color: Float32Array.from(item.color),
  }));
  gl.useProgram(program);
  return () => {
    for (let i = 0; i < count; i++) {
      gl.uniform4fv(place, list[i % data.POSES].bones);
      gl.uniform4fv(color, list[i % data.POSES].color);
      gl.drawElements(gl.TRIANGLES, 6, gl.UNSIGNED_SHORT, 0);
    }
  };
}

export function uploads(gl) {
  const drawObjects = objects(gl, { count: 100 });
  let frame = 0;
  return () => {
    for (const swizzles of data.programVariants(frame++).slice(0, 100)) {
      const chain = swizzles.map((swizzle) => `o += o.${swizzle};`).join(' ');
      gl.deleteProgram(createProgram(gl, PLACED, `void main() { o = color; ${chain} }`).program);
    }
    drawObjects();
  };
}

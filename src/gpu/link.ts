import { type ErrorKind, flashError } from '../flash/errors.js';
import type { GL } from './gl.js';

const COMPILATION_FAILED: ErrorKind = [
  Error,
  3614,
  'The native shader compilation failed.\nOpenGL specific: %1',
];

/** Compiles and links a program. Only the program is left to delete. */
export function link(gl: GL, vertex: string, fragment: string): WebGLProgram {
  const program = gl.createProgram();
  if (gl.isContextLost()) return program;
  const shaders = [gl.createShader(gl.VERTEX_SHADER)!, gl.createShader(gl.FRAGMENT_SHADER)!];
  shaders.forEach((shader, index) => {
    gl.shaderSource(shader, index ? fragment : vertex);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  });
  gl.linkProgram(program);

  // Each question waits for the GPU, so the logs are read only after a failure.
  const failed = !gl.getProgramParameter(program, gl.LINK_STATUS) && !gl.isContextLost();
  const logs = failed ? shaders.map((shader) => gl.getShaderInfoLog(shader)).join('') : '';
  for (const shader of shaders) gl.deleteShader(shader);
  if (!failed) return program;

  const error = flashError(COMPILATION_FAILED, logs || gl.getProgramInfoLog(program));
  gl.deleteProgram(program);
  throw error;
}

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

/** Puts lines into a shader, after those that must stay first, and keeps its line numbers. */
export function withPreamble(source: string, preamble: string): string {
  const [head] = /^(?:\s*#\s*(?:version|extension).*)*/.exec(source)!;
  const line = head.split('\n').length;
  return `${head.trimStart()}\n${preamble}\n#line ${line}\n${source.slice(head.length)}`;
}

/** Gives a shader a new `main`, whose body calls the old one as `inner`. */
export function wrapMain(source: string, declarations: string, body: string): string {
  return `${withPreamble(source, '#define main inner')}\n#undef main\n${declarations}\nvoid main(){${body}}`;
}

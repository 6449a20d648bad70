import { ByteArray } from '../flash/ByteArray.js';
import { NULL_ARGUMENT, flashError } from '../flash/errors.js';
import { assemble, failed } from './assemble.js';
import { assemblyErrors } from './assemblyErrors.js';

/** In the order of Context3DProgramType's numbers. */
const STAGES = ['fragment', 'vertex'] as const;

interface Uploadable {
  upload(vertexProgram: ByteArray, fragmentProgram: ByteArray): void;
}

/**
 * Turns AGAL source into the bytecode that `Program3D.upload` takes.
 *
 * Like Adobe's class of this name it does not throw for a fault in the source. The message goes to
 * `error` and the console, the result is empty, and uploading it throws an error that repeats it.
 */
export class AGALMiniAssembler {
  /** Whether to log each source and its bytes. */
  verbose = false;
  readonly #debugging: boolean;
  #agalcode: ByteArray | null = null;
  #error = '';

  /** @param debugging The same as `verbose`. */
  constructor(debugging = false) {
    this.#debugging = debugging;
  }

  /** What `assemble` last returned. It is null until the first call. */
  get agalcode(): ByteArray {
    return this.#agalcode!;
  }

  /** The fault in the last source and its line, counted from 1. It is '' when there was none. */
  get error(): string {
    return this.#error;
  }

  /**
   * @param type 'vertex' or 'fragment', or a `Context3DProgramType`.
   * @param version The AGAL version, 1 to 4. The default is 1.
   * @param ignorelimits Leaves the check of register numbers to the upload.
   * @returns A new little-endian ByteArray, with its position at the end.
   */
  assemble(
    type: string | number,
    source: string,
    version?: number,
    ignorelimits?: boolean,
  ): ByteArray {
    if (source === null || source === undefined) throw flashError(NULL_ARGUMENT, 'source');
    const stage = STAGES.find((name, number) => type === name || type === number);
    // Adobe's first release had a Boolean in the place of the version. Either value gives 1.
    const target = { stage: stage!, version: Number(version) || 1, ignoreLimits: !!ignorelimits };
    const { bytes, error, warnings } = stage
      ? assemble(target, String(source))
      : failed(`error: the type must be "vertex" or "fragment", not "${type}".`);

    const code = new ByteArray();
    code.endian = 'littleEndian';
    code.adopt(bytes);
    code.position = bytes.length;
    this.#agalcode = code;
    this.#error = error;

    for (const warning of warnings) console.warn(`AGALMiniAssembler ${warning}`);
    if (error) {
      assemblyErrors.set(bytes.buffer, error);
      console.warn(`AGALMiniAssembler ${error}`);
    }
    if (this.verbose || this.#debugging) console.log(`AGALMiniAssembler ${stage}:`, source, bytes);
    return code;
  }

  /** Assembles two programs and uploads them to a new Program3D. */
  assemble2<Program extends Uploadable>(
    context: { createProgram(): Program },
    version: number,
    vertexSource: string,
    fragmentSource: string,
  ): Program {
    const vertex = this.assemble('vertex', vertexSource, version);
    const fragment = this.assemble('fragment', fragmentSource, version);
    const program = context.createProgram();
    program.upload(vertex, fragment);
    return program;
  }
}

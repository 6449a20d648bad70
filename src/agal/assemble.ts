import { assembleLine, type Target } from './assembleLine.js';
import { HEADER_BYTES, MAGIC, TYPE_TAG } from './bytecode.js';
import { OPCODES } from './opcodes.js';

/** Adobe's limit. No version of AGAL lets a program this long be uploaded. */
const MAX_INSTRUCTIONS = 4096;
const MAX_WARNINGS = 10;

/** A word and then a register: most likely an instruction with its opcode misspelt. */
const LIKE_AN_INSTRUCTION = /^\w+\s+([vf][acts]?\d|o[pcd]\b)/i;

export interface Assembly {
  /** Empty when the assembly failed. */
  readonly bytes: Uint8Array;
  /** The first fault and its line, or ''. */
  readonly error: string;
  /** Messages for the first few lines that were left out because they have no known opcode. */
  readonly warnings: readonly string[];
}

export function assemble(target: Target, source: string): Assembly {
  const words: number[] = [];
  const warnings: string[] = [];
  let error = '';
  // A tex without options takes those of the last line that had some, as in Adobe's assembler.
  let options: string[] = [];

  for (const [i, written] of source.split(/\r\n|[\n\r\f\v]/).entries()) {
    const at = (message: string): string => `${message}.\n  at line ${i + 1}: ${written.trim()}`;
    let line = written.split('//', 1)[0].trim();
    const isBlank = line.length < 3;
    const open = line.indexOf('<');
    if (open >= 0 && line.includes('>', open)) {
      options = line.slice(open).match(/[\w.+-]+/g) ?? [];
      line = line.slice(0, open);
    }

    const opcode = OPCODES.find(({ name }) => line.startsWith(name));
    if (!opcode) {
      if (!error && LIKE_AN_INSTRUCTION.test(line)) {
        error = at('error: unknown opcode');
      } else if (!isBlank && warnings.length < MAX_WARNINGS) {
        warnings.push(at('warning: left out a line with no known opcode'));
      }
      continue;
    }
    try {
      if (words.length === MAX_INSTRUCTIONS * 6) {
        throw new Error(`more than ${MAX_INSTRUCTIONS} instructions`);
      }
      words.push(...assembleLine(target, opcode, line.slice(3), options));
    } catch (fault) {
      return failed(at(`error: ${(fault as Error).message}`));
    }
  }
  return { bytes: encode(target, words), error, warnings };
}

export function failed(error: string): Assembly {
  return { bytes: new Uint8Array(0), error, warnings: [] };
}

function encode({ stage, version }: Target, words: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(HEADER_BYTES + words.length * 4);
  const view = new DataView(bytes.buffer);
  bytes.set([MAGIC, 0, 0, 0, 0, TYPE_TAG, Number(stage === 'fragment')]);
  view.setUint32(1, version, true);
  words.forEach((word, i) => view.setInt32(HEADER_BYTES + i * 4, word, true));
  return bytes;
}

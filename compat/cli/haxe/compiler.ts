import { resolve, sep } from 'node:path';
import { CompileError, MissingToolError } from '../errors.js';
import type { Diagnostic } from '../language.js';
import { runTool, type Tool } from '../tools.js';

export const HAXE: Tool = {
  name: 'Haxe',
  command: 'haxe',
  install: {
    linux: 'sudo apt-get install haxe',
    darwin: 'brew install haxe',
    win32: 'choco install haxe',
  },
};

/** `file:line: characters 5-9 : message`, or `lines 3-7` for something longer. */
const PLACED = /^(.+?):(\d+): (?:characters? (\d+)(?:-\d+)?|lines \d+-\d+) : (.*)$/;
const WARNING = /^Warning : /;
/** How Haxe starts a line that adds to the one before. */
const CONTINUED = /^(Warning : )?\.\.\. /;

export async function requireHaxe(): Promise<void> {
  const { stdout, stderr } = await runTool(HAXE, ['-version']);
  if (parseInt(stdout || stderr) < 4) {
    throw new MissingToolError('Haxe 4 or later', HAXE.install.linux);
  }
}

/** Runs Haxe. Gives the warnings about the user's own files, or throws the errors. */
export async function compile(
  main: string,
  sourceFolders: string[],
  args: string[],
): Promise<Diagnostic[]> {
  const result = await runTool(HAXE, ['-D', 'message.reporting=classic', ...args]);
  const isOwn = ({ file }: Diagnostic): boolean =>
    sourceFolders.some((folder) => file?.startsWith(folder + sep)) &&
    !file?.includes(`${sep}node_modules${sep}`);
  const diagnostics = parseDiagnostics(result.stderr);
  const warnings = diagnostics.filter((item) => item.severity === 'warning' && isOwn(item));
  if (result.succeeded) return warnings;

  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const message = result.stdout.trim() || 'Haxe stopped without saying why.';
  if (errors.length === 0) errors.push({ severity: 'error', message });
  // What our launcher finds wrong is always something about the main class.
  const launcher = `${sep}pixistage3d${sep}launcher${sep}`;
  const placed = errors.map((error) =>
    error.file?.includes(launcher) ? { ...error, file: main, line: 1, column: undefined } : error,
  );
  throw new CompileError([...warnings, ...placed]);
}

export function parseDiagnostics(output: string): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  for (const text of output.split(/\r?\n/).filter((line) => line.trim())) {
    const [, file, line, column, message = text] = PLACED.exec(text) ?? [];
    const last = diagnostics.at(-1);
    if (last && CONTINUED.test(message)) {
      last.message += `\n  ${message.replace(CONTINUED, '')}`;
      continue;
    }
    diagnostics.push({
      severity: WARNING.test(message) ? 'warning' : 'error',
      message: message.replace(WARNING, '').replace(/^(Error: |\(unknown\) : )/, ''),
      ...(file && { file: resolve(file), line: Number(line) }),
      ...(column && { column: Number(column) }),
    });
  }
  return diagnostics;
}

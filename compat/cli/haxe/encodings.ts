/** Haxe reads only UTF-8, so it is given copies of sources that were saved in another way. */
import { isUtf8 } from 'node:buffer';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import type { Diagnostic } from '../language.js';
import { decodeText, utf16Order } from '../text.js';

const GUESS = 'windows-1252';
const GUESSED = 'This file is not UTF-8, so it was read as Windows-1252. Save it as UTF-8.';
/** Only such folders can be packages. */
const PACKAGE_FOLDER = /^(?!node_modules$)\w+$/;

export function readSource(file: string): { text: string; encoding: string } {
  const bytes = readFileSync(file);
  const encoding = utf16Order(bytes) ?? (isUtf8(bytes) ? 'utf-8' : GUESS);
  return { text: decodeText(bytes, encoding), encoding };
}

function modulesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return PACKAGE_FOLDER.test(entry.name) ? modulesUnder(path) : [];
    return entry.isFile() && entry.name.endsWith('.hx') ? [path] : [];
  });
}

export interface Copies {
  /** Each copy follows its original, and so takes its place. */
  classPaths: string[];
  warnings: Diagnostic[];
  /** The user's file that a copy was made from. */
  originalOf(file: string): string;
}

/**
 * Gives nothing if every file is UTF-8 already. Whole folders are copied, because an import.hx
 * applies only to the files beside and below it.
 */
export function copyAsUtf8(folders: string[], workFolder: string): Copies | undefined {
  const copyOf = (index: number): string => join(workFolder, `utf8-${index}`);
  const sources = folders.flatMap((folder, index) =>
    modulesUnder(folder).map((file) => ({
      file,
      copy: join(copyOf(index), relative(folder, file)),
      ...readSource(file),
    })),
  );
  if (sources.every(({ encoding }) => encoding === 'utf-8')) return undefined;

  const warnings: Diagnostic[] = [];
  for (const { file, copy, text, encoding } of sources) {
    mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, text);
    if (encoding !== GUESS) continue;
    const line = text.split(/\r\n?|\n/).findIndex((part) => /\P{ASCII}/u.test(part)) + 1;
    warnings.push({ severity: 'warning', message: GUESSED, file, line });
  }

  function originalOf(file: string): string {
    const index = folders.findIndex((_, at) => file.startsWith(copyOf(at) + sep));
    return index < 0 ? file : join(folders[index], relative(copyOf(index), file));
  }
  const classPaths = folders.flatMap((folder, index) => [folder, copyOf(index)]);
  return { classPaths, warnings, originalOf };
}

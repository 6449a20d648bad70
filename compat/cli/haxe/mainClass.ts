import { basename, dirname, join, parse } from 'node:path';
import { CompileError } from '../errors.js';
import { readSource } from './encodings.js';

export interface MainClass {
  /** With its package, such as `game.Main`. */
  name: string;
  /** The folder that holds the top of its package. */
  sourceFolder: string;
}

const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?\*\//g;
const PACKAGE = /^\s*package\s+([\w.\s]+);/;

export function readMainClass(file: string): MainClass {
  const fail = (message: string): CompileError =>
    new CompileError([{ severity: 'error', file, line: 1, message }]);

  const className = parse(file).name;
  if (!/^_*[A-Z]\w*\.hx$/.test(basename(file))) {
    throw fail('Haxe needs the file to have the name of its class, such as Main.hx.');
  }

  const code = readSource(file).text.replace(COMMENT, ' ');
  const packages = PACKAGE.exec(code)?.[1].match(/\w+/g) ?? [];
  let sourceFolder = dirname(file);
  for (const name of packages.toReversed()) {
    if (basename(sourceFolder) !== name) {
      const place = join(...packages, basename(file));
      throw fail(`A class in the package ${packages.join('.')} must be kept at ${place}.`);
    }
    sourceFolder = dirname(sourceFolder);
  }
  return { name: [...packages, className].join('.'), sourceFolder };
}

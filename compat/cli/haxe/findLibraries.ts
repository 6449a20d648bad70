import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { displayPath, MissingToolError, UsageError } from '../errors.js';
import { isFolder } from '../files.js';
import type { BuildRequest } from '../language.js';
import { requirePackage } from '../packages.js';
import { findHaxelib, HAXELIB_NAME, type Library, libraryArgs, readLibrary } from './haxelib.js';
import { isNpmOpenFL, npmOpenFL, type OpenFL, sourceOpenFL } from './openfl.js';

/** Libraries that every build has, however they are asked for. */
const BUILT_IN = ['openfl', 'lime', 'pixi-stage3d'];

/** Finds OpenFL, the request's libraries and all that they depend on. */
export async function findLibraries(
  request: BuildRequest,
): Promise<{ openfl: OpenFL; args: string[] }> {
  const libraries = new Map<string, Library>();
  for (const text of request.libraries) {
    const library = await namedLibrary(text);
    if (library) libraries.set(library.name, library);
  }

  // A Map's iterator also visits what is added on the way.
  for (const { dependencies } of libraries.values()) {
    for (const dependency of dependencies) {
      const name = dependency.split(':')[0].toLowerCase();
      if (libraries.has(name) || BUILT_IN.includes(name)) continue;
      libraries.set(name, await requireHaxelib(dependency));
    }
  }

  const openfl = await chooseOpenFL(request, libraries);
  const others = [...libraries.values()].filter(({ name }) => !BUILT_IN.includes(name));
  for (const { classPath } of others) request.watch(classPath);
  return { openfl, args: [...openfl.args, ...others.flatMap(libraryArgs)] };
}

/** A bare name is a haxelib if there is one, and otherwise a folder. */
async function namedLibrary(text: string): Promise<Library | undefined> {
  const isName = HAXELIB_NAME.test(text);
  const installed = isName ? await findHaxelib(text) : undefined;
  if (installed) return installed;
  if (isFolder(text)) return readLibrary(resolve(text));
  if (BUILT_IN.includes(text)) return undefined;
  if (isName) throw missingHaxelib(text);
  throw new UsageError(`The library '${text}' is neither a folder nor the name of a haxelib.`);
}

async function requireHaxelib(name: string): Promise<Library> {
  const library = HAXELIB_NAME.test(name) ? await findHaxelib(name) : undefined;
  if (library) return library;
  throw missingHaxelib(name);
}

function missingHaxelib(name: string): MissingToolError {
  return new MissingToolError(`The haxelib ${name}`, `haxelib install ${name.replace(':', ' ')}`);
}

/** The OpenFL that the user named, else their haxelib, else npm's. */
async function chooseOpenFL(request: BuildRequest, given: Map<string, Library>): Promise<OpenFL> {
  const folder =
    request.openfl ??
    given.get('openfl')?.folder ??
    (await findHaxelib('openfl'))?.folder ??
    requirePackage('openfl', request);
  if (isNpmOpenFL(folder)) return npmOpenFL(folder, request.workFolder);

  const openfl = readLibrary(folder);
  if (openfl.name !== 'openfl' || !existsSync(join(openfl.classPath, 'openfl'))) {
    throw new UsageError(
      `${displayPath(folder)} holds neither OpenFL's source nor its npm package.`,
    );
  }
  const beside = join(dirname(folder), 'lime');
  const lime =
    given.get('lime') ??
    (existsSync(join(beside, 'haxelib.json')) ? readLibrary(beside) : await requireHaxelib('lime'));
  return sourceOpenFL(openfl, lime);
}

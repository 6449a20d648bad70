/** Whatever is exported is kept for good. To add to the list, run this test with `--update`. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';

/** What keeps each family of numbers apart. It exists only in types. */
const BRAND = 'family';

const entries = Object.entries(JSON.parse(readFileSync('package.json', 'utf8')).exports).filter(
  ([, { types }]) => types,
);
const program = ts.createProgram(
  entries.map(([, { types }]) => types),
  { module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2022, types: [] },
);
const checker = program.getTypeChecker();

const target = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const isValue = (symbol) => target(symbol).flags & ts.SymbolFlags.Value;

function exportsOf(types) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(types));
  return module ? checker.getExportsOfModule(module) : [];
}

/** The members that this package declares, of a value and of its instances. */
function membersOf(symbol) {
  const types = [checker.getTypeOfSymbol(symbol), checker.getDeclaredTypeOfSymbol(symbol)];
  const names = types
    .flatMap((type) => checker.getPropertiesOfType(type))
    .filter(
      ({ declarations }) => !declarations?.[0].getSourceFile().fileName.includes('node_modules'),
    )
    .map(({ name }) => name)
    .filter((name) => !name.startsWith('#') && name !== BRAND);
  return [...new Set(names)].sort();
}

test('the exports and their members are those on the list', async () => {
  const lines = entries.flatMap(([path, { types }]) => [
    `pixi-stage3d${path.slice(1)}`,
    ...exportsOf(types)
      .map((symbol) => [`  ${symbol.name}`, ...membersOf(target(symbol))].join(' '))
      .sort(),
  ]);
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('exports.txt');
});

test.each(entries)('%s has just the values that its types declare', (_, files) => {
  const declared = exportsOf(files.types).filter(isValue);
  const script = `import('${files.default}').then((all) => console.log(JSON.stringify(Object.keys(all))))`;
  const values = JSON.parse(execFileSync(process.execPath, ['--eval', script]));
  expect(values.sort()).toEqual(declared.map(({ name }) => name).sort());
});

// @vitest-environment node
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { AGALMiniAssembler } from '../../../src/agal/AGALMiniAssembler.js';
import { compile, disassemble } from '../../../src/agal/index.js';
import { WIDE_FRAGMENT, WIDE_VERTEX, bytesOf, thrownBy } from './support.js';

const STAGES = ['vertex', 'fragment'];
const SOURCES = [WIDE_VERTEX, WIDE_FRAGMENT];
const PAIR = STAGES.map((stage, i) => bytesOf(stage, SOURCES[i], 4));
const edits = (value) => fc.array(fc.tuple(fc.nat(), value), { minLength: 1, maxLength: 2 });

it('refuses corrupt bytecode with a numbered error, or else can write it back as source', () => {
  let accepted = 0;
  const property = fc.property(fc.nat(1), edits(fc.nat(7)), (which, flips) => {
    const bytes = PAIR[which].slice();
    for (const [at, bit] of flips) bytes[at % bytes.length] ^= 1 << bit;
    const error = thrownBy(() => compile(...PAIR.with(which, bytes), 4));
    if (error) return void expect(error.errorID).toBeGreaterThan(3600);
    accepted++;
    expect(bytesOf(STAGES[which], disassemble(bytes), 4, true).join()).toBe(bytes.join());
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
  expect(accepted).toBeGreaterThan(100);
});

it('refuses bytecode that is cut anywhere before its output', () => {
  for (let length = 0; length < PAIR[0].length; length++) {
    const error = thrownBy(() => compile(PAIR[0].subarray(0, length), PAIR[1], 4));
    expect([3615, 3635]).toContain(error?.errorID);
  }
});

it('assembles corrupt source to whole tokens, or names the line', () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const assembler = new AGALMiniAssembler();
  const noise = fc.constantFrom('', ...'\n\0,.;<>[]+-/9xwvfoi');
  const property = fc.property(fc.nat(1), edits(noise), (which, changes) => {
    const characters = [...SOURCES[which]];
    for (const [at, character] of changes) characters[at % characters.length] = character;
    const { length } = assembler.assemble(STAGES[which], characters.join(''), 4);
    if (length) expect(length % 24).toBe(7);
    else expect(assembler.error).toMatch(/^error: .*\n {2}at line \d+: /);
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

import { afterAll, describe, it } from 'vitest';
import { CONDITIONS, interpret } from './interpreter.js';
import { ARITHMETIC, RandomProgram } from './randomProgram.js';
import { Probe, expectNear } from './Probe.js';

const probe = new Probe();
afterAll(() => probe.context.dispose());

/** Checks that lines leave `expected` in temporary 7. A varying comes from the attribute of its number. */
function expectResult(stage, lines, inputs, expected, options) {
  const varyings = Object.keys(inputs).filter((name) => /^v\d/.test(name));
  const feed = varyings.map((name) => `mov ${name}, va${name.slice(1)}`);
  const bound = Object.entries(inputs).map(([name, value]) => [
    name.replace(/^v(?=\d)/, 'va'),
    value,
  ]);
  const programs =
    stage === 'vertex' ? [[...lines, 'mov v0, vt7'], ['mov ft7, v0']] : [feed, lines];
  const actual = probe.measure(...programs, Object.fromEntries(bound), expected, options);
  expectNear(actual, expected, 0.01, lines.join('\n'));
}

function expectAsInterpreted(stage, { lines, inputs, total }, version) {
  expectResult(stage, lines, inputs, interpret(lines, inputs)[total], { version });
}

describe.each(['vertex', 'fragment'])('random %s programs agree with the interpreter', (stage) => {
  const firstSeed = stage === 'vertex' ? 1000 : 2000;

  it.each(ARITHMETIC)('%s', (opcode) => {
    const program = new RandomProgram(stage, firstSeed + ARITHMETIC.indexOf(opcode));
    for (let i = 0; i < 12; i++) program.addInstruction(opcode);
    expectAsInterpreted(stage, program, 1);
  });

  it.each(Object.keys(CONDITIONS))('%s, nested, with and without els', (opcode) => {
    const program = new RandomProgram(
      stage,
      firstSeed + 100 + Object.keys(CONDITIONS).indexOf(opcode),
    );
    for (let i = 0; i < 10; i++) program.addBranch(opcode);
    expectAsInterpreted(stage, program, 2);
  });

  it.each([1, 2, 3, 4, 5, 6, 7, 8])('a mixture (%i)', (n) => {
    const program = new RandomProgram(stage, firstSeed + 200 + n);
    for (let i = 0; i < 30; i++) {
      if (i % 10 === 5) program.addBranch();
      else program.addInstruction();
    }
    expectAsInterpreted(stage, program, 2 + (n % 3));
  });
});

describe.each(['vertex', 'fragment'])('in a %s program', (stage) => {
  const inStage = (text) => text.replace(/\b(?=[ct]\d)/g, stage[0]);
  const check = (source, constants, expected, options) => {
    const inputs = Object.fromEntries(constants.map((value, i) => [inStage(`c${i}`), value]));
    expectResult(stage, inStage(`mov t0, c0 / ${source}`).split(' / '), inputs, expected, options);
  };
  const ZERO = [0, 0, 0, 0];

  it('a mask picks the same lanes of the swizzled source', () => {
    check('mov t7, c1 / mov t7.yw, t0.wzyx', [[1, 2, 3, 4], ZERO], [0, 3, 0, 1]);
  });

  it('a destination may be its own source and a row of its own matrix', () => {
    const source = 'mov t5, c1 / mov t6, c2 / mov t7, t0 / m33 t7.xyz, t7, t5';
    check(
      source,
      [
        [1, 2, 3, 4],
        [0, 0, 1, 9],
        [1, 0, 0, 9],
      ],
      [3, 1, 14, 4],
    );
  });

  it('pow drops the sign of its base, and anything to the power 0 is 1', () => {
    check(
      'pow t7, t0, c1',
      [
        [0, 0, -2, -3],
        [0, 2, 3, 0],
      ],
      [1, 0, 8, 1],
    );
  });

  it('sqt, rsq and log drop the sign', () => {
    check('sqt t7, t0 / rsq t7.y, t0 / log t7.z, t0', [[-9, -4, -8, 0]], [3, 0.5, 3, 0]);
  });

  it('rsq and log of zero are huge but finite, and nrm of zero is zero', () => {
    const huge = 'rsq t1, t0 / log t1.yw, t0';
    check(`${huge} / mul t7, t1, t0 / sat t7.z, t1 / exp t7.w, t1`, [ZERO], [0, 0, 1, 0]);
    check('mov t7, t0 / nrm t7.xyz, t0', [[0, 0, 0, 5]], [0, 0, 0, 5]);
  });

  it('without error checking, unwritten lanes are 0 and nrm leaves w alone', () => {
    const source = 'add t1.xy, c0, c0 / add t7, t1, c1 / nrm t7, t7';
    check(
      source,
      [
        [1.5, 2, 7, 7],
        [0, 0, 0, 6],
      ],
      [0.6, 0.8, 0, 6],
      { strict: false },
    );
  });
});

describe('an indirect read', () => {
  const constants = {
    vc0: [1, 1, 1, 1],
    vc2: [2, 2, 2, 2],
    vc3: [3, 3, 3, 3],
    vc249: [9, 9, 9, 9],
  };
  const lines = [...'xyzw'].map((lane) => `mov vt7.${lane}, vc[va0.${lane}+0]`);

  it('rounds down, but not from just under a whole number', () => {
    expectResult('vertex', lines, { ...constants, va0: [2.75, 2.9999, 0, 249] }, [2, 3, 1, 9]);
  });

  it('gives zero outside the constants', () => {
    expectResult('vertex', lines, { ...constants, va0: [-1, 250, 1e6, -1e6] }, [0, 0, 0, 0]);
  });
});

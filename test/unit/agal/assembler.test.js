import { beforeEach, describe, expect, it, vi } from 'vitest';
import { AGALMiniAssembler } from '../../../src/agal/AGALMiniAssembler.js';
import { compile, disassemble } from '../../../src/agal/index.js';
import { WIDE_FRAGMENT, WIDE_VERTEX, bytesOf } from './support.js';

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const token = (type, line) => hex(bytesOf(type, line, 4).subarray(7));

let warn;
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  return () => vi.restoreAllMocks();
});

describe('the bytes, as the specification lays them out', () => {
  it('start with the magic byte, the version and the type', () => {
    expect(hex(bytesOf('vertex', ''))).toBe('a001000000a100');
    expect(hex(bytesOf('fragment', '', 3))).toBe('a003000000a101');
  });

  it.each([
    ['vertex', 'm44 op, va0, vc4', '18000000 00000f03 000000e400000000 040000e401000000'],
    ['vertex', 'mov v2.yw, vt7.wzy', '00000000 02000a04 0700005b02000000 0000000000000000'],
    ['vertex', 'mov vt1, vc[va3.z+200].x', '00000000 01000f02 0300c80001000280 0000000000000000'],
    ['vertex', 'mov vt1, iid', '00000000 01000f02 000000e407000000 0000000000000000'],
    ['vertex', 'tld vt0, va1, vs2', '2e000000 00000f02 010000e400000000 0200000005000000'],
    ['fragment', 'kil ft1.y', '27000000 00000000 0100005502000000 0000000000000000'],
    ['fragment', 'ifg v0.x, fc1.w', '1e000000 00000000 0000000004000000 010000ff01000000'],
    ['fragment', 'eif', '21000000 00000000 0000000000000000 0000000000000000'],
    ['fragment', 'mov od.x, v1', '00000000 00000106 010000e404000000 0000000000000000'],
    [
      'fragment',
      'tex oc3, v0, fs9 <cube,dxt5,linear,miplinear,repeat,ignoresampler,-0.5>',
      '28000000 03000f03 000000e404000000 0900fc0005121412',
    ],
  ])('%s: %s', (type, line, expected) => {
    expect(token(type, line)).toBe(expected.replaceAll(' ', ''));
  });

  it('number the opcodes in order', () => {
    const fromZero = `mov add sub mul div rcp min max frc sqt rsq pow log exp nrm sin cos crs dp3 dp4
      abs neg sat m33 m44 m34 ddx ddy ife ine ifg ifl els eif - - - - - kil tex sge slt sgn seq sne tld`;
    const names = fromZero.split(/\s+/);
    const seen = new Set();
    for (const [type, source] of [
      ['vertex', WIDE_VERTEX],
      ['fragment', WIDE_FRAGMENT],
    ]) {
      const bytes = bytesOf(type, source, 4);
      source.split('\n').forEach((line, i) => {
        expect(names[bytes[7 + i * 24]]).toBe(line.slice(0, 3));
        seen.add(line.slice(0, 3));
      });
    }
    expect(seen).toEqual(new Set(names.filter((name) => name !== '-')));
  });
});

describe('source as people wrote it', () => {
  const plain = 'tex ft0, v1, fs2 <2d, repeat, mipnone, dxt1>\nmul oc, ft0.xyyy, fc3';

  it.each([
    ['CRLF', plain.replace('\n', '\r\n') + '\r\n'],
    ['CR', plain.replace('\n', '\r')],
    ['a form feed', plain.replace('\n', '\f')],
    ['a byte order mark', '\ufeff' + plain],
    ['tabs', plain.replaceAll(' ', '\t')],
    ['no-break spaces', plain.replaceAll(' ', '\u00a0')],
    ['blank and indented lines', `\n\n  ${plain.replace('\n', ' \n \t\n\t')}\n\n`],
    ['comments', `// first <linear>\n${plain.replace('\n', '// of v0\n')} // für fc1`],
    ['semicolons', plain.replace('\n', ';\n;\n') + ' ;;'],
    ['no commas', plain.replaceAll(',', '')],
    ['no spaces', plain.replaceAll(', ', ',').replace(' <', '<')],
    ['a comma before the options', plain.replace(' <', ', <')],
    ['aliases', 'tex ft0, vi1, fs2 <wrap nomip compressed>\nmul fo0, ft0.xy, fc3'],
    ['an unknown option', plain.replace('2d', '2D, mipdisable')],
    ['an option given twice', plain.replace('2d', 'cube, 2d')],
  ])('gives the same bytes with %s', (_, source) => {
    expect(bytesOf('fragment', source)).toEqual(bytesOf('fragment', plain));
    expect(warn).not.toHaveBeenCalled();
  });

  it.each([
    ['vertex', 'mov vo, va', 'mov op, va0'],
    ['vertex', 'mov i1, vc[ va0.x + 2 ]', 'mov v1, vc[va0.x+2]'],
    ['vertex', 'mov vt0.zx, vc[vt1.y]', 'mov vt0.xz, vc[vt1.y+0]'],
    ['fragment', 'mov fd, fi1', 'mov od, v1'],
    ['fragment', 'tex oc, v0, fs0 <compressedalpha>', 'tex oc, v0, fs0 <dxt5>'],
    [
      'fragment',
      'tex oc, v0, fs0 <linear> / tex oc, v0, fs1',
      'tex oc, v0, fs0 <linear> / tex oc, v0, fs1 <linear>',
    ],
  ])('%s: reads %s as %s', (type, written, meant) => {
    expect(token(type, written)).toBe(token(type, meant));
    expect(token(type, written)).not.toBe('');
  });

  it('leaves out a line that is not an instruction, with a warning', () => {
    const assembler = new AGALMiniAssembler();
    expect(assembler.assemble('vertex', '#version 1\nmov op, va0').length).toBe(31);
    expect(assembler.error).toBe('');
    expect(warn.mock.calls[0][0]).toContain('line 1: #version 1');
  });

  it('does not flood the console over text that is not AGAL', () => {
    new AGALMiniAssembler().assemble('vertex', '<p>Not found</p>\n'.repeat(1000));
    expect(warn).toHaveBeenCalledTimes(10);
  });

  it('leaves out a misspelt instruction too, and names it in error', () => {
    const assembler = new AGALMiniAssembler();
    expect(assembler.assemble('vertex', 'mov op, va0\nmvo v0, va1').length).toBe(31);
    expect(assembler.error).toBe('error: unknown opcode.\n  at line 2: mvo v0, va1');
  });
});

describe('a fault', () => {
  it.each([
    ['vertex', 'add op, va0', 'add takes 3 operands, not 2'],
    ['vertex', 'mov op, 0.5', 'mov takes 2 operands, not 1: "0.5" is not a register'],
    ['vertex', 'mov op, fc0', 'a vertex program has no register fc'],
    ['vertex', 'mov op, vc128', 'vc128 is past the last one, vc127'],
    ['vertex', 'kil va0.x', 'kil is only for fragment programs'],
    ['vertex', 'mov vc[va0.x], va0', 'a destination cannot be indirect'],
    ['vertex', 'mov op, vt[va0.x]', 'only vc can be indirect'],
    ['vertex', 'mov op, vc[va0.x+256]', 'an offset from 0 to 255'],
    ['vertex', 'mov op, vc[va0.x-1]', 'an offset from 0 to 255'],
    ['fragment', 'ddx oc, v0', 'ddx needs AGAL version 2'],
    ['fragment', 'mov oc1, v0', 'oc1 is past the last one'],
  ])('%s: %s empties the result and names the line', (type, line, message) => {
    const assembler = new AGALMiniAssembler();
    expect(assembler.assemble(type, `// one\r\n\r\n\t${line}\r\n`).length).toBe(0);
    expect(assembler.error).toContain(message);
    expect(assembler.error).toContain(`at line 3: ${line}`);
    expect(warn.mock.calls[0][0]).toContain(assembler.error);
  });

  it('is repeated by the upload, even after the assembler has moved on', () => {
    const assembler = new AGALMiniAssembler();
    const vertex = assembler.assemble('vertex', 'mov op').bytes;
    const fragment = assembler.assemble('fragment', 'mov oc, fc0').bytes;
    expect(assembler.error).toBe('');
    expect(() => compile(vertex, fragment, 1)).toThrow(/#3615[^]*at line 1: mov op$/);
  });

  it('is also an unknown type, or more than 4,096 instructions', () => {
    const assembler = new AGALMiniAssembler();
    expect(assembler.assemble('pixel', 'mov oc, v0').length).toBe(0);
    expect(assembler.error).toContain('"pixel"');
    expect(assembler.assemble('vertex', 'mov op, va0\n'.repeat(5000)).length).toBe(0);
    expect(assembler.error).toContain('line 4097');
    expect(() => assembler.assemble('vertex', null)).toThrow('#2007');
  });
});

describe('the members', () => {
  it('give a new little-endian ByteArray, positioned at its end', () => {
    const assembler = new AGALMiniAssembler();
    expect(assembler.agalcode).toBe(null);
    const code = assembler.assemble('vertex', 'mov op, va0');
    expect(assembler.agalcode).toBe(code);
    expect([code.endian, code.length, code.position]).toEqual(['littleEndian', 31, 31]);
    expect(assembler.assemble('vertex', 'mov op, va0')).not.toBe(code);
  });

  it("take OpenFL's numbers, and null or the oldest release's Boolean for the version", () => {
    expect(bytesOf(0, 'mov oc, v0', null)).toEqual(bytesOf('fragment', 'mov oc, v0', 1));
    expect(bytesOf(1, 'mov op, va0', false)).toEqual(bytesOf('vertex', 'mov op, va0', 1));
  });

  it('let a register past the limit through on request', () => {
    expect(bytesOf('vertex', 'mov op, vc1000', 1, true).length).toBe(31);
  });

  it('upload both programs with assemble2', () => {
    const program = { upload: vi.fn() };
    const context = { createProgram: () => program };
    expect(new AGALMiniAssembler().assemble2(context, 2, 'mov op, va0', 'mov oc, fc0')).toBe(
      program,
    );
    const uploaded = program.upload.mock.calls[0].map((code) => code.bytes);
    expect(uploaded).toEqual([bytesOf(1, 'mov op, va0', 2), bytesOf(0, 'mov oc, fc0', 2)]);
  });

  it('log only when asked', () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    new AGALMiniAssembler().assemble('vertex', 'mov op, va0');
    expect(log).not.toHaveBeenCalled();
    new AGALMiniAssembler(true).assemble('vertex', 'mov op, va0');
    Object.assign(new AGALMiniAssembler(), { verbose: true }).assemble('vertex', 'mov op, va0');
    expect(log).toHaveBeenCalledTimes(2);
  });
});

it('disassembles to the source, one line for each token', () => {
  expect(disassemble(bytesOf('vertex', WIDE_VERTEX, 4))).toBe(WIDE_VERTEX);
  expect(disassemble(bytesOf('fragment', WIDE_FRAGMENT, 4))).toBe(WIDE_FRAGMENT);
});

/** Runs AGAL source on numbers, straight from the specification's formulas. */

const sum = (values) => values.reduce((total, value) => total + value);
const dot = (a, b, size) => sum(a.slice(0, size).map((value, i) => value * b[i]));

export const PER_LANE = {
  mov: (a) => a,
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  rcp: (a) => 1 / a,
  min: (a, b) => Math.min(a, b),
  max: (a, b) => Math.max(a, b),
  frc: (a) => a - Math.floor(a),
  sqt: (a) => Math.sqrt(Math.abs(a)),
  rsq: (a) => 1 / Math.sqrt(Math.abs(a)),
  pow: (a, b) => Math.abs(a) ** b,
  log: (a) => Math.log2(Math.abs(a)),
  exp: (a) => 2 ** a,
  sin: (a) => Math.sin(a),
  cos: (a) => Math.cos(a),
  abs: (a) => Math.abs(a),
  neg: (a) => -a,
  sat: (a) => Math.max(Math.min(a, 1), 0),
  sge: (a, b) => Number(a >= b),
  slt: (a, b) => Number(a < b),
  sgn: (a) => Math.sign(a),
  seq: (a, b) => Number(a === b),
  sne: (a, b) => Number(a !== b),
};

export const WHOLE_VECTOR = {
  nrm: (a) => a.map((value) => value / Math.sqrt(dot(a, a, 3))),
  crs: (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]],
  dp3: (a, b) => Array(4).fill(dot(a, b, 3)),
  dp4: (a, b) => Array(4).fill(dot(a, b, 4)),
};

export const MATRICES = { m33: [3, 3], m34: [3, 4], m44: [4, 4] };

export const CONDITIONS = {
  ife: (a, b) => a === b,
  ine: (a, b) => a !== b,
  ifg: (a, b) => a >= b,
  ifl: (a, b) => a < b,
};

const laneNumbers = (letters) => [...letters].map((letter) => 'xyzw'.indexOf(letter));

function read(registers, operand, row = 0) {
  const [, file, number, index, offset, swizzle = 'xyzw'] =
    /^([a-z]+)(?:(\d+)|\[(.+)\+(\d+)\])(?:\.(\w+))?$/.exec(operand);
  const first = index ? Math.floor(read(registers, index)[0]) + Number(offset) : Number(number);
  const value = registers[file + (first + row)] ?? [0, 0, 0, 0];
  return laneNumbers(swizzle.padEnd(4, swizzle.at(-1))).map((lane) => value[lane]);
}

function evaluate(registers, opcode, [first, second = first]) {
  const [a, b] = [read(registers, first), read(registers, second)];
  if (opcode in PER_LANE) return a.map((value, lane) => PER_LANE[opcode](value, b[lane]));
  if (opcode in WHOLE_VECTOR) return WHOLE_VECTOR[opcode](a, b);
  const [rows, columns] = MATRICES[opcode];
  return Array.from({ length: rows }, (_, row) => dot(a, read(registers, second, row), columns));
}

/**
 * @param inputs Values by register name, such as `{ vc3: [1, 0, 0, 1] }`.
 * @param round Gets each lane that is written and its opcode, to model a GPU's rounding.
 * @returns Every register at the end.
 */
export function interpret(lines, inputs, round = (value) => value) {
  const registers = { ...inputs };
  const branches = [];
  for (const line of lines) {
    const [opcode, ...operands] = line.split(/,? /);
    if (opcode in CONDITIONS) {
      branches.push(CONDITIONS[opcode](...operands.map((operand) => read(registers, operand)[0])));
    } else if (opcode === 'els') {
      branches.push(!branches.pop());
    } else if (opcode === 'eif') {
      branches.pop();
    } else if (branches.every(Boolean)) {
      const [name, mask = 'xyzw'] = operands[0].split('.');
      const result = evaluate(registers, opcode, operands.slice(1));
      registers[name] = [...(registers[name] ?? [0, 0, 0, 0])];
      for (const lane of laneNumbers(mask)) registers[name][lane] = round(result[lane], opcode);
    }
  }
  return registers;
}

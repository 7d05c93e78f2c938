/** Conditions for the tests and benchmarks of interval analysis. */
import { type Analysis, type AnalysisOptions, analyze } from '../engine/condition/analyze';
import { conditionOf } from '../engine/condition/condition';
import type { Formula } from '../engine/condition/formula';
import { readCondition, type ReadOptions } from '../engine/condition/read/read';
import { indices } from '../engine/core/arrays';
import type { Random } from '../engine/core/random';
import type { ConditionData } from '../labs/condition/data';
import { runJob } from '../labs/condition/job';
import { condition } from '../labs/condition/lab';
import type { Result } from '../labs/lab';
import { designOf } from '../labs/registry';
import type { Settings } from '../labs/settings';
import type { RandomProgram } from './random-program';
import { solveIlp } from './run';

export interface PublishedCondition {
  readonly text: string;
  readonly seconds: number;
}

/** A polynomial compared with 100, and perhaps with 200 and 300 too. */
function published(
  polynomial: string,
  relation: string,
  seconds: number,
  count = 1,
  join = '',
): PublishedCondition {
  const text = indices(count).map((at) => `${polynomial} ${relation} ${100 * (at + 1)}`);
  return { text: text.join(` ${join} `), seconds };
}

/** The synthetic conditions of Ghodrat, Givargis and Nicolau (2006), with their published times. */
export const TABLE_IV: readonly PublishedCondition[] = [
  published('x0 + x1 + x2', '==', 0.05),
  published('x0*x1 + x2', '<', 0.02),
  published('x0*x0 + x1*x1*x2', '<', 0.02),
  published('x0*x0*x1*x2 + x0', '<', 0.01),
  published('x0*x0*x1*x2', '==', 0),
  published('x0*x0*x1*x1 + x2', '==', 0.01),
  published('x0 + x1 + x2 + x3', '==', 1.58),
  published('x0*x0 + x1*x2 + x3', '==', 1.34),
  published('x0*x0 + x1*x1 + x2 + x3', '<', 2.35),
  published('x0*x1*x2 + x3', '<', 0.74),
  published('x0*x1*x2*x3', '<', 0.21),
  published('x0*x1 + x2*x3', '==', 0.16),
  published('x0*x0*x1*x1 + x2*x3', '==', 0.08),
  published('x0*x0*x1*x1*x2*x3', '==', 0.05),
  published('x0 + x1 + x2 + x3 + x4', '==', 95.58),
  published('x0*x1*x2 + x3 + x4', '<', 47.99),
  published('x0*x0*x1*x2 + x3 + x4', '==', 42.14),
  published('x0*x0 + x1*x1 + x2 + x3 + x4', '==', 144.97),
  published('x0*x0 + x1*x2*x3*x4', '<', 10.72),
  published('x0*x0 + x1*x2 + x3*x4', '<', 10.02),
  published('x0*x0*x1 + x2*x3*x4', '<', 2.63),
  published('x0*x0*x1*x1*x2*x3*x4', '<', 1.1),
  published('x0*x0*x1*x1 + x2 + x3 + x4', '<', 1.29),
];

export const TABLE_V: readonly PublishedCondition[] = [
  published('x0*x0*x1*x1*x2', '==', 0.02, 2, '&&'),
  published('x0*x1*x2 + x0', '<', 0.05, 2, '&&'),
  published('x0*x1 + x0*x2', '<', 0.08, 2, '||'),
  published('x0*x0*x1*x2 + x0', '==', 0.06, 2, '&&'),
  published('x0*x1 + x2', '<', 0.11, 2, '||'),
  published('x0*x0 + x1*x1 + x2', '==', 0.12, 2, '&&'),
  published('x0 + x1 + x2', '<', 0.13, 2, '||'),
  published('x0*x0*x1*x1*x2', '==', 0.03, 3, '&&'),
  published('x0*x0*x1*x1 + x2', '<', 0.06, 3, '||'),
  published('x0*x1*x2 + x0', '<', 0.09, 3, '&&'),
  published('x0*x1 + x0*x2 + x0', '==', 0.11, 3, '&&'),
  published('x0*x0*x1*x2 + x0', '==', 0.12, 3, '&&'),
  published('x0*x0 + x1*x1*x2', '==', 0.14, 3, '&&'),
  published('x0*x1 + x2', '<', 0.19, 3, '||'),
  published('x0*x0 + x1*x1 + x2', '==', 0.18, 3, '&&'),
  published('x0 + x1 + x2', '<', 0.22, 3, '||'),
  published('x0*x1*x2*x3', '==', 0.38, 2, '&&'),
  published('x0*x0*x1*x1*x2 + x3', '==', 0.56, 2, '||'),
  published('x0*x0*x1*x1 + x2*x3', '==', 0.73, 2, '&&'),
  published('x0*x1 + x2*x3', '==', 1.4, 2, '||'),
  published('x0*x0*x1 + x1*x2*x3', '==', 1.74, 2, '||'),
  published('x0*x0*x1*x2 + x3', '==', 3.21, 2, '&&'),
  published('x0*x0*x1 + x2 + x3', '==', 3.54, 2, '||'),
  published('x0*x0 + x1*x1 + x2*x3', '==', 3.57, 2, '&&'),
  published('x0*x0 + x1*x2 + x3', '==', 5.12, 2, '||'),
  published('x0*x0 + x1*x1 + x2 + x3', '==', 5.14, 2, '||'),
  published('x0*x1 + x2 + x3', '==', 6.23, 2, '&&'),
  published('x0*x1*x2*x3', '==', 0.75, 3, '&&'),
  published('x0*x0*x1*x1*x2 + x3', '==', 0.96, 3, '||'),
  published('x0*x0*x1*x1 + x2*x3', '==', 1.17, 3, '&&'),
  published('x0*x1 + x2*x3', '==', 2.67, 3, '||'),
  published('x0*x0*x1 + x1*x2*x3', '==', 3.16, 3, '||'),
  published('x0*x1*x2 + x3', '==', 6.23, 3, '&&'),
  published('x0*x0*x1*x2 + x3', '==', 6.42, 3, '||'),
  published('x0*x0*x1 + x2 + x3', '==', 6.53, 3, '&&'),
  published('x0*x0 + x1*x1 + x2*x3', '==', 6.58, 3, '||'),
  published('x0*x0 + x1*x2 + x3', '==', 8.61, 3, '&&'),
  published('x0*x0 + x1*x1 + x2 + x3', '==', 8.68, 3, '||'),
  published('x0*x1 + x2 + x3', '==', 13.36, 3, '||'),
];

export function analyzed(
  text: string,
  options: ReadOptions & AnalysisOptions = {},
): Analysis & { readonly formula: Formula } {
  const { formula } = readCondition(text, options);
  return { formula, ...analyze(conditionOf(formula), options) };
}

/** The lab's whole job, with its moves and its checks. */
export function runCondition(
  text: string,
  settings: Settings = {},
): Promise<Result<ConditionData>> {
  const design = designOf(condition, { source: { name: 'test.cond', text }, settings });
  return runJob(design, { solveIlp, recording: true, studies: [] });
}

const POLYNOMIAL = ['+', '-', '*', '+', '-', '*'];
const OTHERS = ['/', '%', '>>', '<<', '&', '|', '^'];
const RELATIONS = ['<', '<=', '>', '>=', '==', '!='];
const CASTS = ['int8_t', 'uint8_t', 'uint16_t'];

/** C on the given names. Its divisors are not 0 and its shifts are short, unless `isWild`. */
export function randomCondition(random: Random, names: readonly string[], isWild = false): string {
  const operators = random.chance(0.4) ? POLYNOMIAL : [...POLYNOMIAL, ...OTHERS];
  const value = (depth: number): string => {
    if (depth === 0 || random.chance(0.2))
      return random.chance(0.7) ? random.pick(names) : `(${random.below(19) - 6})`;
    const [a, b, operator] = [value(depth - 1), value(depth - 1), random.pick(operators)];
    if (random.chance(0.08)) return `(${random.pick(CASTS)})(${a} * 37 + ${b})`;
    if (random.chance(0.06)) return `(${a} < ${b} ? ${random.pick(['-', '~'])}${a} : ${b})`;
    if (operator === '<<' || operator === '>>')
      return `(${a} ${operator} ${isWild ? `${b} % 9` : `(${b} & 7)`})`;
    return `(${a} ${operator} ${'/%'.includes(operator) && !isWild ? `(${b} | 1)` : b})`;
  };
  const shared = value(2);
  const test = (depth: number): string => {
    if (depth === 0 || random.chance(0.3))
      return `(${random.chance(0.3) ? shared : value(2)} ${random.pick(RELATIONS)} ${value(1)})`;
    if (random.chance(0.2)) return `!${test(depth - 1)}`;
    return `(${test(depth - 1)} ${random.pick(['&&', '||', '&&', '||', '==', '^'])} ${test(depth - 1)})`;
  };
  return test(2);
}

/** A function `top` whose `if`s ask about the same few values, so that many exclude each other. */
export function randomBranches(random: Random, count = 4): RandomProgram {
  const type = random.pick(['int8_t', 'uint8_t', 'int8_t', 'int', 'unsigned']);
  const values = [
    'p',
    'q',
    'p + q',
    'p - q',
    '(int8_t)(p + 100)',
    '(p & 3) * 20',
    'p * q',
    'p >> 1',
  ];
  const subjects = indices(2).map(() => random.pick(values));
  const comparison = (): string =>
    `${random.pick(subjects)} ${random.pick(['<', '<', '>', '>', '=='])} ${20 * (random.below(6) - 1)}`;
  const test = (): string =>
    random.chance(0.4) ? `${comparison()} && ${comparison()}` : comparison();
  const operand = (): string => random.pick(['a', 'b', 'a', 'b', 'r0', '5']);
  const update = (): string =>
    `r${random.below(3)} = ${operand()} * ${operand()}${random.pick(['', ' + b', ' * a'])};`;
  const branch = (depth: number): string => {
    const arm = (): string =>
      depth > 0 && random.chance(0.3) ? `${update()} ${branch(0)}` : update();
    return `if (${test()}) { ${arm()} }${random.chance(0.25) ? ` else { ${arm()} }` : ''}`;
  };
  const body = indices(count).map(() => branch(1));
  const text = `int top(${type} p, ${type} q, int16_t a, int16_t b) {\nint r0 = a, r1 = 0, r2 = 1;\n${body.join('\n')}\nreturn r0 + (r1 ^ r2);\n}\n`;
  return { ours: text, gcc: text, inputs: [], outputs: [{ name: 'int', bits: 32, signed: true }] };
}

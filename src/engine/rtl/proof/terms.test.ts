import { expect, it } from 'vitest';
import { truthTables } from '../../../testing/circuits';
import { applyOperator, OPERATOR_SIGNS, TESTS } from '../../behavior/operators';
import { BIT, wrap } from '../../behavior/types';
import { indices } from '../../core/arrays';
import { Budget } from '../../core/budget';
import { Random } from '../../core/random';
import { FloorForms } from './floors';
import { NormalForms } from './normal-form';
import { Terms } from './terms';
import { toGates } from './to-gates';

const OPERATORS = Object.keys(OPERATOR_SIGNS);
const ROWS = 64;

/** Terms over two 3-bit variables, each beside its value for all 64 inputs, worked out on numbers. */
function randomTerms(seed, operators = OPERATORS) {
  const random = new Random(seed);
  const terms = new Terms(new Budget(Infinity));
  const anyType = () => ({ bits: 1 + random.below(6), signed: random.chance(0.5) });
  const made = ['x', 'y'].map((name, at) => {
    const type = { bits: 3, signed: random.chance(0.5) };
    const values = indices(ROWS).map((row) => wrap(BigInt(row >> (3 * at)), type));
    return { id: terms.variable(name, type), values };
  });
  const variables = [...made];
  for (const value of [0n, 1n, BigInt(random.below(16) - 6)])
    made.push({ id: terms.constant(value), values: indices(ROWS).map(() => value) });
  const converted = ({ id, values }, type) => ({
    id: terms.convert(id, type),
    values: values.map((value) => wrap(value, type)),
  });
  while (made.length < 50) {
    const kind = random.pick(operators);
    const type = TESTS.has(kind) && random.chance(0.5) ? BIT : anyType();
    const count = kind === 'select' ? 3 : ['neg', 'not', 'lnot'].includes(kind) ? 1 : 2;
    const operands = indices(count).map(() => random.pick(random.chance(0.4) ? variables : made));
    if (kind === 'shr' && operators !== OPERATORS) {
      const count = BigInt(random.below(4));
      operands[1] = { id: terms.constant(count), values: indices(ROWS).map(() => count) };
    }
    if (kind.startsWith('sh'))
      operands[0] = converted(operands[0], { ...type, signed: random.chance(0.5) });
    const id = terms.operate(
      kind,
      type,
      operands.map((operand) => operand.id),
    );
    const values = indices(ROWS).map((row) =>
      applyOperator(kind, type, ...operands.map((operand) => operand.values[row])),
    );
    made.push({ id, values }, converted(random.pick(made), anyType()));
  }
  return { terms, variables, made };
}

const SEEDS = Number(process.env.SYNTHSCOPE_TERM_SEEDS ?? 60);
const cases = indices(SEEDS).map((seed) => randomTerms(seed));
const sliced = indices(SEEDS / 2).map((seed) => randomTerms(seed, ['add', 'sub', 'mul', 'shr']));

it('keeps every value within its interval', () => {
  const outside = cases.flatMap(({ terms, made }) =>
    made.filter(({ id, values }) => {
      const [least, most] = terms.list[id].range;
      return values.some((value) => value < least || value > most);
    }),
  );
  expect(outside).toEqual([]);
});

it.each([
  ['normal form', cases, (terms) => new NormalForms(terms)],
  [
    'form with floors',
    [...cases.slice(0, SEEDS / 2), ...sliced],
    (terms) => new FloorForms(terms, new Budget(Infinity)),
  ],
])('gives one %s only to terms that are congruent on every input', (_, some, formsOf) => {
  const [wrong, shared] = [[], []];
  some.forEach(({ terms, made }, seed) => {
    const forms = formsOf(terms);
    for (const bits of [1, 2, 3, 5, 9]) {
      const first = new Map();
      for (const { id, values } of made) {
        const residues = values.map((value) => BigInt.asUintN(bits, value)).join();
        const form = forms.formOf(id, bits);
        const earlier = first.get(form) ?? { id, residues };
        first.set(form, earlier);
        if (earlier.id !== id) (earlier.residues === residues ? shared : wrong).push([seed, id]);
      }
    }
  });
  expect(wrong).toEqual([]);
  expect(shared.length).toBeGreaterThan(20 * SEEDS);
});

it('builds gates that compute every operator on every input', () => {
  const type = { bits: 7, signed: true };
  cases.forEach(({ terms, variables, made }, seed) => {
    const claims = made.map(({ id }, at) => ({ port: `t${at}`, type, source: id }));
    const execution = { terms, variables: variables.map(({ id }) => id), uses: [] };
    const [circuit] = toGates('terms', execution, claims, ['source']);
    const expected = made.flatMap(({ values }) =>
      indices(type.bits).map((bit) => values.map((value) => (value >> BigInt(bit)) & 1n).join('')),
    );
    expect(truthTables(circuit), `seed ${seed}`).toEqual(expected);
  });
});

it('follows two deep chains of products, one commuted and in wider units', () => {
  const terms = new Terms(new Budget(Infinity));
  const [x, y] = ['x', 'y'].map((name) => terms.variable(name, { bits: 16, signed: true }));
  const [narrow, wide] = [16, 20].map((bits) =>
    indices(6000).reduce(
      (chain) => terms.operate('mul', { bits, signed: false }, bits > 16 ? [chain, y] : [y, chain]),
      x,
    ),
  );
  const forms = new NormalForms(terms);
  expect(forms.areCongruent(narrow, wide, 11)).toBe(true);
  expect(forms.formOf(narrow, 11)).not.toBe(forms.formOf(x, 11));
});

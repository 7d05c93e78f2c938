import { indices, sum } from '../src/engine/core/arrays';
import { grouped } from '../src/engine/core/words';
import { allOneOf, usualPolynomial } from '../src/engine/galois/catalog';
import { excerptOf } from '../src/engine/galois/circuit';
import { mapToLuts } from '../src/engine/galois/luts';
import { type Method, METHODS } from '../src/engine/galois/method';
import { Modulus } from '../src/engine/galois/modulus';
import { claimOf, generate, reference } from '../src/engine/galois/multiplier';
import type { Cost } from '../src/engine/galois/netlist';
import { fromExponents, inputText } from '../src/engine/galois/polynomial';
import { prove } from '../src/engine/galois/proof/prove';
import { PUBLISHED } from '../src/labs/galois/published';
import { runCommand } from './command';
import { abcCec } from './equiv';
import { type Benchmark, median } from './table';

const FIELDS: readonly (readonly [string, readonly Method[]])[] = [
  ['x^233+x^74+1', METHODS],
  ['x^571+x^10+x^5+x^2+1', METHODS.filter((method) => method !== 'transpositional')],
  // Degree 571 has no irreducible trinomial.
  ['x^570+x^67+1', ['transpositional']],
];

/** The whole command, from the start of Node to the end of the proof. */
export function galoisMultipliers(): Benchmark {
  const rows = FIELDS.flatMap(([polynomial, methods]) =>
    methods.map((method) => {
      const flags = ['--polynomial', polynomial, '--method', method];
      const { json, seconds, megabytes } = runCommand<Cost & { verdict: string }>(
        'galois',
        ...flags,
      );
      const { and, xor, xorDepth, verdict } = json;
      return [
        polynomial,
        method,
        and,
        xor,
        xorDepth,
        verdict,
        seconds.toFixed(2),
        megabytes.toFixed(0),
      ];
    }),
  );
  return {
    title: 'Generating and proving multipliers over GF(2^m)',
    rows: [
      ['Polynomial', 'Method', 'AND', 'XOR', 'XOR depth', 'Verdict', 'Seconds', 'MB'],
      ...rows,
    ],
  };
}

/** The proof on symbols, beside ABC's `cec` of the same netlist and the schoolbook multiplier. */
export function galoisProofs(): Benchmark {
  const rows = [6, 8, 10, 12, 16].map((degree) => {
    const field = new Modulus(usualPolynomial(degree));
    const { netlist, bases } = generate('yeh', field);
    const runs = indices(9).map(() => {
      const start = performance.now();
      const { verdict } = prove(netlist, claimOf(field, bases));
      return { verdict, milliseconds: performance.now() - start };
    });
    const ours = median(runs.map(({ milliseconds }) => milliseconds));
    const [first, second] = [netlist, reference(field, bases)].map(
      (each) => excerptOf(each, indices(each.left.length).slice(2 * degree)).circuit,
    );
    const { verdict, seconds } = abcCec([first, second]);
    const times = `${verdict === 'unknown' ? 'over ' : ''}${grouped(Math.round((1000 * seconds) / ours))}×`;
    return [
      inputText(field.polynomial),
      runs[0].verdict,
      ours.toFixed(2),
      verdict,
      seconds.toFixed(2),
      times,
    ];
  });
  return {
    title: 'Proving a multiplier over GF(2^m)',
    rows: [['Polynomial', 'On symbols', 'ms', '`cec`', 's', '`cec` takes'], ...rows],
  };
}

function change(before: number, after: number): string {
  return `${((100 * (after - before)) / before).toFixed(1)}%`;
}

/** Our LUTs beside the thesis's CLBs, summed over the fields that it measured. */
export function galoisGrouping(): Benchmark {
  const rows = PUBLISHED.map(({ name, middle, results }) => {
    const fields = results.map(
      ([m]) => new Modulus(middle ? fromExponents([m, middle(m), 0]) : allOneOf(m)),
    );
    const [plain, paired] = (['triangular', 'transpositional'] as const).map((method) =>
      sum(fields.map((field) => mapToLuts(generate(method, field).netlist).roots.length)),
    );
    const [before, after] = [1, 2].map((column) => sum(results.map((result) => result[column])));
    const degrees = results.map(([m]) => m).join(', ');
    return [name, degrees, plain, paired, change(plain, paired), change(before, after)];
  });
  return {
    title: 'What the transpositional grouping saves in 4-input LUTs',
    rows: [
      ['Polynomials', 'Degrees', 'Ungrouped', 'Grouped', 'Change', 'Published, in CLBs'],
      ...rows,
    ],
  };
}

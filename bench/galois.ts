import { allOneOf } from '../src/engine/galois/catalog';
import { mapToLuts } from '../src/engine/galois/luts';
import { type Method, METHODS } from '../src/engine/galois/method';
import { Modulus } from '../src/engine/galois/modulus';
import { generate } from '../src/engine/galois/multiplier';
import type { Cost } from '../src/engine/galois/netlist';
import { fromExponents } from '../src/engine/galois/polynomial';
import { sum } from '../src/engine/core/arrays';
import { PUBLISHED } from '../src/labs/galois/published';
import { runCommand } from './command';
import type { Benchmark } from './table';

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

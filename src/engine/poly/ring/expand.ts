/** Multiplies a source out, with coefficients modulo 2^m. */
import { InputError } from '../../core/diagnostics';
import { numberText } from '../decimal';
import { expandForm } from '../expand';
import { type Form, partsOf, pruned } from '../expression';
import type { PolySource } from '../read';
import { collected, type Ring, type Term } from './terms';

/** An input without a width, or with more bits than the result, counts as having m. */
export function ringOf({ inputs, widths }: PolySource, bits: number): Ring {
  const inOrder = inputs.toSorted((a, b) => (a < b ? -1 : 1));
  return {
    bits,
    inputs: inOrder.map((name) => ({ name, bits: Math.min(bits, widths.get(name) ?? bits) })),
  };
}

function checkWhole(form: Form, bits: number): void {
  for (const part of pruned(form).flatMap(({ expr }) => partsOf(expr))) {
    const isFraction = part.kind === 'number' && part.value.denominator !== 1n;
    if (!isFraction && part.kind !== 'call') continue;
    const what = part.kind === 'call' ? 'A function or a quotient' : numberText(part.value);
    throw new InputError(
      `${what} has no value modulo 2^${bits}. Scale it to whole numbers, or leave the modulus out.`,
      part.span,
    );
  }
}

/** The terms of each output. */
export function expandModulo(form: Form, { bits, inputs }: Ring): Map<string, Term[]> {
  checkWhole(form, bits);
  const { lines } = expandForm(
    pruned(form),
    inputs.map(({ name }) => name),
  );
  const outputs = lines.filter(({ isOutput }) => isOutput);
  return new Map(
    outputs.map(({ name, polynomial }) => {
      const terms = polynomial.terms.map(({ monomial, coefficient }) => ({
        exponents: monomial,
        coefficient: coefficient.numerator,
      }));
      return [name, collected(terms, bits)];
    }),
  );
}

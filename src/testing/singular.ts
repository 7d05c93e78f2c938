/** Random polynomials, and Singular as the judge of what is computed from them. */
import { fraction } from '../engine/algebra/fraction';
import { inRing, isZero, type Polynomial, polynomialOf } from '../engine/algebra/polynomial';
import { inputText } from '../engine/algebra/print';
import type { Ring } from '../engine/algebra/ring';
import { filled, indices } from '../engine/core/arrays';
import type { Random } from '../engine/core/random';
import { Expander } from '../engine/poly/expand';
import { parseExpr } from '../engine/poly/read';
import { inScratch } from './judges';

export function parseIn(ring: Ring, text: string): Polynomial {
  return inRing(new Expander(ring.variables, []).expand(parseExpr(text)), ring);
}

/** Never 0. Over the rationals, some coefficients are fractions. */
export function randomPolynomial(
  random: Random,
  ring: Ring,
  terms: number,
  degree: number,
): Polynomial {
  const randomTerm = () => {
    const monomial = filled(ring.variables.length, 0);
    const count = Math.max(random.below(degree + 1), random.below(degree + 1));
    for (let left = count; left > 0; left--) monomial[random.below(monomial.length)]++;
    const denominator = ring.characteristic === 0 && random.chance(0.1) ? 2 + random.below(3) : 1;
    return { coefficient: fraction(BigInt(random.below(19) - 9), BigInt(denominator)), monomial };
  };
  const f = polynomialOf(ring, indices(terms).map(randomTerm));
  return isZero(f) ? randomPolynomial(random, ring, terms, degree) : f;
}

export function singularRing({ characteristic, variables, order }: Ring): string {
  const ordering =
    typeof order === 'string'
      ? { lex: 'lp', grlex: 'Dp', grevlex: 'dp' }[order]
      : `(dp(${order.eliminate}),dp(${variables.length - order.eliminate}))`;
  return `ring R = ${characteristic},(${variables.join()}),${ordering}; short = 0;`;
}

export function singularIdeal(polynomials: readonly Polynomial[]): string {
  return `ideal I = ${polynomials.map(inputText).join()};`;
}

export function runSingular(script: string): string {
  const files = { 'script.sing': `option(redSB); option(redTail);\n${script}\nquit;\n` };
  return inScratch(files, ['Singular', '-q', '--no-rc', '--no-warn', 'script.sing']);
}

export interface Question {
  /** They are the ideal I. */
  readonly polynomials: readonly Polynomial[];
  /** Statements that leave the answer in the ideal J. */
  readonly statements: string;
}

/** The answers, from one process. */
export function askSingular(questions: readonly Question[]): Polynomial[][] {
  const script = questions.map(
    ({ polynomials, statements }) =>
      `${singularRing(polynomials[0].ring)} ${singularIdeal(polynomials)} ${statements} string(J); kill R;`,
  );
  const lines = runSingular(script.join('\n')).trim().split('\n');
  if (lines.length !== questions.length) throw new Error(`Singular said:\n${lines.join('\n')}`);
  return lines.map((line, at) =>
    line.split(',').map((text) => parseIn(questions[at].polynomials[0].ring, text)),
  );
}

/** Rings, polynomials and answers as plain text. */
import { fractionText } from '../../../engine/algebra/fraction';
import type { Monomial } from '../../../engine/algebra/monomial';
import type { Polynomial, Term } from '../../../engine/algebra/polynomial';
import { inputText } from '../../../engine/algebra/print';
import { ONE, type Ring } from '../../../engine/algebra/ring';
import { clipped, counted, grouped } from '../../../engine/core/words';
import { prettyText } from '../../../engine/poly/print';
import type { Factored, Study } from './data';

const LONGEST_FORMULA = 48;

/** Short enough for a sentence. */
export function pretty({ ring, terms }: Polynomial): string {
  const start = inputText({ ring, terms: terms.slice(0, LONGEST_FORMULA / 2) });
  return clipped(prettyText(start), LONGEST_FORMULA);
}

export function prettyTerm(term: Term, ring: Ring): string {
  return pretty({ ring, terms: [term] });
}

export function prettyMonomial(monomial: Monomial, ring: Ring): string {
  return prettyTerm({ coefficient: ONE, monomial }, ring);
}

export const memberName = (member: number): string => `g${member + 1}`;

export function fieldText({ characteristic }: Ring): string {
  return characteristic > 0 ? `GF(${characteristic})` : 'Rationals';
}

/** "lex, x > y", or for an elimination order, "grevlex in blocks, t ≫ x > y". */
export function orderText({ order, variables }: Ring): string {
  const isBlock = typeof order !== 'string';
  const chain = variables.map(
    (name, at) => `${at === 0 ? '' : isBlock && at === order.eliminate ? ' ≫ ' : ' > '}${name}`,
  );
  return [isBlock ? 'grevlex in blocks' : order, clipped(chain.join(''), 60)]
    .filter(Boolean)
    .join(', ');
}

export function isComplete({ answer }: Study): boolean {
  const factors = answer?.factored?.flatMap((each) => each.factors) ?? [];
  return !!answer && factors.every(({ isIrreducible }) => isIrreducible);
}

export function stopText({ answer, counts, ring }: Study, isByClock: boolean): string {
  const limit = isByClock ? 'the time limit' : 'its budget';
  const more = isByClock ? 'allow more time' : 'set a time limit';
  if (answer)
    return `Factorization stopped at ${limit}, so a factor may have factors of its own. Lower the degree, or ${more}.`;
  if (!counts) return `The division stopped at ${limit}. Lower the degree, or ${more}.`;
  const { divided, waiting, terms, bits } = counts;
  const size = ring.characteristic > 0 ? '' : ` and ${grouped(bits)}-bit coefficients`;
  const ways = [
    ring.order === 'lex' ? 'Try grevlex' : 'Try another order of the variables',
    ...(ring.characteristic > 0 ? [] : ['a prime such as 32003']),
  ];
  return `The work stopped at ${limit}, with ${counted(divided, 'pair')} divided and ${grouped(waiting)} waiting. The basis had grown to polynomials of ${counted(terms, 'term')}${size}. ${ways.join(' or ')}, or ${more}.`;
}

function productText({ unit, factors }: Factored): string {
  const constant = fractionText(unit);
  const isAlone = constant === '1' && factors.length === 1 && factors[0].multiplicity === 1;
  const powers = factors.map(({ polynomial, multiplicity }) => {
    const text = inputText(polynomial);
    const base = polynomial.terms.length > 1 && !isAlone ? `(${text})` : text;
    return multiplicity > 1 ? `${base}^${multiplicity}` : base;
  });
  return [constant, ...powers].join('*').replace(/^(-?)1\*/, '$1');
}

/** In the syntax of a `.poly` file. */
export function answerLines({ answer }: Study): string[] {
  return [
    ...(answer?.polynomials ?? []).map(
      ({ name, polynomial }) => `${name} = ${inputText(polynomial)}`,
    ),
    ...(answer?.factored ?? []).map((each) => `${each.name} = ${productText(each)}`),
  ];
}

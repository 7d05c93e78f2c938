/** Finds the text of the source behind the nodes of a DAG, and behind the atoms of their polynomials. */
import { abs } from '../../engine/algebra/fraction';
import type { Dag } from '../../engine/condition/dag';
import type { Formula } from '../../engine/condition/formula';
import type { Monomial } from '../../engine/condition/polynomial-form';
import type { Question, Reading } from '../../engine/condition/read/read';
import { groupBy } from '../../engine/core/arrays';
import type { Span } from '../../engine/core/diagnostics';
import { clipped } from '../../engine/core/words';
import type { Mark } from '../lab';
import { type ConditionData, nodeSubject } from './data';
import { JUNCTION_SIGNS, numberText, raised, rangeText } from './words';

const MOST_CHARACTERS = 90;
const MOST_MONOMIALS = 12;

function polynomialText(polynomial: readonly Monomial[], textOf: (atom: number) => string): string {
  const parts = polynomial.slice(0, MOST_MONOMIALS).map(({ coefficient, atoms }, at) => {
    const powers = [...groupBy(atoms, (atom) => atom)].map(
      ([atom, { length }]) => textOf(atom) + (length > 1 ? raised(length) : ''),
    );
    const size = abs(coefficient) === 1n && atoms.length > 0 ? [] : [numberText(abs(coefficient))];
    const sign = coefficient < 0n ? (at === 0 ? '−' : ' − ') : at === 0 ? '' : ' + ';
    return sign + [...size, ...powers].join('·');
  });
  const more = polynomial.length > MOST_MONOMIALS ? ' + …' : '';
  return clipped(parts.join('') + more, MOST_CHARACTERS) || '0';
}

/** The first place that each term is written in. */
function spansOf({ steps }: Formula, termOf: readonly number[]): Map<number, Span> {
  return new Map(steps.map(({ span }, step) => [termOf[step], span] as const).reverse());
}

function withoutBrackets(text: string): string {
  let depth = 0;
  const closes = text
    .split('')
    .findIndex((sign) => (depth += +(sign === '(') - +(sign === ')')) === 0);
  return text.startsWith('(') && closes === text.length - 1 ? text.slice(1, -1).trim() : text;
}

/** Two sides may stand on lines of their own, with no sign between them. */
function joinedSides(question: Question, sides: readonly string[]): string {
  const [sign, looser] =
    question === 'equal' ? [' == ', /[|&^?=]|[^<>][<>][^<>]/] : [' && ', /\|\||\?/];
  return sides.map((side) => (looser.test(side) ? `(${side})` : side)).join(sign);
}

export function labelsOf(
  text: string,
  { formula, sides, question }: Reading,
  termOf: readonly number[],
  { terms, nodes }: Dag,
): Pick<ConditionData, 'labels' | 'polynomials'> & { marks: Mark[] } {
  const spans = spansOf(formula, termOf);
  const written = ({ from, to }: Span): string =>
    withoutBrackets(
      text
        .slice(from, to)
        .replace(/\/\/.*|#.*|\/\*[^]*?\*\//g, '')
        .replace(/\s+/g, ' '),
    );
  const textOf = (term: number): string | undefined => {
    const span = spans.get(term);
    // The test of a number against 0 is not written.
    return span
      ? written(span)
      : terms[term].operands.map(textOf).find((each) => each && each !== '0');
  };
  const atomText = (atom: number): string =>
    terms[atom].name ?? `(${clipped(textOf(atom) ?? '…', MOST_CHARACTERS / 2)})`;
  const whole = formula.steps[formula.steps.length - 1].span;
  const labels: string[] = [];
  for (const [at, node] of nodes.entries()) {
    let label = node.term === undefined ? undefined : textOf(node.term);
    if (at === nodes.length - 1) {
      label =
        sides.length > 0
          ? joinedSides(
              question,
              sides.map((side) => written(formula.steps[side].span)),
            )
          : written(whole);
    } else if (node.kind !== 'leaf' && !spans.has(node.term ?? -1)) {
      const parts = node.operands.map((operand) => `(${labels[operand]})`);
      label = node.kind === 'not' ? `!${parts[0]}` : parts.join(` ${JUNCTION_SIGNS[node.kind]} `);
    }
    labels.push(clipped(label ?? '…', MOST_CHARACTERS));
  }
  const polynomials = nodes.map((node) =>
    node.kind === 'leaf' ? polynomialText(node.polynomial, atomText) : '',
  );
  const nodeOf = new Map(nodes.map(({ term }, node) => [term, node]));
  const marks = formula.steps.flatMap(({ span, kind }, step): Mark[] => {
    const node = nodeOf.get(termOf[step]);
    if (kind === 'constant') return [];
    const hover = `${clipped(written(span), MOST_CHARACTERS)} lies in ${rangeText(terms[termOf[step]].range)}`;
    return [{ span, hover, subject: node === undefined ? undefined : nodeSubject(node) }];
  });
  return { labels, polynomials, marks };
}

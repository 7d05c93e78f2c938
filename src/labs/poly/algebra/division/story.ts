import { monomialProduct } from '../../../../engine/algebra/monomial';
import { clipped, listed } from '../../../../engine/core/words';
import type { Pseudocode, Telling } from '../../../lab';
import { say } from '../../../sentence';
import type { DivisionChapter } from '../data';
import { prettyMonomial, prettyTerm } from '../words';

const code: Pseudocode = {
  title: 'Division',
  lines: [
    'while f ≠ 0',
    '  g ← the first divisor with LT(g) | LT(f)',
    '  if there is one: t ← LT(f) / LT(g)',
    '    add t to its quotient; f ← f − t·g',
    '  else move LT(f) to the remainder',
  ],
};

export function tellDivision({ subject, divisors, moves }: DivisionChapter, made: number): Telling {
  const { ring } = subject.polynomial;
  const names = divisors.map(({ name }) => clipped(name, 24));
  if (made === 0) {
    const by = listed(names, 'and', 4) || 'nothing';
    const sentence = say`Divide ${clipped(subject.name, 24)} by ${by}, one leading term at a time.`;
    return { sentence, code, lines: [0] };
  }
  const move = moves[made - 1];
  const term = prettyTerm(move.term, ring);
  if (move.kind === 'keep') {
    const sentence = say`No divisor’s leading term divides ${term}, so it goes to the remainder.`;
    return { sentence, code, lines: [1, 4] };
  }
  const lead = divisors[move.divisor].polynomial.terms[0].monomial;
  const cancelled = prettyMonomial(monomialProduct(lead, move.term.monomial), ring);
  const name = { text: names[move.divisor], color: move.divisor };
  const sentence = say`${name} leads with ${prettyMonomial(lead, ring)}, which divides ${cancelled}. Subtract ${term} times ${name}.`;
  return { sentence, code, lines: [1, 2, 3] };
}

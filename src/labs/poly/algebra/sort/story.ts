import { degreeOf, type Monomial } from '../../../../engine/algebra/monomial';
import type { Ring } from '../../../../engine/algebra/ring';
import { clipped } from '../../../../engine/core/words';
import type { Pseudocode, Telling } from '../../../lab';
import { say } from '../../../sentence';
import type { SortChapter } from '../data';
import { orderText, prettyMonomial, prettyTerm } from '../words';

const code: Pseudocode = {
  title: 'Which monomial is greater',
  lines: [
    'grlex, grevlex: the higher total degree',
    'lex, and ties in grlex: more of the',
    '  first variable in which they differ',
    'ties in grevlex: less of the',
    '  last variable in which they differ',
  ],
};

/** Why a comes before b. */
function reasonFor(a: Monomial, b: Monomial, { order, variables }: Ring): [string, number[]] {
  if (order !== 'lex' && degreeOf(a) !== degreeOf(b))
    return [`its degree is ${degreeOf(a)}, against ${degreeOf(b)}`, [0]];
  const differs = (exponent: number, at: number): boolean => exponent !== b[at];
  const tie = order === 'lex' ? '' : `both have degree ${degreeOf(a)}, and `;
  if (order === 'grevlex') {
    const last = variables[a.findLastIndex(differs)];
    return [`${tie}it has less of ${last}, the last variable in which they differ`, [3, 4]];
  }
  const first = variables[a.findIndex(differs)];
  return [`${tie}it has more of ${first}, the first variable in which they differ`, [1, 2]];
}

export function tellSort({ subject, moves }: SortChapter, made: number): Telling {
  const { ring, terms } = subject.polynomial;
  const name = clipped(subject.name, 24);
  if (made === 0)
    return { sentence: say`The terms of ${name} are taken by ${orderText(ring)}.`, code };
  const term = moves[made - 1];
  const taken = `${prettyTerm(term, ring)} ${made === 1 ? `leads ${name}` : 'is next'}`;
  const rival = terms.at(made)?.monomial;
  if (!rival) return { sentence: say`${taken}: no other term is left.`, code };
  const [reason, lines] = reasonFor(term.monomial, rival, ring);
  return {
    sentence: say`${taken}. It beats ${prettyMonomial(rival, ring)}: ${reason}.`,
    code,
    lines,
  };
}

import type {
  Assignment,
  FactorMove,
  IrreducibleReason,
  SplitReason,
} from '../../../../engine/algebra/factor/moves';
import { GENERATOR_NAME } from '../../../../engine/algebra/factor/series';
import { superscript } from '../../../../engine/algebra/field';
import { fractionText } from '../../../../engine/algebra/fraction';
import type { Ring } from '../../../../engine/algebra/ring';
import { clipped, counted, listed } from '../../../../engine/core/words';
import type { Pseudocode, Telling } from '../../../lab';
import type { FactorChapter } from '../data';
import { pretty } from '../words';

const code: Pseudocode = {
  title: 'Factorization',
  lines: [
    'take out a common monomial',
    'take out the content in each variable',
    'split off gcd(f, f′)',
    'factor images: modulo primes, or at points',
    'lift the factors of the best image',
    'try their products',
    'go on with each part',
  ],
};

type Told = [sentence: string, line: number];

function splitText(reason: SplitReason, { variables, characteristic }: Ring): Told {
  switch (reason.kind) {
    case 'monomial':
      return ['one monomial divides all its terms', 0];
    case 'content':
      return [`its coefficients in ${variables[reason.variable]} have a common factor`, 1];
    case 'power':
      return [`each exponent is a multiple of ${characteristic}, which makes it a power here`, 2];
    case 'derivative':
      return [`it shares a factor with its derivative in ${variables[reason.variable]}`, 2];
    case 'homogeneous':
      return [
        `its terms have one degree, so it splits as it does at ${variables[reason.variable]} = 1`,
        3,
      ];
    case 'deflation':
      return [
        `each exponent is a multiple of ${reason.step}, and divided by that they give a product`,
        3,
      ];
    case 'known':
      return ['factors that are already known divide it', 2];
    case 'cantor-zassenhaus':
      return ['GCDs part its factors by degree, and random trials part those of one degree', 3];
    default:
      return ['the lifted factors give true ones', 5];
  }
}

function irreducibleText(reason: IrreducibleReason, { variables }: Ring): Told {
  switch (reason.kind) {
    case 'linear':
      return [`it has degree 1 in ${variables[reason.variable]}, and no content`, 1];
    case 'degrees':
      return ['the factors of its images leave no degree that a factor could have', 3];
    case 'subsets':
      return ['no product of the factors of its image lifts to a factor', 5];
    default:
      return ['GCDs show no factor of up to half its degree', 3];
  }
}

export function pointText(point: readonly Assignment[], { variables }: Ring): string {
  const values = point.map(([variable, value]) => `${variables[variable]} = ${pretty(value)}`);
  return listed(values, 'and', 4);
}

function tellMove({ subject }: FactorChapter, move: FactorMove): Told {
  const { polynomial } = subject.tree[move.node];
  const { ring } = polynomial;
  const it = pretty(polynomial);
  switch (move.kind) {
    case 'split': {
      const [reason, line] = splitText(move.reason, ring);
      return [`${it} splits: ${reason}.`, line];
    }
    case 'irreducible': {
      const [reason, line] = irreducibleText(move.reason, ring);
      return [`${it} is irreducible: ${reason}.`, line];
    }
    case 'undecided': {
      const reason =
        move.reason === 'budget' ? 'the budget ran out' : 'no point keeps it square-free';
      return [`${it} stays undecided: ${reason}.`, 6];
    }
    case 'modular':
      return [`Modulo ${move.prime}, ${it} has ${counted(move.factors.length, 'factor')}.`, 3];
    case 'lifted':
      return [
        `The factors are lifted to hold modulo ${move.prime}${superscript(move.exponent)}.`,
        4,
      ];
    case 'trial':
      return [`Try ${pretty(move.candidate)}: it ${move.divides ? 'gives a' : 'is no'} factor.`, 5];
    case 'image': {
      const field = `GF(${ring.characteristic}${superscript(move.extension)})`;
      const where = move.extension > 1 ? `, where ${GENERATOR_NAME} generates ${field}` : '';
      const factors = counted(move.factors.length, 'factor');
      return [`At ${pointText(move.point, ring)}${where}, the image of ${it} has ${factors}.`, 3];
    }
    case 'series':
      return move.degree === 0
        ? [
            `Part the factors of the image at ${pointText(move.point, ring)} in two, and lift them.`,
            5,
          ]
        : [`The two factors are corrected up to degree ${move.degree} in the other variables.`, 4];
    default:
      return ['The lifting gives no polynomials, so no factors have these images.', 5];
  }
}

export function tellFactor(chapter: FactorChapter, made: number): Telling {
  const { subject, moves } = chapter;
  if (made === 0) {
    const unit = clipped(fractionText(subject.unit).replace('-', '−'), 30);
    const first = unit === '1' ? '' : ` The constant ${unit} is set aside.`;
    const name = clipped(subject.name, 24);
    return { sentence: [`Factor ${name}, by the cheapest rule that applies.${first}`], code };
  }
  const [sentence, line] = tellMove(chapter, moves[made - 1]);
  return { sentence: [sentence], code, lines: [line] };
}

import { Fragment, type ReactNode } from 'react';
import type { Assignment, FactorMove } from '../../../../engine/algebra/factor/moves';
import { superscript } from '../../../../engine/algebra/field';
import {
  isZero,
  type Polynomial,
  subtract,
  variableIn,
} from '../../../../engine/algebra/polynomial';
import type { Ring } from '../../../../engine/algebra/ring';
import { classes } from '../../../../pictures/palette';
import { Pane } from '../../../../pictures/Pane';
import type { FactorChapter } from '../data';
import type { ChapterPanes } from '../chapter-panes';
import { Heading, Line, Sheet } from '../Sheet';
import { pretty } from '../words';
import { Product } from './Product';
import { pointText } from './story';

const MOST_SEARCHED = 12;

const RULES = {
  monomial: 'common monomial',
  content: 'content',
  power: 'pth power',
  derivative: 'repeated factor',
  homogeneous: 'homogeneous',
  deflation: 'lower exponents',
  known: 'known factors',
  'cantor-zassenhaus': 'Cantor–Zassenhaus',
  zassenhaus: 'Zassenhaus',
  hensel: 'Hensel lifting',
};

interface BranchProps {
  readonly chapter: FactorChapter;
  readonly node: number;
  /** The last move on each node. */
  readonly last: ReadonlyMap<number, FactorMove>;
  readonly current: number;
}

function Branch({ node, ...shared }: BranchProps): ReactNode {
  const { tree } = shared.chapter.subject;
  const move = shared.last.get(node);
  const isIrreducible = tree[node].isIrreducible || move?.kind === 'irreducible';
  const isSplit = move?.kind === 'split';
  return (
    <li>
      <p className={classes(node === shared.current && 'now', isIrreducible && 'irreducible')}>
        <Product parts={[tree[node]]} />
        {isSplit && <small>{RULES[move.reason.kind]}</small>}
        {isIrreducible && <small>irreducible</small>}
        {move?.kind === 'undecided' && <small>undecided</small>}
      </p>
      {isSplit && (
        <ul>
          {tree.map(
            ({ parent }, at) => parent === node && <Branch key={at} node={at} {...shared} />,
          )}
        </ul>
      )}
    </li>
  );
}

/** The variables of a series stand for their distances from the point, so y is written (y − 3). */
function aboutPoint(
  series: Polynomial,
  point: readonly Assignment[],
  { variables }: Ring,
): Polynomial {
  const distances = new Map(
    point
      .filter(([, value]) => !isZero(value))
      .map(([at, value]) => [
        variables[at],
        `(${pretty(subtract(variableIn(value.ring, variables[at]), value))})`,
      ]),
  );
  const names = series.ring.variables.map((name) => distances.get(name) ?? name);
  return { ...series, ring: { ...series.ring, variables: names } };
}

/** What a move found on the way to a verdict, and a heading for it. */
function findingOf(move: FactorMove, ring: Ring): [string, readonly Polynomial[]] | undefined {
  switch (move.kind) {
    case 'modular':
      return [`Modulo ${move.prime}, made monic`, move.factors];
    case 'lifted':
      return [`Lifted to ${move.prime}${superscript(move.exponent)}`, move.factors];
    case 'trial':
      return [move.divides ? 'Gives a factor' : 'No factor', [move.candidate]];
    case 'image':
      return [`At ${pointText(move.point, ring)}, made monic`, move.factors];
    case 'series':
      return [
        `Right to degree ${move.degree}`,
        move.factors.map((series) => aboutPoint(series, move.point, ring)),
      ];
    default:
      return move.kind === 'dead-end' ? ['These do not lift', []] : undefined;
  }
}

export function factorPanes(chapter: FactorChapter, made: number): ChapterPanes {
  const { tree, polynomial } = chapter.subject;
  const moves = chapter.moves.slice(0, made);
  const current = moves.at(-1)?.node ?? 0;
  const last = new Map(moves.map((move) => [move.node, move]));
  const findings = moves
    .filter(({ node }) => node === current)
    .slice(-MOST_SEARCHED)
    .map((move) => findingOf(move, polynomial.ring))
    .filter((finding) => finding !== undefined);
  const subject = tree[current].polynomial;
  return {
    main: (
      <Pane
        title="Factor tree"
        caption="Without its exponent, each is the product of those that hang from it."
      >
        <Sheet>
          <ul className="factor-tree">
            <Branch node={0} {...{ chapter, last, current }} />
          </ul>
        </Sheet>
      </Pane>
    ),
    side: (
      <Pane title="Work on one part">
        <Sheet>
          <Line>
            <Product parts={[{ polynomial: subject, exponent: 1 }]} />
          </Line>
          {findings.map(([heading, factors], at) => (
            <Fragment key={at}>
              <Heading>{heading}</Heading>
              <Line style={at === findings.length - 1 && factors.length > 0 ? 'now' : undefined}>
                <Product parts={factors.map((factor) => ({ polynomial: factor, exponent: 1 }))} />
              </Line>
            </Fragment>
          ))}
          {last.get(current)?.kind === 'split' && (
            <>
              <Heading>Splits into</Heading>
              <Line style="now">
                <Product parts={tree.filter(({ parent }) => parent === current)} />
              </Line>
            </>
          )}
        </Sheet>
      </Pane>
    ),
  };
}

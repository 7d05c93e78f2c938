import type { ReactNode } from 'react';
import { degreeOf, type Monomial } from '../../../../engine/algebra/monomial';
import { inRing } from '../../../../engine/algebra/polynomial';
import type { Ring } from '../../../../engine/algebra/ring';
import { indices } from '../../../../engine/core/arrays';
import { windowAround } from '../../../../pictures/geometry';
import { TypesetTerm, Variable } from '../../../../pictures/math/Typeset';
import { classes, colorClass } from '../../../../pictures/palette';
import { Pane } from '../../../../pictures/Pane';
import type { SortChapter } from '../data';
import type { ChapterPanes } from '../chapter-panes';
import { Formula, Line, Sheet } from '../Sheet';
import { Staircase } from '../Staircase';

const ORDERS = ['lex', 'grlex', 'grevlex'] as const;
const MOST_RANKED = 30;
const MOST_TILES = 14;

/** One tile for each factor, so that the row is as long as the degree. */
function Tiles({ monomial, ring }: { monomial: Monomial; ring: Ring }): ReactNode {
  const degree = degreeOf(monomial);
  const factors = monomial.flatMap((power, variable) => indices(power).map(() => variable));
  return (
    <>
      {degree <= MOST_TILES &&
        factors.map((variable, at) => (
          <span key={at} className={classes('power', colorClass(variable))}>
            <Variable name={ring.variables[variable]} />
          </span>
        ))}
      <small>degree {degree}</small>
    </>
  );
}

export function sortPanes({ subject }: SortChapter, made: number): ChapterPanes {
  const { name, polynomial } = subject;
  const { ring, terms } = polynomial;
  const monomials = terms.map(({ monomial }) => monomial);
  const ranks = indices(terms.length).slice(...windowAround(made, MOST_RANKED, terms.length));
  const styleOf = (rank: number): string =>
    rank >= made ? 'gone' : rank === made - 1 ? 'now' : '';
  return {
    main: (
      <Pane title={`The terms of ${name}, greatest first`}>
        <Sheet>
          {ranks.map((rank) => (
            <Line key={rank} label={<small>{rank + 1}</small>} style={styleOf(rank)}>
              <span className="ranked">
                <TypesetTerm term={terms[rank]} ring={ring} isMarked={rank === 0} />
              </span>
              <Tiles monomial={monomials[rank]} ring={ring} />
            </Line>
          ))}
        </Sheet>
      </Pane>
    ),
    side: (
      <>
        <Pane title="In each order">
          <Sheet>
            {ORDERS.map((order) => (
              <Line key={order} label={<small>{order}</small>}>
                <Formula polynomial={inRing(polynomial, { ...ring, order })} lines={2} />
              </Line>
            ))}
          </Sheet>
        </Pane>
        <Staircase
          ring={ring}
          caption="The terms in this plane, with their places."
          range={monomials}
          terms={monomials.map((monomial, at) => ({
            monomial,
            label: at < made ? `${at + 1}` : '',
          }))}
          current={monomials[made - 1]}
        />
      </>
    ),
  };
}

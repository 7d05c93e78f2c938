import { monomialLcm } from '../../../../engine/algebra/monomial';
import { indices } from '../../../../engine/core/arrays';
import { counted } from '../../../../engine/core/words';
import { Message, Pane } from '../../../../pictures/Pane';
import type { BasisChapter } from '../data';
import type { ChapterPanes } from '../chapter-panes';
import { Heading, Sheet } from '../Sheet';
import { Staircase } from '../Staircase';
import { memberName } from '../words';
import { PAIR_LEGEND, PairGrid } from './PairGrid';
import { originAt, stateAt } from './state';
import { MemberLine, Worksheet } from './Worksheet';

const MOST_LISTED = 24;
/** The grid of pairs starts with room for this many members, so that a small one holds still. */
const LEAST_GRID = 8;

export function basisPanes(chapter: BasisChapter, made: number): ChapterPanes {
  const { members, generators } = chapter;
  const { joined, basis, pairs } = stateAt(chapter, made);
  const leadOf = (member: number) => members[member].polynomial.terms[0].monomial;
  const origin = originAt(chapter, made);
  const pair = origin?.kind === 'pair' ? origin : undefined;
  const latest = joined > 0 ? leadOf(joined - 1) : undefined;
  const isAboutPair = pair && chapter.moves[made - 1].kind !== 'join';
  const listed = indices(joined).slice(-MOST_LISTED);
  const paired = members.filter((member) => member.origin.kind !== 'member').length;
  const styleOf = (member: number): string =>
    basis.has(member) ? (member === joined - 1 ? 'now' : '') : 'gone';
  return {
    main: (
      <>
        <Pane title={made > 0 ? 'This move' : 'Generators'} grow={1.5}>
          <Sheet>
            <Worksheet {...{ chapter, made }} />
          </Sheet>
        </Pane>
        <Pane title={`Basis so far: ${counted(basis.size, 'member')}`}>
          <Sheet>
            {joined > listed.length && <Heading>The last {listed.length} to join</Heading>}
            {listed.map((member) => (
              <MemberLine key={member} {...{ chapter, member }} style={styleOf(member)} />
            ))}
          </Sheet>
        </Pane>
      </>
    ),
    side: (
      <>
        <Staircase
          ring={generators[0].polynomial.ring}
          caption="The basis can cancel the shaded monomials."
          range={indices(members.length).map(leadOf)}
          leads={[...basis].map((color) => ({
            monomial: leadOf(color),
            label: memberName(color),
            color,
          }))}
          current={isAboutPair ? monomialLcm(leadOf(pair.first), leadOf(pair.second)) : latest}
        />
        <Pane title="Pairs" caption={PAIR_LEGEND}>
          {pairs.length > 0 ? (
            <PairGrid
              count={Math.min(paired, Math.max(joined, LEAST_GRID))}
              current={pair}
              {...{ joined, pairs }}
            />
          ) : (
            <Message>A pair takes two members.</Message>
          )}
        </Pane>
      </>
    ),
  };
}

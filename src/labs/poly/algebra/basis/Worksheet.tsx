/** The arithmetic behind one move of Buchberger's algorithm. */
import type { ReactNode } from 'react';
import {
  dividendOf,
  type Origin,
  pairMultipliers,
} from '../../../../engine/algebra/groebner/buchberger';
import { monomialLcm } from '../../../../engine/algebra/monomial';
import { timesTerm, zero } from '../../../../engine/algebra/polynomial';
import { counted } from '../../../../engine/core/words';
import { Maths, TypesetMonomial } from '../../../../pictures/math/Typeset';
import { classes, colorClass } from '../../../../pictures/palette';
import type { BasisChapter } from '../data';
import { LongDivision, Multiple } from '../division/LongDivision';
import { firstMoves, workingOf } from '../division/working';
import { Equation, Equations, Formula, Heading, Line } from '../Sheet';
import { memberName } from '../words';
import { originText } from './story';

const MOST_STEPS = 8;

interface Props {
  readonly chapter: BasisChapter;
}

export function MemberLine({
  chapter,
  member,
  style,
}: Props & { member: number; style?: string }): ReactNode {
  return (
    <Equation
      name={memberName(member)}
      polynomial={chapter.members[member].polynomial}
      style={classes(colorClass(member), style)}
    />
  );
}

function dividendIn({ generators, members }: BasisChapter, origin: Origin) {
  const polynomials = generators.map(({ polynomial }) => polynomial);
  return dividendOf(origin, polynomials, members);
}

function SPolynomial({ chapter, pair }: Props & { pair: readonly number[] }): ReactNode {
  const [f, g] = pair.map((member) => chapter.members[member].polynomial);
  const origin = { kind: 'pair', first: pair[0], second: pair[1] } as const;
  return (
    <>
      <Heading>The leading terms cancel</Heading>
      {pairMultipliers(f, g).map((term, at) => (
        <Line
          key={at}
          label={
            <Multiple sign={at ? '−' : ''} term={term} ring={f.ring} name={memberName(pair[at])} />
          }
          style={classes(colorClass(pair[at]), at === 1 && 'under')}
        >
          <Formula polynomial={timesTerm([f, g][at], term)} />
        </Line>
      ))}
      <Equation
        name={originText(origin, chapter)}
        polynomial={dividendIn(chapter, origin)}
        style="now"
      />
    </>
  );
}

interface ReductionProps extends Props {
  readonly origin: Origin;
  readonly divisors: readonly number[];
  readonly steps: number;
  readonly member?: number;
}

function Reduction({ chapter, origin, divisors, steps, member }: ReductionProps): ReactNode {
  const f = dividendIn(chapter, origin);
  const gs = divisors.map((divisor) => chapter.members[divisor].polynomial);
  const first = firstMoves(f, gs).slice(0, MOST_STEPS);
  const moves = first.slice(0, first.findLastIndex(({ kind }) => kind === 'subtract') + 1);
  const hidden = steps - moves.filter(({ kind }) => kind === 'subtract').length;
  return (
    <>
      <Equation name={originText(origin, chapter)} polynomial={f} />
      <LongDivision
        working={workingOf(f, gs, moves, 0)}
        divisors={divisors.map((color) => ({ name: memberName(color), color }))}
      />
      {hidden > 0 && <Heading>and {counted(hidden, 'more subtraction')}</Heading>}
      {member === undefined ? (
        <Equation name="remainder" polynomial={zero(f.ring)} style="now" />
      ) : (
        <>
          <Heading>The remainder, up to a constant factor</Heading>
          <MemberLine {...{ chapter, member }} style="now" />
        </>
      )}
    </>
  );
}

export function Worksheet({ chapter, made }: Props & { made: number }): ReactNode {
  const { members, moves, generators } = chapter;
  if (made === 0) return <Equations named={generators} />;
  const move = moves[made - 1];
  const lines = (...shown: number[]): ReactNode =>
    shown.map((member) => <MemberLine key={member} {...{ chapter, member }} />);
  if (move.kind === 'vanish') return <Reduction chapter={chapter} {...move} />;
  if (move.kind === 'join')
    return <Reduction chapter={chapter} {...members[move.member]} {...move} />;
  if (move.kind === 'retire') return lines(move.member, move.by);
  const pair = [move.first, move.second];
  const [f, g] = pair.map((member) => members[member].polynomial);
  return (
    <>
      {lines(...pair)}
      <Line label={<Maths>lcm =</Maths>}>
        <TypesetMonomial
          monomial={monomialLcm(f.terms[0].monomial, g.terms[0].monomial)}
          ring={f.ring}
        />
      </Line>
      {move.kind === 'select' && <SPolynomial {...{ chapter, pair }} />}
      {move.kind === 'coprime' && (
        <Heading>The lcm of the leading monomials is their product</Heading>
      )}
      {move.kind === 'chain' && <Heading>A third leading monomial divides it</Heading>}
      {move.kind === 'chain' && lines(move.via)}
    </>
  );
}

import type { ReactNode } from 'react';
import { constantIn } from '../../../engine/algebra/polynomial';
import { Maths } from '../../../pictures/math/Typeset';
import { Pane, Panes } from '../../../pictures/Pane';
import type { StageProps } from '../../view';
import { basisPanes } from './basis/panes';
import { Controls } from './Controls';
import { type AlgebraData, type Chapter, type Factored, placeOf, type Study } from './data';
import { divisionPanes } from './division/panes';
import { factorPanes } from './factor/panes';
import { Product } from './factor/Product';
import type { ChapterPanes } from './chapter-panes';
import { Equations, Heading, Line, Name, Sheet } from './Sheet';
import { sortPanes } from './sort/panes';
import { orderText } from './words';
import './algebra.css';

const MOST_FACTORED = 40;

function panesOf(chapter: Chapter, made: number): ChapterPanes {
  if (chapter.kind === 'sort') return sortPanes(chapter, made);
  if (chapter.kind === 'division') return divisionPanes(chapter, made);
  return chapter.kind === 'basis' ? basisPanes(chapter, made) : factorPanes(chapter, made);
}

function Factors({ name, polynomial, unit, factors }: Factored): ReactNode {
  const parts = factors.map((each) => ({
    polynomial: each.polynomial,
    exponent: each.multiplicity,
  }));
  const constant = { polynomial: constantIn(polynomial.ring, unit), exponent: 1 };
  const isOne = unit.numerator === unit.denominator && parts.length > 0;
  const label = (
    <>
      <Name name={name} /> <Maths>=</Maths>
    </>
  );
  return (
    <Line label={label}>
      <Product parts={isOne ? parts : [constant, ...parts]} />
    </Line>
  );
}

function Statement({ study, isSolved }: { study: Study; isSolved: boolean }): ReactNode {
  const { ring, given, answer, operation } = study;
  const isEmpty = answer?.polynomials.length === 0 && !answer.factored;
  const hasGiven = !isSolved || operation !== 'order';
  return (
    <Pane
      title={isSolved ? 'Answer' : 'Problem'}
      grow={operation === 'order' || operation === 'factor' ? 0.5 : 1}
      caption={`Leading terms are marked. Order: ${orderText(ring)}.`}
    >
      <Sheet>
        {isSolved && !answer && <Heading>None: the work stopped at its limit.</Heading>}
        {isSolved && isEmpty && <Heading>No polynomial.</Heading>}
        {isSolved && <Equations named={answer?.polynomials ?? []} lines={5} />}
        {isSolved &&
          answer?.factored
            ?.slice(0, MOST_FACTORED)
            .map((each) => <Factors key={each.name} {...each} />)}
        {hasGiven && <Heading>Given</Heading>}
        {hasGiven && <Equations named={given} />}
      </Sheet>
    </Pane>
  );
}

export function Stage({
  output,
  stage,
  move,
  settings,
  changeSettings,
}: StageProps<AlgebraData>): ReactNode {
  const { study, phase, chapter, made } = placeOf(output.data, stage, move);
  const panes = chapter && panesOf(chapter, made);
  const statement = <Statement study={study} isSolved={phase === 'answer'} />;
  // A finished tree, division or ranking is part of the answer. The last move of a basis is not.
  const working = phase === 'answer' && chapter?.kind !== 'basis' && panes?.main;
  return (
    <div className="algebra">
      <Controls {...{ study, settings, changeSettings }} />
      <Panes
        main={
          phase === 'chapter' ? (
            panes?.main
          ) : (
            <>
              {statement}
              {working}
            </>
          )
        }
        side={panes?.side}
      />
    </div>
  );
}

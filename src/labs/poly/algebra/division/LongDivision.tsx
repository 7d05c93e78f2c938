import { Fragment, type ReactNode } from 'react';
import type { Term } from '../../../../engine/algebra/polynomial';
import type { Ring } from '../../../../engine/algebra/ring';
import { Maths, TypesetTerm } from '../../../../pictures/math/Typeset';
import { classes, colorClass } from '../../../../pictures/palette';
import { Formula, Heading, Line, Name } from '../Sheet';
import type { Working } from './working';

export interface Divisor {
  readonly name: string;
  readonly color: number;
}

/** "− (2x)·g1", as a label. */
export function Multiple(props: { sign: string; term: Term; ring: Ring; name: string }): ReactNode {
  const { sign, term, ring, name } = props;
  return (
    <Maths>
      {sign} (<TypesetTerm {...{ term, ring }} />
      )&thinsp;
      <Name name={name} />:
    </Maths>
  );
}

/** Lines for a sheet: what is taken away, a rule, and what is left. */
export function LongDivision({
  working,
  divisors,
  marksLast = false,
}: {
  readonly working?: Working;
  readonly divisors: readonly Divisor[];
  readonly marksLast?: boolean;
}): ReactNode {
  if (!working) return <Heading>These steps are too large to show.</Heading>;
  const { steps, start } = working;
  return steps.map(({ move, taken, rest }, at) => {
    const divisor = move.kind === 'subtract' ? divisors[move.divisor] : undefined;
    const label = divisor ? (
      <Multiple sign="−" term={move.term} ring={start.ring} name={divisor.name} />
    ) : (
      <small>to the remainder</small>
    );
    return (
      <Fragment key={at}>
        <Line label={label} style={classes('under', colorClass(divisor?.color))}>
          <Formula polynomial={taken} marksLead={!!divisor} />
        </Line>
        <Line style={marksLast && at === steps.length - 1 ? 'now' : undefined}>
          <Formula polynomial={rest} />
        </Line>
      </Fragment>
    );
  });
}

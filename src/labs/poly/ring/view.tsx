import type { ReactNode } from 'react';
import { fraction } from '../../../engine/algebra/fraction';
import { ringOf } from '../../../engine/algebra/ring';
import { clipped, counted } from '../../../engine/core/words';
import type { Ring, Term } from '../../../engine/poly/ring/terms';
import { Maths, Typeset, Variable } from '../../../pictures/math/Typeset';
import { Pane, Panes } from '../../../pictures/Pane';
import type { StageProps } from '../../view';
import { BitRows } from './BitRows';
import type { Comparison, RingData } from './data';
import { monomialsOf, rowsOf, stateAt } from './state';
import { ValuesPlot } from './ValuesPlot';
import { prettyVanishing } from './words';
import './ring.css';

const MOST_TERMS = 16;
const MOST_REMOVED = 30;
const BITS_CAPTION =
  'Each coefficient in binary, without its sign. A canonical form has no 1 in the shaded bits.';

function Equation({
  name,
  terms,
  ring,
}: {
  name: string;
  terms: readonly Term[];
  ring: Ring;
}): ReactNode {
  const polynomial = {
    ring: ringOf(
      ring.inputs.map((input) => input.name),
      'grlex',
    ),
    terms: terms
      .slice(0, MOST_TERMS)
      .map(({ coefficient, exponents }) => ({
        coefficient: fraction(coefficient),
        monomial: exponents,
      })),
  };
  return (
    <p>
      <Variable name={name} /> <Maths>≡</Maths>{' '}
      <Typeset polynomial={polynomial} length={terms.length} />
    </p>
  );
}

function ReduceStage({ data, move }: { data: RingData; move: number }): ReactNode {
  const { ring } = data;
  const { reduction, terms, removed, monomials, current } = stateAt(data, move);
  const { name, before } = reduction;
  const rows = rowsOf(monomials, terms, ring).map((row, at) => ({
    ...row,
    isCurrent: monomials[at].join() === current?.join(),
  }));
  const along = Math.max(0, before.at(0)?.exponents.findIndex((exponent) => exponent > 0) ?? 0);
  const hidden = removed.length - MOST_REMOVED;
  return (
    <Panes
      main={
        <Pane title={`Coefficients of ${clipped(name, 30)}`} caption={BITS_CAPTION}>
          <BitRows rows={rows} bits={ring.bits} />
        </Pane>
      }
      side={
        <>
          <Pane title="Polynomial">
            <div className="scrolls ring-text" tabIndex={0}>
              <h3>Source</h3>
              <Equation {...{ name, ring }} terms={before} />
              <h3>Now</h3>
              <Equation {...{ name, ring, terms }} />
              <h3>{counted(removed.length, 'vanishing polynomial')} removed</h3>
              {removed
                .slice(-MOST_REMOVED)
                .toReversed()
                .map((each, at) => (
                  <p key={at}>
                    <Maths>{prettyVanishing(each, ring)}</Maths>
                  </p>
                ))}
              {hidden > 0 && <h3>and {hidden} before these</h3>}
            </div>
          </Pane>
          <ValuesPlot
            {...{ ring, along }}
            pair={[
              ['source', before],
              ['now', terms],
            ]}
            point={ring.inputs.map(() => 1n)}
          />
        </>
      }
    />
  );
}

function CompareStage({
  ring,
  comparison,
  move,
}: {
  ring: Ring;
  comparison: Comparison;
  move: number;
}): ReactNode {
  const { pair, difference } = comparison;
  const witness = move > 1 ? comparison.witness : undefined;
  const sides = pair.map(
    ({ name, before, after }) => [clipped(name, 12), move > 0 ? after : before] as const,
  );
  const monomials = monomialsOf(pair.flatMap(({ before, after }) => [...before, ...after]));
  const [first, second] = sides.map(([, terms]) => rowsOf(monomials, terms, ring));
  const highest = move > 0 ? difference.at(0)?.exponents : undefined;
  const rows = monomials.flatMap((exponents, at) =>
    [first[at], second[at]].map((row, side) => ({
      ...row,
      label: `${row.label} in ${sides[side][0]}`,
      style: `c${side}`,
      isCurrent: exponents.join() === highest?.join(),
    })),
  );
  const along = Math.max(
    0,
    (difference.at(0)?.exponents ?? monomials.at(0) ?? []).findIndex((k) => k > 0),
  );
  return (
    <Panes
      main={
        <Pane title="Coefficients" caption={BITS_CAPTION}>
          <BitRows rows={rows} bits={ring.bits} />
        </Pane>
      }
      side={
        <>
          <Pane title={move > 0 ? 'Canonical forms' : 'Multiplied out'} grow={0.6}>
            <div className="scrolls ring-text" tabIndex={0}>
              {sides.map(([name, terms], side) => (
                <Equation key={side} {...{ name, terms, ring }} />
              ))}
            </div>
          </Pane>
          <ValuesPlot
            {...{ ring, along }}
            pair={sides}
            point={witness?.point ?? ring.inputs.map(() => 1n)}
            isMarked={!!witness}
          />
        </>
      }
    />
  );
}

export function Stage({ output: { data }, stage, move }: StageProps<RingData>): ReactNode {
  const { ring, comparison } = data;
  if (stage === 'same' && comparison) return <CompareStage {...{ ring, comparison, move }} />;
  return <ReduceStage {...{ data, move }} />;
}

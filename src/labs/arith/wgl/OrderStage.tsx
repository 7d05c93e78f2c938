import { type ReactNode, useMemo } from 'react';
import type { Reading } from '../../../engine/arith/recover/readings';
import type { OrderMove } from '../../../engine/arith/recover/recover';
import type { WordPolynomial } from '../../../engine/arith/recover/word-polynomial';
import { clipped, counted } from '../../../engine/core/words';
import { fromWordTerms } from '../../../engine/diagrams/wgl/from-polynomial';
import { Wgl } from '../../../engine/diagrams/wgl/manager';
import { DiagramPane } from '../../../pictures/diagram/DiagramPane';
import { Message, Pane, Panes } from '../../../pictures/Pane';
import { Plot } from '../../../pictures/Plot';
import { drawingOf } from '../../diagram/wgl/drawing';
import { typeset } from '../../diagram/wgl/notation';
import type { StageProps } from '../../view';
import type { FindData, Slice } from './data';
import { candidateTypeset, pointText, wordSymbols } from './writing';

const MOST_EQUATIONS_SHOWN = 60;

function Curves({ reading, slice }: { reading: Reading; slice: Slice }): ReactNode {
  const { word, origin, circuit, candidate, marked } = slice;
  if (circuit.length === 0) return <Message>There is nothing to plot against.</Message>;
  const name = wordSymbols(reading)[word];
  const [truth, claim] = [circuit, candidate].map((points) => points.find(({ x }) => x === marked));
  return (
    <Plot
      xLabel={
        origin === 0n ? name : typeset(`${name} ${origin < 0n ? `+ ${-origin}` : `- ${origin}`}`)
      }
      yLabel={clipped(reading.output.name, 24)}
      domain={[...circuit, ...candidate]}
      series={[
        { label: 'circuit', points: circuit, isCustom: true, style: 'c0' },
        { label: candidate.length > 0 ? 'candidate' : '', points: candidate, style: 'c1' },
      ]}
    >
      {({ x, y }) => (
        <>
          {truth && claim && (
            <g className="find-witness">
              <line x1={x(truth.x)} x2={x(truth.x)} y1={y(truth.y)} y2={y(claim.y)} />
              <circle cx={x(truth.x)} cy={y(truth.y)} r={9} />
            </g>
          )}
          <g className="series c0">
            {circuit.map((point) => (
              <circle key={point.x} cx={x(point.x)} cy={y(point.y)} r={4.5} />
            ))}
          </g>
        </>
      )}
    </Plot>
  );
}

/** The newest first, since the older ones stay as they were solved. */
function Equations({
  reading,
  moves,
}: {
  reading: Reading;
  moves: readonly OrderMove[];
}): ReactNode {
  const last = moves[moves.length - 1];
  const rows = moves
    .filter(({ moduloBits }) => moduloBits === last.moduloBits)
    .reverse()
    .flatMap(({ order, equations }) => equations.map((equation) => ({ order, ...equation })));
  const short = (value: bigint): string => clipped(typeset(String(value)), 12);
  return (
    <div className="scrolls" tabIndex={0}>
      <table className="wgl-table">
        <thead>
          <tr>
            <th>{clipped(wordSymbols(reading).join(', '), 18)}</th>
            <th>Circuit</th>
            <th>Lower orders</th>
            <th>Left</th>
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, MOST_EQUATIONS_SHOWN).map(({ order, point, value, difference }, at) => (
            <tr key={at} aria-current={order === last.order}>
              <th>{clipped(point.map(short).join(', '), 18)}</th>
              <td>{short(value)}</td>
              <td>{short(value - difference)}</td>
              <td>{short(difference)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function WordWgl({
  reading,
  polynomial,
}: {
  reading: Reading;
  polynomial: WordPolynomial;
}): ReactNode {
  const diagram = useMemo(() => {
    const wgl = new Wgl({ isWord: () => true });
    const edge = fromWordTerms(
      wgl,
      polynomial,
      reading.inputs.map((_, word) => wgl.variable(word)),
    );
    const name = polynomial.denominator === 1n ? 'P' : `${polynomial.denominator}·P`;
    return drawingOf([{ name, edge }], wordSymbols(reading));
  }, [reading, polynomial]);
  return <DiagramPane title="The candidate’s WGL over words" diagram={diagram} grow={1.4} />;
}

export function OrderStage({ output: { data }, move }: StageProps<FindData>): ReactNode {
  const { reading, orders, slices } = data;
  const step = move > 0 ? orders[move - 1] : undefined;
  const slice = slices[move];
  const held =
    reading.inputs.length > 1
      ? `With ${clipped(pointText(reading, slice.held, slice.word), 80)}. `
      : '';
  const ring =
    slice.marked === undefined ? '' : 'The ring marks the input that rules this order out.';
  return (
    <Panes
      main={
        <Pane
          title={
            step?.polynomial
              ? `Order ${step.order}: P = ${candidateTypeset(reading, step, 120)}`
              : 'The circuit'
          }
          caption={held + ring}
        >
          <Curves {...{ reading, slice }} />
        </Pane>
      }
      side={
        step && (
          <>
            <Pane
              title={counted(step.unknowns, 'equation')}
              caption="What the lower orders leave at a point fixes one new coefficient."
            >
              <Equations reading={reading} moves={orders.slice(0, move)} />
            </Pane>
            {step.polynomial && <WordWgl reading={reading} polynomial={step.polynomial} />}
          </>
        )
      }
    />
  );
}

import type { ReactNode } from 'react';
import { hexDigits } from '../../../../engine/algebra/binary-field';
import { isNegated, netOf } from '../../../../engine/circuit/circuit';
import { clamp } from '../../../../engine/core/arrays';
import { counted } from '../../../../engine/core/words';
import { Gates } from '../../../../pictures/gates/Gates';
import { fitted, windowAround } from '../../../../pictures/geometry';
import { classes } from '../../../../pictures/palette';
import { Message, Pane, usePane } from '../../../../pictures/Pane';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import type { ViewProps } from '../../method-view';
import { Chip, CHIP_HEIGHT, Plus, signatureWidth } from '../../signatures/pictures/Chip';
import { outputMention, SIDES } from '../../words';
import { isTerm, type SumData, type TermMove } from './data';

type Props = ViewProps<SumData> & { readonly side: number; readonly output: number };

const PITCH = 24;
const HEAD = 22;
const LEAST_LABELLED_CELL = 11;

/** A cube's places: as its factors where there is room, else as in a PLA, else as a bar code. */
function Places({ cube, cell, data }: { cube: string; cell: number; data: SumData }): ReactNode {
  const showsFactors = !data.isHybrid && cell > signatureWidth(data.bits);
  return cube.split('').map((place, at) => {
    const style = place === '1' ? 'c5' : 'plain';
    if (cell < LEAST_LABELLED_CELL)
      return (
        place !== '-' && (
          <rect
            key={at}
            className={classes('solid', style)}
            x={at * cell}
            y={place === '1' ? -8 : 0}
            width={0.85 * cell}
            height={8}
          />
        )
      );
    if (place === '-')
      return <path key={at} className="edge thin" d={`M${(at + 0.5) * cell - 4},0h6`} />;
    const factor = (data.point[at] ^ Number(place === '0')) >>> 0;
    const text = showsFactors ? hexDigits(factor, data.bits) : place;
    return <Chip key={at} x={at * cell} y={0} width={cell - 2} {...{ text, style }} />;
  });
}

/** Each term's signature runs into a chain of XORs, beside which stands the sum so far. */
function Chain({
  data,
  move,
  problem,
  side,
  terms,
}: Props & { terms: [number, TermMove][] }): ReactNode {
  const pane = usePane();
  const done = terms.filter(([at]) => at < move).length;
  const room = Math.max(3, Math.floor((pane.height - HEAD - 4) / (0.8 * PITCH)));
  const [from, to] = windowAround(done - 1, room, terms.length);
  const chip = signatureWidth(data.bits);
  const { inputs, nodes } = problem.a;
  const places = Math.max(1, terms[0][1].cube.length);
  const widest = (pane.width - 2 * chip - 80) / places;
  const cell = widest >= chip + 4 && !data.isHybrid ? chip + 4 : clamp(widest, 0.5, 24);
  const cubeWidth = Math.max(110, cell * places);
  const [own, plus] = [cubeWidth + 16, cubeWidth + chip + 36];
  const hex = (value: number): string => hexDigits(value, data.bits);
  const cubeText = (cube: string): string =>
    cube
      .split('')
      .flatMap((place, at) => (place === '-' ? [] : `${nodes[inputs[at]].name} = ${place}`))
      .join(', ') || 'all inputs free';
  const tables = (): Table[] => [
    {
      head: [data.cubes[side] ? 'Cube' : 'Slice', 'Signature', 'Sum'],
      rows: terms.map(([at, term]) => [
        term.terms > 1 ? counted(term.terms, 'more', 'more') : cubeText(term.cube),
        at < move && hex(term.signature),
        at < move && hex(term.total),
      ]),
    },
  ];
  return (
    <Viewport tables={tables} width={plus + chip + 40} height={HEAD + 4 + PITCH * (to - from)}>
      <g transform="translate(10,0)">
        {cell >= LEAST_LABELLED_CELL &&
          inputs.slice(0, places).map((net, at) => (
            <text key={net} className="axis middle" x={(at + 0.5) * cell - 1} y={15}>
              {cell > 20 || nodes[net].name.length === 1
                ? fitted(nodes[net].name, cell - 2, 11)
                : ''}
            </text>
          ))}
        <text className="axis middle" x={own + chip / 2} y={15}>
          {data.cubes[side] ? 'cube' : 'slice'}
        </text>
        <text className="axis middle" x={plus + 20 + chip / 2} y={15}>
          sum
        </text>
        {terms.slice(from, to).map(([at, term], row) => {
          const isDone = at < move;
          const style = !isDone ? 'waiting' : term.kind === 'grow' ? 'placed' : `c${side}`;
          const wire = classes('edge', at === move - 1 ? 'strong' : 'thin', !isDone && 'dashed');
          return (
            <g key={at} transform={`translate(0,${HEAD + PITCH * (row + 0.5)})`}>
              {at === move - 1 && (
                <rect
                  className="band now"
                  x={-6}
                  y={-PITCH / 2}
                  width={plus + chip + 32}
                  height={PITCH}
                  rx={5}
                />
              )}
              {term.terms > 1 || !/[01]/.test(term.cube) ? (
                <text className="axis middle" x={cubeWidth / 2} y={4}>
                  {term.terms > 1 ? counted(term.terms, 'more', 'more') : 'all inputs free'}
                </text>
              ) : (
                <Places cube={term.cube} {...{ cell, data }} />
              )}
              <path className={wire} d={`M${own + chip},0H${plus + 20}`} />
              {from + row > 0 && (
                <path
                  className={wire}
                  d={`M${plus},${(row === 0 ? CHIP_HEIGHT / 2 : 7) - PITCH}V0`}
                />
              )}
              <Chip
                x={own}
                y={0}
                width={chip}
                text={isDone ? hex(term.signature) : ''}
                style={style}
              />
              <Plus x={plus} y={0} style={style} />
              <Chip
                x={plus + 20}
                y={0}
                width={chip}
                text={isDone ? hex(term.total) : ''}
                style={classes(style, from + row === done - 1 ? 'current' : isDone && 'node idle')}
              />
            </g>
          );
        })}
      </g>
    </Viewport>
  );
}

/** The terms of one output of one circuit, and their accumulator. */
export function SumsPane({ caption, ...props }: Props & { caption?: string }): ReactNode {
  const { data, problem, side, output } = props;
  const terms = data.moves.flatMap((move, at): [number, TermMove][] =>
    isTerm(move) && move.side === side && move.output === output ? [[at, move]] : [],
  );
  const [at, whole] =
    terms.length === 1 && terms[0][1].isLast && !data.cubes[side] ? terms[0] : [0];
  if (whole) {
    const circuit = [problem.a, problem.b][side];
    const driver = netOf(circuit.outputs[output].literal);
    const note = hexDigits(whole.total, data.bits);
    return (
      <Pane
        title={`Gates of ${SIDES[side]}`}
        caption={`${outputMention(circuit, output).text} fits one diagram, built from its gates.`}
      >
        <Gates
          circuit={circuit}
          focus={driver}
          noteLength={note.length}
          lookOf={(net) =>
            net === driver && at < props.move
              ? {
                  note: isNegated(circuit.outputs[output].literal) ? `¬${note}` : note,
                  style: `c${side}`,
                }
              : undefined
          }
        />
      </Pane>
    );
  }
  const title = `${data.cubes[side] ? 'Cubes' : 'Slices'} of ${outputMention(problem.a, output).text} in ${SIDES[side]}`;
  return (
    <Pane {...{ title, caption }}>
      {terms.length > 0 ? (
        <Chain {...props} terms={terms} />
      ) : (
        <Message>
          {data.cubes[side]?.[output] === 0
            ? 'It has no cubes, so its signature is 0.'
            : 'The moves that were kept do not reach it.'}
        </Message>
      )}
    </Pane>
  );
}

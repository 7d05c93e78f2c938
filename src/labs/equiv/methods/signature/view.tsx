import type { ReactNode } from 'react';
import { hexDigits } from '../../../../engine/algebra/binary-field';
import { fitted } from '../../../../pictures/geometry';
import { Pane, Panes, usePane } from '../../../../pictures/Pane';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import type { ViewProps } from '../../method-view';
import { Chip, signatureWidth } from '../../signatures/pictures/Chip';
import { descentPane, outputInHand, OutputsPane } from '../../signatures/pictures/Evidence';
import { netMention } from '../../words';
import { isTerm, type SumData } from '../hybrid/data';
import { SumsPane } from '../hybrid/Sums';

const PITCH = 34;
const MOST_INPUTS = 256;

/** Each input's two factors. The cube in hand takes a path through them, which multiplies them. */
function Factors({ data, move, problem: { a } }: ViewProps<SumData>): ReactNode {
  const pane = usePane();
  const last = data.moves.slice(0, move).findLast(isTerm);
  const cube = last?.terms === 1 ? last.cube : '';
  const inputs = a.inputs.slice(0, MOST_INPUTS);
  const chip = signatureWidth(data.bits);
  const middle = 96 + chip;
  const xOf = (place: string): number => middle + ('0-1'.indexOf(place) - 1) * (chip / 2 + 12);
  const yOf = (at: number): number => 40 + PITCH * at;
  const end = yOf(inputs.length);
  const path = cube.split('').map((place, at) => `L${xOf(place)},${yOf(at) - 10}v20`);
  const tables = (): Table[] => [
    {
      head: ['Input', 'For 0', 'For 1', 'In the cube'],
      rows: inputs.map((net, at) => [
        netMention(a, net).text,
        ...[1, 0].map((flip) => hexDigits((data.point[at] ^ flip) >>> 0, data.bits)),
        cube.at(at)?.replace('-', 'free'),
      ]),
    },
  ];
  return (
    <Viewport tables={tables} width={Math.min(pane.width, middle + chip + 70)} height={end + 20}>
      {['for 0: 1 + v', 'for 1: v'].map((text, value) => (
        <text key={text} className="axis middle" x={xOf(String(value))} y={16}>
          {text}
        </text>
      ))}
      {cube && (
        <path className="edge strong" d={`M${middle},22${path.join('')}L${middle},${end - 10}`} />
      )}
      {inputs.map((net, at) => {
        const { text, subject } = netMention(a, net);
        return (
          <g key={net} data-subject={subject}>
            <text x={74} y={yOf(at) + 4.5} textAnchor="end">
              {fitted(text, 70)}
            </text>
            {['0', '1'].map((place) => (
              <Chip
                key={place}
                x={xOf(place) - chip / 2}
                y={yOf(at)}
                width={chip}
                text={hexDigits((data.point[at] ^ Number(place === '0')) >>> 0, data.bits)}
                style={cube[at] === place && 'ready'}
              />
            ))}
          </g>
        );
      })}
      {last && cube && data.cubes[last.side] && (
        <Chip
          x={middle - chip / 2}
          y={end}
          width={chip}
          text={hexDigits(last.signature, data.bits)}
          style={`c${last.side}`}
        />
      )}
    </Viewport>
  );
}

export function View(props: ViewProps<SumData>): ReactNode {
  const output = outputInHand(props);
  const caption = 'A 1 (violet) gives the input’s value v, and a 0 (gray) gives 1 + v.';
  return (
    <Panes
      main={
        <>
          <SumsPane {...props} side={0} output={output} />
          <SumsPane {...props} side={1} {...{ output, caption }} />
        </>
      }
      side={
        <>
          {descentPane(props) ?? (
            <Pane
              title="The point"
              caption="A cube’s signature is the product of the values on its path."
            >
              <Factors {...props} />
            </Pane>
          )}
          <OutputsPane {...props} current={output} />
        </>
      }
    />
  );
}

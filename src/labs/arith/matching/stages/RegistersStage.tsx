import { linkHorizontal } from 'd3';
import { type ReactNode, useMemo } from 'react';
import { isLinearLoop, orderAfter } from '../../../../engine/arith/matching/sequential/feedback';
import { labelOf } from '../../../../engine/arith/matching/word-function';
import { clamp, indices } from '../../../../engine/core/arrays';
import { classes, colorClass } from '../../../../pictures/palette';
import { Pane, Panes } from '../../../../pictures/Pane';
import { Plot } from '../../../../pictures/Plot';
import { useLit } from '../../../../pictures/selection';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import { FaultyGates } from '../../../generator/FaultyGates';
import type { Loop, OutputAnalysis } from '../data';
import { BOX_HEIGHT, layOutUnrolling } from '../pictures/unrolling-layout';
import { FEEDBACK_COLOR, INPUT_COLOR, wordSubject } from '../words';
import type { CircuitProps } from './props';

const TURNS_DRAWN = 6;
const link = linkHorizontal();

function Unrolling({
  shown,
  made,
  subject,
}: {
  shown: OutputAnalysis;
  made: number;
  subject?: string;
}): ReactNode {
  const { output, unrolling, inputs } = shown;
  const layout = useMemo(() => layOutUnrolling(output.name, unrolling), [output, unrolling]);
  const { width, height, boxWidth, pitch, words, edges, columns } = layout;
  const isLit = useLit();
  const current = subject ? words.find(({ replaced }) => replaced === made) : undefined;
  const tables = (): Table[] => [
    {
      head: ['Word', 'Is replaced by a function of'],
      rows: unrolling
        .slice(0, made)
        .map(({ word, reads }) => [
          labelOf(word),
          reads.map((read) => labelOf(read)).join(', ') || 'nothing',
        ]),
    },
  ];
  return (
    <Viewport tables={tables} {...{ width, height }} focus={current ?? words.at(-1)}>
      {columns.map(({ x, delay }) => (
        <g key={delay}>
          <rect
            className={classes('band', delay % 2 === 0 && 'odd')}
            x={x - pitch / 2}
            width={pitch}
            height={height}
          />
          <text className="axis middle" x={x} y={20}>
            {delay < 0 ? 'output' : delay === 0 ? 'now' : `${delay} back`}
          </text>
        </g>
      ))}
      {edges.map(
        ({ from, to, move }, at) =>
          move <= made && (
            <path
              key={at}
              className={classes('edge', current && move === made && 'strong')}
              d={link({ source: [from.x, from.y], target: [to.x, to.y] }) ?? ''}
            />
          ),
      )}
      {words.map((placed, at) => {
        const { word, label, x, y, reached, replaced } = placed;
        const color = inputs.some(({ name }) => name === word.name) ? INPUT_COLOR : FEEDBACK_COLOR;
        const style =
          reached === 0
            ? 'placed'
            : replaced === undefined
              ? colorClass(color)
              : replaced <= made
                ? 'waiting idle'
                : 'plain';
        return (
          reached <= made && (
            <g
              key={at}
              transform={`translate(${x},${y})`}
              data-subject={wordSubject(word)}
              className={classes(
                'node',
                placed === current ? 'ready' : style,
                isLit(wordSubject(word)) && 'lit',
              )}
            >
              <rect
                className="shape"
                x={-boxWidth / 2}
                y={-BOX_HEIGHT / 2}
                width={boxWidth}
                height={BOX_HEIGHT}
                rx={replaced === undefined ? BOX_HEIGHT / 2 : 3}
              />
              <text className="middle" y={4.5}>
                {label}
              </text>
            </g>
          )
        );
      })}
    </Viewport>
  );
}

function Growth({ loop }: { loop: Loop }): ReactNode {
  const most = isLinearLoop(loop) ? Math.max(loop.n1, loop.n2) : Infinity;
  const points = indices(TURNS_DRAWN + 1).map((turns) => ({
    x: turns,
    y: Math.min(most, Number(orderAfter(loop, turns))),
  }));
  return (
    <Plot
      xLabel="turns of the loop"
      yLabel="order, at most"
      domain={points}
      fromZero
      series={[{ label: `case ${loop.case}`, points, style: 'c1', dotted: true }]}
    />
  );
}

export function RegistersStage({
  data: { shown, circuit },
  move,
  subject,
}: CircuitProps): ReactNode {
  const made = clamp(move - shown.holds.length - shown.cuts.length, 0, shown.unrolling.length);
  return (
    <Panes
      main={
        <Pane
          title="Unrolled in time"
          caption="Dashed: a replaced register. Blue: input. Orange: cut feedback."
        >
          <Unrolling {...{ shown, made, subject }} />
        </Pane>
      }
      side={
        (circuit || shown.loop) && (
          <>
            {shown.loop && (
              <Pane title="Order under feedback">
                <Growth loop={shown.loop} />
              </Pane>
            )}
            {circuit && (
              <Pane title="Circuit">
                <FaultyGates circuit={circuit} armed={false} />
              </Pane>
            )}
          </>
        )
      }
    />
  );
}

import { Fragment, type ReactNode, useMemo } from 'react';
import { DONE, targetsOf, nameOfSource } from '../../../engine/behavior/graph';
import { classes } from '../../../pictures/palette';
import { usePane } from '../../../pictures/Pane';
import { useLit } from '../../../pictures/selection';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import type { HlsData } from '../data';
import { operationSubject, signOf } from '../subjects';
import {
  edgePath,
  fitFlow,
  type FlowItem,
  type FlowLayout,
  isCompact,
  placeColumns,
  rowSteps,
} from './flow-layout';
import { type Look, OperationNode } from './OperationNode';

export interface FlowProps {
  readonly data: HlsData;
  readonly items: readonly FlowItem[];
  readonly lookOf: (operation: number) => Look;
  readonly latency: number;
  /** Whether the steps are the schedule's, so that the controller's jumps can be drawn. */
  readonly scheduled?: boolean;
  readonly current?: number;
  readonly focus?: number;
  readonly step?: number;
}

/** A line under each block, and an arrow in the margin for each jump of the controller. */
function Jumps({ data, layout }: { data: HlsData; layout: FlowLayout }): ReactNode {
  const { graph, blockSteps, steps } = data.binding.timeline;
  const { yOf, rowHeight, width } = layout;
  return graph.blocks.map((block, at) => {
    const bottom = yOf(blockSteps[at][1]) + rowHeight / 2;
    const jumps = targetsOf(block).filter(
      (to) => to !== at + 1 && !(to === DONE && at === graph.blocks.length - 1),
    );
    return (
      <g key={at}>
        {at < graph.blocks.length - 1 && (
          <line className="edge" x2={width} y1={bottom} y2={bottom} />
        )}
        {jumps.map((to) => {
          const y =
            to === DONE
              ? yOf(steps) + rowHeight / 2 - 7
              : yOf(blockSteps[to][0]) - rowHeight / 2 + 7;
          const [x, style] = y < bottom ? [4, 'strong'] : [9, ''];
          return (
            <g key={to}>
              <path
                className={`edge ${style}`}
                d={`M22,${bottom - (y < bottom ? 17 : 7)}H${x}V${y}H17`}
              />
              <path className={`head ${style}`} d={`M16,${y - 4}l8,4l-8,4z`} />
              {to === DONE && (
                <text className="axis" x={27} y={y + 2}>
                  done
                </text>
              )}
            </g>
          );
        })}
      </g>
    );
  });
}

/** Operations in one band for each step, with the data that flows between them. */
export function FlowGraph({
  data,
  items,
  lookOf,
  latency,
  scheduled,
  current,
  focus,
  step,
}: FlowProps): ReactNode {
  const { problem, binding } = data;
  const pane = usePane();
  const isLit = useLit();
  const isWhole = items.length === problem.tasks.length;
  const steps = useMemo(() => rowSteps(items, latency, isWhole), [items, latency, isWhole]);
  const compact = isCompact(steps.length, pane);
  const columns = useMemo(() => placeColumns(items, steps, compact), [items, steps, compact]);
  const layout = fitFlow(items, steps, columns, pane);
  const { width, height, rowHeight, radius, xOf, yOf } = layout;
  const looks = new Map(items.map(({ operation }) => [operation, lookOf(operation)]));
  const stepOf = (operation: number): number => looks.get(operation)?.step ?? 1;
  const endOf = (operation: number, start = stepOf(operation)): number =>
    yOf(start + problem.cycles[operation] - 1);
  const x = (operation: number): number => xOf.get(operation) ?? 0;
  const consumed = new Set(items.flatMap(({ node }) => node.edges.map(({ from }) => from)));
  const center =
    focus !== undefined && xOf.has(focus)
      ? { x: x(focus), y: yOf(stepOf(focus)) }
      : { x: 0, y: yOf(step ?? steps[0]) };
  const tables = (): Table[] => [
    {
      head: [
        'Operation',
        'Sign',
        'Operands',
        'Edges from',
        'Step',
        'Note',
        'Gives',
        'Runs',
        'May start in',
      ],
      rows: items.map(({ operation, id, node }) => {
        const { graph } = binding.timeline;
        const { kind, operands } = graph.operations[operation];
        const { note, frame } = looks.get(operation) ?? {};
        return [
          id,
          signOf(kind),
          operands.map(({ source }) => nameOfSource(graph, source)).join(', '),
          node.edges.map(({ from }) => graph.operations[from].id).join(', '),
          stepOf(operation),
          note,
          node.results,
          node.guard,
          frame?.join(' to '),
        ];
      }),
    },
  ];
  return (
    <Viewport
      tables={tables}
      {...{ width, height }}
      focus={center}
      rows={steps.map((each) => ({ at: yOf(each), text: String(each) }))}
    >
      {steps.map((each, row) => (
        <g key={each}>
          <rect
            className={each === step ? 'band now' : row % 2 ? 'band' : 'band odd'}
            data-target={each}
            y={row * rowHeight}
            width={width}
            height={rowHeight}
          />
          {row > 0 && (
            <line
              className={steps[row - 1] === each - 1 ? 'grid dashed' : 'edge thin dashed'}
              x2={width}
              y1={row * rowHeight}
              y2={row * rowHeight}
            />
          )}
          <text className="name" fontSize={12.5} x={14} y={yOf(each) + 4}>
            {each < 100 ? `step ${each}` : each}
          </text>
        </g>
      ))}
      {scheduled && isWhole && <Jumps {...{ data, layout }} />}
      {[...looks].map(([operation, { frame }]) => {
        if (!frame || frame[0] >= frame[1]) return null;
        const top = yOf(frame[0]) - radius;
        const length = endOf(operation, frame[1]) + radius - top;
        return (
          <rect
            key={operation}
            className="mobility"
            x={x(operation) - 6}
            y={top}
            width={12}
            height={length}
            rx={6}
          />
        );
      })}
      {items.flatMap(({ operation, node }) => {
        const edges = node.edges
          .filter(({ from }) => xOf.has(from))
          .toSorted((a, b) => x(a.from) - x(b.from));
        return edges.map(({ from, controls }, at) => {
          const shift = edges.length > 1 ? (at / (edges.length - 1) - 0.5) * radius * 0.8 : 0;
          const [toX, toY] = [x(operation) + shift, yOf(stepOf(operation))];
          const lit = isLit(operationSubject(from), operationSubject(operation)) && 'lit';
          return (
            <Fragment key={`${from} ${operation}`}>
              <path
                className={classes('edge follows', controls && 'dashed', lit)}
                d={edgePath(layout, [x(from), endOf(from)], [toX, toY])}
              />
              <path
                className={classes('head follows', lit)}
                d={`M${toX - 3.6},${toY - radius - 7}h7.2l-3.6,7.5z`}
              />
            </Fragment>
          );
        });
      })}
      {items.map((item) => {
        const { operation } = item;
        const look = looks.get(operation) ?? { step: 1 };
        return (
          <OperationNode
            key={operation}
            {...{ item, look, layout }}
            sign={signOf(binding.timeline.graph.operations[operation].kind)}
            length={endOf(operation) - yOf(look.step)}
            isCurrent={operation === current}
            isLit={isLit(operationSubject(operation), look.track)}
            hasConsumer={consumed.has(operation)}
          />
        );
      })}
    </Viewport>
  );
}

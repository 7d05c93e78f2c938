import { Fragment, type ReactNode, useMemo } from 'react';
import { DONE, targetsOf, nameOfSource } from '../../../engine/behavior/graph';
import { fitted, textWidth } from '../../../pictures/geometry';
import { classes, colorClass } from '../../../pictures/palette';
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
  labelSize,
  nameOf,
  placeColumns,
  rowSteps,
  sideLeaves,
} from './flow-layout';

/** How an operation is drawn at the current move. */
export interface Look {
  readonly step: number;
  readonly note?: string;
  readonly color?: number;
  /** The subject of its unit or register. */
  readonly track?: string;
  readonly style?: string;
  /** The first and last step in which it could start. */
  readonly frame?: readonly [number, number];
}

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

function Operands({
  item: { node },
  layout: { radius, compact },
}: {
  item: FlowItem;
  layout: FlowLayout;
}): ReactNode {
  if (compact) {
    return (
      sideLeaves(node) && (
        <text className="italic" fontSize={labelSize(true)} x={-radius - 5} y={5} textAnchor="end">
          {sideLeaves(node)}
        </text>
      )
    );
  }
  const count = node.leaves.length;
  return node.leaves.map((leaf, at) => {
    const side = count === 1 ? -1 : (2 * at) / (count - 1) - 1;
    const x = side * (count > 2 ? 24 : 17);
    return (
      leaf && (
        <g key={at}>
          <line className="edge thin" x1={side * 10} y1={-radius + 2} x2={x} y2={-radius - 8} />
          <text
            className="italic halo"
            x={x - side * 2}
            y={-radius - 12}
            textAnchor={side < 0 ? 'end' : side > 0 ? 'start' : 'middle'}
          >
            {side === 0 ? fitted(leaf, 42) : leaf}
          </text>
        </g>
      )
    );
  });
}

interface NodeProps {
  readonly item: FlowItem;
  readonly look: Look;
  readonly layout: FlowLayout;
  readonly sign: string;
  /** From the center of its first step to that of its last. */
  readonly length: number;
  readonly isCurrent: boolean;
  readonly isLit: boolean;
  readonly hasConsumer: boolean;
}

function OperationNode({
  item,
  look,
  layout,
  sign,
  length,
  isCurrent,
  isLit,
  hasConsumer,
}: NodeProps): ReactNode {
  const { radius, compact, xOf, yOf } = layout;
  const { node, operation } = item;
  const capsule = (size: number): object => ({
    x: -size,
    y: -size,
    width: 2 * size,
    height: 2 * size + length,
    rx: size,
  });
  const lines = [
    { text: nameOf(item, compact), style: 'name' },
    { text: look.note, style: look.color === undefined ? 'axis' : 'tint' },
    { text: node.guard, style: 'italic' },
  ].filter(({ text }) => text);
  const signSize = Math.min(
    sign.length > 2 ? 13 : sign.length > 1 ? 15 : 20,
    (radius * 1.8 * 13) / textWidth(sign),
  );
  return (
    <g
      className={classes('node glides', colorClass(look.color), look.style, isLit && 'lit')}
      style={{ transform: `translate(${xOf.get(operation)}px, ${yOf(look.step)}px)` }}
      data-subject={operationSubject(operation)}
      tabIndex={0}
      role="img"
      aria-label={`${item.id}, ${sign}, step ${look.step} ${look.note ?? ''}`}
    >
      <Operands {...{ item, layout }} />
      {isCurrent && <rect className="ring" {...capsule(radius + 4)} />}
      <rect className="shape" {...capsule(radius)} />
      <text className="sign middle" fontSize={signSize} y={length / 2 + signSize / 3}>
        {sign}
      </text>
      {lines.map(({ text, style }, at) => (
        <text
          key={style}
          className={style}
          fontSize={labelSize(compact)}
          x={radius + 7}
          y={4 + 14 * (at - (lines.length - 1) / 2)}
        >
          {text}
        </text>
      ))}
      {!compact && node.results && (
        <>
          <line
            className="edge thin"
            x1={hasConsumer ? 8 : 0}
            y1={length + radius - (hasConsumer ? 2 : 0)}
            x2={hasConsumer ? 13 : 0}
            y2={length + radius + 7}
          />
          <text
            className="italic halo"
            x={hasConsumer ? 12 : 0}
            y={length + radius + 19}
            textAnchor={hasConsumer ? 'start' : 'middle'}
          >
            {node.results}
          </text>
        </>
      )}
    </g>
  );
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

import { type ReactNode, useMemo } from 'react';
import { clamp } from '../../../engine/core/arrays';
import { grouped } from '../../../engine/core/words';
import { fitted } from '../../../pictures/geometry';
import { classes, colorClass } from '../../../pictures/palette';
import { Message, usePane } from '../../../pictures/Pane';
import { useFocus, useLit } from '../../../pictures/selection';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import type { MatchNode } from '../studies/match-graphs';
import { edgePath } from './flow-layout';
import { layOutMatch, pageAround, type PlacedNode, RADIUS, TEXT_SIZE } from './match-layout';

interface Props {
  readonly nodes: readonly MatchNode[];
  /** By subject, whether each node that has been compared was found equal. */
  readonly equal: ReadonlyMap<string, boolean>;
  readonly current?: string;
  /** Whether the rows are steps. */
  readonly hasSteps?: boolean;
}

/** A graph whose nodes turn green as a proof matches them. */
export function MatchGraph({ nodes, equal, current, hasSteps }: Props): ReactNode {
  const pane = usePane();
  const isLit = useLit();
  const focused = useFocus(current);
  const order = useMemo(
    () => [...nodes.keys()].sort((a, b) => (hasSteps ? nodes[a].row - nodes[b].row : a - b)),
    [nodes, hasSteps],
  );
  const rank = order.findIndex((index) => nodes[index].subject === focused);
  const standing = rank >= 0 ? rank : equal.size > 0 ? nodes.length - 1 : 0;
  const [first, end] = pageAround(standing, nodes.length);
  const { placed, width, rows } = useMemo(
    () => layOutMatch(nodes, order.slice(first, end)),
    [nodes, order, first, end],
  );
  if (nodes.length === 0) return <Message>There are no operations.</Message>;
  const rowHeight = clamp(pane.height / rows.length, 54, 96);
  const margin = hasSteps ? 52 : 6;
  const placeOf = ({ x, row }: PlacedNode): [number, number] => [
    margin + x,
    (row + 0.5) * rowHeight,
  ];
  const focus = placed.find(({ index }) => nodes[index].subject === focused);
  const [focusX, focusY] = placeOf(placed[standing - first]);
  const isEnd = (row: number): boolean =>
    placed.some((node) => node.row === row && nodes[node.index].sign === undefined);
  const steps = (hasSteps ? rows : []).map((step, row) => ({
    at: (row + 0.5) * rowHeight,
    text: isEnd(row) ? 'done' : `step ${step}`,
  }));
  const isPart = placed.length < nodes.length;
  const tables = (): Table[] => [
    {
      head: ['Node', 'Step', 'Is', 'Reads', 'Partner', 'Compared'],
      rows: order.map((index) => {
        const { name, row, formula, reads, partner, subject } = nodes[index];
        const verdict = equal.has(subject) && (equal.get(subject) ? 'equal' : 'differs');
        return [
          name,
          hasSteps ? row : undefined,
          formula,
          reads.map((read) => nodes[read].name).join(', '),
          partner,
          verdict,
        ];
      }),
    },
  ];
  return (
    <Viewport
      tables={tables}
      width={margin + width + 6}
      height={rows.length * rowHeight + (isPart ? 20 : 0)}
      focus={{ x: focusX, y: focusY }}
      rows={steps}
    >
      {steps.map(({ at, text }, row) => (
        <g key={row}>
          <rect
            className={classes('band', row % 2 === 0 && 'odd')}
            y={row * rowHeight}
            width={margin + width + 6}
            height={rowHeight}
          />
          <text className="axis" x={4} y={at + 4}>
            {text}
          </text>
        </g>
      ))}
      {placed.flatMap((node) =>
        node.reads.map((read) => {
          const [x, y] = placeOf(node);
          const lit = node === focus && 'lit';
          const path = edgePath({ radius: RADIUS, rowHeight }, placeOf(placed[read]), [x, y]);
          return (
            <g key={`${node.index} ${read}`}>
              <path className={classes('edge', lit)} d={path} />
              <path
                className={classes('head', lit)}
                d={`M${x - 3.6},${y - RADIUS - 7}h7.2l-3.6,7.5z`}
              />
            </g>
          );
        }),
      )}
      {placed.map((node) => {
        const { sign, subject, name, formula, partner, color } = nodes[node.index];
        const { half, lines } = node;
        const found = equal.get(subject);
        const text = { x: sign ? RADIUS + 6 : 0, className: sign ? undefined : 'middle' };
        return (
          <g
            key={node.index}
            transform={`translate(${placeOf(node).join()})`}
            data-subject={subject}
            fontSize={TEXT_SIZE}
            className={classes(
              'node',
              found === undefined ? 'waiting' : found ? 'fine' : 'alarm',
              isLit(subject) && 'lit',
            )}
          >
            <title>{`${name}: ${formula}`}</title>
            {subject === current && (
              <rect
                className="ring"
                x={-half - 3}
                y={-RADIUS - 3}
                width={2 * half + 6}
                height={2 * RADIUS + 6}
                rx={sign ? RADIUS + 3 : 6}
              />
            )}
            <rect
              className="shape"
              x={-half}
              y={-RADIUS}
              width={2 * half}
              height={2 * RADIUS}
              rx={sign ? RADIUS : 4}
            />
            {sign && (
              <text className="middle" y={4.5} fontSize={14}>
                {sign}
              </text>
            )}
            <text {...text} y={-2}>
              <tspan className={color === undefined ? undefined : `${colorClass(color)} tint`}>
                {lines[0]}
              </tspan>
              {partner &&
                found !== undefined &&
                ` ${found ? '=' : '?'} ${fitted(partner, 110, TEXT_SIZE)}`}
            </text>
            <text {...text} className={classes(text.className, 'name')} y={11}>
              {lines[1]}
            </text>
          </g>
        );
      })}
      {isPart && (
        <text className="axis" x={4} y={rows.length * rowHeight + 14}>
          {placed.length} of {grouped(nodes.length)} nodes. The view follows the moves.
        </text>
      )}
    </Viewport>
  );
}

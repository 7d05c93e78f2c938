import { type ReactNode, useMemo } from 'react';
import { clamp, greatest } from '../../../engine/core/arrays';
import { fitted, textWidth } from '../../../pictures/geometry';
import { layOutLayers } from '../../../pictures/layered';
import { classes } from '../../../pictures/palette';
import { usePane } from '../../../pictures/Pane';
import { useLit } from '../../../pictures/selection';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import { nodeSubject } from '../story/studies';
import type { AnyOrderStudy } from '../studies/any-order';
import { edgePath } from './flow-layout';

export const MOST_DRAWN_NODES = 150;
const RADIUS = 21;
const MOST_TEXT = 150;

type Sets = Partial<AnyOrderStudy['sets'][number]>;

function linesOf(
  { dependences }: AnyOrderStudy,
  { liveIn, liveOut, liveParallel }: Sets,
): [string, string][] {
  const set = (variables: readonly number[]): string =>
    variables.map((at) => dependences.variableNames[at]).join(' ') || '∅';
  const lines: [string, readonly number[] | undefined][] = [
    ['in', liveIn],
    ['out', liveOut],
    ['p', liveParallel?.length ? liveParallel : undefined],
  ];
  return lines.flatMap(([name, variables]): [string, string][] =>
    variables ? [[name, fitted(set(variables), MOST_TEXT, 12)]] : [],
  );
}

/** The dependences with no schedule, each node with its live sets as far as they are known. */
export function DependenceGraph({
  study,
  move,
  current,
}: {
  study: AnyOrderStudy;
  move: number;
  current?: string;
}): ReactNode {
  const pane = usePane();
  const isLit = useLit();
  const { nodes, successors } = study.dependences;
  const { rows, columns, edges } = useMemo(() => {
    const forward = successors.flatMap((list, from) =>
      list.filter((to) => to > from).map((to) => [from, to] as const),
    );
    const levels = nodes.map(() => 0);
    for (const [from, to] of forward) levels[to] = Math.max(levels[to], levels[from] + 1);
    const layered = nodes.map((_, node) => ({
      top: levels[node],
      bottom: levels[node],
      left: RADIUS + 8,
      right:
        RADIUS +
        40 +
        greatest(linesOf(study, study.sets[node]).map(([, text]) => textWidth(text, 12))),
      predecessors: forward.flatMap(([from, to]) => (to === node ? from : [])),
    }));
    return { rows: levels, columns: layOutLayers(layered), edges: forward };
  }, [study, nodes, successors]);

  const sets: Sets[] =
    move >= study.moves.length && move > 0 ? [...study.sets] : nodes.map(() => ({}));
  for (const each of study.moves.slice(0, move >= study.moves.length ? 0 : move)) {
    if (each.kind === 'flow') sets[each.node] = each;
    else if (each.kind === 'parallel')
      sets[each.node] = { ...sets[each.node], liveParallel: each.live };
  }
  const now = study.moves[move - 1];
  const count = greatest(rows) + 1;
  const rowHeight = clamp(pane.height / count, 74, 110);
  const at = (node: number): [number, number] => [
    columns.x[node] + 14,
    (rows[node] + 0.5) * rowHeight,
  ];
  const focus = nodes.findIndex((_, node) => nodeSubject(study, node) === current);
  const jumps = successors.flatMap((list, from) =>
    nodes[from].kind === 'end' && list.some((to) => to <= from) ? [[from, Math.min(...list)]] : [],
  );
  const tables = (): Table[] => [
    {
      head: ['Node', 'Edges to', 'Live in', 'Live out', 'Live in parallel'],
      rows: nodes.map(({ name }, node) => [
        name,
        successors[node].map((to) => nodes[to].name).join(', '),
        ...[sets[node].liveIn, sets[node].liveOut, sets[node].liveParallel].map(
          (set) =>
            set && (set.map((each) => study.dependences.variableNames[each]).join(', ') || 'none'),
        ),
      ]),
    },
  ];
  return (
    <Viewport
      tables={tables}
      width={columns.width + 24}
      height={count * rowHeight}
      focus={focus >= 0 ? { x: at(focus)[0] + 60, y: at(focus)[1] } : undefined}
    >
      {edges.map(([from, to]) => (
        <g key={`${from} ${to}`}>
          <path className="edge" d={edgePath({ radius: RADIUS, rowHeight }, at(from), at(to))} />
          <path
            className="head"
            d={`M${at(to)[0] - 3.6},${at(to)[1] - RADIUS - 7}h7.2l-3.6,7.5z`}
          />
        </g>
      ))}
      {jumps.map(([from, to]) => (
        <path
          key={from}
          className="edge strong dashed"
          d={`M${at(from)[0]},${at(from)[1] + RADIUS}v6H6V${at(to)[1] - rowHeight / 2}H${at(to)[0]}`}
        />
      ))}
      {nodes.map(({ name }, node) => {
        const subject = nodeSubject(study, node);
        const lines = linesOf(study, sets[node]);
        const isParallel = now?.kind === 'parallel' && now.parallel.includes(node);
        return (
          <g
            key={node}
            transform={`translate(${at(node).join()})`}
            data-subject={subject}
            className={classes('node', isParallel && 'c1', isLit(subject) && 'lit')}
          >
            <title>{name}</title>
            {node === focus && <circle className="ring" r={RADIUS + 4} />}
            <circle className="shape" r={RADIUS} />
            <text className="middle" fontSize={11} y={4}>
              {fitted(name.replace('merge ', 'φ'), 2 * RADIUS, 11)}
            </text>
            {lines.map(([label, text], row) => (
              <text
                key={label}
                className="halo"
                fontSize={12}
                y={4 + 14 * (row - (lines.length - 1) / 2)}
              >
                <tspan className="axis" x={RADIUS + 7}>
                  {label}
                </tspan>
                <tspan className={label === 'p' ? 'c1 tint' : undefined} x={RADIUS + 30}>
                  {text}
                </tspan>
              </text>
            ))}
          </g>
        );
      })}
    </Viewport>
  );
}

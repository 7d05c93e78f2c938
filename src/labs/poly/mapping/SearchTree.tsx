import { type ReactNode, useMemo } from 'react';
import { fitted } from '../../../pictures/geometry';
import { classes } from '../../../pictures/palette';
import { useLit } from '../../../pictures/selection';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import { figureText } from '../pictures/drawing';
import type { MappingData, TreeNode } from './data';
import { layOutTree, NODE_HEIGHT, PADDING, type PlacedNode } from './tree-layout';

interface Props {
  readonly data: MappingData;
  readonly move: number;
  readonly goToMove: (move: number) => void;
}

function footerOf({ bound, outcome, mapping }: TreeNode, goal: MappingData['goal']): string[] {
  const least = `≥ ${bound < Infinity ? figureText(bound) : '∞'}`;
  if (outcome === 'inaccurate') return [least, 'too inexact'];
  if (mapping) return [least, `cover ${figureText(mapping.costs[goal])}`];
  return [least, outcome === 'pruned' ? 'pruned' : 'no cover'];
}

function branchPath(from: PlacedNode, to: PlacedNode): string {
  const start = from.x + from.width;
  return `M${start} ${from.y}H${(start + to.x) / 2}V${to.y}H${to.x}`;
}

export function SearchTree({ data: { tree, goal }, move, goToMove }: Props): ReactNode {
  const { moves } = tree;
  const nodes = useMemo(
    () => tree.nodes.map((node) => ({ ...node, footer: footerOf(node, goal) })),
    [tree, goal],
  );
  const { places, width, height } = useMemo(() => layOutTree(nodes), [nodes]);
  const isLit = useLit();
  const made = moves.slice(0, move);
  const reached = made.filter(({ kind }) => kind === 'reach').length;
  const closed = new Set(made.flatMap(({ kind, node }) => (kind === 'close' ? node : [])));
  const current = made.at(-1);
  const toBest = new Set<number>();
  for (let at = current?.best; at !== undefined; at = nodes[at].parent) toBest.add(at);
  const focus = places.at(current?.node ?? 0);
  const tables = (): Table[] => [
    {
      head: ['Node', 'Under node', 'Step', 'Bound', 'Outcome', 'Note'],
      rows: nodes
        .slice(0, reached)
        .map(({ parent, label, footer }, at) => [
          at + 1,
          parent !== undefined && parent + 1,
          label,
          ...footer,
          at === current?.best ? 'best so far' : closed.has(at) && 'closed',
        ]),
    },
  ];
  return (
    <Viewport
      tables={tables}
      {...{ width, height }}
      focus={focus && { x: focus.x + focus.width / 2, y: focus.y }}
    >
      {nodes.map(
        ({ parent }, at) =>
          parent !== undefined && (
            <path
              key={at}
              className={classes('edge thin', at >= reached && 'faded')}
              d={branchPath(places[parent], places[at])}
            />
          ),
      )}
      {[...toBest].map((at) => {
        const { parent } = nodes[at];
        const d = parent === undefined ? undefined : branchPath(places[parent], places[at]);
        return <path key={at} className="edge tinted fine" d={d} />;
      })}
      {nodes.map((node, at) => {
        const { x, y, width: own } = places[at];
        const isReached = at < reached;
        const isCut = node.outcome === 'pruned' || node.outcome === 'inaccurate' || closed.has(at);
        const style = isCut ? 'alarm waiting' : at === current?.best && 'fine';
        return (
          <g
            key={at}
            className={classes(
              'node',
              isReached ? style : 'waiting faded',
              isLit(`node:${at}`) && 'lit',
            )}
            transform={`translate(${x} ${y - NODE_HEIGHT / 2})`}
            data-subject={`node:${at}`}
            onClick={() => goToMove(1 + moves.findIndex((each) => each.node === at))}
          >
            <rect className="shape" width={own} height={NODE_HEIGHT} rx={6} />
            {at === current?.node && (
              <rect
                className="ring"
                x={-3}
                y={-3}
                width={own + 6}
                height={NODE_HEIGHT + 6}
                rx={8}
              />
            )}
            {isReached && (
              <>
                <title>{node.label}</title>
                <text x={PADDING} y={16}>
                  {fitted(node.label, own - 2 * PADDING + 1)}
                </text>
                <text className="name" x={PADDING} y={31} fontSize={11}>
                  {node.footer[0]}
                </text>
                <text className="name" x={own - PADDING} y={31} fontSize={11} textAnchor="end">
                  {node.footer[1]}
                </text>
              </>
            )}
          </g>
        );
      })}
    </Viewport>
  );
}

/** A diagram as tables of its roots and its nodes, with every edge. */
import type { Table } from '../tables';
import type { Diagram, DiagramEdge, NodeId } from './diagram';

export function diagramTables({ rows, nodes, roots }: Diagram, current?: NodeId): Table[] {
  const fromTop = nodes.toSorted((a, b) => a.row - b.row);
  const names = new Map(
    fromTop.map(({ id, shape, label }, at) => [
      id,
      shape === 'terminal' ? `terminal ${label}` : `node ${at + 1}`,
    ]),
  );
  const edgeText = ({ to, label, dashed, complemented, lit }: DiagramEdge): string =>
    [
      names.get(to) ?? 'a node not shown',
      label && `labelled ${label}`,
      dashed && 'dashed',
      complemented && 'complemented',
      lit && 'marked',
    ]
      .filter(Boolean)
      .join(', ');
  const widest = nodes.reduce((most, { edges }) => Math.max(most, edges.length), 0);
  const edgeHeads = Array.from({ length: widest }, (_, at) => `Edge ${at + 1} to`);
  return [
    {
      title: 'Roots',
      head: ['Root', 'Edge to'],
      rows: roots.map((root) => [root.name, edgeText(root)]),
    },
    {
      title: 'Nodes, from the top',
      head: ['Node', 'Label', 'Level', 'Note', ...edgeHeads],
      rows: fromTop.map(({ id, label, row, note, edges }) => [
        `${names.get(id)}${id === current ? ' (this move)' : ''}`,
        label,
        rows[row] !== label && rows[row],
        note,
        ...edges.map(edgeText),
      ]),
    },
  ];
}

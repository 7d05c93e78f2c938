/** A decision diagram of any kind as plain data, for the picture and for the DOT writer. */

export type NodeId = number | string;

export interface DiagramEdge {
  /** A node in a lower row. An edge to one that is not listed is drawn as a loose end. */
  readonly to: NodeId;
  /** A value of the variable, or a weight. */
  readonly label?: string;
  readonly dashed?: boolean;
  readonly complemented?: boolean;
  /** On the path in question. */
  readonly lit?: boolean;
}

export interface DiagramNode {
  readonly id: NodeId;
  readonly row: number;
  readonly label: string;
  /** A decision node by default. */
  readonly shape?: 'terminal' | 'xor';
  /** A second line, such as a signature. */
  readonly note?: string;
  /** From left to right, other things being equal. */
  readonly edges: readonly DiagramEdge[];
  readonly subject?: string;
  /** Classes of drawings.css, such as `ready`, `alarm`, `faded` or `c3`. */
  readonly style?: string;
}

export interface DiagramRoot extends DiagramEdge {
  readonly name: string;
  readonly subject?: string;
}

export interface Diagram {
  /** A label for each row from the top: its variable, or nothing for that of the terminals. */
  readonly rows: readonly string[];
  readonly nodes: readonly DiagramNode[];
  readonly roots: readonly DiagramRoot[];
  /** Draws it as a tree, whose rows keep the order of its edges. Only leaves may be shared. */
  readonly isTree?: boolean;
  /** Draws the terminals as a small tag at each edge to them, as a large diagram does. */
  readonly isTagged?: boolean;
  /** The true number of nodes in each row, where `nodes` is only a part of them. */
  readonly widths?: readonly number[];
}

export function widthsOf({ rows, nodes, widths }: Diagram): readonly number[] {
  if (widths) return widths;
  const counts = rows.map(() => 0);
  for (const { row } of nodes) counts[row]++;
  return counts;
}

/** The diagram with a path lit from one root. `choose` gives the index of the edge to take. */
export function withPathLit(
  diagram: Diagram,
  root: number,
  choose: (node: DiagramNode) => number | undefined,
): Diagram {
  const nodes = new Map(diagram.nodes.map((node) => [node.id, node]));
  for (let node = nodes.get(diagram.roots[root].to); node;) {
    const taken = node.edges.length > 0 ? choose(node) : undefined;
    const edges = node.edges.map((edge, at) => ({ ...edge, lit: at === taken }));
    nodes.set(node.id, { ...node, edges, style: 'ready' });
    node = taken === undefined ? undefined : nodes.get(edges[taken].to);
  }
  const roots = diagram.roots.with(root, { ...diagram.roots[root], lit: true });
  return { ...diagram, nodes: [...nodes.values()], roots };
}

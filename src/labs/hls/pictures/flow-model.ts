import {
  type Graph,
  nameOfSource,
  type Operand,
  producersOf,
} from '../../../engine/behavior/graph';
import { buckets } from '../../../engine/core/arrays';
import { successorsOf } from '../../../engine/core/topological';
import { clipped } from '../../../engine/core/words';

const MOST_NAME_LENGTH = 12;

export interface FlowEdge {
  readonly from: number;
  /** It carries a condition, not an operand. */
  readonly controls: boolean;
}

/** What a picture says about one operation, apart from where and when it runs. */
export interface FlowNode {
  readonly edges: readonly FlowEdge[];
  /** For each operand, the input, constant or variable that it is, if it is no result. */
  readonly leaves: readonly (string | undefined)[];
  /** The outputs and variables that take its result. */
  readonly results: string;
  /** "if v3" or "if not v3", for its innermost condition. */
  readonly guard?: string;
}

/** With `starts`, a carry that ripples within a step has no edge, which would run along the row. */
export function flowNodes(graph: Graph, starts?: readonly number[]): FlowNode[] {
  const short = (text: string): string => clipped(text, MOST_NAME_LENGTH);
  /** The results behind an operand, through any merges, and whether each only chooses. */
  const edgesOf = ({ source }: Operand): FlowEdge[] => {
    if (source.kind !== 'merge')
      return source.kind === 'op' ? [{ from: source.index, controls: false }] : [];
    const { yes, no, condition } = graph.merges[source.index];
    return [
      ...edgesOf(yes),
      ...edgesOf(no),
      ...producersOf(graph, [condition]).map((from) => ({ from, controls: true })),
    ];
  };
  const results = buckets<string>(graph.operations.length);
  const deliver = (operand: Operand, name: string): void => {
    for (const { from, controls } of edgesOf(operand))
      if (!controls && !results[from].includes(name)) results[from].push(name);
  };
  if (graph.hasValues) for (const { operand, name } of graph.outputs) deliver(operand, name);
  for (const { updates, branch } of graph.blocks) {
    for (const { operand, variable } of updates) deliver(operand, graph.variables[variable].name);
    if (branch) deliver(branch.condition, 'branch');
  }
  return graph.operations.map(({ operands, guard, isFragment }, at) => {
    const test = guard.at(-1);
    const all = [
      ...operands
        .flatMap(edgesOf)
        .filter(({ from }) => !isFragment || !starts || starts[from] < starts[at]),
      ...(test ? edgesOf(test.condition).map(({ from }) => ({ from, controls: true })) : []),
    ];
    return {
      edges: all.filter(({ from }, place) => all.findIndex((edge) => edge.from === from) === place),
      leaves: operands.map(({ source }) =>
        source.kind === 'op' || source.kind === 'merge'
          ? undefined
          : short(nameOfSource(graph, source)),
      ),
      results: short(results[at].join(', ')),
      guard:
        test && `if ${test.when ? '' : '!'}${short(nameOfSource(graph, test.condition.source))}`,
    };
  });
}

/** Up to `size` operations around `focus`, nearest first, in their own order. */
export function neighborhood(nodes: readonly FlowNode[], focus: number, size: number): number[] {
  const predecessors = nodes.map(({ edges }) => edges.map(({ from }) => from));
  const successors = successorsOf(predecessors);
  const found = new Set<number>();
  // A small component is shown along with the ones that follow it in the source.
  for (let seed = focus; found.size < size / 2 && seed < nodes.length; seed++) {
    for (const node of found.add(seed)) {
      for (const next of [...predecessors[node], ...successors[node]])
        if (found.size < size) found.add(next);
    }
  }
  return [...found].toSorted((a, b) => a - b);
}

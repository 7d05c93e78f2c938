import type { Graph } from '../../engine/behavior/graph';
import { liftGraph } from '../../engine/poly/onward/from-graph';
import type { Handoff } from '../lab';

/** The poly lab reads at most 1,000 lines. */
const MOST_OPERATIONS = 600;

/** Takes the outputs that are polynomials to the poly lab. `graph` has its widths as written. */
export function polynomialHandoffs(graph: Graph): Handoff[] {
  const lifted = graph.operations.length <= MOST_OPERATIONS ? liftGraph(graph) : undefined;
  if (!lifted) return [];
  const sources = [{ name: `${graph.name}.poly`, text: lifted.text }];
  return [
    {
      lab: 'poly',
      label: 'Map polynomials',
      offeredAt: 'graph',
      sources,
      settings: { moduloBits: lifted.bits },
    },
  ];
}

import type { Analysis } from '../../engine/condition/analyze';
import type { BoxMove, NodeMove } from '../../engine/condition/moves';
import type { FormMove } from '../../engine/condition/normal-form';
import type { Reading } from '../../engine/condition/read/read';
import type { MoveLog } from '../../engine/core/moves';

export interface Logs {
  readonly form: MoveLog<FormMove>;
  /** The moves of the leaves, and those of the other nodes. */
  readonly partition: MoveLog<NodeMove>;
  readonly combine: MoveLog<NodeMove>;
  readonly refine: MoveLog<BoxMove>;
}

/** All that the lab's story, pictures and report read. */
export interface ConditionData extends Omit<Reading, 'warnings'>, Analysis {
  /** For each node, its text in the source. */
  readonly labels: readonly string[];
  /** For each leaf, its polynomial in words; empty for other nodes. */
  readonly polynomials: readonly string[];
  readonly logs: Logs;
}

export function nodeSubject(node: number): string {
  return `condition node ${node}`;
}

export function rootOf({ dag }: Pick<Analysis, 'dag'>): number {
  return dag.nodes.length - 1;
}

import { greatest } from '../core/arrays';
import type { Deadline } from '../core/budget';
import { type Ilp, IlpModel, type IlpSolver } from '../core/ilp';
import type { Recorder } from '../core/moves';
import { AssignmentModel } from './assignment-model';
import { leftEdge } from './left-edge';
import type { TrackMove } from './moves';
import { byStart, type Pool } from './pool';
import { lowerBound, type Sharing } from './share';

export const MOST_ILP_VARIABLES = 4000;
const MOST_NODES = 500;

export function fitsIlp(pool: Pool): boolean {
  return pool.items.length * lowerBound(pool) <= MOST_ILP_VARIABLES;
}

/**
 * Binding as an ILP (De Micheli, 1994, chapter 6): is there a binding with a tracks? It is asked
 * for growing a, from one below the lower bound, so that the model itself shows why that fails.
 */
export async function bindByIlp(
  pool: Pool,
  solveIlp: IlpSolver,
  deadline: Deadline,
  record?: Recorder<TrackMove>,
): Promise<Sharing & { model?: Ilp }> {
  let bound = lowerBound(pool);
  const fallback = leftEdge(pool);
  const named = greatest(pool.items.map(({ pinned = -1 }) => pinned + 1));
  const most = greatest(fallback, -1) + 1;
  for (let target = Math.max(1, named, bound - 1); target <= most; target++) {
    const model = new IlpModel();
    const assignment = new AssignmentModel(model, pool, target, 1);
    const answer = await solveIlp(model, {
      seconds: deadline.secondsLeft,
      nodes: deadline.explicit ? undefined : MOST_NODES,
    });
    deadline.hit ||= answer.timedOut;
    if (!answer.values && answer.bound < Infinity) continue;
    record?.({
      kind: 'model',
      target,
      variables: model.variables.length,
      rows: model.rows.length,
      feasible: !!answer.values,
    });
    if (!answer.values) {
      bound = Math.max(bound, target + 1);
      continue;
    }
    const tracks = assignment.read(answer.values);
    for (const item of byStart(pool))
      record?.({ kind: 'assign', by: 'ilp', item, track: tracks[item] });
    return { tracks, bound, model };
  }
  return { tracks: leftEdge(pool, record), bound };
}

/** Counts the points of a condition on the BDD of its gates. Exact when it finishes. */
import { typeFor } from '../behavior/ranges';
import type { Circuit } from '../circuit/circuit';
import { indices } from '../core/arrays';
import type { Budget } from '../core/budget';
import { bddsOf } from '../diagrams/bdd/from-circuit';
import { countNodes, countSolutions, satisfy } from '../diagrams/bdd/inspect';
import { DiagramLimit, withinLimits } from '../diagrams/bdd/limit';
import { Bdd } from '../diagrams/bdd/manager';
import type { TermId } from '../rtl/proof/terms';
import type { Point } from './box';
import type { Dag } from './dag';
import { bitsOf, isProduct, pointOf, termsOf } from './gates';
import { type Side, SIDES } from './witnesses';

/** The BDD of a product doubles with each bit of its shorter factor. */
const MOST_FACTOR_BITS = 4;

export interface Census {
  readonly nodes: number;
  readonly points: Record<Side, bigint>;
  readonly witnesses: readonly (readonly [Side, Point])[];
}

export function suitsBdd(dag: Dag): boolean {
  const isWide = (id: TermId): boolean =>
    dag.terms[id].kind !== 'constant' && bitsOf(dag.terms[id]) > MOST_FACTOR_BITS;
  return !termsOf(dag).some(
    (id) => isProduct(dag.terms[id]) && dag.terms[id].operands.every(isWide),
  );
}

/** Bits of equal weight lie together, the highest first, which keeps linear conditions small. */
export function countByBdd(
  dag: Dag,
  circuit: Circuit,
  mostNodes: number,
  budget: Budget,
): Census | undefined {
  const weights = dag.domain.flatMap((range) => indices(typeFor(range).bits));
  const order = indices(weights.length).sort((a, b) => weights[b] - weights[a] || a - b);
  const bdd = new Bdd(weights.length, { order, mostNodes, budget });
  const roots = withinLimits(() => bddsOf(bdd, circuit));
  if (roots instanceof DiagramLimit) return undefined;
  const [holding, failing] = countSolutions(bdd, roots);
  const witnesses = SIDES.flatMap((side, at): [Side, Point][] => {
    const pattern = satisfy(bdd, roots[at]);
    return pattern ? [[side, pointOf(dag, pattern)]] : [];
  });
  return { nodes: countNodes(bdd, roots), points: { true: holding, false: failing }, witnesses };
}

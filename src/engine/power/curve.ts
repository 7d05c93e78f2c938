/** The least activity for each number of tracks, from that of a binding up to one for each item. */
import { leastBy } from '../core/arrays';
import { type Effort, type LeastActivity, leastActivity } from './least-activity';
import type { Placement, PowerProblem } from './problem';

export interface CurvePoint extends Pick<LeastActivity, 'toggles' | 'bound' | 'lagrangian'> {
  readonly units: number;
}

const MOST_POINTS = 12;
const MOST_CURVE_ITEMS = 300;
const SHARE_OF_WORK = 0.1;

/** Gives one more track to an item that has no pin, if there is such an item. */
function withOneMore(
  { pins }: PowerProblem,
  { chains, swapped }: Placement,
): Placement | undefined {
  const loose = chains.flatMap((chain) =>
    chain.length > 1
      ? chain.flatMap((rank) => (pins[rank] === undefined ? { rank, chain } : []))
      : [],
  );
  const moved = leastBy(loose, ({ chain }) => -chain.length)?.rank;
  if (moved === undefined) return undefined;
  return {
    chains: [...chains.map((chain) => chain.filter((rank) => rank !== moved)), [moved]],
    swapped,
  };
}

/** The first numbers follow each other, and the later ones spread out to reach the last. */
export function activityCurve(
  problem: PowerProblem,
  found: LeastActivity,
  effort: Effort,
): CurvePoint[] {
  const pointOf = ({ chains, toggles, bound, lagrangian }: LeastActivity): CurvePoint => ({
    units: chains.length,
    toggles,
    bound,
    lagrangian,
  });
  const points = [pointOf(found)];
  let placement: Placement = found;
  while (problem.size <= MOST_CURVE_ITEMS && points.length < MOST_POINTS) {
    const had = placement.chains.length;
    const growth = (problem.size / had) ** (1 / (MOST_POINTS - points.length));
    while (placement.chains.length < Math.max(had + 1, Math.round(had * growth))) {
      const wider = withOneMore(problem, placement);
      if (!wider) break;
      placement = wider;
    }
    const units = placement.chains.length;
    if (units === had) break;
    const least = leastActivity({ ...problem, units }, placement, {
      ...effort,
      share: SHARE_OF_WORK,
    });
    points.push(pointOf(least));
    placement = least;
  }
  return points;
}

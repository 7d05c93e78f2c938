import { useMemo, useState } from 'react';
import type { Range } from '../../../engine/behavior/ranges';
import { type Box, type Point, smallestPoint, within } from '../../../engine/condition/box';
import { type Dag, leavesOf } from '../../../engine/condition/dag';
import type { Scene } from './scene';
import { following, type Section } from './window';

/** What the user has set by hand. The rest follows the move. A window or a point needs its axes. */
export interface Chosen {
  readonly axes?: readonly number[];
  readonly window?: readonly Range[];
  readonly through?: Point;
}

export interface Viewing {
  readonly section: Section;
  readonly chosen: Chosen;
  readonly choose: (chosen: Chosen) => void;
}

type Followed = Pick<Scene, 'node' | 'focus'>;

const NOTHING: Chosen = {};

/** The first two variables that a node reads. If it reads fewer, those of the whole fill in. */
function axesFor(dag: Dag, node: number): number[] {
  const readBy = (at: number): number[] =>
    leavesOf(dag, at)
      .flatMap(({ axes }) => axes)
      .sort((a, b) => a - b);
  const wanted = new Set([...readBy(node), ...readBy(dag.nodes.length - 1), ...dag.domain.keys()]);
  return [...wanted].slice(0, 2).sort((a, b) => a - b);
}

export function sectionOf(
  dag: Dag,
  chosen: Chosen,
  { node, focus }: Followed,
  witness?: Point,
): Section {
  const { domain } = dag;
  const { axes = axesFor(dag, node) } = chosen;
  const sides = (box: Box): Box => axes.map((axis) => box[axis]);
  const start = witness ?? smallestPoint(domain);
  return {
    axes,
    window: chosen.window ?? following(sides(focus ?? domain), sides(domain)),
    through:
      chosen.through ??
      start.map((value, axis) =>
        axes.includes(axis) ? 0n : within(value, (focus ?? domain)[axis]),
      ),
  };
}

/** One section for all planes of the lab. What the user chose lasts for as long as the domain does. */
export function useViewing(dag: Dag, followed: Followed, witness?: Point): Viewing {
  const domain = dag.domain.join(' ');
  const [kept, keep] = useState({ domain, chosen: NOTHING });
  const chosen = kept.domain === domain ? kept.chosen : NOTHING;
  const latest = sectionOf(dag, chosen, followed, witness);
  const key = [latest.axes, latest.window, latest.through].join(' ');
  // oxlint-disable-next-line react-hooks/exhaustive-deps -- equal sections must be one object, or each move would trace the curves again
  const section = useMemo(() => latest, [key]);
  return { section, chosen, choose: (changed) => keep({ domain, chosen: changed }) };
}

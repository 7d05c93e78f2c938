import { type ReactNode, useMemo } from 'react';
import type { Box } from '../../../engine/condition/box';
import { type Dag, leavesOf } from '../../../engine/condition/dag';
import type { Patch } from '../../../engine/condition/moves';
import { groupBy } from '../../../engine/core/arrays';
import type { Size } from '../../../pictures/geometry';
import { curvesOf } from './curve';
import { placeIn, type Section } from './window';

export interface Rectangle extends Size {
  readonly x: number;
  readonly y: number;
}

/** Where a box is drawn in a plot of this size, at least `least` pixels thick. */
export function rectangleOf(
  section: Section,
  box: Box,
  plot: Size,
  least = 0,
): Rectangle | undefined {
  const place = placeIn(section, box);
  if (!place) return undefined;
  const [[left, right] = [0, 1], [bottom, top] = [0, 1]] = place;
  const width = Math.max(least, (right - left) * plot.width);
  const height = Math.max(least, (top - bottom) * plot.height);
  const [x, y] = [((left + right) / 2) * plot.width, (1 - (bottom + top) / 2) * plot.height];
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function pathOf(rectangles: readonly Rectangle[]): string {
  return rectangles
    .map(({ x, y, width, height }) => {
      const [left, top, across, down] = [x, y, width, height].map((length) => length.toFixed(1));
      return `M${left} ${top}h${across}v${down}h-${across}z`;
    })
    .join('');
}

interface Props extends Size {
  readonly dag: Dag;
  readonly node: number;
  readonly section: Section;
  readonly patches: readonly Patch[];
  /** What the curve may cost. */
  readonly work: number;
}

/** The boxes of a node in one section, under the curves of its simple conditions. */
export function Regions({ dag, node, section, patches, width, height, work }: Props): ReactNode {
  const fills = useMemo(
    () =>
      [...groupBy(patches, ({ truth }) => truth)].map(([truth, all]) => {
        const shown = all.flatMap(({ box }) => rectangleOf(section, box, { width, height }) ?? []);
        return [truth, pathOf(shown)];
      }),
    [patches, section, width, height],
  );
  const curve = useMemo(
    () => (section.axes.length > 0 ? curvesOf(dag, leavesOf(dag, node), section, work) : []),
    [dag, node, section, work],
  );
  const at = (x: number, y: number): string =>
    `${(x * width).toFixed(1)} ${((1 - y) * height).toFixed(1)}`;
  return (
    <>
      <rect className="plane" {...{ width, height }} />
      {fills.map(([truth, d]) => (
        <path key={truth} className={`region is-${truth}`} d={d} />
      ))}
      {section.axes.length === 1 && <path className="zero" d={`M0 ${height / 2}h${width}`} />}
      <path
        className="curve"
        d={curve.map(([a, b, c, d]) => `M${at(a, b)}L${at(c, d)}`).join('')}
      />
      <rect className="rim" {...{ width, height }} />
    </>
  );
}

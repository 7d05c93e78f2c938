/** Monomials as points of the plane, with the multiples of each leading monomial shaded. */
import type { ReactNode } from 'react';
import { degreeOf, type Monomial } from '../../../engine/algebra/monomial';
import type { Ring } from '../../../engine/algebra/ring';
import { groupBy, indices } from '../../../engine/core/arrays';
import { clipped } from '../../../engine/core/words';
import type { Point } from '../../../pictures/geometry';
import { classes, colorClass } from '../../../pictures/palette';
import { Pane, usePane } from '../../../pictures/Pane';
import { Viewport } from '../../../pictures/Viewport';
import { cornerIn, pointIn, type Slice, sliceThrough } from './slice';
import { prettyMonomial } from './words';

export interface Labeled {
  readonly monomial: Monomial;
  readonly label?: string;
  readonly color?: number;
}

interface Props {
  readonly ring: Ring;
  readonly caption: string;
  /** The picture has room for these at every move. */
  readonly range: readonly Monomial[];
  readonly leads?: readonly Labeled[];
  readonly terms?: readonly Labeled[];
  /** It is ringed, and the plane goes through it. */
  readonly current?: Monomial;
}

const MARGIN = { left: 40, right: 16, top: 22, bottom: 26 };
const MOST_POINTS = 400;
/** Points that lie closer, in pixels, get no labels. */
const LABELED_STEP = 19;

function Plane({ ring, slice, leads = [], terms = [], current }: Props & { slice: Slice }) {
  const pane = usePane();
  const [width, height] = [Math.max(180, pane.width), Math.max(120, pane.height)];
  const { reach, axes } = slice;
  const stepX = (width - MARGIN.left - MARGIN.right) / (reach.x + 0.7);
  const stepY = (height - MARGIN.top - MARGIN.bottom) / (reach.y + 0.7);
  const place = ({ x, y }: Point): Point => ({
    x: MARGIN.left + (x + 0.35) * stepX,
    y: height - MARGIN.bottom - (y + 0.35) * stepY,
  });
  const ticks = (last: number, step: number, room: number): number[] =>
    indices(last + 1).filter((tick) => tick % Math.ceil(room / step) === 0);
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const [xName, yName] = axes.map((at) => clipped(ring.variables[at], 16));
  const located = (items: readonly Labeled[], locate: typeof pointIn) => {
    const inside = items.flatMap((item) => {
      const point = locate(slice, item.monomial);
      return point ? { ...item, ...place(point) } : [];
    });
    const distinct = [...groupBy(inside, ({ x, y }) => `${x},${y}`).values()];
    return distinct.map(([first]) => first).slice(0, MOST_POINTS);
  };
  // A corner in the shade of an earlier one adds nothing.
  const corners = located(leads, cornerIn).filter(
    ({ x, y }, at, all) => !all.slice(0, at).some((other) => other.x <= x && other.y >= y),
  );
  const ringed = current && pointIn(slice, current);
  const hasLabels = stepY >= LABELED_STEP && stepX >= 1.5 * LABELED_STEP;
  return (
    <Viewport
      tables={() =>
        Object.entries({ 'Leading monomials': leads, Terms: terms }).map(([title, items]) => ({
          title,
          head: ['Monomial', 'Label'],
          rows: items.map(({ monomial, label }) => [prettyMonomial(monomial, ring), label]),
        }))
      }
      {...{ width, height }}
    >
      {corners.toReversed().map(({ x, y, color }) => (
        <g key={`${x},${y}`} className={classes('multiples', colorClass(color))}>
          <rect {...{ x }} y={MARGIN.top} width={right - x} height={y - MARGIN.top} />
          <path d={`M${x} ${MARGIN.top}V${y}H${right}`} />
        </g>
      ))}
      {ticks(reach.x, stepX, 28).map((tick) => {
        const { x } = place({ x: tick, y: 0 });
        return (
          <g key={tick}>
            <line className="lattice" x1={x} x2={x} y1={MARGIN.top} y2={bottom} />
            <text className="axis middle" x={x} y={bottom + 13}>
              {tick}
            </text>
          </g>
        );
      })}
      {ticks(reach.y, stepY, 16).map((tick) => {
        const { y } = place({ x: 0, y: tick });
        return (
          <g key={tick}>
            <line className="lattice" x1={MARGIN.left} x2={right} y1={y} y2={y} />
            <text className="axis" x={MARGIN.left - 6} y={y + 4} textAnchor="end">
              {yName && tick}
            </text>
          </g>
        );
      })}
      <text className="axis" x={right} y={height - 2} textAnchor="end">
        {xName && `exponent of ${xName}`}
      </text>
      <text className="axis" x={10} y={14}>
        {yName && `exponent of ${yName}`}
      </text>
      {corners.map(({ x, y, label, color }) => (
        <g key={`${x},${y}`} className={classes('lead', colorClass(color))}>
          <rect x={x - 4.5} y={y - 4.5} width={9} height={9} />
          <text className="tint halo" x={x + 7} y={y - 7} fontSize={12}>
            {hasLabels && label && clipped(label, Math.floor(stepX / 8))}
          </text>
        </g>
      ))}
      {located(terms, pointIn).map(({ x, y, label }) => (
        <g key={`${x},${y}`}>
          <circle cx={x} cy={y} r={3.5} />
          <text className="name halo" x={x + 8} y={y - 7} fontSize={12}>
            {hasLabels && label}
          </text>
        </g>
      ))}
      {ringed && <circle className="ring" cx={place(ringed).x} cy={place(ringed).y} r={8} />}
    </Viewport>
  );
}

export function Staircase(props: Props): ReactNode {
  const { ring, range, current, caption } = props;
  const slice = sliceThrough(ring.variables.length, range, current);
  const names = slice.axes.map((at) => ring.variables[at]).join(' and ');
  const alone = ring.variables.length > 2 ? ' alone' : '';
  const times = degreeOf(slice.base) > 0 ? `, times ${prettyMonomial(slice.base, ring)}` : alone;
  return (
    <Pane title={names ? `Monomials in ${names}${times}` : 'Monomials'} caption={caption}>
      <Plane {...props} slice={slice} />
    </Pane>
  );
}

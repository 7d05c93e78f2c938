import type { ReactNode } from 'react';
import { fraction, toNumber } from '../../../engine/algebra/fraction';
import { clamp, greatest, indices } from '../../../engine/core/arrays';
import type { Bin, Histogram } from '../../../engine/error/histogram';
import { textWidth } from '../../../pictures/geometry';
import { classes } from '../../../pictures/palette';
import { usePane } from '../../../pictures/Pane';
import { useLit } from '../../../pictures/selection';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import { numberText, shareText, withMinus } from '../words';
import { signStyle } from './heat-layout';
import { type Box, placeLabels } from './labels';

const MARGIN = 12;
const TOP = 22;
const BOTTOM = 24;
const LABEL_HEIGHT = 12;

function rangeText({ from, to }: Bin): string {
  return from === to ? withMinus(from) : `${withMinus(from)} to ${withMinus(to)}`;
}

/** A bar for each bin. That of the correct results is cut short where it would dwarf the others. */
export function HistogramPicture({ bins, total }: { bins: Histogram; total: bigint }): ReactNode {
  const pane = usePane();
  const isLit = useLit();
  const [width, height] = [Math.max(200, pane.width), Math.max(90, pane.height)];
  const base = height - BOTTOM;
  const shares = bins.map(({ weight }) => toNumber(fraction(weight, total)));
  const tallestError = greatest(shares.filter((_, at) => bins[at].from !== 0n));
  const full = Math.min(greatest(shares), 1.5 * tallestError || 1);
  const pitch = Math.min(70, (width - 2 * MARGIN) / bins.length);
  const middleOf = (at: number): number => width / 2 + (at + 0.5 - bins.length / 2) * pitch;
  const topOf = (at: number): number =>
    base - Math.max(1.5, (base - TOP) * Math.min(1, shares[at] / full));
  const centered = (at: number, text: string, y: number): Box => {
    const room = textWidth(text, 11) + 6;
    return {
      x: clamp(middleOf(at) - room / 2, 0, width - room),
      y,
      width: room,
      height: LABEL_HEIGHT,
    };
  };

  // The correct results and the two ends are named first, and the tallest bars get their shares first.
  const zero = bins.findIndex(({ from }) => from === 0n);
  const named = [...new Set([zero, 0, bins.length - 1, ...indices(bins.length)])].filter(
    (at) => at >= 0,
  );
  const tallest = indices(bins.length).sort((a, b) => shares[b] - shares[a]);
  const labels = [
    ...named.map((at) => {
      const { from, to } = bins[at];
      return { at, text: numberText(Number(from < 0n ? from : to), 5), y: base + 6 };
    }),
    ...tallest.map((at) => ({ at, text: shareText(bins[at].weight, total), y: topOf(at) - 15 })),
  ];
  const bars = bins.map((_, at): Box => {
    const gap = Math.min(6, pitch / 5);
    return {
      x: middleOf(at) - (pitch - gap) / 2,
      y: topOf(at),
      width: pitch - gap,
      height: base - topOf(at),
    };
  });
  const places = placeLabels(
    labels.map(({ at, text, y }, rank) => (rank < named.length + 8 ? [centered(at, text, y)] : [])),
    bars,
  );
  const tables = (): Table[] => [
    {
      head: ['Least error', 'Greatest error', 'Share'],
      rows: bins.map(({ from, to }, at) => [from, to, shares[at]]),
    },
  ];
  return (
    <Viewport tables={tables} {...{ width, height }}>
      {bins.map((bin, at) => (
        <g
          key={at}
          data-subject={`bin:${at}`}
          className={classes('node bar', signStyle(bin.from), isLit(`bin:${at}`) && 'lit')}
        >
          <title>{`Error ${rangeText(bin)}: ${shareText(bin.weight, total)}`}</title>
          <rect className="shape" {...bars[at]} />
          {shares[at] > full && (
            <rect
              className="band"
              x={bars[at].x - 2}
              y={TOP + 14}
              width={bars[at].width + 4}
              height={5}
            />
          )}
        </g>
      ))}
      <line className="edge thin" x1={MARGIN} x2={width - MARGIN} y1={base} y2={base} />
      {places.map(
        (place, at) =>
          place && (
            <text key={at} className="axis middle" x={place.x + place.width / 2} y={place.y + 11}>
              {labels[at].text}
            </text>
          ),
      )}
    </Viewport>
  );
}

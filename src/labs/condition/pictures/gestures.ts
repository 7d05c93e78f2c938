import { type DOMAttributes, type MouseEvent, useRef } from 'react';
import type { Range } from '../../../engine/behavior/ranges';
import { lengthOf, within } from '../../../engine/condition/box';
import { clamp } from '../../../engine/core/arrays';
import type { Rectangle } from './Regions';
import { panned, shareAt, valueAt, zoomed } from './window';

/** A zoom this near to 0, in pixels, stays on 0. One pixel of a 32-bit range is millions of points. */
const SNAP = 10;
const KEY_FACTORS: Record<string, number> = { '+': 0.5, '=': 0.5, '-': 2 };
const KEY_STEPS: Record<string, readonly number[]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

interface Plot extends Rectangle {
  readonly window: readonly Range[];
  readonly domain: readonly Range[];
  readonly show: (window: readonly Range[]) => void;
  /** Hears of the values under the pointer. */
  readonly point: (values: readonly bigint[] | undefined) => void;
}

export function zoomedAboutMiddle(
  window: readonly Range[],
  factor: number,
  domain: readonly Range[],
): Range[] {
  return window.map((range, at) =>
    zoomed(range, factor, range[0] + lengthOf(range) / 2n, domain[at]),
  );
}

/** Wheel, double click and + and − zoom; dragging and Shift with an arrow pan. */
export function useGestures(plot: Plot): DOMAttributes<SVGSVGElement> {
  const { window, domain, show, point } = plot;
  const drag = useRef<{ shares: number[]; window: readonly Range[] }>(undefined);
  const sharesOf = ({ clientX, clientY, currentTarget }: MouseEvent): number[] => {
    const { left, top } = currentTarget.getBoundingClientRect();
    return [(clientX - left - plot.x) / plot.width, 1 - (clientY - top - plot.y) / plot.height];
  };
  const zoom = (event: MouseEvent, factor: number): void => {
    const shares = sharesOf(event);
    const around = window.map((range, at) => {
      const pixels =
        Math.abs(shareAt(range, within(0n, range)) - shares[at]) * [plot.width, plot.height][at];
      const anchor = pixels < SNAP ? within(0n, range) : valueAt(range, shares[at]);
      return zoomed(range, factor, anchor, domain[at]);
    });
    show(around);
  };
  return {
    onWheel: (event) => event.deltaY !== 0 && zoom(event, 2 ** clamp(event.deltaY / 100, -2, 2)),
    onDoubleClick: (event) => zoom(event, event.shiftKey ? 16 : 1 / 16),
    onPointerDown(event) {
      drag.current = { shares: sharesOf(event), window };
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerUp: () => (drag.current = undefined),
    onPointerCancel: () => (drag.current = undefined),
    onPointerLeave: () => point(undefined),
    onPointerMove(event) {
      const [shares, start] = [sharesOf(event), drag.current];
      const isInside = shares.every((share) => share >= 0 && share <= 1);
      point(isInside && !start ? window.map((range, at) => valueAt(range, shares[at])) : undefined);
      if (start)
        show(
          start.window.map((range, at) => panned(range, start.shares[at] - shares[at], domain[at])),
        );
    },
    onKeyDown(event) {
      const [factor, steps] = [KEY_FACTORS[event.key], event.shiftKey && KEY_STEPS[event.key]];
      if (event.ctrlKey || event.metaKey || (!factor && !steps)) return;
      event.preventDefault();
      show(
        steps
          ? window.map((range, at) => panned(range, steps[at] / 4, domain[at]))
          : zoomedAboutMiddle(window, factor, domain),
      );
    },
  };
}

import { pointer } from 'd3';
import { type MouseEvent, type ReactNode, useMemo } from 'react';
import { greatest, groupBy, indices, leastBy } from '../../../engine/core/arrays';
import type { Point } from '../../../pictures/geometry';
import { classes, colorClass } from '../../../pictures/palette';
import { usePane } from '../../../pictures/Pane';
import { choose } from '../../../pictures/selection';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import { operationSubject } from '../subjects';
import type { Look } from './OperationNode';

interface Props {
  readonly count: number;
  readonly lookOf: (operation: number) => Look;
  readonly near: readonly number[];
  readonly focus: number;
}

/** A dot for every operation, in a column for each step. A click chooses the nearest. */
export function FlowOverview({ count, lookOf, near, focus }: Props): ReactNode {
  const { width, height } = usePane();
  const { points, paths, size, latency } = useMemo(() => {
    const looks = indices(count).map(lookOf);
    const columns = groupBy(indices(count), (operation) => looks[operation].step);
    const steps = greatest([...columns.keys()]);
    const [across, down] = [
      (width - 24) / steps,
      Math.min(12, (height - 28) / greatest([...columns.values()].map(({ length }) => length))),
    ];
    const placed: Point[] = [];
    for (const [step, members] of columns) {
      members.forEach(
        (operation, at) =>
          (placed[operation] = {
            x: 12 + (step - 0.5) * across,
            y: height - 22 - (at + 0.5) * down,
          }),
      );
    }
    const [w, h] = [Math.max(0.8, Math.min(14, across * 0.8)), Math.max(0.8, down * 0.8)];
    const styles = groupBy(indices(count), (operation) =>
      classes(colorClass(looks[operation].color), looks[operation].style),
    );
    const dots = [...styles].map(([style, members]) => {
      return {
        style,
        d: members
          .map(
            (each) =>
              `M${(placed[each].x - w / 2).toFixed(1)},${(placed[each].y - h / 2).toFixed(1)}h${w}v${h}h${-w}z`,
          )
          .join(''),
      };
    });
    return {
      points: placed,
      paths: dots,
      size: Math.max(3, Math.min(w, h) / 2 + 2),
      latency: steps,
    };
  }, [count, lookOf, width, height]);
  const onClick = (event: MouseEvent<SVGRectElement>): void => {
    const [x, y] = pointer(event, event.currentTarget);
    event.stopPropagation();
    choose(
      operationSubject(
        leastBy(points.keys(), (each) => Math.hypot(points[each].x - x, points[each].y - y)) ?? 0,
      ),
    );
  };
  const tables = (): Table[] => [
    {
      head: ['Step', 'Operations'],
      rows: [...groupBy(indices(count), (operation) => lookOf(operation).step)]
        .sort(([a], [b]) => a - b)
        .map(([step, { length }]) => [step, length]),
    },
  ];
  return (
    <Viewport tables={tables} {...{ width, height }}>
      {paths.map(({ style, d }) => (
        <path
          key={style}
          className={classes('tint', style, style.includes('waiting') && 'faded')}
          d={d}
        />
      ))}
      {near.map((each) => (
        <circle
          key={each}
          className={each === focus ? 'ring' : 'edge'}
          cx={points[each].x}
          cy={points[each].y}
          r={each === focus ? size + 3 : size}
        />
      ))}
      <text className="axis" x={12} y={height - 6}>
        step 1
      </text>
      <text className="axis" x={width - 12} y={height - 6} textAnchor="end">
        step {latency}
      </text>
      <rect {...{ width, height }} fill="transparent" cursor="pointer" onClick={onClick} />
    </Viewport>
  );
}

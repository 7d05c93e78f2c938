import { curveLinear, curveStepAfter, extent, line, type ScaleLinear, scaleLinear } from 'd3';
import type { ReactNode } from 'react';
import { type Point, textWidth, widest } from './geometry';
import { classes } from './palette';
import { usePane } from './Pane';
import type { Table } from './tables';
import { Viewport } from './Viewport';

export interface Series {
  readonly label: string;
  readonly points: readonly Point[];
  /** A class that sets its color. */
  readonly style: string;
  readonly stepped?: boolean;
  readonly dotted?: boolean;
  /** The plot's children draw it, in a way of their own. */
  readonly isCustom?: boolean;
}

export interface Scales {
  readonly x: ScaleLinear<number, number>;
  readonly y: ScaleLinear<number, number>;
}

interface Props {
  readonly xLabel: string;
  readonly yLabel: string;
  /** The axes cover these, so that they hold still while the series grow. */
  readonly domain: readonly Point[];
  readonly fromZero?: boolean;
  /** The axes that have ticks between whole numbers. */
  readonly fractional?: 'x' | 'y' | 'both';
  readonly series: readonly Series[];
  /** What `children` draw, for the plot's tables. */
  readonly extras?: () => Table[];
  readonly children?: (scales: Scales) => ReactNode;
}

function scaleOver(
  values: readonly number[],
  range: [number, number],
  isWhole: boolean,
  fromZero = false,
): ScaleLinear<number, number> {
  const [least = 0, most = 1] = extent(values);
  const margin = Math.max(isWhole || most === least ? 0.5 : 0, (most - least) * 0.06);
  return scaleLinear([fromZero ? 0 : least - margin, most + margin], range);
}

/** Lines over two axes, with a legend. */
export function Plot({
  xLabel,
  yLabel,
  domain,
  fromZero,
  fractional,
  series,
  extras,
  children,
}: Props): ReactNode {
  const pane = usePane();
  const [width, height] = [Math.max(240, pane.width), Math.max(130, pane.height)];
  const [wholeX, wholeY] = ['x', 'y'].map((axis) => fractional !== axis && fractional !== 'both');
  const y = scaleOver(
    domain.map((point) => point.y),
    [height - 38, 28],
    wholeY,
    fromZero,
  );
  const yTicks = y
    .ticks(Math.max(2, height / 55))
    .filter((tick) => !wholeY || Number.isInteger(tick));
  const left = 16 + textWidth(widest(yTicks.map(String)) ?? '0', 11);
  const x = scaleOver(
    domain.map((point) => point.x),
    [left, width - 14],
    wholeX,
  );
  const legend = series.filter(({ label }) => label);
  const tables = (): Table[] => [
    {
      head: [xLabel, yLabel || 'value', 'Series'],
      rows: series.flatMap(({ label, points }) =>
        points.map((point) => [point.x, point.y, series.length > 1 && label]),
      ),
    },
    ...(extras?.() ?? []),
  ];
  return (
    <Viewport tables={tables} {...{ width, height }}>
      {yTicks.map((tick) => (
        <g key={tick}>
          <line className="grid" x1={left} x2={width - 14} y1={y(tick)} y2={y(tick)} />
          <text className="axis" x={left - 6} y={y(tick) + 4} textAnchor="end">
            {tick}
          </text>
        </g>
      ))}
      <line className="edge thin" x1={left} x2={width - 14} y1={height - 38} y2={height - 38} />
      {x
        .ticks(width / 60)
        .filter((tick) => !wholeX || Number.isInteger(tick))
        .map((tick) => (
          <text key={tick} className="axis middle" x={x(tick)} y={height - 23}>
            {tick}
          </text>
        ))}
      <text className="axis middle" x={(left + width) / 2} y={height - 7}>
        {xLabel}
      </text>
      <text className="axis" x={10} y={16}>
        {yLabel}
      </text>
      <text x={width - 24} y={16} textAnchor="end" fontSize={11}>
        {legend.map(({ label, style }) => (
          <tspan key={label} dx={10} className={classes('tint', style)}>
            {label}
          </tspan>
        ))}
      </text>
      {series
        .filter(({ isCustom }) => !isCustom)
        .map(({ label, points, style, stepped, dotted }) => (
          <g key={label} className={classes('series', style)}>
            <path
              d={
                line<Point>(
                  (point) => x(point.x),
                  (point) => y(point.y),
                ).curve(stepped ? curveStepAfter : curveLinear)(points) ?? ''
              }
            />
            {dotted &&
              points
                .slice(-80)
                .map((point, at) => <circle key={at} cx={x(point.x)} cy={y(point.y)} r={3} />)}
          </g>
        ))}
      {children?.({ x, y })}
    </Viewport>
  );
}

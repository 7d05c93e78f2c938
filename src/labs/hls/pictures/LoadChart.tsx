import { scaleLinear } from 'd3';
import type { ReactNode } from 'react';
import { greatest, indices } from '../../../engine/core/arrays';
import { windowAround } from '../../../pictures/geometry';
import { usePane } from '../../../pictures/Pane';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';

export interface Load {
  readonly label: string;
  /** By step, from index 1. */
  readonly values: readonly number[];
  /** The same one move earlier, drawn as an outline. */
  readonly before?: readonly number[];
  readonly limit?: number;
  /** The top of the scale, which holds still from move to move. */
  readonly most: number;
}

const rounded = (value: number): string => String(Number(value.toFixed(value < 10 ? 2 : 0)));

/** For each class, a bar for each step: units in use, or a distribution graph. */
export function LoadChart({
  loads,
  latency,
  step,
}: {
  loads: readonly Load[];
  latency: number;
  step?: number;
}): ReactNode {
  const pane = usePane();
  const width = Math.max(220, pane.width);
  const band = Math.max(64, (pane.height - 20) / loads.length);
  const [from, to] = windowAround((step ?? 1) - 1, Math.floor(width / 5), latency);
  const steps = indices(to - from).map((at) => from + at + 1);
  const pitch = (width - 24) / steps.length;
  const left = (each: number): number => 12 + (each - from - 1) * pitch;
  const every = Math.ceil((8 * String(to).length + 6) / pitch);
  const tables = (): Table[] => [
    {
      head: [
        'Step',
        ...loads.map(({ label, limit }) =>
          limit === undefined ? label : `${label}, limit ${limit}`,
        ),
      ],
      rows: indices(latency).map((at) => [
        at + 1,
        ...loads.map(({ values }) => rounded(values[at + 1] ?? 0)),
      ]),
    },
  ];
  return (
    <Viewport tables={tables} width={width} height={band * loads.length + 20}>
      {step !== undefined && steps.includes(step) && (
        <rect className="band now" x={left(step)} width={pitch} height={band * loads.length + 20} />
      )}
      {loads.map(({ label, values, before, limit, most }, row) => {
        const y = scaleLinear(
          [0, greatest([most, limit ?? 0, greatest(values)], 1)],
          [(row + 1) * band, row * band + 36],
        );
        const bar = (each: number, value = 0): object => ({
          x: left(each) + pitch * 0.12,
          width: pitch * 0.76,
          y: y(value),
          height: y(0) - y(value),
        });
        return (
          <g key={label} className="ready">
            <text className="name" fontSize={12} x={12} y={row * band + 16}>
              {label}
            </text>
            <text className="axis" x={width - 12} y={row * band + 16} textAnchor="end">
              peak {rounded(greatest(values))}
              {limit !== undefined && `, limit ${limit}`}
            </text>
            <line className="edge thin" x1={12} x2={width - 12} y1={y(0)} y2={y(0)} />
            {limit !== undefined && (
              <line
                className="edge thin dashed"
                x1={12}
                x2={width - 12}
                y1={y(limit)}
                y2={y(limit)}
              />
            )}
            {steps.map((each) => (
              <g key={each} className="bar">
                {values[each] > 0.001 && <rect className="shape" {...bar(each, values[each])} />}
                {before && Math.abs(before[each] - values[each]) > 0.001 && (
                  <rect className="edge dashed" {...bar(each, before[each])} />
                )}
                {values[each] > 0.001 && pitch > 8 * rounded(values[each]).length + 3 && (
                  <text
                    className="axis middle halo"
                    x={left(each) + pitch / 2}
                    y={y(Math.max(values[each], before?.[each] ?? 0)) - 3}
                  >
                    {rounded(values[each])}
                  </text>
                )}
              </g>
            ))}
          </g>
        );
      })}
      {steps
        .filter((_, at) => at % every === 0)
        .map((each) => (
          <text
            key={each}
            className="axis middle"
            x={left(each) + pitch / 2}
            y={band * loads.length + 14}
          >
            {pitch > 52 ? `step ${each}` : each}
          </text>
        ))}
    </Viewport>
  );
}

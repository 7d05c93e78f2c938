import { area } from 'd3';
import type { ReactNode } from 'react';
import { fraction } from '../../../../engine/algebra/fraction';
import { type Band, errorOf, type Model } from '../../../../engine/arith/matching/bound/error';
import { labelOf, type Point } from '../../../../engine/arith/matching/word-function';
import { indices } from '../../../../engine/core/arrays';
import { Plot, type Scales, type Series } from '../../../../pictures/Plot';
import type { Equation, Slice } from '../data';
import { type Axis, axisOf } from './axes';

interface Props {
  readonly equation: Equation;
  readonly slice: Slice;
  readonly along: number;
  readonly model?: Model;
  /** In the units of the model's errors. */
  readonly band?: Band;
  /** A point to ring. */
  readonly marked?: Point;
  readonly children?: (scales: Scales, across: Axis) => ReactNode;
}

const MOST_DOTS = 40;

function acrossOf({ equation, slice, along }: Props): { across: Axis; xs: number[] } {
  const across = axisOf(
    labelOf(equation.variables[along]),
    slice.points.map((point) => point[along]),
  );
  return { across, xs: slice.points.map((point) => across.place(point[along])) };
}

function errorsOf({ result }: Equation, model: Model, { points, values }: Slice): bigint[] {
  return points.map((point, at) => errorOf(result, model, point, values[at]));
}

function Ribbon({
  scales: { x, y },
  xs,
  edges: [lows, highs],
}: {
  scales: Scales;
  xs: readonly number[];
  edges: readonly number[][];
}): ReactNode {
  const outline = area<number>(
    (at) => x(xs[at]),
    (at) => y(lows[at]),
    (at) => y(highs[at]),
  );
  return <path className="error-band" d={outline(indices(xs.length)) ?? ''} />;
}

/** The circuit's true values, with a polynomial and its band over them. */
export function Staircase(props: Props): ReactNode {
  const { equation, slice, along, model, band, marked, children } = props;
  const { across, xs } = acrossOf(props);
  const up = axisOf(equation.result.name, slice.values);
  const line = (ys: readonly number[]): Series['points'] => ys.map((y, at) => ({ x: xs[at], y }));
  // Where values wrap around, this follows the circuit, and so wraps too.
  const curveOf = (of: Model, offset: bigint): number[] =>
    errorsOf(equation, of, slice).map((error, at) => {
      const { denominator } = of.polynomial;
      return up.place(fraction(slice.values[at] * denominator - error + offset, denominator));
    });
  const stairs = line(slice.values.map(up.place));
  const series: Series[] = [
    {
      label: 'circuit',
      points: stairs,
      style: 'c0',
      stepped: true,
      dotted: xs.length <= MOST_DOTS,
    },
  ];
  if (model) series.push({ label: 'polynomial', points: line(curveOf(model, 0n)), style: 'c1' });
  const { low, high } = equation.enclosure;
  const final = equation.enclosure.method === 'ranges' ? [0n] : [low, high];
  const domain = [...stairs, ...final.flatMap((edge) => line(curveOf(equation.model, edge)))];
  const ringed = stairs[slice.points.findIndex((point) => point[along] === marked?.[along])];
  return (
    <Plot
      xLabel={across.label}
      yLabel={up.label}
      domain={[...domain, ...(series.at(1)?.points ?? [])]}
      series={series}
    >
      {(scales) => (
        <>
          {model && band && (
            <Ribbon
              {...{ scales, xs }}
              edges={[curveOf(model, band.low), curveOf(model, band.high)]}
            />
          )}
          {ringed && (
            <circle className="worst-point" cx={scales.x(ringed.x)} cy={scales.y(ringed.y)} r={7} />
          )}
          {children?.(scales, across)}
        </>
      )}
    </Plot>
  );
}

/** The circuit less the polynomial, within the band. */
export function ErrorCurve(props: Props & { readonly model: Model }): ReactNode {
  const { equation, slice, model, band } = props;
  const { across, xs } = acrossOf(props);
  const { denominator } = model.polynomial;
  const errors = errorsOf(equation, model, slice);
  const edges = band ? [band.low, band.high] : [];
  const up = axisOf(
    'error',
    [0n, ...errors, ...edges].map((error) => error / denominator),
  );
  const place = (error: bigint): number => up.place(fraction(error, denominator));
  const points = errors.map((error, at) => ({ x: xs[at], y: place(error) }));
  const domain = [...points, ...edges.map((edge) => ({ x: xs[0], y: place(edge) }))];
  return (
    <Plot
      xLabel={across.label}
      yLabel={up.label}
      fractional="y"
      domain={domain}
      series={[{ label: '', points, style: 'c0', isCustom: true }]}
    >
      {(scales) => (
        <>
          {band && (
            <Ribbon {...{ scales, xs }} edges={edges.map((edge) => xs.map(() => place(edge)))} />
          )}
          <g className="series c0">
            {points.map(({ x, y }, at) => (
              <circle key={at} cx={scales.x(x)} cy={scales.y(y)} r={1.6} />
            ))}
          </g>
        </>
      )}
    </Plot>
  );
}

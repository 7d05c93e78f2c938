import { line, scaleLinear, scaleLog } from 'd3';
import type { ReactNode } from 'react';
import { counted, grouped } from '../../../../engine/core/words';
import { type Collisions, LISTED_TRIALS } from '../../../../engine/signature/collisions';
import { Message, Pane, Panes, usePane } from '../../../../pictures/Pane';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import type { ViewProps } from '../../method-view';
import { OutputChoice } from '../pictures/OutputChoice';
import { type CollisionsData, type Measurement, MOST_BITS, percent, rateOf } from './data';
import '../pictures/signatures.css';

const LEAST_RATE = 1e-5;
const DECADES = [1, 0.1, 0.01, 1e-3, 1e-4, LEAST_RATE];
const GRID = 256;
const SERIES = [
  { key: 'worst', label: 'worst pair', style: 'c1', radius: 6 },
  { key: 'own', label: 'A against B', style: 'c0', radius: 3.8 },
] as const;

/** The rates on a logarithmic axis, with a row of its own for none at all. */
function Rates({ data: { measurements }, move }: ViewProps<CollisionsData>): ReactNode {
  const pane = usePane();
  const [width, height] = [Math.max(380, pane.width), Math.max(240, pane.height)];
  const x = scaleLinear([0.5, MOST_BITS + 0.5], [66, width - 12]);
  const y = scaleLog([LEAST_RATE, 1], [height - 76, 40]).clamp(true);
  const yOf = (rate: number): number => (rate > 0 ? y(rate) : height - 52);
  const bound = line<Measurement>(
    (each) => x(each.bits),
    (each) => y(each.bound),
  );
  const series = SERIES.filter(({ key }) => measurements[0][key]);
  const tables = (): Table[] => [
    {
      head: ['Bits', 'Bound', ...series.map(({ label }) => label)],
      rows: measurements.map((each, at) => [
        each.bits,
        each.bound,
        ...series.map(({ key }) => at < move && each[key] && rateOf(each[key])),
      ]),
    },
  ];
  return (
    <Viewport tables={tables} {...{ width, height }}>
      {move > 0 && (
        <rect
          className="band now"
          x={x(move - 0.5)}
          y={30}
          width={x(1) - x(0)}
          height={height - 50}
          rx={5}
        />
      )}
      {[...DECADES, 0].map((rate) => (
        <g key={rate} transform={`translate(0,${yOf(rate)})`}>
          <line className="grid" x1={66} x2={width - 12} />
          <text className="axis" x={60} y={4} textAnchor="end">
            {rate > 0 ? percent(rate) : 'none'}
          </text>
        </g>
      ))}
      {measurements.map(({ bits }) => (
        <text key={bits} className="axis middle" x={x(bits)} y={height - 26}>
          {bits}
        </text>
      ))}
      <text className="axis middle" x={x(MOST_BITS / 2 + 0.5)} y={height - 6}>
        m, the bits of a signature
      </text>
      <text x={width - 16} y={18} textAnchor="end" fontSize={12}>
        <tspan className="tint placed">— bound</tspan>
        {series.map(({ label, style }) => (
          <tspan key={label} dx={14} className={`tint ${style}`}>
            ● {label}
          </tspan>
        ))}
      </text>
      <g className="series placed">
        <path d={bound(measurements) ?? ''} />
      </g>
      {series.map(({ key, style, radius }) =>
        measurements
          .slice(0, move)
          .map(({ bits, [key]: measured }) => (
            <circle
              key={key + bits}
              className={`solid drops ${style}`}
              cx={x(bits)}
              cy={yOf(measured ? rateOf(measured) : 0)}
              r={radius}
            />
          )),
      )}
    </Viewport>
  );
}

/** A square for each point that was tried, filled where the signatures agree. */
function Trials({
  collisions: { trials, listed },
  style,
}: {
  collisions: Collisions;
  style: string;
}): ReactNode {
  const shown = Math.min(trials, LISTED_TRIALS);
  const columns = 2 ** Math.ceil(Math.log2(shown) / 2);
  const cell = GRID / columns;
  const rows = Math.ceil(shown / columns);
  const squares = (trialsIn: readonly number[]): string =>
    trialsIn
      .map(
        (at) =>
          `M${cell * (at % columns)},${cell * Math.floor(at / columns)}h${cell * 0.88}v${cell * 0.88}h${-cell * 0.88}z`,
      )
      .join('');
  const tables = (): Table[] => [
    {
      title: `Of the first ${grouped(shown)} points, ${grouped(listed.length)} collide`,
      head: ['Colliding point'],
      rows: listed.length > 0 ? listed.map((at) => [at + 1]) : [['none']],
    },
  ];
  return (
    <Viewport tables={tables} width={GRID + 16} height={cell * rows + 16}>
      <g transform="translate(8,8)" className={style}>
        <path className="well" d={squares(Array.from({ length: shown }, (_, at) => at))} />
        <path className="solid" d={squares(listed)} />
      </g>
    </Viewport>
  );
}

export function View(props: ViewProps<CollisionsData>): ReactNode {
  const { data, move, goToMove } = props;
  const current = move > 0 ? data.measurements[move - 1] : undefined;
  const tools = (
    <>
      <OutputChoice {...props} />
      <label htmlFor="field-bits">m</label>
      <input
        id="field-bits"
        className="field-slider"
        type="range"
        min={0}
        max={MOST_BITS}
        value={move}
        onChange={({ target }) => goToMove(Number(target.value))}
      />
    </>
  );
  return (
    <Panes
      main={
        <Pane
          title="Collision rate"
          tools={tools}
          caption={`For ${counted(data.variables, 'input')} and one run. A rate from random points scatters around its true value.`}
        >
          <Rates {...props} />
        </Pane>
      }
      side={SERIES.filter(({ key }) => data.measurements[0][key]).map(({ key, label, style }) => {
        const measured = current?.[key];
        const caption =
          measured &&
          `${measured.trials > LISTED_TRIALS ? `The first ${grouped(LISTED_TRIALS)}` : 'The'} points tried; the colored ones collide.`;
        return (
          <Pane key={key} title={`Points: ${label}`} caption={caption}>
            {measured ? (
              <Trials collisions={measured} style={style} />
            ) : (
              <Message>Choose an m.</Message>
            )}
          </Pane>
        );
      })}
    />
  );
}

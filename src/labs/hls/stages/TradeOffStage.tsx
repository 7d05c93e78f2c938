import { type ReactNode, useState } from 'react';
import { counted } from '../../../engine/core/words';
import { type Point, textWidth } from '../../../pictures/geometry';
import { classes } from '../../../pictures/palette';
import { Message, Pane, Panes } from '../../../pictures/Pane';
import { Plot, type Scales } from '../../../pictures/Plot';
import type { StageProps } from '../../view';
import type { HlsData } from '../data';
import { allocation, noun } from '../story/mentions';
import { paretoFront } from '../studies/pareto';
import type { DesignPoint, TradeOffStudy } from '../studies/trade-offs';

type Props = StageProps<HlsData> & { readonly study: TradeOffStudy };

const pointOf = ({ latency, area }: DesignPoint): Point => ({ x: latency, y: area });

/** Unit counts under the points of the front, wherever they run into no point and no other label. */
function frontLabels(
  front: readonly DesignPoint[],
  all: readonly DesignPoint[],
  { x, y }: Scales,
): (Point & { text: string })[] {
  const labels: (Point & { text: string })[] = [];
  const points = all.map(({ latency, area }) => ({ x: x(latency), y: y(area) + 4 }));
  for (const { latency, area, counts } of front) {
    const label = { x: x(latency), y: y(area) + 22, text: counts.units.filter(Boolean).join('+') };
    const isClear = (other: Point): boolean =>
      Math.abs(other.y - label.y) > 14 ||
      Math.abs(other.x - label.x) > textWidth(label.text, 11) + 4;
    if ([...labels, ...points].every(isClear)) labels.push(label);
  }
  return labels;
}

function ParetoPlot({
  output: { data },
  move,
  changeSettings,
  study: { points, current },
}: Props): ReactNode {
  const shown = points.slice(0, move);
  const front = paretoFront(shown);
  const floor = Math.min(...points.map(({ area }) => area), current.area) * 0.94;
  const series = [
    { label: 'Pareto front', style: 'ready', stepped: true, points: front.map(pointOf) },
    { label: '◇ this design', style: 'c1', points: [pointOf(current)], isCustom: true },
  ];
  return (
    <Plot
      xLabel="latency in steps"
      yLabel="area in gates a bit"
      extras={() => [
        {
          title: 'All designs',
          head: ['Units', 'Latency', 'Area'],
          rows: shown.map(({ counts, latency, area }) => [
            allocation(data, counts.units),
            latency,
            area,
          ]),
        },
      ]}
      domain={[...[...points, current].map(pointOf), { x: current.latency, y: floor }]}
      series={series}
    >
      {(scales) => (
        <>
          <g
            className="c1"
            transform={`translate(${scales.x(current.latency)},${scales.y(current.area)})`}
          >
            <path className="edge tinted" d="M0,-12L12,0L0,12L-12,0z" />
          </g>
          {shown.map((point, at) => {
            const label = `Load ${allocation(data, point.counts.units)}: ${counted(point.latency, 'step')}, area ${point.area}`;
            const load = (): void => changeSettings(point.limits);
            return (
              <g
                key={at}
                role="button"
                tabIndex={0}
                aria-label={label}
                cursor="pointer"
                className={classes('node', front.includes(point) ? 'ready' : 'plain')}
                onClick={load}
                onKeyDown={({ key }) => key === 'Enter' && load()}
              >
                <title>{label}</title>
                {at === move - 1 && move < points.length && (
                  <circle
                    className="ring"
                    cx={scales.x(point.latency)}
                    cy={scales.y(point.area)}
                    r={10}
                  />
                )}
                <circle
                  className="shape"
                  cx={scales.x(point.latency)}
                  cy={scales.y(point.area)}
                  r={front.includes(point) ? 6.5 : 5}
                />
              </g>
            );
          })}
          {frontLabels(front, shown, scales).map(({ x, y, text }) => (
            <text key={`${x} ${y}`} className="axis middle halo" {...{ x, y }} pointerEvents="none">
              {text}
            </text>
          ))}
        </>
      )}
    </Plot>
  );
}

function SharingCurve({ output: { data }, study: { curves } }: Props): ReactNode {
  const { settings, problem, binding } = data;
  const [picked, setPicked] = useState(0);
  const pools = curves.flatMap((curve, pool) => (curve.length > 1 ? pool : []));
  const pool = pools.includes(picked) ? picked : pools.at(0);
  if (pool === undefined) {
    return (
      <Pane title="Sharing against multiplexers">
        <Message>
          {curves.length > 0
            ? 'No unit is shared in this design.'
            : 'This curve is drawn for up to 700 operations and values.'}
        </Message>
      </Pane>
    );
  }
  const { name, area } = problem.classes[pool];
  const line = (units: number, muxes: number): Point[] =>
    curves[pool].map((point) => ({
      x: point.units,
      y:
        units * point.units * area * settings.unitCost + muxes * point.muxInputs * settings.muxCost,
    }));
  const series = [
    { label: 'units', style: 'c0', points: line(1, 0) },
    { label: 'muxes', style: 'c1', points: line(0, 1) },
    { label: 'sum', style: 'placed', dotted: true, points: line(1, 1) },
  ];
  const tools = pools.length > 1 && (
    <select
      aria-label="Class"
      value={pool}
      onChange={({ target }) => setPicked(Number(target.value))}
    >
      {pools.map((each) => (
        <option key={each} value={each}>
          {binding.pools[each].name}
        </option>
      ))}
    </select>
  );
  return (
    <Pane
      title="Sharing against muxes"
      tools={tools}
      caption="This schedule, from the most sharing to none. The costs are under More settings."
    >
      <Plot
        xLabel={`${noun(name)}s`}
        yLabel="area"
        fromZero
        domain={series[2].points}
        series={series}
      />
    </Pane>
  );
}

export function TradeOffStage(props: Props): ReactNode {
  const { counts, problem } = props.output.data;
  const names = problem.classes.filter((_, at) => counts.units[at] > 0).map(({ name }) => name);
  return (
    <Panes
      main={
        <Pane
          title="Latency against area"
          caption={`Click a point to load that design. Labels count ${names.join('+')} units.`}
        >
          <ParetoPlot {...props} />
        </Pane>
      }
      side={<SharingCurve {...props} />}
    />
  );
}

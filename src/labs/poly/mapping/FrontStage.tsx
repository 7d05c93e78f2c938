import type { ReactNode } from 'react';
import { greatest } from '../../../engine/core/arrays';
import type { Costs } from '../../../engine/poly/mapping/network';
import { isWithin } from '../../../engine/poly/mapping/select';
import { type Point, textWidth } from '../../../pictures/geometry';
import { ModelView } from '../../../pictures/ModelView';
import { classes } from '../../../pictures/palette';
import { Pane, Panes } from '../../../pictures/Pane';
import { Plot, type Scales } from '../../../pictures/Plot';
import type { StageProps } from '../../view';
import type { Front, MappingData } from './data';
import { shownOf } from './drawing';
import { MappingPane } from './panes';
import { amountText, costsText } from './words';

/** Mappings that lie further out than this, against the front's ends, would squeeze the plot. */
const FARTHEST = 1.6;
const CAPTION =
  'Click a point of the front to choose it. Numbers count components; a red line is a limit.';

const pointOf = ({ delay, area }: Costs): Point => ({ x: delay, y: area });

function LimitLines({ data, x, y }: { data: MappingData } & Scales): ReactNode {
  const { delay, area } = data.limits;
  const [[left, right], [bottom, top]] = [x.range(), y.range()];
  return (
    <>
      {delay !== undefined && x(delay) <= right && (
        <path className="edge alarm dashed" d={`M${x(delay)} ${top}V${bottom}`} />
      )}
      {area !== undefined && y(area) >= top && (
        <path className="edge alarm dashed" d={`M${left} ${y(area)}H${right}`} />
      )}
    </>
  );
}

/** Under the staircase, where no mapping lies. A number that would meet the last one is left out. */
function Counts({ points, x, y }: Scales & { points: readonly Costs[] }): ReactNode {
  const labels: (Point & { count: number })[] = [];
  for (const { delay, area, components } of points) {
    const label = { x: x(delay) - 9, y: y(area) + 17, count: components };
    const last = labels.at(-1);
    const room = textWidth(String(components), 12) + 4;
    if (!last || label.x - last.x > room || label.y - last.y > 13) labels.push(label);
  }
  return labels.map(({ count, ...place }) => (
    <text key={place.x} {...place} className="tint c0" textAnchor="end" fontSize={12}>
      {count}
    </text>
  ));
}

interface PlotProps extends Pick<StageProps, 'move' | 'changeSettings'> {
  readonly data: MappingData;
  readonly front: Front;
  readonly current?: Costs;
}

function FrontPlot({ data, front, move, current, changeSettings }: PlotProps): ReactNode {
  const all = front.points.map(({ costs }) => costs);
  const answers = front.moves.slice(0, move).flatMap(({ found }) => found?.costs.delay ?? []);
  const isOver = move === front.moves.length;
  const known = all.filter(({ delay }) => isOver || answers.some((soonest) => soonest <= delay));
  const [slowest, largest] = (['delay', 'area'] as const).map(
    (figure) => FARTHEST * greatest(all.map((costs) => costs[figure])),
  );
  const near = [...all, ...front.others].filter(
    ({ delay, area }) => delay <= slowest && area <= largest,
  );
  const choose = ({ delay }: Costs): void =>
    changeSettings({
      goal: 'area',
      maxDelay: delay,
      maxArea: null,
      maxComponents: null,
      maxPdp: null,
    });
  return (
    <Plot
      xLabel="delay"
      yLabel="area"
      extras={() => [
        {
          title: 'All mappings',
          head: ['Delay', 'Area', 'Components'],
          rows: near.map(({ delay, area, components }) => [delay, area, components]),
        },
      ]}
      fractional="both"
      domain={[...near, data.chosen.costs].map(pointOf)}
      series={[{ label: 'Pareto front', points: known.map(pointOf), style: 'c0', stepped: true }]}
    >
      {({ x, y }) => (
        <>
          <LimitLines {...{ data, x, y }} />
          {near.map((costs, at) => (
            <circle key={at} className="waste" cx={x(costs.delay)} cy={y(costs.area)} r={4}>
              <title>{costsText(costs)}</title>
            </circle>
          ))}
          {known.map((costs) => (
            <g
              key={costs.delay}
              className={classes('node', isWithin(costs, data.limits) ? 'c0' : 'waiting')}
              data-subject={`point:${costs.delay}`}
              onClick={() => choose(costs)}
            >
              <title>{`${costsText(costs)}, ${amountText('pdp', costs.pdp)}`}</title>
              <circle className="shape" cx={x(costs.delay)} cy={y(costs.area)} r={6.5} />
            </g>
          ))}
          <Counts {...{ x, y }} points={known} />
          {current && (
            <circle className="ring" cx={x(current.delay)} cy={y(current.area)} r={10.5} />
          )}
        </>
      )}
    </Plot>
  );
}

export function FrontStage({
  output: { data },
  move,
  changeSettings,
}: StageProps<MappingData>): ReactNode {
  const { front, chosen } = data;
  if (!front) return null;
  const answer = move > 0 && move < front.moves.length ? front.moves[move - 1].found : undefined;
  const shown = answer ?? shownOf(chosen);
  return (
    <Panes
      main={
        <Pane title="Area against delay" caption={CAPTION}>
          <FrontPlot {...{ data, front, move, changeSettings }} current={shown.costs} />
        </Pane>
      }
      side={
        <>
          <MappingPane title={answer ? 'This point' : 'Chosen mapping'} {...{ shown }} />
          {front.model && (
            <Pane title="Integer program" grow={0.5}>
              <ModelView model={front.model} />
            </Pane>
          )}
        </>
      }
    />
  );
}

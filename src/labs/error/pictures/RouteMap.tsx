import type { ReactNode } from 'react';
import { clamp } from '../../../engine/core/arrays';
import { isExact } from '../../../engine/error/findings';
import { type Metric, METRICS } from '../../../engine/error/problem';
import { fitted } from '../../../pictures/geometry';
import { classes } from '../../../pictures/palette';
import { usePane } from '../../../pictures/Pane';
import { useLit } from '../../../pictures/selection';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import type { ErrorData } from '../data';
import { METRIC_LABELS } from '../settings';
import { outcomeOf } from '../story/routes';
import { metricSubject, metricText, ROUTE_NAMES } from '../words';

const MARGIN = 12;
const CARD_HEIGHT = 54;
/** Those that need only the error come first, so that the lines of two routes do not cross. */
const ROWS: readonly Metric[] = ['wce', 'ace', 'mse', 'errorRate', 'bitFlip', 'wcre', 'acre'];

/** The attempt that has given each metric after some moves. */
function giversAt({ measurement, routeMoves }: ErrorData, move: number): Map<Metric, number> {
  const givers = new Map<Metric, number>();
  for (const { attempt, step } of routeMoves.slice(0, move)) {
    const found =
      step?.kind === 'found'
        ? step.metric
        : step?.kind === 'groups'
          ? 'acre'
          : step?.kind === 'worst-bit' && step.bit === 0 && 'wce';
    for (const metric of measurement.attempts[attempt].settled)
      if (!step || metric === found) givers.set(metric, attempt);
  }
  return givers;
}

/** The routes that ran, each with a line to every metric that it gave. */
export function RouteMap({ data, move }: { data: ErrorData; move: number }): ReactNode {
  const pane = usePane();
  const isLit = useLit();
  const { attempts } = data.measurement;
  const [width, height] = [Math.max(480, pane.width), clamp(pane.height, 300, 520)];
  const cardWidth = Math.min(280, 0.5 * width);
  const chipWidth = Math.min(200, 0.35 * width);
  const chipX = width - MARGIN - chipWidth;
  const pitch = (height - MARGIN) / METRICS.length;
  const chipHeight = Math.min(46, pitch - 4);
  const cardY = (at: number): number => ((at + 0.5) * height) / attempts.length;
  const chipY = (row: number): number => MARGIN / 2 + (row + 0.5) * pitch;
  const givers = giversAt(data, move);
  const { attempt: current, step } = move > 0 ? data.routeMoves[move - 1] : { attempt: -1 };
  const isOver = (at: number): boolean => at < current || (at === current && !step);
  const tables = (): Table[] => [
    {
      title: 'Routes',
      head: ['Route', 'Outcome'],
      rows: attempts.map((attempt, at) => [
        ROUTE_NAMES[attempt.route],
        isOver(at) ? outcomeOf(data, attempt) : at === current ? 'running' : 'waiting',
      ]),
    },
    {
      title: 'Metrics',
      head: ['Metric', 'Value', 'Given by'],
      rows: [...givers].map(([metric, giver]) => {
        const {
          values: { [metric]: value },
          route,
        } = attempts[giver];
        return [METRIC_LABELS[metric], value && metricText(metric, value), ROUTE_NAMES[route]];
      }),
    },
  ];
  return (
    <Viewport tables={tables} {...{ width, height }}>
      {attempts.map((attempt, at) => {
        const name = ROUTE_NAMES[attempt.route];
        return (
          <g
            key={at}
            className={classes('node', at > current ? 'waiting' : `c${at}`)}
            transform={`translate(${MARGIN},${cardY(at) - CARD_HEIGHT / 2})`}
          >
            {at > 0 && (
              <path
                className="edge dashed"
                d={`M${cardWidth / 2} 0v${CARD_HEIGHT - height / attempts.length}`}
              />
            )}
            <rect className="shape" width={cardWidth} height={CARD_HEIGHT} rx={8} />
            <text x={10} y={22} fontWeight={700}>
              {at + 1}. {name[0].toUpperCase() + name.slice(1)}
            </text>
            <text className="name" x={10} y={41} fontSize={12}>
              {isOver(at) ? outcomeOf(data, attempt) : at === current ? 'running' : ''}
            </text>
          </g>
        );
      })}
      {ROWS.map((metric, row) => {
        const giver = givers.get(metric);
        const value = giver === undefined ? undefined : attempts[giver].values[metric];
        const [from, y, subject] = [MARGIN + cardWidth, chipY(row), metricSubject(metric)];
        const bend = (from + chipX) / 2;
        return (
          <g
            key={metric}
            data-subject={subject}
            className={classes(
              'node',
              giver === undefined ? 'waiting' : `c${giver}`,
              isLit(subject) && 'lit',
            )}
          >
            {giver !== undefined && (
              <path
                className={classes('edge tinted', value && !isExact(value) && 'dashed')}
                d={`M${from} ${cardY(giver)}C${bend} ${cardY(giver)} ${bend} ${y} ${chipX} ${y}`}
              />
            )}
            <rect
              className="shape"
              x={chipX}
              y={y - chipHeight / 2}
              width={chipWidth}
              height={chipHeight}
              rx={6}
            />
            <text className="axis" x={chipX + 8} y={y - 4}>
              {METRIC_LABELS[metric]}
            </text>
            <text x={chipX + 8} y={y + 12} fontSize={12}>
              {value && fitted(metricText(metric, value), chipWidth + 8, 12)}
            </text>
          </g>
        );
      })}
    </Viewport>
  );
}

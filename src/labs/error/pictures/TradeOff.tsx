import { type ReactNode, useMemo } from 'react';
import { indices } from '../../../engine/core/arrays';
import type { Metric } from '../../../engine/error/problem';
import { classes } from '../../../pictures/palette';
import { usePane } from '../../../pictures/Pane';
import { useLit } from '../../../pictures/selection';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import type { Rival } from '../data';
import { betterThan, rivalSubject } from '../story/compare';
import { METRIC_NAMES, metricText } from '../words';
import { layOutTradeOff } from './trade-off-layout';

const FAMILY_STYLES: Record<string, string> = {
  exact: 'c7',
  'lower-or': 'c2',
  'aca-ii': 'c3',
  truncated: 'c2',
};

export function rivalStyle({ peer }: Rival, index: number): string {
  return peer ? FAMILY_STYLES[peer.family] : index === 0 ? 'c1' : 'c0';
}

interface Props {
  readonly rivals: readonly Rival[];
  readonly metric: Metric;
  readonly isShown: (index: number) => boolean;
  readonly current?: string;
}

/** Error against gates. A staircase joins the circuits that no other beats. */
export function TradeOff({ rivals, metric, isShown, current }: Props): ReactNode {
  const pane = usePane();
  const isLit = useLit();
  const [width, height] = [Math.max(320, pane.width), Math.max(220, pane.height)];
  const { frame, isLogarithmic, xTicks, yTicks, dots } = useMemo(
    () => layOutTradeOff(rivals, metric, { width, height }),
    [rivals, metric, width, height],
  );
  const shown = indices(rivals.length).filter(isShown);
  const isBeaten = (index: number): boolean => betterThan(rivals, index, metric) >= 0;
  const front = shown
    .flatMap((index) => (isBeaten(index) ? [] : dots[index]))
    .sort((a, b) => a.x - b.x)
    .map(({ x, ys: [, y] }, at) => (at === 0 ? `M${x} ${y}` : `H${x}V${y}`));
  const families = new Set(
    rivals.flatMap(({ peer }) => (peer && peer.family !== 'exact' ? peer.family : [])),
  );
  const tables = (): Table[] => [
    {
      head: ['Circuit', 'Two-input gates', METRIC_NAMES[metric], 'Beaten'],
      rows: shown.map((index) => [
        rivals[index].name,
        rivals[index].gates,
        metricText(metric, rivals[index].values[metric], 4),
        isBeaten(index) ? 'yes' : 'no',
      ]),
    },
  ];
  return (
    <Viewport tables={tables} {...{ width, height }}>
      {yTicks.map(({ at, text }) => (
        <g key={at}>
          <line className="grid" x1={frame.left} x2={frame.right} y1={at} y2={at} />
          <text className="axis" x={frame.left - 6} y={at + 4} textAnchor="end">
            {text}
          </text>
        </g>
      ))}
      {xTicks.map(({ at, text }) => (
        <text key={at} className="axis middle" x={at} y={height - 21}>
          {text}
        </text>
      ))}
      <text className="axis middle" x={width / 2} y={height - 6}>
        two-input gates
      </text>
      <text className="axis" x={10} y={13}>
        {METRIC_NAMES[metric]}
        {isLogarithmic && ' (log)'}
      </text>
      <text x={width - 24} y={13} textAnchor="end" fontSize={11}>
        {[...families].map((family) => (
          <tspan key={family} dx={10} className={classes('tint', FAMILY_STYLES[family])}>
            {family}
          </tspan>
        ))}
      </text>
      <path className="front" d={front.join('')} />
      {shown.toReversed().map((index) => {
        const [rival, subject] = [rivals[index], rivalSubject(index)];
        const { x, ys, text, label } = dots[index];
        return (
          <g key={index} data-subject={subject} className={rivalStyle(rival, index)}>
            <title>{`${rival.name}: ${metricText(metric, rival.values[metric], 4)}`}</title>
            <path className="edge tinted" d={`M${x} ${ys[0]}V${ys[1]}`} />
            <circle
              className={classes('dot', isBeaten(index) && 'beaten')}
              cx={x}
              cy={ys[1]}
              r={rival.peer ? 4.5 : 6}
            />
            {(subject === current || isLit(subject)) && (
              <circle className="ring" cx={x} cy={ys[1]} r={9.5} />
            )}
            {label && (
              <text
                className="tint halo"
                x={label.x + label.width / 2}
                y={label.y + 11}
                fontSize={12}
                textAnchor="middle"
              >
                {text}
              </text>
            )}
          </g>
        );
      })}
    </Viewport>
  );
}

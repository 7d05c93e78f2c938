import type { ReactNode } from 'react';
import { clamp, greatest, indices } from '../../../../engine/core/arrays';
import { classes, colorClass } from '../../../../pictures/palette';
import { usePane } from '../../../../pictures/Pane';
import { useLit } from '../../../../pictures/selection';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import type { SubwordData } from './data';
import { rounded, windowSubject } from './names';

const [LEFT, TOP, MARGIN] = [108, 26, 12];

/** The change from each window to each later one, and on the diagonal where each window went. */
export function Windows({ data, placed }: { data: SubwordData; placed: number }): ReactNode {
  const { initial, changes, final, outer, inner } = data;
  const pane = usePane();
  const isLit = useLit();
  const count = initial.length;
  const cellWidth = clamp((pane.width - LEFT - MARGIN) / count, 26, 96);
  const cellHeight = clamp((pane.height - TOP - MARGIN) / count, 18, 64);
  const most = greatest(
    changes.flat().map(({ rises, falls }) => rises + falls),
    1,
  );
  const isWritten = cellWidth >= 44 && cellHeight >= 32;
  const cell = { width: cellWidth - 3, height: cellHeight - 3, rx: 4 };
  const tables = (): Table[] => [
    {
      head: [
        'Window',
        'Runs',
        'Goes to',
        ...indices(count).map((from) => `Change from ${from + 1}`),
      ],
      rows: initial.map(([first, last], to) => [
        to + 1,
        `${first} to ${last}`,
        to < placed && final.find(({ members }) => members.includes(to))?.name,
        ...indices(to).map(
          (from) =>
            `${rounded(changes[from][to].rises)} rise, ${rounded(changes[from][to].falls)} fall`,
        ),
      ]),
    },
  ];
  return (
    <Viewport
      tables={tables}
      width={LEFT + count * cellWidth + MARGIN}
      height={TOP + count * cellHeight + MARGIN}
      focus={{ x: LEFT + placed * cellWidth, y: TOP + placed * cellHeight }}
    >
      {initial.map(([first, last], to) => {
        const home = final.findIndex(({ members }) => members.includes(to));
        const isPlaced = to < placed;
        const subject = windowSubject(to);
        return (
          <g key={to} transform={`translate(${LEFT},${TOP + to * cellHeight})`}>
            <text className="axis" textAnchor="end" x={-8} y={cellHeight / 2 + 2}>
              {first < last ? `${first}–${last}` : `run ${first}`}
            </text>
            <text className="axis middle" x={(to + 0.5) * cellWidth - 1} y={-7}>
              {to + 1}
            </text>
            {indices(to).map((from) => {
              const { rises, falls } = changes[from][to];
              const within = (limit: typeof outer): boolean =>
                rises <= limit.rises && falls <= limit.falls;
              return (
                <g
                  key={from}
                  transform={`translate(${from * cellWidth},0)`}
                  className={classes('change', !isPlaced && 'faded')}
                >
                  <title>{`From window ${from + 1} to ${to + 1}: ${rounded(rises)} bits rise, ${rounded(falls)} fall`}</title>
                  <rect {...cell} fillOpacity={(0.45 * (rises + falls)) / most} />
                  {within(outer) && (
                    <rect {...cell} className={within(inner) ? 'close' : 'close dashed'} />
                  )}
                  {isWritten &&
                    [`↑${rounded(rises)}`, `↓${rounded(falls)}`].map((text, line) => (
                      <text
                        key={line}
                        className="middle"
                        fontSize={11}
                        x={cell.width / 2}
                        y={cell.height / 2 - 3 + 13 * line}
                      >
                        {text}
                      </text>
                    ))}
                </g>
              );
            })}
            <g
              transform={`translate(${to * cellWidth},0)`}
              data-subject={subject}
              className={classes(
                'node bar',
                isPlaced ? colorClass(home) : 'waiting',
                to === placed - 1 && 'current',
                isLit(subject) && 'lit',
              )}
            >
              <rect className="shape" {...cell} />
              <text
                className="middle"
                fontSize={cellWidth > 34 ? 13 : 10}
                x={cell.width / 2}
                y={cell.height / 2 + 4}
              >
                {isPlaced && final[home].name}
              </text>
            </g>
          </g>
        );
      })}
    </Viewport>
  );
}

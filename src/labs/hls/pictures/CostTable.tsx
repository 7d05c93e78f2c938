import type { ReactNode } from 'react';
import type { JointMove } from '../../../engine/bind/moves';
import { trackName } from '../../../engine/bind/pool';
import { clamp, greatest } from '../../../engine/core/arrays';
import { fitted } from '../../../pictures/geometry';
import { classes, colorClass } from '../../../pictures/palette';
import { usePane } from '../../../pictures/Pane';
import { useLit } from '../../../pictures/selection';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import type { HlsData } from '../data';
import { colorOf, itemSubject } from '../subjects';

/** The cheapest unbound items, each with what every cluster would cost it. Darker is dearer. */
export function CostTable({
  data: { binding },
  move,
}: {
  data: HlsData;
  move: Extract<JointMove, { kind: 'cluster' }>;
}): ReactNode {
  const pane = usePane();
  const isLit = useLit();
  const { table } = move;
  const columns = greatest(table.map(({ costs }) => costs.length));
  const dearest = greatest(
    table.flatMap(({ costs }) => costs.map((cost) => cost ?? 0)),
    1,
  );
  const left = 76;
  const [pitch, rowHeight] = [
    clamp((pane.width - left - 10) / columns, 38, 84),
    clamp((pane.height - 10) / table.length, 30, 40),
  ];
  const tables = (): Table[] => [
    {
      head: ['Item', 'On', 'Cost'],
      rows: table.flatMap(({ pool, item, along, costs }) =>
        costs.map((cost, track) => [
          [item, ...along].map((each) => binding.pools[pool].items[each].name).join('+'),
          trackName(binding.pools[pool], track),
          cost ?? '∞',
        ]),
      ),
    },
  ];
  return (
    <Viewport
      tables={tables}
      width={left + columns * pitch + 10}
      height={table.length * rowHeight + 10}
    >
      {table.map(({ pool, item, along, costs }, row) => {
        const { items, holds } = binding.pools[pool];
        const subject = itemSubject(binding, pool, item);
        const name = [item, ...along].map((each) => items[each].name).join('+');
        return (
          <g
            key={row}
            transform={`translate(${left},${5 + row * rowHeight})`}
            data-subject={subject}
          >
            <text
              x={-8}
              y={rowHeight / 2}
              textAnchor="end"
              fontSize={12}
              fontWeight={isLit(subject) ? 700 : undefined}
            >
              {fitted(name, left - 12, 12)}
            </text>
            <text className="axis" x={-8} y={rowHeight / 2 + 12} textAnchor="end">
              {holds === 'operations' ? 'operation' : 'value'}
            </text>
            {costs.map((cost, track) => {
              const cell = { x: 1, y: 1, width: pitch - 2, height: rowHeight - 2, rx: 3 };
              const isChosen = pool === move.pool && item === move.items[0] && track === move.track;
              return (
                <g
                  key={track}
                  transform={`translate(${track * pitch},0)`}
                  className={classes(
                    colorClass(colorOf(binding, pool, track)),
                    cost === null && 'faded',
                  )}
                >
                  <rect
                    className="head"
                    {...cell}
                    fillOpacity={0.06 + (0.34 * (cost ?? 0)) / dearest}
                  />
                  {isChosen && <rect className="ring" {...cell} />}
                  <text className="middle tint" fontSize={9} x={pitch / 2} y={rowHeight / 2 - 3}>
                    {fitted(trackName(binding.pools[pool], track), pitch - 2, 9)}
                  </text>
                  <text className="middle" fontSize={12} x={pitch / 2} y={rowHeight / 2 + 11}>
                    {cost ?? '∞'}
                  </text>
                </g>
              );
            })}
          </g>
        );
      })}
    </Viewport>
  );
}

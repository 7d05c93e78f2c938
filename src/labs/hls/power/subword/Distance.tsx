import type { ReactNode } from 'react';
import { clamp } from '../../../../engine/core/arrays';
import { grouped } from '../../../../engine/core/words';
import { Metric, type Pattern } from '../../../../engine/power/subword/patterns';
import { fitted } from '../../../../pictures/geometry';
import { usePane } from '../../../../pictures/Pane';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import type { SubwordData } from './data';
import { HeatMap } from './HeatMap';
import { letterTable } from './letter-table';
import { BETWEEN, TITLE } from './pattern-layout';

const MARGIN = 12;

export interface Compared {
  readonly name: string;
  readonly pattern: Pattern;
  readonly crossed?: boolean;
}

/** Two patterns as their unit would see them, and under them the steps between their letters. */
export function Distance({
  pair,
  windows,
}: {
  pair: readonly [Compared, Compared];
  windows: SubwordData['windows'];
}): ReactNode {
  const pane = usePane();
  const [first, second] = pair.map(({ pattern: [a, b], crossed }): Pattern =>
    crossed ? [b, a] : [a, b],
  );
  const cells = Math.max(...[...first, ...second].map(({ length }) => length));
  const bits = cells / windows.length;
  const [a, b] = [0, 1].map((port) =>
    new Uint8Array(cells).map((_, at) =>
      Math.abs((first[port][at] ?? 0) - (second[port][at] ?? 0)),
    ),
  );
  const distance = new Metric(windows.map(({ weight }) => weight)).distance(first, second);
  const titles = [
    ...pair.map(({ name, crossed }) => (crossed ? `${name}, commuted` : name)),
    `Letters apart × runs = ${grouped(distance)}`,
  ];
  const cellWidth = clamp((pane.width - 2 * MARGIN - BETWEEN) / (2 * bits), 1.5, 22);
  const cellHeight = clamp(((pane.height - MARGIN) / 3 - TITLE) / windows.length, 1, 18);
  const width = Math.max(pane.width, 2 * MARGIN + BETWEEN + 2 * bits * cellWidth);
  const left = (width - BETWEEN) / 2 - bits * cellWidth;
  const pitch = TITLE + windows.length * cellHeight;
  const tables = (): Table[] =>
    [first, second, [a, b]].map((pattern, row) =>
      letterTable(titles[row], pattern, bits, windows, row === 2 ? String : undefined),
    );
  return (
    <Viewport tables={tables} width={width} height={MARGIN + 3 * pitch}>
      {[first, second, [a, b]].map((pattern, row) => (
        <g key={row} transform={`translate(0,${row * pitch})`}>
          <text x={width / 2} y={TITLE - 4} fontSize={12} className="middle">
            {fitted(titles[row], width, 12)}
          </text>
          {pattern.map((letters, port) => (
            <HeatMap
              key={port}
              {...{ letters, bits, cellWidth, cellHeight }}
              windows={windows.length}
              x={left + port * (bits * cellWidth + BETWEEN)}
              y={TITLE}
              isDistance={row === 2}
            />
          ))}
        </g>
      ))}
    </Viewport>
  );
}

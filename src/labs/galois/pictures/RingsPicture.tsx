import type { ReactNode } from 'react';
import { indices } from '../../../engine/core/arrays';
import { type NormalPlan, rotated } from '../../../engine/galois/methods/massey-omura';
import { classes } from '../../../pictures/palette';
import { subjectOf } from '../naming';
import { bitWidth, operandCell, outputCell, outputWidth, type Scene } from './scene';
import { Box, type Cell, CELL_HEIGHT, Sheet } from './Sheet';

/** Of a longer ring, the first positions are drawn, and a gap for the rest. */
const MOST_BEADS = 12;
const ROOM = 60;

function radiusOf(degree: number): number {
  return degree <= 6 ? 42 : degree <= 99 ? 68 : 76;
}

/** Position 0 is at the right, where the ring feeds the grid. The beads turn; the positions stay. */
function Ring({
  scene,
  port,
  bit,
  x,
  y,
}: {
  scene: Scene;
  port: 'a' | 'b';
  bit: number;
  x: number;
  y: number;
}): ReactNode {
  const { data, done, now, values } = scene;
  const { degree, core, netlist } = data;
  const radius = radiusOf(degree);
  const isWhole = degree <= MOST_BEADS;
  const shown = isWhole ? degree : MOST_BEADS - 2;
  return (
    <g transform={`translate(${x},${y})`}>
      <circle className={classes('edge', !isWhole && 'dashed')} r={radius} />
      <text className="middle italic" y={5}>
        {port} ↺
      </text>
      {indices(shown).map((position) => {
        const index = rotated(position, bit, degree);
        const angle = (2 * Math.PI * position) / Math.min(degree, MOST_BEADS);
        const net = core[port][index];
        const look = values ? (values[net] ? 'ready' : 'idle') : port === 'a' ? 'c0' : 'c1';
        const style =
          index < done('conjugate')
            ? classes(look, now('conjugate') === index && 'current')
            : 'waiting';
        const place = `translate(${radius * Math.cos(angle)}px, ${radius * Math.sin(angle)}px)`;
        return (
          <g key={index} className="glides" style={{ transform: place }}>
            <Box
              cell={{ text: String(index), style, subject: subjectOf(netlist, net) }}
              x={0}
              y={0}
              width={degree <= 99 ? 22 : 28}
              height={20}
            />
          </g>
        );
      })}
    </g>
  );
}

/** Two rings of bits that feed one fixed grid of dots, h. */
export function RingsPicture({ scene, plan }: { scene: Scene; plan: NormalPlan }): ReactNode {
  const { data, done, now, values } = scene;
  const { degree, core } = data;
  const { h } = plan.basis;
  const bit = Math.max(0, done('output')) - 1;
  const indexAt = (position: number): number => rotated(position, bit, degree);
  const head =
    (port: 'a' | 'b') =>
    (position: number): Cell =>
      operandCell(scene, core[port][indexAt(position)], port + indexAt(position));
  const cellAt = (row: number, column: number): Cell => {
    const hasDot = row < done('dots') && h[row].includes(column);
    if (!hasDot) return { style: row < done('dots') ? 'empty' : 'waiting' };
    const isOn = values && values[core.a[indexAt(row)]] & values[core.b[indexAt(column)]];
    return {
      hasDot,
      style: classes(values ? (isOn ? 'ready' : 'plain') : 'c5', row === now('dots') && 'current'),
    };
  };
  const radius = radiusOf(degree);
  const ringWidth = 2 * radius + ROOM;
  const width = bitWidth(data);
  const row = now('dots') ?? 0;
  const ringsHeight = 4 * radius + 82;
  return (
    <Sheet
      rows={degree}
      columns={degree}
      cellWidth={width}
      cellAt={cellAt}
      top={head('b')}
      left={{ size: width, at: head('a') }}
      inset={{
        left: ringWidth,
        top: radius,
        bottom: Math.max(40, ringsHeight - radius - (CELL_HEIGHT + 3) * (degree + 1)),
      }}
      focus={{ row, column: h[row][0] }}
    >
      {({ x, y, rows, columns }) => {
        const [middle, edge] = [radius + 22, 2 * radius + 38];
        const [headY, lowY, headX] = [
          y(rows[0] - 1),
          y(rows[0] - 1) + 2 * radius + 42,
          ringWidth + 4,
        ];
        const lastY = y(rows[rows.length - 1]);
        const gridX = (x(columns[0]) + x(columns[columns.length - 1])) / 2;
        const rowY = Math.min(lowY, lastY);
        return (
          <>
            <path className="edge" d={`M${edge},${headY}H${headX + width}m-6,-4l6,4l-6,4`} />
            <path className="edge" d={`M${edge},${lowY}h8V${rowY}H${headX}m-6,-4l6,4l-6,4`} />
            <Ring {...{ scene, bit }} port="b" x={middle} y={headY} />
            <Ring {...{ scene, bit }} port="a" x={middle} y={lowY} />
            <path className="edge" d={`M${gridX},${lastY + 15}v13m-4,-6l4,6l4,-6`} />
            <Box
              cell={outputCell(scene, Math.max(0, bit))}
              x={gridX}
              y={lastY + 42}
              width={outputWidth(scene)}
              height={CELL_HEIGHT}
            />
          </>
        );
      }}
    </Sheet>
  );
}

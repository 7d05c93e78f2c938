import { type ReactNode, useMemo } from 'react';
import type { MatrixPlan } from '../../../engine/galois/methods/matrix';
import { colorClass } from '../../../pictures/palette';
import { entryLabels } from './entries';
import {
  bitWidth,
  gatedBy,
  operandCell,
  outputCell,
  outputWidth,
  type Scene,
  wireCell,
} from './scene';
import { type Cell, CELL_HEIGHT, Sheet } from './Sheet';
import type { SheetLayout } from './sheet-layout';

const GUTTER = 20;

/** In the gutter before a column: the shift, and the last bit on its way up to the taps. */
function Feedback({
  layout,
  column,
  taps,
  degree,
  cellWidth,
}: {
  layout: SheetLayout;
  column: number;
  taps: readonly number[];
  degree: number;
  cellWidth: number;
}): ReactNode {
  const { rows, columns, y } = layout;
  if (!columns.includes(column - 1)) return null;
  const x = layout.x(column) - (cellWidth + GUTTER) / 2;
  const [from, to] = [x - GUTTER / 2, x + GUTTER / 2];
  const [first, last] = [rows[0], rows[rows.length - 1]];
  const start =
    last === degree - 1 ? `M${from},${y(last) + 6}H${x}` : `M${x},${y(last) + CELL_HEIGHT / 2}`;
  return (
    <g>
      {rows.slice(1).map((row) => (
        <path key={row} className="edge thin" d={`M${from},${y(row - 1)}L${to},${y(row)}`} />
      ))}
      <path className="edge strong" d={`${start}V${y(first)}${first === 0 ? `H${to}` : ''}`} />
      {taps
        .slice(1)
        .filter((tap) => rows.includes(tap))
        .map((tap) => (
          <g key={tap} className="gf-xor" transform={`translate(${x},${y(tap)})`}>
            <circle r={6.5} />
            <path d="M-6.5,0H10M0,-6.5V6.5" />
          </g>
        ))}
    </g>
  );
}

/** Z, column by column. A sum keeps its color as it moves down its diagonal. */
export function MatrixPicture({ scene, plan }: { scene: Scene; plan: MatrixPlan }): ReactNode {
  const { data, done, now } = scene;

  const { degree, taps, netlist, core, method } = data;
  const { columns } = plan;
  const { labelOf, width, height } = useMemo(
    () => entryLabels(netlist, 'a', core.a, columns),
    [netlist, core, columns],
  );
  const [made, read] = [now('column'), now('output')];
  const cellAt = (row: number, column: number): Cell => {
    if (column >= done('column')) return { style: 'waiting' };
    const net = columns[column][row];
    const cell = wireCell(
      scene,
      net,
      labelOf(net),
      core.a.includes(net) ? 'plain' : colorClass(net),
    );
    const isNew = column === made && taps.includes(row) && row > 0 && column > 0;
    return gatedBy(scene, core.b[column], cell, row === read || isNew);
  };
  return (
    <Sheet
      rows={degree}
      columns={degree}
      cellWidth={scene.values ? bitWidth(data) + 8 : width}
      cellHeight={scene.values ? CELL_HEIGHT : height}
      gutter={method === 'yeh' && !scene.values ? GUTTER : 3}
      cellAt={cellAt}
      top={(column) => {
        const cell = operandCell(scene, core.b[column], `b${column}`);
        return column === made ? { ...cell, style: 'ready' } : cell;
      }}
      right={{ size: outputWidth(scene), at: (row) => outputCell(scene, row) }}
      focus={{ row: read ?? 0, column: made ?? read ?? 0 }}
    >
      {(layout) =>
        method === 'yeh' &&
        made !== undefined && (
          <Feedback {...{ layout, taps, degree }} column={made} cellWidth={width} />
        )
      }
    </Sheet>
  );
}

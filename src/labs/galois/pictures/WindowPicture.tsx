import type { ReactNode } from 'react';
import { clamp } from '../../../engine/core/arrays';
import type { DualPlan } from '../../../engine/galois/methods/dual';
import { classes, colorClass } from '../../../pictures/palette';
import { subjectOf } from '../naming';
import { gatedBy, outputCell, outputWidth, type Scene } from './scene';
import { type Cell, CELL_HEIGHT, Sheet, widthFor } from './Sheet';
import type { SheetLayout } from './sheet-layout';

const ARC_HEIGHT = 46;

/** From each tap to the new cell. A tap that is out of sight comes in from the edge. */
function Taps({
  layout,
  sources,
  target,
}: {
  layout: SheetLayout;
  sources: number[];
  target: number;
}): ReactNode {
  const { x, rows, columns } = layout;
  const y = layout.y(rows[0] - 1) - CELL_HEIGHT / 2;
  const visible = [...new Set(sources.map((source) => Math.max(source, columns[0] - 1)))];
  return visible.map((source) => {
    const rise = clamp(12 * (target - source), 18, 2 * ARC_HEIGHT - 8);
    const from = Math.max(2, x(source));
    return (
      <path
        key={source}
        className="edge strong"
        d={`M${from},${y}Q${(from + x(target)) / 2},${y - rise} ${x(target)},${y}`}
      />
    );
  });
}

/** The register u along the top, and under it the window that b slides along it for each row. */
export function WindowPicture({ scene, plan: { u } }: { scene: Scene; plan: DualPlan }): ReactNode {
  const { data, done, now, values } = scene;
  const { degree, taps, netlist, core } = data;
  const [extended, read] = [now('extend'), now('output')];
  const made = extended === undefined ? now('coordinate') : degree + extended;
  const register = (at: number): Cell => {
    const isMade = at < degree ? at < done('coordinate') : at - degree < done('extend');
    const color = values
      ? values[u[at]]
        ? 'ready'
        : 'idle'
      : at < degree
        ? 'plain'
        : colorClass(at);
    const isCurrent = at === made || (read !== undefined && at >= read && at < read + degree);
    const style = isMade ? classes(color, isCurrent && 'current') : 'waiting';
    return {
      text: values ? `${values[u[at]]}` : `u${at}`,
      subject: subjectOf(netlist, u[at]),
      style,
    };
  };
  const cellAt = (row: number, at: number): Cell | undefined => {
    if (at < row || at >= row + degree) return undefined;
    if (row >= done('output') && !values) return { style: 'waiting' };
    const net = core.b[at - row];
    const color = values
      ? values[net] & values[u[at]]
        ? 'ready'
        : 'idle'
      : at < degree
        ? 'plain'
        : colorClass(at);
    const cell = { text: `b${at - row}`, subject: subjectOf(netlist, net), style: color };
    return gatedBy(scene, net, cell, row === read);
  };
  return (
    <Sheet
      rows={degree}
      columns={u.length}
      cellWidth={widthFor(`u${u.length - 1}`)}
      cellAt={cellAt}
      top={register}
      inset={{ top: ARC_HEIGHT }}
      right={{ size: outputWidth(scene), at: (row) => outputCell(scene, row) }}
      focus={{ row: read ?? extended ?? 0, column: made ?? read ?? 0 }}
    >
      {(layout) =>
        extended !== undefined && (
          <Taps
            layout={layout}
            sources={taps.map((tap) => tap + extended)}
            target={degree + extended}
          />
        )
      }
    </Sheet>
  );
}

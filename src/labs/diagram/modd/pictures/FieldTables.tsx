import type { ReactNode } from 'react';
import type { Field } from '../../../../engine/algebra/field';
import { indices } from '../../../../engine/core/arrays';
import { operate, type Operation } from '../../../../engine/diagrams/modd/apply';
import { elementText } from '../../../../engine/diagrams/modd/expression';
import { scaleToFit, windowAround } from '../../../../pictures/geometry';
import { classes, colorClass } from '../../../../pictures/palette';
import { usePane } from '../../../../pictures/Pane';
import { Viewport } from '../../../../pictures/Viewport';
import { SIGNS } from '../words';

const GAP = 14;
const LEAST_CELL = 14;

interface Props {
  readonly field: Field;
  readonly operations: readonly Operation[];
  /** The operands of the cell to ring, in the last table. */
  readonly cell?: readonly [number, number];
}

/** Each element has its color, so that the tables show their patterns. A large field shows a part. */
export function FieldTables({ field, operations, cell }: Props): ReactNode {
  const pane = usePane();
  const count = operations.length;
  const isRow =
    scaleToFit({ width: count, height: 1 }, pane) >= scaleToFit({ width: 1, height: count }, pane);
  const [across, down] = isRow ? [count, 1] : [1, count];
  const pitch = field.size > 100 ? 30 : 24;
  const room = scaleToFit({ width: across, height: down }, pane) / ((LEAST_CELL * pitch) / 24);
  const shown = Math.min(field.size, Math.max(4, Math.min(16, Math.floor(room - 1.7))));
  const [rows, columns] = (cell ?? [0, 0]).map((focus) => {
    const [from] = windowAround(focus, shown, field.size);
    return indices(shown).map((at) => from + at);
  });
  const side = pitch * (shown + 1) + GAP;
  const label = (text: string, column: number, row: number, className: string): ReactNode => (
    <text
      key={`${column} ${row}`}
      className={classes('middle', className)}
      x={pitch * (column + 0.5)}
      y={pitch * (row + 0.5) + 4.5}
    >
      {text}
    </text>
  );
  return (
    <Viewport
      tables={() =>
        operations.map((operation) => ({
          head: [SIGNS[operation], ...columns.map((b) => elementText(field, b))],
          rows: rows.map((a) =>
            [a, ...columns.map((b) => operate(field, operation, a, b))].map((element) =>
              elementText(field, element),
            ),
          ),
        }))
      }
      width={across * side + GAP + 6}
      height={down * side + GAP}
    >
      {operations.map((operation, table) => (
        <g
          key={operation}
          transform={`translate(${GAP + (isRow ? table * side : 0)},${GAP / 2 + (isRow ? 0 : table * side)})`}
        >
          {label(SIGNS[operation], 0, 0, 'tint placed')}
          {columns.map((b, at) => label(elementText(field, b), at + 1, 0, 'name'))}
          {rows.map((a, at) => label(elementText(field, a), 0, at + 1, 'name'))}
          {shown < field.size && label('…', shown + 0.8, 0, 'name')}
          {rows.flatMap((a, row) =>
            columns.map((b, column) => {
              const value = operate(field, operation, a, b);
              return (
                <g key={`${a} ${b}`} className={value === 0 ? 'plain' : colorClass(value)}>
                  <rect
                    x={pitch * (column + 1) + 1}
                    y={pitch * (row + 1) + 1}
                    width={pitch - 2}
                    height={pitch - 2}
                    rx={3}
                    fill="var(--wash)"
                  />
                  {label(elementText(field, value), column + 1, row + 1, '')}
                </g>
              );
            }),
          )}
          {cell && table === count - 1 && (
            <rect
              className="ring"
              x={pitch * (columns.indexOf(cell[1]) + 1)}
              y={pitch * (rows.indexOf(cell[0]) + 1)}
              width={pitch}
              height={pitch}
              rx={4}
            />
          )}
        </g>
      ))}
    </Viewport>
  );
}

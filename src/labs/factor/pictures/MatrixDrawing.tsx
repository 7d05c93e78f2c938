import type { KeyboardEvent, ReactNode, SVGProps } from 'react';
import { greatest } from '../../../engine/core/arrays';
import { classes, colorClass } from '../../../pictures/palette';
import { useLit } from '../../../pictures/selection';
import { Viewport } from '../../../pictures/Viewport';
import { netSubject } from '../../../pictures/gates/subjects';
import { termSubject } from '../data';
import { diedOf } from '../sheet';
import { layOutMatrix, ROW_HEIGHT } from './matrix-layout';
import { gridTables } from './matrix-tables';
import { looseTerms, runsOf, type Scene } from './scene';

/** Makes a label a button, if lines can be picked. */
function picking(label: string, isPicked: boolean, pick?: () => void): SVGProps<SVGGElement> {
  if (!pick) return {};
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    pick();
  };
  const aria = { 'aria-label': label, 'aria-pressed': isPicked };
  return {
    ...aria,
    className: 'kc-label c5',
    role: 'button',
    tabIndex: 0,
    onClick: pick,
    onKeyDown,
  };
}

/** A small matrix, with every label and every entry's number. */
export function MatrixDrawing(scene: Scene): ReactNode {
  const { data, recording, sheet, highlights, bands = [], picked, onPick } = scene;
  const { film } = recording;
  const isLit = useLit();
  const entries = [...sheet.entries];
  const highest = greatest(entries.map((entry) => film.entryTerm[entry] + 1));
  const layout = layOutMatrix(scene, sheet.rows, sheet.columns, highest);
  const { left, top, columnWidth, upward, rowLabels, columnLabels } = layout;
  const x = (place: number): number => left + place * columnWidth;
  const y = (place: number): number => top + place * ROW_HEIGHT;
  const area = (
    rows: readonly number[],
    columns: readonly number[],
    inset = 0,
  ): SVGProps<SVGRectElement> => ({
    x: x(columns[0]) + inset,
    y: y(rows[0]) + inset,
    width: x(columns[1]) - x(columns[0]) - 2 * inset,
    height: y(rows[1]) - y(rows[0]) - 2 * inset,
  });
  const [allRows, allColumns] = [sheet.rows, sheet.columns].map(({ length }) => [0, length]);
  const blocks = highlights.map(({ rows = [], columns = [], style }) => ({
    style,
    rows: runsOf(rows.map((row) => sheet.rowAt[row])),
    columns: runsOf(columns.map((column) => sheet.columnAt[column])),
  }));
  const isFramed = (row: number, column: number): boolean =>
    highlights.some(({ rows, columns }) => rows?.includes(row) && columns?.includes(column));
  const loose = looseTerms(highlights);
  const living = entries.filter((entry) => diedOf(recording, entry) > sheet.time);
  const livingRows = new Set(living.map((entry) => film.entryRow[entry]));
  const livingColumns = new Set(living.map((entry) => film.entryColumn[entry]));
  const [first] = blocks;
  const marked = entries.find(
    (entry) =>
      isFramed(film.entryRow[entry], film.entryColumn[entry]) || loose.has(film.entryTerm[entry]),
  );
  const tinted = (worker: number | undefined): string =>
    classes(worker !== undefined && 'tint', colorClass(worker));
  return (
    <Viewport
      tables={() => gridTables(scene)}
      {...layout}
      focus={
        marked === undefined
          ? undefined
          : {
              x: x(sheet.columnAt[film.entryColumn[marked]]),
              y: y(sheet.rowAt[film.entryRow[marked]]),
            }
      }
      rows={rowLabels.map((label, at) => ({ at: y(at + 0.5), text: label.join(' ') }))}
      columns={upward ? [] : columnLabels.map((text, at) => ({ at: x(at + 0.5), text }))}
    >
      {sheet.rows.map((row, at) => (
        <rect
          key={row}
          className={classes('band', at % 2 === 0 && 'odd')}
          {...area([at, at + 1], allColumns)}
        />
      ))}
      <text className="axis" x={left - 10} y={top - 8} textAnchor="end">
        co-kernel
      </text>
      {!upward && (
        <text className="axis" x={left + 4} y={16}>
          kernel cubes
        </text>
      )}
      {bands.map(({ worker, isLeg, rows, columns }, at) => (
        <rect
          key={at}
          className={classes('kc-band', isLeg && 'leg', colorClass(worker))}
          {...area(rows, columns, isLeg ? 1.5 : 0)}
        />
      ))}
      {blocks.length === 1 && (
        <g className={first.style}>
          {first.rows.map((run) => (
            <rect key={run[0]} className="kc-strip" {...area(run, allColumns)} />
          ))}
          {first.columns.map((run) => (
            <rect key={run[0]} className="kc-strip" {...area(allRows, run)} />
          ))}
        </g>
      )}
      {blocks.toReversed().map(({ rows, columns, style }, at) => (
        <g key={at} className={style}>
          {rows.flatMap((down) =>
            columns.map((across) => (
              <rect
                key={`${down[0]} ${across[0]}`}
                className="kc-rectangle"
                rx={5}
                {...area(down, across, 1)}
              />
            )),
          )}
        </g>
      ))}
      {sheet.columns.map((column, at) => (
        <g
          key={column}
          {...picking(
            `Column ${columnLabels[at]}`,
            !!picked?.columns.includes(column),
            onPick && (() => onPick(undefined, column)),
          )}
        >
          {onPick && (
            <rect
              x={x(at) + 1}
              y={upward ? 6 : top - 25}
              width={columnWidth - 2}
              height={upward ? top - 8 : 23}
              rx={4}
            />
          )}
          <text
            className={classes(
              !upward && 'middle',
              tinted(scene.workerOfColumn?.(column)),
              !livingColumns.has(column) && 'faded',
            )}
            {...(upward
              ? { transform: `translate(${x(at + 0.5) + 4},${top - 8}) rotate(-90)` }
              : { x: x(at + 0.5), y: top - 8 })}
          >
            {columnLabels[at]}
          </text>
        </g>
      ))}
      {sheet.rows.map((row, at) => (
        <g
          key={row}
          {...picking(
            `Row ${rowLabels[at][1]} of ${rowLabels[at][0]}`,
            !!picked?.rows.includes(row),
            onPick && (() => onPick(row)),
          )}
        >
          {onPick && <rect x={8} y={y(at) + 1} width={left - 12} height={ROW_HEIGHT - 2} rx={4} />}
          <g className={livingRows.has(row) ? undefined : 'faded'}>
            <text
              x={14}
              y={y(at) + 16}
              className={tinted(scene.workerOfRow?.(row)) || 'name'}
              fontWeight={700}
              textDecoration={
                isLit(netSubject(data.names[film.rowNode[row]])) ? 'underline' : undefined
              }
            >
              {rowLabels[at][0]}
            </text>
            <text x={left - 10} y={y(at) + 16} textAnchor="end">
              {rowLabels[at][1]}
            </text>
          </g>
        </g>
      ))}
      {entries.map((entry) => {
        const [row, column, term] = [
          film.entryRow[entry],
          film.entryColumn[entry],
          film.entryTerm[entry],
        ];
        const [down, across] = [sheet.rowAt[row], sheet.columnAt[column]];
        const isGone = diedOf(recording, entry) <= sheet.time;
        const isPlain = !isFramed(row, column) && !loose.has(term);
        return (
          <g
            key={entry}
            data-subject={termSubject(term)}
            className={classes(
              'term',
              isPlain && 'kc-entry',
              loose.has(term) && `marked ${loose.get(term)}`,
              isGone && 'gone',
              isLit(termSubject(term)) && 'lit',
            )}
            onClick={isGone ? undefined : () => onPick?.(row, column)}
          >
            <rect rx={4} {...area([down, down + 1], [across, across + 1], 3)} />
            <text className="middle" x={x(across + 0.5)} y={y(down) + 16} fontSize={12}>
              {term + 1}
            </text>
          </g>
        );
      })}
    </Viewport>
  );
}

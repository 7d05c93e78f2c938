import type { ReactNode } from 'react';
import { clamp, greatest } from '../../../engine/core/arrays';
import { grouped } from '../../../engine/core/words';
import type { Formula } from '../../../engine/galois/formulas';
import { textWidth } from '../../../pictures/geometry';
import { classes, colorClass } from '../../../pictures/palette';
import { usePane } from '../../../pictures/Pane';
import { useLit } from '../../../pictures/selection';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import { rivalSubject } from '../story/studies';
import { relationOf, workedText } from '../words';

export interface CostRow {
  readonly label: string;
  readonly value?: number;
  readonly formula?: Formula;
  /** Stands in the place of a missing bar. */
  readonly excuse: string;
}

/** The mark of a formula's value: a diamond, or for a bound an arrowhead that points to the side allowed. */
const MARKS = { exact: 'M0,-6L5,0L0,6L-5,0Z', most: 'M0,-6V6L-7,0Z', least: 'M0,-6V6L7,0Z' };
const SCALE = 0.9;

/** A bar for each method's measured figure, with a mark where its formula lies. */
export function CostBars({ rows, shown }: { rows: readonly CostRow[]; shown: number }): ReactNode {
  const pane = usePane();
  const isLit = useLit();
  const width = Math.max(380, pane.width / SCALE);
  const pitch = clamp((pane.height / SCALE - 10) / rows.length, 18, 36);
  const hasTwoLines = pitch >= 25;
  const notes = rows.map(({ value = 0, formula }) => ({
    number: grouped(value),
    relation: formula ? ` ${relationOf(value, formula)} ${grouped(formula.value)}` : '',
    formula: (hasTwoLines && formula?.text) || '',
  }));
  const left = 10 + greatest(rows.map(({ label }) => 0.85 * textWidth(label, 12)));
  const noteWidth = greatest(
    notes.flatMap(({ number, relation, formula }) => [
      textWidth(number + relation, 12),
      0.9 * textWidth(formula, 11),
    ]),
  );
  const room = width - left - noteWidth - 24;
  const longest = greatest(
    rows.map(({ value = 0 }) => value),
    1,
  );
  // A bound far beyond every bar stays at the edge, so that it does not flatten them.
  const most = Math.min(
    1.5 * longest,
    greatest(
      rows.map(({ formula }) => formula?.value ?? 0),
      longest,
    ),
  );
  const x = (value: number): number => (room * Math.min(value, most)) / most;
  const tables = (): Table[] => [
    {
      head: ['Method', 'Measured', 'Formula'],
      rows: rows.map(({ label, value, excuse, formula }) => [
        label,
        value ?? excuse,
        formula && workedText(formula),
      ]),
    },
  ];
  return (
    <Viewport tables={tables} width={width} height={10 + pitch * rows.length}>
      {rows.map(({ label, value, formula, excuse }, at) => (
        <g
          key={label}
          transform={`translate(${left},${5 + (at + 0.5) * pitch})`}
          data-subject={rivalSubject(at)}
          className={classes(
            'node bar',
            colorClass(at),
            at >= shown && 'faded',
            isLit(rivalSubject(at)) && 'lit',
          )}
        >
          <title>{formula ? workedText(formula) : label}</title>
          <text x={-6} y={4} textAnchor="end" fontSize={12}>
            {label}
          </text>
          {value === undefined ? (
            <text className="axis" y={4}>
              {excuse}
            </text>
          ) : (
            <>
              <rect
                className="shape"
                y={-0.34 * pitch}
                width={Math.max(2, x(value))}
                height={0.68 * pitch}
                rx={3}
              />
              {formula && (
                <path
                  className={classes('gf-mark', formula.value > most && 'beyond')}
                  transform={`translate(${x(formula.value)},0)`}
                  d={MARKS[formula.bound ?? 'exact']}
                />
              )}
              <text x={room + 14} y={notes[at].formula ? -2 : 4} fontSize={12}>
                <tspan className="tint">{notes[at].number}</tspan>
                {notes[at].relation}
              </text>
              <text className="axis" x={room + 14} y={10}>
                {notes[at].formula}
              </text>
            </>
          )}
        </g>
      ))}
    </Viewport>
  );
}

import type { ReactNode } from 'react';
import type { Ilp } from '../engine/core/ilp';
import { clipped, counted } from '../engine/core/words';
import { describeObjective, describeRow } from '../engine/formats/lp';

const SHOWN_ROWS = 300;

/** An ILP as inequalities. The rows that hold the variable `about` come first, lit. */
export function ModelView({ model, about }: { model: Ilp; about?: string }): ReactNode {
  const variable = model.variables.findIndex(({ name }) => name === about);
  const isAbout = ({ terms }: Ilp['rows'][number]): boolean =>
    terms.some(([, at]) => at === variable);
  const rows = [...model.rows.filter(isAbout), ...model.rows.filter((row) => !isAbout(row))];
  return (
    <div className="model scrolls" tabIndex={0}>
      <p>
        <b>{clipped(describeObjective(model), 240)}</b>
      </p>
      {rows.slice(0, SHOWN_ROWS).map((row, at) => (
        <p key={at} className={isAbout(row) ? 'lit' : undefined}>
          <span>{describeRow(model, row)}</span> <small>{row.note}</small>
        </p>
      ))}
      {rows.length > SHOWN_ROWS && (
        <p>… and {counted(rows.length - SHOWN_ROWS, 'more row')} in the LP file.</p>
      )}
    </div>
  );
}

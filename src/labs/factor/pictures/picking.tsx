/** A rectangle of the user's own. */
import { type ReactNode, useState } from 'react';
import { Message } from '../../../pictures/Pane';
import type { Judgement, Lines } from '../sheet';
import { balanceOfBox } from './balances';
import { Gain } from './Gain';
import { columnLabel, rowLabel } from './matrix-layout';
import type { Highlight, Recorded, Scene } from './scene';

const PICKED_STYLE = 'c5';

/** The rows and columns that the user has picked. They are forgotten when `of` or `at` changes. */
export function usePicked(
  of: unknown,
  at: unknown,
): [Lines | undefined, NonNullable<Scene['onPick']>, () => void] {
  const [state, setState] = useState<Lines & { of: unknown; at: unknown }>();
  const picked = state && state.of === of && state.at === at ? state : undefined;
  const pick = (row?: number, column?: number): void => {
    const { rows = [], columns = [] } = picked ?? {};
    const isIn =
      (row === undefined || rows.includes(row)) &&
      (column === undefined || columns.includes(column));
    const changed = (lines: readonly number[], line?: number): readonly number[] =>
      line === undefined
        ? lines
        : isIn
          ? lines.filter((each) => each !== line)
          : [...new Set([...lines, line])];
    const next = { of, at, rows: changed(rows, row), columns: changed(columns, column) };
    setState(next.rows.length + next.columns.length > 0 ? next : undefined);
  };
  return [picked, pick, () => setState(undefined)];
}

export function highlightOfPicked({ rows, columns }: Lines, judgement: Judgement): Highlight {
  const terms = judgement.kind === 'rectangle' ? judgement.terms : [];
  return { rows, columns, terms, style: PICKED_STYLE };
}

export function Judged({ judgement, ...recorded }: Recorded & { judgement: Judgement }): ReactNode {
  if (judgement.kind === 'rectangle')
    return <Gain {...balanceOfBox(recorded, judgement, PICKED_STYLE)} />;
  if (judgement.kind === 'incomplete') return <Message>Pick both rows and columns.</Message>;
  const [node, cokernel] = rowLabel(recorded, judgement.row);
  return (
    <Message>
      This is no rectangle: row {cokernel} of {node} has no entry under{' '}
      {columnLabel(recorded, judgement.column)}.
    </Message>
  );
}

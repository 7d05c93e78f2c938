/** The words that the story, the pictures and the report share. */
import { sum } from '../../../../engine/core/arrays';
import { listed } from '../../../../engine/core/words';
import type { Fragment, Slice } from '../../../../engine/power/subword/fragments';
import { fragmentName } from '../../../../engine/power/subword/rewrite';
import { infix, signOf } from '../../subjects';
import type { ShownPlan, ShownTrial, SubwordData, Whole } from './data';

export const pieceSubject = (id: string): string => `piece:${id}`;
export const windowSubject = (window: number): string => `window:${window}`;
export const trialSubject = (trial: number): string => `trial:${trial}`;

/** With one decimal at most. */
export function rounded(value: number): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: 1 });
}

export function trialName({ origin }: ShownTrial): string {
  if (origin.kind === 'lanes') return `Cut at ${origin.cuts.join(', ')}`;
  return { ordinary: 'Commuted', whole: 'Whole words', draft: 'Draft' }[origin.kind];
}

export function unitBits({ units }: ShownPlan): number {
  return sum(units.map(({ width }) => width));
}

export function cutCount({ pieces }: ShownPlan): number {
  return new Set(pieces.filter(({ role }) => role !== 'whole').map(({ operation }) => operation))
    .size;
}

/** "x[7:4] + y[7:4] + carry". `all` are the fragments of the operation. */
export function fragmentFormula(whole: Whole, all: readonly Fragment[], index: number): string {
  const { role, kind, operands } = all[index];
  if (role === 'whole') return infix(kind, whole.operands);
  const named = ({ of, index: at, from, bits }: Slice, port: number): string => {
    if (port === 2) return kind === 'add' ? 'carry' : 'borrow';
    const name = of === 'operand' ? whole.operands[at] : fragmentName(whole.id, all, at);
    const isAll = of === 'fragment' && from === 0;
    return isAll ? name : `${name}[${bits > 1 ? `${from + bits - 1}:` : ''}${from}]`;
  };
  return operands.map(named).join(` ${signOf(kind)} `);
}

/** "1a (windows 1 and 4)". */
export function finalName({ name, members }: SubwordData['final'][number]): string {
  const numbers = members.map((window) => String(window + 1));
  return `${name} (window${members.length > 1 ? 's' : ''} ${listed(numbers, 'and', 8)})`;
}

/** What tells two designs, and two results, apart. */
import { clipped } from '../../engine/core/words';
import type { Design, Figure, Lab } from '../../labs/lab';
import type { Field, SettingValue } from '../../labs/settings';

/** The indices of the items that are left over when each is paired with an equal one of `others`. */
export function unmatched(items: readonly string[], others: readonly string[]): number[] {
  const left = new Map<string, number>();
  for (const other of others) left.set(other, (left.get(other) ?? 0) + 1);
  return items.flatMap((item, at) => {
    const count = left.get(item) ?? 0;
    left.set(item, count - 1);
    return count > 0 ? [] : at;
  });
}

export interface Change {
  readonly label: string;
  readonly before?: string;
  readonly after?: string;
}

function inWords(field: Field, value: SettingValue): string {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (field.kind === 'choice' && typeof value === 'string') return field.options[value];
  const pairs = (each: object): string[] =>
    Object.entries(each)
      .map((pair) => pair.join('='))
      .toSorted();
  const text =
    typeof value !== 'object'
      ? String(value)
      : value && (Array.isArray(value) ? value : pairs(value)).join(', ');
  return text || ('empty' in field && field.empty) || 'none';
}

/** The settings that differ, and then the lines of the sources. */
export function changesBetween({ schema }: Lab, before: Design, after: Design): Change[] {
  const settings = Object.entries(schema.fields).flatMap(([key, field]): Change | [] => {
    const [was, is] = [before, after].map((design) => inWords(field, design.settings[key]));
    return was === is
      ? []
      : { label: field.label, before: clipped(was, 40), after: clipped(is, 40) };
  });
  const count = Math.max(before.sources.length, after.sources.length);
  const lines = Array.from({ length: count }, (_, at): Change[] => {
    const [was, is] = [before, after].map(({ sources }) => sources.at(at));
    if (was?.text === is?.text) return [];
    if (!was || !is || was.name !== is.name)
      return [{ label: 'Source', before: was?.name, after: is?.name }];
    const [old, now] = [was, is].map(({ text }) => text.split('\n').map((line) => line.trim()));
    const only = (these: string[], others: string[]): number[] =>
      unmatched(these, others).filter((line) => these[line]);
    const [gone, come] = [only(old, now), only(now, old)];
    const shown = (these: string[], line?: number): string | undefined =>
      line === undefined ? undefined : clipped(these[line], 48);
    const pairs = Array.from({ length: Math.max(gone.length, come.length) }, (_, pair) => ({
      label: `Line ${(come.at(pair) ?? gone[pair]) + 1}`,
      before: shown(old, gone.at(pair)),
      after: shown(now, come.at(pair)),
    }));
    return pairs.length > 0 ? pairs : [{ label: 'The order or spacing of the lines' }];
  });
  return [...settings, ...lines.flat()];
}

export interface FigurePair {
  readonly label: string;
  readonly before?: Figure;
  readonly after?: Figure;
  /** Such as "+3", where both are numbers and differ. */
  readonly delta?: string;
}

function numberIn(figure?: Figure): number {
  return Number(/^([\d,.]+)(?: [a-z]+|%)?$/.exec(figure?.value ?? '')?.[1].replaceAll(',', ''));
}

export function pairFigures(before: readonly Figure[], after: readonly Figure[]): FigurePair[] {
  return [...new Set([...after, ...before].map(({ label }) => label))].map((label) => {
    const [was, is] = [before, after].map((figures) =>
      figures.find((each) => each.label === label),
    );
    const change = Number((numberIn(is) - numberIn(was)).toPrecision(6));
    const delta = change
      ? `${change > 0 ? '+' : '−'}${Math.abs(change).toLocaleString('en-US', { maximumSignificantDigits: 6 })}`
      : undefined;
    return { label, before: was, after: is, delta };
  });
}

import { type Graph, nameOfSource, type Operand, TRANSFER } from '../../engine/behavior/graph';
import { isOperator, OPERATOR_SIGNS } from '../../engine/behavior/operators';
import type { Binding } from '../../engine/bind/binding';
import { trackName } from '../../engine/bind/pool';
import { clipped } from '../../engine/core/words';

/** The selection is shared by all panes. An operation and the value it makes are one subject. */
export function operationSubject(operation: number): string {
  return `op:${operation}`;
}

export function operationOf(subject: string | undefined): number | undefined {
  return subject?.startsWith('op:') ? Number(subject.slice(3)) : undefined;
}

export function valueSubject({ storage }: Pick<Binding, 'storage'>, value: number): string {
  const { producer } = storage.values[value];
  return producer === undefined ? `value:${value}` : operationSubject(producer);
}

export function itemSubject(
  binding: Pick<Binding, 'storage' | 'pools'>,
  pool: number,
  item: number,
): string {
  const { holds, items } = binding.pools[pool];
  return holds === 'operations'
    ? operationSubject(items[item].subject)
    : valueSubject(binding, items[item].subject);
}

export function trackSubject(name: string): string {
  return `track:${name}`;
}

/** Units take the palette's colors in order across their classes; registers start over. */
export function colorOf(
  { pools, sharings }: Pick<Binding, 'pools' | 'sharings'>,
  pool: number,
  track: number,
): number {
  const earlier = sharings.filter((_, at) => at < pool && pools[at].holds === pools[pool].holds);
  return earlier.reduce(
    (color, { tracks }) => color + tracks.reduce((count, each) => Math.max(count, each + 1), 0),
    track,
  );
}

export function signOf(kind: string): string {
  if (kind === TRANSFER) return '⇉';
  return isOperator(kind) ? OPERATOR_SIGNS[kind] : clipped(kind, 4);
}

/** "3 × y", or the bare kind where there are no values. */
export function formulaOf(graph: Graph, operation: number): string {
  const { kind, operands } = graph.operations[operation];
  if (kind === TRANSFER) return 'register transfers only';
  if (!graph.hasValues) return clipped(kind, 20);
  const named = ({ source, wiring: { from, keep } }: Operand, port: number): string => {
    const name = clipped(nameOfSource(graph, source), 20);
    if (port === 2 && kind !== 'select') return kind === 'add' ? 'carry' : 'borrow';
    return from === undefined ? name : `${name}[${keep > 1 ? `${from + keep - 1}:` : ''}${from}]`;
  };
  return infix(kind, operands.map(named));
}

export function infix(kind: string, [a, b, c]: readonly string[]): string {
  if (kind === 'select') return `${a} ? ${b} : ${c}`;
  if (c !== undefined) return [a, b, c].join(` ${signOf(kind)} `);
  return b === undefined ? `${signOf(kind)}${a}` : `${a} ${signOf(kind)} ${b}`;
}

/** The color of each unit and register in use. */
export function colorsByName(binding: Pick<Binding, 'pools' | 'sharings'>): Map<string, number> {
  return new Map(
    binding.pools.flatMap((pool, at) => {
      const first = colorOf(binding, at, 0);
      return [...new Set(binding.sharings[at].tracks)].map(
        (track) => [trackName(pool, track), first + track] as const,
      );
    }),
  );
}

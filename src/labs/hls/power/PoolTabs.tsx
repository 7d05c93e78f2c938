import type { ReactNode } from 'react';
import { Tabs } from '../../../pictures/Pane';
import type { ShownPool } from './pools';

interface Props {
  readonly pools: readonly ShownPool[];
  readonly steps: readonly { readonly at: number; readonly kind: string }[];
  readonly at: number;
  readonly goToMove: (move: number) => void;
}

/** A tab goes to the last move of its pool. */
export function PoolTabs({ pools, steps, at, goToMove }: Props): ReactNode {
  const lastOf = (pool: number): number =>
    steps.findLastIndex((step) => step.at === pool && step.kind !== 'summary');
  return (
    <Tabs<string>
      labels={pools.map(({ label }, pool) => [`${pool}`, label])}
      value={`${at}`}
      onChange={(pool) => goToMove(lastOf(Number(pool)) + 1)}
    />
  );
}

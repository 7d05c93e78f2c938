import type { Binding, BindOptions } from './binding';
import { dataPool, type Demand } from './demand';
import { bindByIlp, fitsIlp } from './ilp';
import { type Pool } from './pool';
import { bindRegisters, forPool } from './registers';
import { MOST_GRAPH_ITEMS, share, type Sharing, SHARING_METHODS } from './share';

export function tooLarge(method: string, count: number): string {
  return `${count} items are too many for ${method}, so left edge bound them.`;
}

/** Binds each class of units by itself, and then the registers. */
export async function bindApart(demand: Demand, options: BindOptions): Promise<Binding> {
  const { binder, registers, deadline, solveIlp, recordUnits } = options;
  const sharings: Sharing[] = [];
  const models: Binding['models'][number][] = [];
  const notes: string[] = [];
  const noteSize = ({ items }: Pool, method: string): void => {
    if (items.length > MOST_GRAPH_ITEMS && method !== 'auto' && method !== 'left-edge')
      notes.push(tooLarge(method, items.length));
  };
  for (const [at, pool] of demand.pools.slice(0, dataPool(demand)).entries()) {
    const record = forPool(at, recordUnits);
    if (binder === 'ilp' && fitsIlp(pool)) {
      const { model, ...sharing } = await bindByIlp(pool, solveIlp, deadline, record);
      sharings.push(sharing);
      if (model) models.push({ name: pool.name, model });
      continue;
    }
    if (binder === 'ilp') notes.push(tooLarge('the ILP', pool.items.length));
    else noteSize(pool, binder);
    sharings.push(
      share(pool, SHARING_METHODS.find((method) => method === binder) ?? 'auto', deadline, record),
    );
  }
  noteSize(demand.pools[dataPool(demand)], registers);
  const bound = await bindRegisters(demand, registers, options, options.recordRegisters);
  return {
    ...demand,
    ...bound,
    sharings: [...sharings, ...bound.sharings],
    swapped: [],
    models,
    notes,
  };
}

/** `--binder low-power`. */
import type { BindMove } from '../../../../engine/bind/moves';
import { MOST_MOVES, type MoveLog, type Recorder } from '../../../../engine/core/moves';
import { counted } from '../../../../engine/core/words';
import { poolTraffic } from '../../../../engine/power/activity';
import { bindForLowPower, type PoolSearch } from '../../../../engine/power/low-power';
import type { SearchMove } from '../../../../engine/power/search';
import { buildDatapath } from '../../../../engine/rtl/build';
import { noun } from '../../story/mentions';
import type { BinderInput, Built } from '../study';

export interface LoggedSearch extends PoolSearch {
  readonly moves: readonly SearchMove[];
  /** Set if the search went on after its last kept move. */
  readonly isCut: boolean;
}

/** For each pool, so that a long search leaves room for the next. */
const MOST_SEARCH_MOVES = 250;

function extended(log: MoveLog<BindMove>, more: readonly BindMove[]): MoveLog<BindMove> {
  return { moves: [...log.moves, ...more].slice(0, MOST_MOVES), total: log.total + more.length };
}

/** With `keepsUnits` it binds only the registers. */
export function bindByActivity(input: BinderInput, keepsUnits = false): Built {
  const { settings, ordinary, trace, deadline, recording } = input;
  const { binding: before, problem, logs } = ordinary.synthesis;
  const isOpen = (pool: number): boolean =>
    before.pools[pool].holds === 'operations' ? !keepsUnits : settings.registers === 'auto';
  const pools = poolTraffic(before, trace, settings.swapOperands, isOpen);
  const told = before.pools.map(() => ({ moves: [] as SearchMove[], isCut: false }));
  const recorderFor =
    (pool: number): Recorder<SearchMove> =>
    (move) => {
      if (told[pool].moves.length < MOST_SEARCH_MOVES) told[pool].moves.push(move);
      else told[pool].isCut = true;
    };
  const effort = { seed: settings.seed, deadline };
  const { binding, searches } = bindForLowPower(
    before,
    pools,
    effort,
    recording ? recorderFor : undefined,
  );

  const runs = trace.stimulus.length;
  const rebindings = (holds: string): BindMove[] =>
    searches
      .filter(({ pool }) => recording && binding.pools[pool].holds === holds)
      .map(({ pool, start, found }) => {
        const { tracks } = binding.sharings[pool];
        const toggles = { before: start.toggles / runs, after: found.toggles / runs };
        return { kind: 'rebind', pool, tracks, ...toggles };
      });
  const notes = pools
    .filter((each) => !each.problem)
    .map(({ pool }) => {
      const { name, items } = before.pools[pool];
      return `The matrix of the ${noun(name)}s would be too large, with ${counted(items.length, 'item')} and ${counted(runs, 'run')}, so left edge bound them.`;
    });
  return {
    behavior: ordinary.behavior,
    synthesis: {
      ...ordinary.synthesis,
      binding,
      datapath: buildDatapath(binding, problem.classes, { holds: true }),
      logs: {
        ...logs,
        units: extended(logs.units, rebindings('operations')),
        registers: extended(logs.registers, rebindings('values')),
      },
    },
    searches: searches.map((search) => ({ ...search, ...told[search.pool] })),
    notes,
  };
}

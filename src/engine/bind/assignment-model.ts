import { areExclusive } from '../core/arms';
import { indices } from '../core/arrays';
import type { IlpModel, Term } from '../core/ilp';
import { type Pool, sweep, trackName, type Tracks } from './pool';

/** Sets of items that conflict pairwise and together cover every conflict, each with its step. */
function conflictCliques(pool: Pool): { members: number[]; step: number }[] {
  const { items, arms } = pool;
  const cliques = new Map<string, { members: number[]; step: number }>();
  const clash = (a: number, b: number): boolean => !areExclusive(arms, items[a].arm, items[b].arm);
  sweep(pool, (active, begun, moment) => {
    const all = [...active].toSorted((a, b) => a - b);
    const here: number[][] = [];
    for (const a of begun) {
      for (const b of all) {
        if (
          a === b ||
          !clash(a, b) ||
          here.some((members) => members.includes(a) && members.includes(b))
        )
          continue;
        const members = [a, b];
        for (const c of all)
          if (members.every((member) => member !== c && clash(member, c))) members.push(c);
        here.push(members.toSorted((x, y) => x - y));
      }
    }
    for (const members of here)
      cliques.set(members.join(), { members, step: Math.ceil(moment / 2) });
  });
  return [...cliques.values()];
}

/**
 * The part that every binding ILP shares: b(item, track) is 1 when the item is on the track, each
 * item has one track, and items that conflict have no track in common. u(track) is 1 for a track
 * in use, and costs `trackCost`.
 */
export class AssignmentModel {
  /** The variable for each item and track. */
  readonly on: number[][];
  private readonly used: number[];

  constructor(model: IlpModel, pool: Pool, tracks: number, trackCost: number, fixed?: Tracks) {
    const names = indices(tracks).map((track) => trackName(pool, track));
    this.used = names.map((name) => model.integer(0, 1, trackCost, `u(${name})`));
    this.on = pool.items.map(({ name: item, pinned }, at) =>
      names.map((name, track) =>
        model.integer(Number((fixed?.[at] ?? pinned) === track), 1, 0, `b(${item},${name})`),
      ),
    );
    const noun = pool.holds === 'operations' ? 'unit' : 'register';
    this.on.forEach((row, item) => {
      model.exactly(
        row.map((variable): Term => [1, variable]),
        1,
        `${pool.items[item].name} has one ${noun}`,
      );
    });
    const cliques = conflictCliques(pool);
    const covered = new Set(cliques.flatMap(({ members }) => members));
    pool.items.forEach(
      ({ busy }, item) =>
        covered.has(item) || cliques.push({ members: [item], step: Math.ceil(busy[0][0] / 2) }),
    );
    for (const { members, step } of cliques.toSorted((a, b) => a.step - b.step)) {
      names.forEach((name, track) => {
        const terms = members.map((item): Term => [1, this.on[item][track]]);
        model.atMost([...terms, [-1, this.used[track]]], 0, `${name} serves one in step ${step}`);
      });
    }
  }

  write(tracks: Tracks, values: number[]): void {
    tracks.forEach((track, item) => (values[this.on[item][track]] = values[this.used[track]] = 1));
  }

  read(values: readonly number[]): Tracks {
    return this.on.map((row) => row.findIndex((variable) => values[variable] === 1));
  }
}

import type { Constant, Operand, Test } from '../behavior/graph';
import { applyWiring, composed, composedAll, straight, type Wiring } from '../behavior/wiring';
import type { Storage } from './storage';
import { appearsIn, type Timeline } from './timeline';

/** Where bits come from in one step: a port, a stored value, or the unit that runs an operation. */
export type Origin =
  | Constant
  | { readonly kind: 'input' | 'value' | 'result'; readonly index: number };

export interface Route {
  readonly origin: Origin;
  readonly wiring: Wiring;
}

export interface RoutedTest {
  readonly route: Route;
  readonly when: boolean;
}

export interface GuardedRoute extends Route {
  readonly tests: readonly RoutedTest[];
  /** Of a join: the routes of its lower fragments, from bit 0 up. */
  readonly below?: readonly Route[];
}

/** Finds the hardware behind operands, before anything is bound. */
export class Router {
  private readonly timeline: Timeline;
  private readonly storage: Storage;

  constructor(timeline: Timeline, storage: Storage) {
    this.timeline = timeline;
    this.storage = storage;
  }

  /** An operand that is not a merge made in this very step. */
  route({ source, wiring }: Operand, step: number): Route {
    if (source.kind === 'constant') return { origin: source, wiring };
    const { kind, index } = source;
    if (kind === 'input') return { origin: { kind, index }, wiring };
    if (appearsIn(this.timeline, source) === step)
      return { origin: { kind: 'result', index }, wiring };
    return { origin: { kind: 'value', index: this.storage.valueOf[kind][index] }, wiring };
  }

  tests(guard: readonly Test[], step: number): RoutedTest[] {
    return guard.map(({ condition, when }) => ({ route: this.route(condition, step), when }));
  }

  /** The ways that a value can reach a register at the end of `step`: one for each side of a merge. */
  choices(operand: Operand, guard: readonly Test[], step: number): GuardedRoute[] {
    const { source, wiring } = operand;
    if (source.kind !== 'merge' || appearsIn(this.timeline, source) !== step) {
      return [{ ...this.route(operand, step), tests: this.tests(guard, step) }];
    }
    const { condition, yes, no, joins } = this.timeline.graph.merges[source.index];
    if (joins) {
      const [{ below = [], ...low }] = this.choices(no, [], step);
      const row = composedAll([...below, low, this.route(yes, step)], wiring);
      return [{ ...row[row.length - 1], below: row.slice(0, -1), tests: this.tests(guard, step) }];
    }
    return [yes, no].flatMap((side) => {
      const through: Operand =
        side.source.kind === 'constant'
          ? {
              source: { kind: 'constant', value: applyWiring(wiring, side.source.value) },
              wiring: straight(wiring.type),
            }
          : { source: side.source, wiring: composed(side.wiring, wiring) };
      return this.choices(through, [...guard, { condition, when: side === yes }], step);
    });
  }
}

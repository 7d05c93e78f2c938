import type { Packed } from '../../../../engine/diagrams/bdd/pack';
import { spelling } from '../../../practice/attempt';
import type { Open } from '../../../practice/handing-in';
import type { Graph } from '../../bdd/graph';
import { replayOf } from '../../bdd/replay';

export interface Posed extends Pick<Graph, 'kind' | 'inputs'> {
  readonly packed: Packed<string>;
  readonly roots: readonly { readonly name: string }[];
}

export interface State extends Open {
  /** From the top down. */
  readonly order: readonly number[];
}

export function moved(order: readonly number[], variable: number, level: number): number[] {
  return order.filter((each) => each !== variable).toSpliced(level, 0, variable);
}

export function moveOf({ inputs }: Posed, variable: number, level: number): string {
  return `${spelling(inputs, variable)} to ${level + 1}`;
}

/** The diagram in an order, by swaps of neighboring levels. */
export function graphIn(posed: Posed, order: readonly number[]): Graph {
  const { graph, swapper } = replayOf(posed.packed, posed, posed.roots);
  order.forEach((variable, level) => swapper.move(variable, level));
  return graph;
}

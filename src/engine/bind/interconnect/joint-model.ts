import { filled, greatest, indices } from '../../core/arrays';
import { IlpModel, type Term } from '../../core/ilp';
import { AssignmentModel } from '../assignment-model';
import { dataPool } from '../demand';
import { trackName, type Tracks } from '../pool';
import type { Network } from './network';
import type { Prices } from './tally';

/** The rows for the wires, which are nearly all of the model. */
export function jointModelSize({ links, poolOf }: Network, start: readonly Tracks[]): number {
  const tracks = start.map((each) => greatest(each, -1) + 1);
  return links.reduce(
    (rows, { from, to }) => rows + tracks[poolOf[to]] * (from < 0 ? 1 : tracks[poolOf[from]]),
    0,
  );
}

/**
 * Units, registers, wires and multiplexers in one ILP (Su, Xue and Hong, 1994). A wire w(source,
 * input) must exist if the two ends of some link are bound to it. An input with two or more wires
 * has a multiplexer, x = 1, with m inputs. There are as many tracks as in `start`.
 */
export class JointModel {
  readonly ilp = new IlpModel();
  readonly warmStart: number[];
  private readonly assignments: AssignmentModel[];

  constructor(
    network: Network,
    start: readonly Tracks[],
    kept: ReadonlySet<number>,
    prices: Prices,
  ) {
    const { demand, links, poolOf, firstNode } = network;
    const { ilp } = this;
    const counts = start.map((tracks) => greatest(tracks, -1) + 1);
    this.assignments = demand.pools.map((pool, at) => {
      const cost = at === dataPool(demand) ? prices.register : 0;
      return new AssignmentModel(ilp, pool, counts[at], cost, kept.has(at) ? start[at] : undefined);
    });
    const endsOf = (node: number): { name: string; terms: Term[]; holds: boolean }[] => {
      if (node < 0)
        return [
          {
            name: node === -1 ? 'constants' : `in.${demand.timeline.graph.inputs[-2 - node].name}`,
            terms: [],
            holds: true,
          },
        ];
      const [pool, item] = [poolOf[node], node - firstNode[poolOf[node]]];
      return indices(counts[pool]).map((track) => ({
        name: trackName(demand.pools[pool], track),
        terms: [[1, this.assignments[pool].on[item][track]]],
        holds: start[pool][item] === track,
      }));
    };

    const wiresInto = new Map<string, Map<string, number>>();
    const startValues = new Map<number, number>();
    for (const { from, to, port, isCopy } of links) {
      for (const target of endsOf(to)) {
        const input =
          demand.pools[poolOf[to]].holds === 'values' ? target.name : `${target.name}.${port + 1}`;
        const wires = wiresInto.get(input) ?? new Map<string, number>();
        wiresInto.set(input, wires);
        for (const source of endsOf(from)) {
          if (source.name === target.name ? isCopy : from === to) continue;
          const wire =
            wires.get(source.name) ?? ilp.integer(0, 1, prices.wire, `w(${source.name},${input})`);
          wires.set(source.name, wire);
          const ends = from === to ? target.terms : [...source.terms, ...target.terms];
          ilp.atMost(
            [...ends, [-1, wire]],
            ends.length - 1,
            `a wire from ${source.name} to ${input}`,
          );
          if (source.holds && target.holds) startValues.set(wire, 1);
        }
      }
    }
    for (const [input, wires] of wiresInto) {
      if (wires.size < 2) continue;
      const all = [...wires.values()].map((wire): Term => [1, wire]);
      const hasMux = ilp.integer(0, 1, 0, `x(${input})`);
      const muxInputs = ilp.integer(0, wires.size, prices.muxInput, `m(${input})`);
      ilp.atMost(
        [...all, [1 - wires.size, hasMux]],
        1,
        `two wires into ${input} need a multiplexer`,
      );
      ilp.atMost([...all, [1, hasMux], [-1, muxInputs]], 1, `it has an input for each wire`);
      const used = all.filter(([, wire]) => startValues.has(wire)).length;
      if (used > 1) startValues.set(hasMux, 1).set(muxInputs, used);
    }
    this.warmStart = filled(ilp.variables.length, 0);
    for (const [variable, value] of startValues) this.warmStart[variable] = value;
    this.assignments.forEach((assignment, pool) => assignment.write(start[pool], this.warmStart));
  }

  read(values: readonly number[]): Tracks[] {
    return this.assignments.map((assignment) => assignment.read(values));
  }
}

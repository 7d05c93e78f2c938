/** Random networks of half and full adders that sum some weighted bits. */
import { type Polynomial, reduce, type Term } from '../../../../engine/arith/polynomial';
import {
  type CircuitNode,
  type Gate,
  literalOf,
  type Net,
  netOf,
} from '../../../../engine/circuit/circuit';
import { indices } from '../../../../engine/core/arrays';
import type { Random } from '../../../../engine/core/random';
import type { GeneratorModule } from '../../../fresh-exercise';
import { firstThat } from '../../../practice/drawing-lots';
import {
  bestPlan,
  gatesAhead,
  MOST_TERMS,
  type Netlist,
  netlistOf,
  readyAmong,
  without,
} from './cut';

const LETTERS = 'abcdefhmnqr';
const SIGNS = { and: '&', or: '|', xor: '^' };
const WORK = 20_000;

interface Summer {
  readonly nodes: readonly CircuitNode[];
  readonly adders: number;
  /** What is added: inputs and products of two, with their weights. */
  readonly summands: readonly Term[];
  readonly outputs: readonly Net[];
}

function drawSummer(size: number, random: Random): Summer {
  const letters = 3 + random.below(size + 1);
  const nodes = indices(letters).map((at): CircuitNode => ({ kind: 'input', name: LETTERS[at] }));
  const gate = (name: string, kind: Gate['kind'], ...nets: Net[]): Net =>
    nodes.push({ name, kind, fanins: nets.map((net) => literalOf(net)), inverted: false }) - 1;
  const columns: Net[][] = [[], []];
  const summands: Term[] = [];
  for (let net = 0; net < letters; net++) {
    const column = net < 2 ? 0 : random.below(2);
    const variables = net > 0 && random.chance(0.25) ? [random.below(net), net] : [net];
    const name = `w${nodes.length - letters + 1}`;
    columns[column].push(variables.length > 1 ? gate(name, 'and', ...variables) : net);
    summands.push({ variables, coefficient: 1n << BigInt(column) });
  }
  let adders = 0;
  for (let column = 0; column < columns.length; column++) {
    while (columns[column].length > 1) {
      const bits = (columns[column] = random.shuffled(columns[column]));
      const [x, y, z] = bits.splice(0, random.chance(0.8) ? 3 : 2) as [Net, Net, Net?];
      const cell = ++adders;
      const odd = gate(`${z === undefined ? 'u' : 'p'}${cell}`, 'xor', x, y);
      const both = gate(`${z === undefined ? 'k' : 'g'}${cell}`, 'and', x, y);
      bits.push(z === undefined ? odd : gate(`u${cell}`, 'xor', odd, z));
      (columns[column + 1] ??= []).push(
        z === undefined ? both : gate(`k${cell}`, 'or', both, gate(`t${cell}`, 'and', odd, z)),
      );
    }
  }
  const outputs = columns.flat();
  outputs.forEach((net, bit) => (nodes[net] = { ...nodes[net], name: `s${bit}` }));
  return { nodes, adders, summands, outputs };
}

/** The peak of the order that goes by the gates' places alone, in rounds. */
function naivePeak(netlist: Netlist, start: Polynomial, roundOf: (ready: Net[]) => Net[]): number {
  const ready = readyAmong(netlist, gatesAhead(netlist, start));
  if (ready.length === 0 || start.length > MOST_TERMS) return start.length;
  let [polynomial, peak] = [start, start.length];
  for (const net of roundOf(ready)) {
    polynomial = without(netlist, polynomial, net);
    peak = Math.max(peak, polynomial.length);
  }
  return Math.max(peak, naivePeak(netlist, polynomial, roundOf));
}

/** Reading the file backward must miss the best, and so must going level by level. */
function isTricky(summer: Summer): boolean {
  const start = reduce([
    ...summer.outputs.map((net, bit) => ({ variables: [net], coefficient: -1n << BigInt(bit) })),
    ...summer.summands,
  ]);
  const netlist = netlistOf(summer);
  const { plan, bound } = bestPlan(netlist, start, WORK);
  const rounds = [(ready: Net[]) => ready.slice(0, 1), (ready: Net[]) => ready];
  return plan?.peak === bound && rounds.every((round) => naivePeak(netlist, start, round) > bound);
}

export const generate: GeneratorModule['generate'] = (size, random) => {
  const { nodes, summands } = firstThat(
    () =>
      firstThat(
        () => drawSummer(size, random),
        ({ adders }) => adders === size,
      ),
    isTricky,
  );
  const lines = nodes.flatMap((node) =>
    'fanins' in node
      ? `${node.name} = ${node.fanins.map((each) => nodes[netOf(each)].name).join(` ${SIGNS[node.kind]} `)}\n`
      : [],
  );
  const terms = summands.map(({ variables, coefficient }) =>
    [...(coefficient > 1n ? [coefficient] : []), ...variables.map((net) => nodes[net].name)].join(
      '*',
    ),
  );
  return {
    source: { name: 'substitute.eqn', text: lines.join('') },
    settings: { spec: `s = ${terms.join(' + ')}` },
  };
};

/** The two graphs that a proof matches: the datapath's uses of its units, and the source's operations. */
import { producersOf, TRANSFER } from '../../../engine/behavior/graph';
import { greatest } from '../../../engine/core/arrays';
import type { Datapath, Feed, Run } from '../../../engine/rtl/datapath';
import type { Synthesis } from '../../../engine/synthesize';
import { colorsByName, formulaOf, infix, operationSubject, signOf } from '../subjects';
import type { Unrolling } from './unrolled';

/** A value that many branches may give would otherwise have an edge from each. */
const MOST_EDGES = 4;

export interface MatchNode {
  readonly row: number;
  /** An output has none. */
  readonly sign?: string;
  readonly name: string;
  readonly formula: string;
  /** What it is to equal in the source. */
  readonly partner?: string;
  readonly subject: string;
  readonly color?: number;
  readonly reads: readonly number[];
}

export interface MatchGraphs {
  /** The uses in the execution's order, and then the claims. A use's row is its step. */
  readonly unrolled: readonly MatchNode[];
  readonly written: readonly MatchNode[];
}

export function claimSubject(claim: number): string {
  return `claim:${claim}`;
}

function nameOf({ inputs, registers, units }: Datapath, { source }: Feed): string {
  if (source.kind === 'constant') return String(source.value);
  return { input: inputs, register: registers, unit: units }[source.kind][source.index].name;
}

/** What the multiplexers select: `r1 × r2`. */
export function wiringOf(datapath: Datapath, { unit, selects, function: chosen }: Run): string {
  const { ports, functions, bits } = datapath.units[unit];
  const names = selects.map((choice, port) => {
    const feed = ports[port][choice];
    return feed.source.kind === 'constant' && bits > 8
      ? String(BigInt.asIntN(bits, feed.source.value))
      : nameOf(datapath, feed);
  });
  return infix(functions[chosen].kind, names);
}

/** Moves each node down to just above its first reader, which keeps the edges short. */
function lowered(nodes: readonly MatchNode[]): MatchNode[] {
  const rows = nodes.map(() => Infinity);
  for (let at = nodes.length - 1; at >= 0; at--) {
    if (rows[at] === Infinity) rows[at] = nodes[at].row;
    for (const read of nodes[at].reads) rows[read] = Math.min(rows[read], rows[at] - 1);
  }
  return nodes.map((node, at) => ({ ...node, row: rows[at] }));
}

export function matchGraphs({ binding }: Synthesis, { design, execution }: Unrolling): MatchGraphs {
  const { graph } = binding.timeline;
  const { datapath, homes } = design;
  const colors = colorsByName(binding);
  const uses = execution.uses.map(({ run, step, reads }): MatchNode => {
    const { name, functions } = datapath.units[run.unit];
    return {
      name,
      row: step,
      sign: signOf(functions[run.function].kind),
      formula: wiringOf(datapath, run),
      partner: graph.operations[run.operation].id,
      subject: operationSubject(run.operation),
      color: colors.get(name),
      // A carry that ripples within the step would run along the row. The formula names it.
      reads: [...new Set(reads)].filter((use) => execution.uses[use].step < step),
    };
  });
  const places = [
    ...datapath.outputs.map(({ feed }) => nameOf(datapath, feed)),
    ...homes.map(({ register }) => datapath.registers[register].name),
  ];
  const claims = execution.claims.map(({ name, isState, reads }, at): MatchNode => ({
    row: datapath.control.length,
    name: isState ? `next ${name}` : name,
    formula: places[at],
    subject: claimSubject(at),
    reads,
  }));
  const written: MatchNode[] = [];
  graph.operations.forEach(({ id, kind, operands }, at) => {
    const reads = producersOf(graph, operands);
    written.push({
      reads: reads.toSorted((a, b) => a - b).slice(-MOST_EDGES),
      row: 1 + greatest(reads.map((read) => written[read].row)),
      sign: signOf(kind),
      name: id,
      formula: kind === TRANSFER ? 'transfers' : formulaOf(graph, at),
      subject: operationSubject(at),
    });
  });
  return { unrolled: [...uses, ...claims], written: lowered(written) };
}

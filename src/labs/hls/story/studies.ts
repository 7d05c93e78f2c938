import { dataPool } from '../../../engine/bind/demand';
import { counted, listed } from '../../../engine/core/words';
import type { Mention, Sentence, Telling } from '../../lab';
import { say, series } from '../../sentence';
import type { HlsData } from '../data';
import { bitsMoves, memoryMoves } from '../moves';
import type { AnyOrderStudy } from '../studies/any-order';
import type { BitsStudy, PackingMethod } from '../studies/bits';
import type { MemoryStudy } from '../studies/memory';
import { dominates } from '../studies/pareto';
import type { TradeOffStudy } from '../studies/trade-offs';
import { itemSubject, operationSubject } from '../subjects';
import { allocation, introduced, item } from './mentions';
import * as code from './pseudocode';

export const PACKING_TITLES: Record<PackingMethod, string> = {
  cong: 'Cong’s heuristic',
  swap: 'Swap method',
  bound: 'Lower bound',
  cmc: 'CMC-h',
  search: 'Order search',
  ilp: 'Exact ILP',
};

export function tellBits(data: HlsData, study: BitsStudy, move: number): Telling {
  const current = bitsMoves(data, study)[move - 1];
  if (!current)
    return {
      sentence: say`Results are first narrowed to the bits that matter. Then six methods pack them, as rectangles of bits by time.`,
      code: code.CMC,
      lines: [],
    };
  if (current.kind === 'width') {
    const { declared, range, rangeBits, neededBits } = data.widths[current.operation];
    const reason =
      neededBits < rangeBits
        ? `its readers look at no others`
        : `it lies between ${range[0]} and ${range[1]}`;
    const sentence = say`${introduced(data, current.operation)} needs ${neededBits} of its ${declared} bits: ${reason}.`;
    return { sentence, subject: operationSubject(current.operation), code: code.CMC, lines: [0] };
  }
  const pool = dataPool(data.binding);
  const { method, order, blocks, bits } = study.panels[current.panel];
  const index = order[current.placed - 1];
  const runs = [
    ...new Set(
      blocks
        .filter((block) => block.item === index)
        .map(({ offset, bits: width }) => `${offset + width - 1}:${offset}`),
    ),
  ];
  const reason = {
    cong: 'it is the widest left, and that is the first register free for all its life',
    swap:
      runs.length > 1
        ? 'it changes register to make way for a wider value'
        : 'that register is wide enough and free',
    bound: 'those are the lowest free bits, whether next to each other or not',
    cmc:
      study.alpha === undefined
        ? 'the multi-coloring is already consecutive'
        : `it is next by priority with α = ${study.alpha}, and that is the lowest free run`,
    search: 'that is the lowest free run, in the best order found',
    ilp:
      bits === study.bound
        ? 'the order search already meets the bound'
        : 'so says the best solution',
  }[method];
  const quality =
    method === 'bound'
      ? ' No packing has fewer than'
      : bits <= study.provedBound
        ? ' That is optimal, with'
        : ' In all it takes';
  const ending = current.placed === order.length ? `${quality} ${counted(bits, 'bit')}.` : '';
  const where =
    runs.length > 3
      ? `${runs.length} places`
      : `bits ${listed(runs, method === 'swap' ? 'and then' : 'and')}`;
  const sentence = say`${PACKING_TITLES[method]}: ${item(data, pool, index)} takes ${where}, as ${reason}.${ending}`;
  return {
    sentence,
    subject: itemSubject(data.binding, pool, index),
    code: code.CMC,
    lines: [current.panel + 1],
  };
}

export function nodeSubject({ dependences }: AnyOrderStudy, node: number): string {
  const { operation } = dependences.nodes[node];
  return operation === undefined ? `node:${node}` : operationSubject(operation);
}

export function tellAnyOrder(study: AnyOrderStudy, move: number): Telling {
  const { dependences, moves, run, ordinary, safe, trials, registers } = study;
  const { nodes, variableNames } = dependences;
  const named = (node: number): Mention => ({
    text: nodes[node].name,
    subject: nodeSubject(study, node),
  });
  const set = (variables: readonly number[]): string =>
    `{${variables
      .slice(0, 8)
      .map((at) => variableNames[at])
      .join(', ')}${variables.length > 8 ? ', …' : ''}}`;
  const told = (sentence: Sentence, node: number | undefined, ...lines: number[]): Telling => {
    return {
      sentence,
      lines,
      code: code.ANY_ORDER,
      subject: node === undefined ? undefined : nodeSubject(study, node),
    };
  };
  if (move === 0)
    return told(
      say`With no schedule, only the dependences order the operations. Which values can then share a register?`,
      undefined,
    );
  const current = moves[move - 1];
  if (current?.kind === 'stable')
    return told(
      say`Round ${current.round} changes nothing: the sets are at their fixed point.`,
      undefined,
      0,
    );
  if (current?.kind === 'flow') {
    const unborn =
      current.unborn.length > 0
        ? ` It leaves out ${set(current.unborn)}, defined on no path to here.`
        : '';
    return told(
      say`Round ${current.round}: ${set(current.liveOut)} is alive after ${named(current.node)}, and ${set(current.liveIn)} before it.${unborn}`,
      current.node,
      1,
      2,
    );
  }
  if (current) {
    const { node, parallel, excluded, live } = current;
    const apart =
      excluded.length > 0
        ? say` An alternative branch holds ${series(excluded.map(named), excluded.length, 3)}.`
        : '';
    const sentence =
      parallel.length > 0
        ? say`${named(node)} is parallel to ${series(parallel.map(named), parallel.length, 4)}, so what it leaves alive conflicts with ${set(live)}.${apart}`
        : say`${named(node)} is parallel to nothing.${apart}`;
    return told(sentence, node, 3, 4);
  }
  const execution = run.executions[move - moves.length - 1];
  if (!execution) {
    const sentence = say`In ${trials} runs with random latencies, left edge (${counted(registers.leftEdge, 'register')}) lost a value in ${ordinary.failures}, and this binding (${registers.anyOrder}) in ${safe.failures}.`;
    return told(sentence, undefined, 5);
  }
  const { node, from, to } = execution;
  const opening =
    nodes[node].kind === 'start'
      ? say`A run with random latencies starts`
      : say`${named(node)} runs from time ${from} to ${to}`;
  const loss = ordinary.overwrites.find(({ by }) => by.writer === node && by.from === to);
  if (!loss) {
    const written = nodes[node].defines.filter((value) => ordinary.registerOf[value]);
    return told(
      say`${opening}${
        written.length > 0
          ? ` and writes ${listed(
              written.map((value) => variableNames[value]),
              'and',
              5,
            )}, which harms nothing`
          : ''
      }.`,
      node,
      5,
    );
  }
  const [lost, by] = [loss.lost.value, loss.by.value];
  return told(
    say`${opening}. Under left edge it puts ${variableNames[by]} into ${ordinary.registerOf[by]} and destroys ${variableNames[lost]}, which ${named(loss.lost.reader ?? node)} still needs. The safe binding keeps them in ${safe.registerOf[by]} and ${safe.registerOf[lost]}.`,
    node,
    5,
  );
}

export const ACCESS_WORDS = {
  memory: { title: 'Memory', port: ['port', 'ports'], thing: 'variable' },
  writeBuses: { title: 'Buses to registers', port: ['bus', 'buses'], thing: 'transfer' },
  readBuses: { title: 'Buses to units', port: ['bus', 'buses'], thing: 'transfer' },
} as const;

export function tellMemory(study: MemoryStudy, move: number): Telling {
  const current = memoryMoves(study)[move - 1];
  if (!current)
    return {
      sentence: say`A port of a memory, or a bus, serves one access in a step. How many serve everything, and what do fewer serve?`,
      code: code.PORTS,
      lines: [],
    };
  const { id, problem, fewest, served } = study.parts[current.part];
  const { ports, things, bound } = served[current.served];
  const { title, port, thing } = ACCESS_WORDS[id];
  const means = counted(ports, port[0], port[1]);
  const all = counted(problem.names.length, thing);
  if (ports === fewest) {
    const step = problem.steps.findIndex(({ length }) => length === fewest);
    const { ports: wired, optimal } = study.wired;
    const fixed =
      id === 'memory'
        ? ` If each variable always uses the same port, ${optimal ? 'it takes' : 'we need no more than'} ${wired}.`
        : '';
    return {
      sentence: say`${title}: ${means} can serve all ${all}, and no fewer can, as ${step > 0 ? `step ${step}` : 'the start'} has ${fewest}.${fixed}`,
      code: code.PORTS,
      lines: [0],
    };
  }
  const count =
    things.length >= bound ? `at most ${things.length}` : `${things.length} (at most ${bound})`;
  return {
    sentence: say`${title}: ${means} can serve ${count} of the ${all}, such as ${listed(
      things.map((at) => problem.names[at]),
      'and',
      9,
    )}.`,
    code: code.PORTS,
    lines: [2, 3],
  };
}

export function tellTradeOffs(data: HlsData, { points }: TradeOffStudy, move: number): Telling {
  const point = points[move - 1];
  if (!point)
    return {
      sentence: say`The design is scheduled and bound under many limits. A click on a point loads it.`,
      code: code.SWEEP,
      lines: [],
    };
  const { latency, area, counts, limits } = point;
  const { problem } = data;
  const better = points.slice(0, move).find((other) => dominates(other, point));
  const verdict = better
    ? `The design of ${counted(better.latency, 'step')} and area ${better.area} beats it.`
    : 'No design so far beats it in both.';
  const outcome = limits.latency
    ? `Asked only to stay within ${counted(limits.latency, 'step')}, the scheduler takes ${allocation(data, counts.units)}`
    : `Limited to ${allocation(
        data,
        problem.classes.map(({ name }) => limits.units[name] ?? Infinity),
      )}, the schedule takes ${counted(latency, 'step')}`;
  const sentence = say`${outcome}; with ${counted(counts.registers, 'register')} and ${counted(counts.muxInputs, 'mux input')} the area is ${area}. ${verdict}`;
  return { sentence, code: code.SWEEP, lines: [1, 2, 3] };
}

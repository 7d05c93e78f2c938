import type { BindMove } from '../../../engine/bind/moves';
import { overlap } from '../../../engine/bind/pool';
import { leastBy } from '../../../engine/core/arrays';
import { counted } from '../../../engine/core/words';
import type { Pseudocode, Sentence, Telling } from '../../lab';
import { say, series } from '../../sentence';
import { type BindState, bindStateAt, boundRivals } from '../bind-state';
import type { HlsData } from '../data';
import { whyShared, whySharedInAll } from '../exclusion/story';
import { bindLog } from '../moves';
import { itemSubject } from '../subjects';
import { introduced, item, noun, operation, track, whenIn } from './mentions';
import * as code from './pseudocode';

type Move<Kind> = Extract<BindMove, { kind: Kind }>;
type Told = [sentence: Sentence, ...lines: number[]];

function subjectOf(data: HlsData, pool: number, index: number): Sentence {
  const { holds, items } = data.binding.pools[pool];
  const { subject, busy } = items[index];
  if (holds === 'operations') return introduced(data, subject);
  return say`${item(data, pool, index)}${busy.length === 1 ? ` (alive ${whenIn(data, busy[0])})` : ''}`;
}

/** Why the item is on this track and on no earlier one. */
function firstFree(data: HlsData, state: BindState, move: Move<'assign'>): Sentence {
  const { pool, item: index, track: chosen, by } = move;
  const { items, name } = data.binding.pools[pool];
  const tracks = state.tracks[pool];
  const mates = tracks.flatMap((each, other) => (each === chosen && other !== index ? other : []));
  const alternative = mates.find((other) => overlap(items[index], items[other]));
  if (alternative !== undefined) {
    return say`it shares it with ${item(data, pool, alternative)} ${whenIn(data, overlap(items[index], items[alternative]) ?? [0, 0])}, as they lie on alternative branches`;
  }
  const around = mates.find(
    (other) => items[other].busy.length > 1 || items[other].pinned !== undefined,
  );
  if (by === 'edge' && around !== undefined)
    return say`it fits the gap that ${item(data, pool, around)} leaves there`;

  const blockers = boundRivals(data, state).filter(
    (other, at, all) => tracks[other] < chosen && tracks[other] !== tracks[all[at - 1]],
  );
  if (blockers.length > 1) {
    const held = blockers.map(
      (other) => say`${item(data, pool, other)} on ${track(data, pool, tracks[other])}`,
    );
    return say`it conflicts with ${series(held, held.length, 4)}`;
  }
  if (blockers.length === 1) {
    const [other] = blockers;
    const together = overlap(items[index], items[other]);
    const when = together ? whenIn(data, together) : 'and may be alive with it under another order';
    return say`it conflicts with ${item(data, pool, other)}, which has ${track(data, pool, tracks[other])} ${when}`;
  }
  const start = items[index].busy[0][0];
  const last = leastBy(
    mates.filter((other) => items[other].busy[0][1] < start),
    (other) => -items[other].busy[0][1],
  );
  const first = `that is the first ${noun(name)}`;
  if (last !== undefined)
    return say`${first}, and ${item(data, pool, last)} is done with it after step ${Math.floor(items[last].busy[0][1] / 2)}`;
  return say`${first}, and ${mates.length > 0 ? 'nothing on it is in conflict' : 'it is still empty'}`;
}

function tellAssign(data: HlsData, state: BindState, move: Move<'assign'>): Told {
  const { pool, by, rivals = 0 } = move;
  const { name, items } = data.binding.pools[pool];
  const [who, where] = [subjectOf(data, pool, move.item), track(data, pool, move.track)];
  switch (by) {
    case 'pin':
      return [say`${who} goes to ${where}, where its pin puts it.`, 0];
    case 'reserve':
      return [
        say`${who} goes to ${where} ahead of its turn: it must be in the same register on both sides of a jump, or of the pause between runs.`,
        0,
      ];
    case 'search':
      return [
        say`${who} tries ${where}: no item has fewer ${noun(name)}s left, with ${rivals} ruled out by its neighbors.`,
        4,
      ];
    case 'seed':
      return [
        say`${who} starts the clique of ${where}: of those left it has the fewest compatible partners, ${rivals}.`,
        1,
      ];
    case 'clique':
      return [
        say`${who} joins ${where}: it is compatible with all its members, and no other choice keeps more candidates (${rivals}).`,
        2,
      ];
    case 'ilp':
      return [
        say`${who} goes to ${where}: the solution has b(${items[move.item].name},${where.text}) = 1.`,
        3,
      ];
    case 'pack': {
      const low = data.binding.packing?.offsetOfTrack[move.track] ?? 0;
      const { bits } = items[move.item];
      return [
        say`${who} takes bits ${low + bits - 1} to ${low}, the slice ${where}: no value that is alive with it has any of them.`,
        4,
      ];
    }
    default:
      return [say`${who} goes to ${where}: ${firstFree(data, state, move)}.`, 2];
  }
}

function tellCluster(
  data: HlsData,
  { pool, items, track: chosen, cost, open }: Move<'cluster'>,
): Told {
  const who =
    items.length > 1
      ? say`The equivalence set of ${series(items.map((each) => item(data, pool, each)))}`
      : subjectOf(data, pool, items[0]);
  const where = track(data, pool, chosen);
  if (open === 0)
    return [say`${who} starts in ${where}, as its pin or the register method says.`, 1];
  const price = cost === 0 ? 'that adds no multiplexer input' : `that costs ${cost}`;
  return [
    say`${who} joins ${where}: ${price}${open > 1 ? `, and none of the ${open} unbound items has a cheaper place` : ', and no cluster is cheaper'}.`,
    3,
    4,
  ];
}

function tellImprove(
  data: HlsData,
  { by, changes, swapped, registers, muxInputs, cost }: Move<'improve'>,
): Told {
  const outcome = `${counted(registers, 'register')} and ${counted(muxInputs, 'mux input')}, a cost of ${cost}`;
  if (by === 'start')
    return [say`The search starts from a binding that ignores the wires: ${outcome}.`, 0];
  if (by === 'cluster') return [say`Clustering gives the solver its start: ${outcome}.`, 0];
  if (by === 'ilp')
    return [
      say`The joint ILP ${changes.length > 0 ? `rebinds ${counted(changes.length, 'item')}` : 'finds nothing cheaper'}: ${outcome}.`,
      4,
    ];
  if (by === 'reschedule')
    return [
      say`The binding that was shaped together with this schedule is cheaper still: ${outcome}.`,
      3,
    ];
  const moved = changes.map(
    (change) =>
      say`${item(data, change.pool, change.item)} to ${track(data, change.pool, change.track)}`,
  );
  const parts = [
    ...(moved.length > 0
      ? [say`moving ${moved.length > 3 ? counted(moved.length, 'item') : series(moved)}`]
      : []),
    ...(swapped.length > 0
      ? [
          say`swapping the operands of ${series(
            swapped.map((task) => operation(data, task)),
            swapped.length,
            3,
          )}`,
        ]
      : []),
  ];
  return [say`A new best comes from ${series(parts)}: ${outcome}.`, 2];
}

function tellMove(data: HlsData, state: BindState, move: BindMove): Told {
  if (move.kind === 'cluster') return tellCluster(data, move);
  if (move.kind === 'improve') return tellImprove(data, move);
  const { pool } = move;
  const tracks = (count: number): string => counted(count, noun(data.binding.pools[pool].name));
  switch (move.kind) {
    case 'assign':
      return tellAssign(data, state, move);
    case 'undo':
      return [
        say`${item(data, pool, move.item)} gives ${track(data, pool, move.track)} back: with it there, the rest could not be colored.`,
        5,
      ];
    case 'retry':
      return [
        say`That takes ${tracks(move.had)}, ${move.overLimit ? 'and breaks the limit' : 'more than the lower bound'}. A search now tries to do with ${move.target}.`,
        3,
      ];
    case 'restore':
      return move.proved
        ? [
            say`Every way to use only ${tracks(move.target)} fails, so the earlier binding is optimal.`,
            6,
          ]
        : [
            say`The search for a binding with ${tracks(move.target)} ran out of work, so the earlier one stays.`,
            6,
          ];
    case 'rebind': {
      const [before, after] = [move.before, move.after].map((toggles) => toggles.toFixed(1));
      const outcome =
        move.after < move.before
          ? `lowers their toggles from ${before} to ${after} a run`
          : `finds no binding with fewer than these ${before} toggles a run`;
      return [
        say`The low-power binder keeps the ${tracks(new Set(move.tracks).size)} and ${outcome}. Power shows how.`,
      ];
    }
    default: {
      const size = `${counted(move.variables, 'variable')} and ${counted(move.rows, 'constraint')}`;
      return [
        say`With ${tracks(move.target)}, the model of ${size} has ${move.feasible ? 'a' : 'no'} solution.`,
        1,
        2,
      ];
    }
  }
}

function methodOf(data: HlsData, stage: 'units' | 'registers'): [Pseudocode, string] {
  const { moves } = bindLog(data, stage);
  const uses = (...ways: string[]): boolean =>
    moves.some((move) => ways.includes(move.kind === 'assign' ? move.by : move.kind));
  const [things, places] = stage === 'units' ? ['operations', 'unit'] : ['values', 'register'];
  if (uses('cluster'))
    return [
      code.CLUSTER,
      'Clustering binds operations and values together, always where that adds the least to the multiplexers.',
    ];
  if (uses('improve'))
    return [
      code.IMPROVE,
      'Units and registers are bound together, to make the registers and multiplexers cheap.',
    ];
  if (uses('model'))
    return [code.ILP, 'An integer linear program asks whether a given number of units is enough.'];
  if (uses('pack'))
    return [code.CMC, 'The values are packed into one row of bits. The Bits stage shows how.'];
  if (uses('seed', 'clique'))
    return [
      code.CLIQUE,
      `Compatible ${things} are gathered into cliques, and each clique gets one ${places}.`,
    ];
  if (uses('color'))
    return [
      code.COLOR,
      `The ${things} are colored in order of start, with one color for each ${places}; neighbors must differ.`,
    ];
  return [
    code.LEFT_EDGE,
    moves.length > 0
      ? `Left edge takes the ${things} in order of start, and gives each the first free ${places}.`
      : `This design needs no ${places}.`,
  ];
}

export function tellBinding(data: HlsData, stage: 'units' | 'registers', move: number): Telling {
  const [pseudocode, opening] = methodOf(data, stage);
  const state = bindStateAt(data, stage, move);
  const { moves } = bindLog(data, stage);
  const closing = stage === 'units' && move === moves.length ? whySharedInAll(data, moves) : [];
  if (!state.current) return { sentence: [opening, ...closing], code: pseudocode, lines: [] };
  const [sentence, ...lines] = tellMove(data, state, state.current);
  return {
    sentence: [...sentence, ...whyShared(data, state), ...closing],
    lines,
    code: pseudocode,
    subject: state.focus && itemSubject(data.binding, state.focus.pool, state.focus.item),
  };
}

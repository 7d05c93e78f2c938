import { leastBy, sum } from '../../../../engine/core/arrays';
import { counted, listed } from '../../../../engine/core/words';
import type { Finder } from '../../../../engine/power/search';
import type { Pseudocode, Sentence, Telling } from '../../../lab';
import { say } from '../../../sentence';
import { noun } from '../../story/mentions';
import { gapText, itemsOf, perRun, tracksOf } from '../pools';
import type { Branch, SearchedPool, SearchFacts, SearchStep } from './study';

const CODE: Pseudocode = {
  title: 'Least activity, by branch and bound',
  lines: [
    'best ← the ordinary binding',
    'cut the backward arcs of the best cycle cover; keep it if better',
    'match heads to tails anew, and anneal; keep what is better',
    'for each item, in order of its step:',
    '  bound each place that it can take',
    '  go into the places with a bound under best, lowest first',
    '  after the last item: keep the binding if better',
    'if no place is left, best is optimal',
  ],
};

type Told = [sentence: Sentence, ...lines: number[]];

export function opening(): Telling {
  const sentence = say`The low-power binder keeps the schedule and the numbers of units and registers, and looks for the binding with the fewest toggles.`;
  return { sentence, code: CODE, lines: [] };
}

function tellBranch(pool: SearchedPool, runs: number, move: Branch): Told {
  const { rank, choices, taken, best } = move;
  const [item, record] = [pool.items[rank], perRun(best, runs)];
  if (taken === undefined) {
    const lowest = choices.at(0)?.bound;
    const reason =
      choices.length === 0
        ? 'it fits nowhere'
        : lowest === undefined
          ? 'each of its places leads to a state that was reached as cheaply before'
          : lowest === Infinity
            ? 'wherever it goes, the rest cannot be bound'
            : `its lowest bound, ${perRun(lowest, runs)}, is not under the best binding's ${record}`;
    return [say`The search turns back at ${item}: ${reason}.`, 4];
  }
  const { after, isSwapped, bound = 0 } = choices[taken];
  const place =
    after === undefined ? say`opens a new ${noun(pool.name)}` : say`follows ${pool.items[after]}`;
  const reason =
    choices.length === 1
      ? 'Its only place has the bound'
      : `Of its ${choices.length} places this has the ${taken === 0 ? '' : 'next '}lowest bound,`;
  return [
    say`${item} ${taken === 0 ? '' : 'now '}${place}${isSwapped ? ', with its operands swapped' : ''}. ${reason} ${perRun(bound, runs)}, which is under the best binding's ${record}.`,
    4,
    5,
  ];
}

function tellEnd({ found, bound, lagrangian, nodes, isCut }: SearchedPool, runs: number): Told {
  const toggles = perRun(found.toggles, runs);
  if (found.toggles <= lagrangian)
    return [
      say`The best binding meets the Lagrangian bound, so its ${toggles} toggles a run are optimal, with no search.`,
      7,
    ];
  const searched = `${counted(nodes, 'node')}${isCut ? ', of which only the first are shown' : ''}`;
  if (found.toggles <= bound)
    return [
      say`After ${searched}, no place is left to try: ${toggles} toggles a run are optimal.`,
      7,
    ];
  const reason =
    nodes > 0 ? `The search ran out of work after ${searched}` : 'This is too large to search';
  return [
    say`${reason}. Annealing has the last word, and the best binding, with ${toggles} toggles a run, is within ${gapText(found.toggles, bound)} of the optimum. A time limit lets both go on.`,
    2,
  ];
}

function tellCurve({ curve, name }: SearchedPool, runs: number): Told {
  const [first] = curve;
  if (curve.length === 1) return [say`No other number of ${noun(name)}s is tried for this design.`];
  const least = leastBy(curve, ({ toggles }) => toggles) ?? first;
  const outcome =
    least === first
      ? 'finds nothing lower: sharing helps where neighbors have similar words'
      : `finds the fewest toggles with ${tracksOf({ name, units: least.units })}: ${perRun(least.toggles, runs)} a run, against ${perRun(first.toggles, runs)} with ${first.units}`;
  return [say`The same search with more ${noun(name)}s ${outcome}.`];
}

function tellSummary({ pools, runs }: SearchFacts, isChosen: boolean): Told {
  const parts = (['operations', 'values'] as const).flatMap((holds) => {
    const own = pools.filter((pool) => pool.holds === holds);
    const [start, found, bound] = [
      sum(own.map((pool) => pool.start.toggles)),
      sum(own.map((pool) => pool.found.toggles)),
      sum(own.map((pool) => pool.bound)),
    ];
    const standing = found <= bound ? 'optimal' : `within ${gapText(found, bound)} of the optimum`;
    const change = found < start ? `go from ${perRun(start, runs)} to` : 'stay at';
    const where = holds === 'values' ? 'the registers' : 'the unit inputs';
    return own.length > 0 ? `${where} ${change} ${perRun(found, runs)} (${standing})` : [];
  });
  const hint = isChosen ? '' : ' Choose the low-power binder to build this.';
  return [say`In toggles a run, ${listed(parts)}.${hint}`];
}

function findings(track: string): Record<Finder, [how: string, line: number]> {
  return {
    cover: ["The bound's own cycle cover, cut at its backward arcs, is a better binding", 1],
    rematch: [
      `Cutting all ${track}s at one moment and matching the halves anew gives a better binding`,
      2,
    ],
    anneal: [
      `Annealing, which trades items between two ${track}s at a time, finds a better binding`,
      2,
    ],
    search: ['Every item has a place, and this binding is the best so far', 6],
  };
}

function tellStep(facts: SearchFacts, step: SearchStep, isChosen: boolean): Told {
  const { runs } = facts;
  const pool = facts.pools[step.at];
  switch (step.kind) {
    case 'start':
      return [
        say`The ordinary binding of ${itemsOf(pool)} to ${tracksOf(pool)} has ${perRun(pool.start.toggles, runs)} toggles a run, and the Lagrangian bound is ${perRun(pool.lagrangian, runs)}.`,
        0,
      ];
    case 'better': {
      const [how, line] = findings(noun(pool.name))[step.by];
      return [say`${how}: ${perRun(step.reached.toggles, runs)} toggles a run.`, line];
    }
    case 'branch':
      return tellBranch(pool, runs, step);
    case 'end':
      return tellEnd(pool, runs);
    case 'curve':
      return tellCurve(pool, runs);
    default:
      return tellSummary(facts, isChosen);
  }
}

export function tellSearch(facts: SearchFacts, step: SearchStep, isChosen: boolean): Telling {
  const [sentence, ...lines] = tellStep(facts, step, isChosen);
  const about = step.kind === 'branch' ? facts.pools[step.at].items[step.rank] : undefined;
  return { sentence, lines, code: CODE, subject: about?.subject };
}

import { sum } from '../../../../engine/core/arrays';
import { counted, listed } from '../../../../engine/core/words';
import type { Pseudocode, Sentence, Telling } from '../../../lab';
import { say } from '../../../sentence';
import { noun } from '../../story/mentions';
import { gapText, itemsOf, perRun, tracksOf } from '../pools';
import { cyclesOf } from './cycles';
import type { BoundedPool, BoundsFacts, BoundsStep } from './study';

const CODE: Pseudocode = {
  title: 'Lower bounds on switching activity',
  lines: [
    'w(i,j) ← the toggles from i to a later j in one run',
    'w(i,j) ← for i ≥ j, from i to j in the next run',
    'a binding is m cycles, with one backward arc each',
    'y ← 0, t ← 0.8',
    'repeat: find the cheapest cover, with y added to backward arcs',
    '  L(y) ← its cost − m·y',
    '  y ← y + t·(backward arcs − m), t ← 0.95·t',
    '  after 10 rounds: double t, then go where two tangents meet',
    'the ILP: the cheapest cover with m backward arcs',
  ],
};

type Told = [sentence: Sentence, ...lines: number[]];

export function opening(
  title: string,
  { runs }: BoundsFacts,
  leftOut: number,
  isWholeWords: boolean,
): Telling {
  const scope = isWholeWords ? ' This is the design in whole words.' : '';
  const rest =
    leftOut > 0 ? ` ${counted(leftOut, 'matrix is', 'matrices are')} too large to show.` : '';
  const sentence = say`What a unit switches depends on which operations follow each other on it. The matrix has that for every pair, over ${counted(runs, 'run')} of ${title}.${scope}${rest}`;
  return { sentence, code: CODE, lines: [] };
}

/** "from v1 to v3 it is 12.25", for the first entry on one side of the diagonal. */
function example({ heat, items }: BoundedPool, isBackward: boolean): Sentence {
  const entries = heat.cells.flatMap((row, from) =>
    row.flatMap((cell, to) =>
      cell !== null && from >= to === isBackward ? { from, to, cell } : [],
    ),
  );
  const entry = entries.find(({ from, to }) => from !== to) ?? entries.at(0);
  if (!entry || heat.block > 1) return [];
  return say`: from ${items[entry.from]} to ${items[entry.to]}, ${entry.cell.toFixed(2)} bits`;
}

/** Whether a cover could be a binding. */
function shapeOf(next: readonly number[], { name, units }: BoundedPool): string {
  const cycles = cyclesOf(next);
  const backward = sum(cycles.map((cycle) => cycle.backward));
  const arcs = counted(backward, 'backward arc');
  if (backward !== units) return `${arcs} for ${tracksOf({ name, units })}`;
  return cycles.length === units
    ? `${arcs}${units > 1 ? ', one in each cycle' : ''}`
    : `${arcs} as wanted, though in only ${counted(cycles.length, 'cycle')}`;
}

function tellCover(pool: BoundedPool, runs: number, index: number): Told {
  const { y, value, next, rule, step } = pool.covers[index];
  const [price, shape] = [perRun(y, runs), shapeOf(next, pool)];
  const isLast = index === pool.covers.length - 1;
  const end = isLast ? ` The Lagrangian bound is ${perRun(pool.lagrangian, runs)}.` : '';
  if (rule === 'first')
    return [
      say`The cheapest cover by cycles of any shape gives the assignment bound, ${perRun(value, runs)}. It has ${shape}.${end}`,
      3,
      4,
      5,
    ];
  const slope = pool.covers[index - 1].backward - pool.units;
  const reason =
    slope > 0 ? 'There were too many backward arcs' : 'There were too few backward arcs';
  const change =
    rule === 'tangents'
      ? `The tangents of L on its two sides meet at y = ${price}`
      : `${reason}${rule === 'leap' ? ' and the step doubles' : ''}, so their price ${slope > 0 ? 'rises' : 'falls'} by ${Math.abs(slope)} × ${perRun(step, runs)} to y = ${price}`;
  return [
    say`${change}. The cheapest cover now has ${shape}, and L(y) = ${perRun(value, runs)}.${end}`,
    4,
    5,
    rule === 'subgradient' ? 6 : 7,
  ];
}

function tellBinding(pool: BoundedPool, runs: number): Told {
  const shape = `This binding is ${counted(pool.units, 'cycle')} through the matrix, one for each ${noun(pool.name)}`;
  const [predicted, toggles] = [perRun(pool.predicted, runs), perRun(pool.toggles, runs)];
  return [
    pool.isExact
      ? say`${shape}. The entries on the way add up to its ${toggles} toggles a run.`
      : say`${shape}. With branches or loops the entries are lower bounds: they add up to ${predicted}, and the binding has ${toggles} toggles a run.`,
    2,
  ];
}

function tellIlp(pool: BoundedPool, runs: number): Sentence {
  const { ilp, units, lagrangian } = pool;
  if (!ilp)
    return say`The ILP of ${itemsOf(pool)} is not solved within the limits, so the Lagrangian bound of ${perRun(lagrangian, runs)} stands.`;
  const wanted = `exactly ${counted(units, 'backward arc')}`;
  const found =
    ilp.variables === undefined
      ? `The best cover has ${wanted}, so it solves the ILP too`
      : `The ILP, of ${counted(ilp.variables, 'variable')}, finds the cheapest cover with ${wanted}`;
  const shape =
    cyclesOf(ilp.next).length === units
      ? 'Each cycle has one, as in a binding'
      : 'A cycle has more than one, so this is no binding';
  return say`${found}: ${perRun(ilp.bound, runs)}. ${shape}.`;
}

function tellSummary({ pools, runs }: BoundsFacts): Told {
  const parts = (['operations', 'values'] as const).flatMap((holds) => {
    const own = pools.filter((pool) => pool.holds === holds);
    const toggles = sum(own.map((pool) => pool.toggles));
    const bound = sum(own.map(({ ilp, lagrangian }) => ilp?.bound ?? lagrangian));
    const where = holds === 'values' ? 'in the registers' : 'at the unit inputs';
    const against =
      toggles <= bound
        ? 'meeting the bound'
        : `bound ${perRun(bound, runs)}, ${gapText(toggles, bound)} lower`;
    return own.length > 0 ? `${perRun(toggles, runs)} ${where} (${against})` : [];
  });
  return [say`The toggles of one run are ${listed(parts)}.`];
}

function tellStep(facts: BoundsFacts, step: BoundsStep): Told {
  const { runs } = facts;
  const pool = facts.pools[step.at];
  switch (step.kind) {
    case 'intra':
      return [
        say`The ${itemsOf(pool)} of the ${noun(pool.name)}s are in order of their steps. Above the diagonal are the bits that change when one follows another in the same run${example(pool, false)}.`,
        0,
      ];
    case 'inter':
      return [
        say`On and under the diagonal are the bits that change from the last word of one run to the first of the next${example(pool, true)}. These are the backward arcs.`,
        1,
      ];
    case 'binding':
      return tellBinding(pool, runs);
    case 'cover':
      return tellCover(pool, runs, step.index);
    case 'ilp':
      return [tellIlp(pool, runs), 8];
    default:
      return tellSummary(facts);
  }
}

export function tellBounds(facts: BoundsFacts, step: BoundsStep): Telling {
  const [sentence, ...lines] = tellStep(facts, step);
  return { sentence, lines, code: CODE };
}

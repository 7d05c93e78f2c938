/** The moves of subword synthesis in words. */
import { greatest, leastBy, sum } from '../../../../engine/core/arrays';
import { counted, listed } from '../../../../engine/core/words';
import type { SubwordMove } from '../../../../engine/power/subword/moves';
import type { Mention, Pseudocode, Sentence, Telling } from '../../../lab';
import { say, series } from '../../../sentence';
import { trackSubject } from '../../subjects';
import type { ShownPlan, SubwordData } from './data';
import {
  cutCount,
  pieceSubject,
  rounded,
  trialName,
  trialSubject,
  unitBits,
  windowSubject,
} from './names';

type Move<Kind extends SubwordMove['kind']> = Extract<SubwordMove, { kind: Kind }>;
type Told = readonly [sentence: Sentence, line: number, subject?: string];

const CODE: Pseudocode = {
  title: 'Subword synthesis',
  lines: [
    'group the windows whose bits differ little',
    'give each bit of each operand a letter in each final window',
    'while unbound operations have a common pattern:',
    '  cut it out of them, with carries and cross terms',
    '  allocate ⌈occurrences / latency⌉ units of its width',
    '  bind each occurrence after the nearest pattern',
    'bind the rest where they come before or after a pattern',
    'in each step, start the ready pieces of least mobility',
    'close units until the rest are within the limits',
    'refine this draft and other cuts on the counted toggles',
    'build the plan with the fewest; idle units hold their operands',
  ],
};

const fragment = (id: string): Mention => ({ text: id, subject: pieceSubject(id) });

function unit({ units }: ShownPlan, index: number): Mention {
  const { name, color } = units[index];
  return { text: name, subject: trackSubject(name), color };
}

function tellWindow(data: SubwordData, { window, by, peers }: Move<'window'>): Sentence {
  const { changes, initial, final, outer, inner } = data;
  const [first, last] = initial[window];
  const name = final.find(({ members }) => members.includes(window))?.name ?? '';
  const mention = (at: number): Mention => ({ text: String(at + 1), subject: windowSubject(at) });
  const who = say`Window ${mention(window)} (${first < last ? `runs ${first} to ${last}` : `run ${first}`})`;
  if (window === 0) return say`${who} opens the first group, as its final window ${name}.`;
  const limit = by === 'group' ? outer : inner;
  const excess = (other: number): number => {
    const { rises, falls } = changes[other][window];
    return Math.max(rises - limit.rises, falls - limit.falls);
  };
  const furthest = (among: readonly number[]): number => leastBy(among, (at) => -excess(at)) ?? 0;
  // Of each earlier group the window that keeps it out, and of those the nearest.
  const earlier = [...new Set(final.map(({ group }) => group))]
    .map((group) => final.flatMap((each) => (each.group === group ? each.members : [])))
    .map((members) => members.filter((at) => at < window))
    .filter((members) => members.length > 0);
  const other = by === 'group' ? (leastBy(earlier.map(furthest), excess) ?? 0) : furthest(peers);
  const { rises, falls } = changes[other][window];
  const change = say`from window ${mention(other)}, ${rounded(rises)} bits rise and ${rounded(falls)} fall`;
  const limits = `${rounded(limit.rises)} and ${rounded(limit.falls)}`;
  if (by === 'join') return say`${who} joins ${name}: ${change}, within the limits of ${limits}.`;
  return by === 'variant'
    ? say`${who} fits the group, but opens its final window ${name}: ${change}, past the inner limits of ${limits}.`
    : say`${who} opens a new group, as ${name}: ${change}, past the outer limits of ${limits}.`;
}

function tellCommon({ families }: SubwordData, { family }: Move<'common'>): Told {
  const members = families[family];
  const [{ name, fragment: seed }, ...others] = members;
  const count = (holds: (member: (typeof members)[number]) => boolean): number =>
    others.filter(holds).length;
  const [aligned, crossed] = [
    count(({ fragment: { low } }) => low !== seed.low),
    count((member) => member.crossed),
  ];
  const ways = [
    ...(aligned > 0 ? [`${aligned} at another alignment`] : []),
    ...(crossed > 0 ? [`${crossed} commuted`] : []),
  ];
  const where = series(
    others.map((member) => fragment(member.name)),
    others.length,
    4,
  );
  const distance = greatest(others.map((member) => member.distance));
  return [
    say`The most common pattern${family > 0 ? ' left' : ''} is the ${seed.width} bits of ${fragment(name)}: it recurs in ${where}${ways.length > 0 ? ` (${listed(ways)})` : ''}, at a distance of ${distance > 0 ? 'at most ' : ''}${distance}.`,
    2,
    pieceSubject(name),
  ];
}

function tellCut({ wholes }: SubwordData, { operation, fragments }: Move<'cut'>): Told {
  const { id, kind, subject } = wholes[operation];
  const who = { text: id, subject };
  if (kind !== 'mul') {
    const cuts = fragments.slice(1).map(({ low }) => String(low));
    const carry = kind === 'add' ? 'carry' : 'borrow';
    return [
      say`${who} is cut at bit${cuts.length > 1 ? 's' : ''} ${listed(cuts)} to free the pattern; each fragment hands its ${carry} to the next.`,
      3,
      subject,
    ];
  }
  const terms = fragments.filter(({ role }) => role === 'term');
  const crosses = terms.filter(({ operands: [a, b] }) => a.from !== b.from).length;
  return [
    say`${who} is cut at bit ${terms[1].low} to free the pattern: that takes ${counted(terms.length, 'product')}, ${crosses} of them across the halves, and ${counted(terms.length - 1, 'addition')} to sum them.`,
    3,
    subject,
  ];
}

function tellBind({ draft }: SubwordData, move: Move<'bind'>): Told {
  const { id } = draft.pieces[move.piece];
  const who = say`${fragment(id)}${move.family === undefined ? ' has no common pattern, and' : ''}`;
  const reason =
    move.follows === undefined
      ? say`which is still empty`
      : say`${move.crossed ? 'commuted, ' : ''}after ${fragment(draft.pieces[move.follows].id)}: no unit open to it ends in a nearer pattern (distance ${move.distance})`;
  return [
    say`${who} goes to ${unit(draft, move.unit)}, ${reason}.`,
    move.family === undefined ? 6 : 5,
    pieceSubject(id),
  ];
}

function tellStart({ draft }: SubwordData, move: Move<'start'>): Told {
  const { id } = draft.pieces[move.piece];
  const where = unit(draft, move.unit);
  const ending = {
    own: say` on ${where}: it is ready, and has ${move.mobility > 0 ? `a mobility of ${move.mobility}` : 'no mobility left'}`,
    other: say`, its last: its own unit cannot take it then, so it moves to ${where}`,
    new: say`, its last: no unit can take it then, so ${where} is added`,
  }[move.by];
  return [say`${fragment(id)} starts in step ${move.step}${ending}.`, 7, pieceSubject(id)];
}

function against(toggles: number, other: number): string {
  const share = Math.abs(1 - toggles / other) * 100;
  if (toggles === other || other === 0) return toggles === other ? 'as many as' : 'more than';
  return `${share.toFixed(1)}% ${toggles < other ? 'fewer' : 'more'} than`;
}

function tellTrial({ trials, refines }: SubwordData, index: number): Sentence {
  const trial = trials[index];
  const { origin, toggles } = trial;
  const count = `${rounded(toggles)} toggles a run`;
  if (origin.kind === 'ordinary')
    return say`The ordinary binding, with its operands held, and commuted where that helps, has ${count} at the inputs of its units.`;
  if (origin.kind === 'whole')
    return say`Moving whole operations to other units and steps gives ${count}. A cut must beat that to be worth its carries.`;
  const rival = refines ? 'whole words' : 'the ordinary binding';
  const result = `${count}, ${against(toggles, trials[Number(refines)].toggles)} ${rival}`;
  if (origin.kind !== 'lanes')
    return say`The draft${refines ? ', refined,' : ''} has ${counted(trial.units.length, 'unit')} of ${unitBits(trial)} bits in all, and ${result}.`;
  const at = `bit${origin.cuts.length > 1 ? 's' : ''} ${listed(origin.cuts.map(String))}`;
  return say`With adders cut into lanes at ${at}, and ${counted(cutCount(trial), 'sum')} with them, each piece finds its own unit: ${result}.`;
}

function tellMove(data: SubwordData, move: SubwordMove): Told {
  const { draft, families, latency, trials, windows } = data;
  switch (move.kind) {
    case 'window':
      return [tellWindow(data, move), 0, windowSubject(move.window)];
    case 'patterns':
      return [
        say`Each bit gets a letter in ${windows.length > 1 ? `each of the ${windows.length} final windows` : `the final window ${windows[0].name}`}, from A, always 0, to Z, always 1. The distance of two patterns adds up how far their letters lie apart, weighted by the ${counted(sum(windows.map(({ weight }) => weight)), 'run')}.`,
        1,
      ];
    case 'common':
      return tellCommon(data, move);
    case 'cut':
      return tellCut(data, move);
    case 'allocate': {
      const [{ name, fragment: seed }] = families[move.family];
      const units = series(move.units.map((each) => unit(draft, each)));
      return [
        say`The pattern of ${fragment(name)} gets ${units}, of ${counted(seed.width, 'bit')}: its ${families[move.family].length} occurrences need ${counted(move.units.length, 'unit')} within ${counted(latency, 'step')}.`,
        4,
        pieceSubject(name),
      ];
    }
    case 'bind':
      return tellBind(data, move);
    case 'start':
      return tellStart(data, move);
    case 'close':
      return [
        say`${unit(draft, move.unit)} is closed, since its class has more bits than it may; the pieces can be scheduled on the other units.`,
        8,
      ];
    case 'misfit':
      return move.why === 'room'
        ? [
            say`The draft cannot do with the bits of hardware allowed in ${counted(latency, 'step')}, so it is dropped. More units or steps would let it stand.`,
            8,
          ]
        : [say`The draft misses a pin, so it is dropped.`, 7];
    case 'trial':
      return [tellTrial(data, move.trial), 9, trialSubject(move.trial)];
    default: {
      const trial = trials[move.trial];
      const name = { text: trialName(trial), subject: trialSubject(move.trial) };
      const cut = cutCount(trial);
      return [
        say`${name} is built${data.refines ? ', as it has the fewest toggles' : ''}: ${cut > 0 ? counted(cut, 'operation') : 'no operation'} cut, ${counted(trial.units.length, 'unit')} of ${unitBits(trial)} bits in all, ${counted(trial.latency, 'step')}, and ${rounded(trial.toggles)} toggles a run${move.trial > 0 ? `, ${against(trial.toggles, trials[0].toggles)} the ordinary binding, held and commuted` : ''}.`,
        10,
        name.subject,
      ];
    }
  }
}

export const OPENING: Telling = {
  sentence: say`Subword synthesis cuts operations where their bits behave alike, and gives like fragments one unit. It first sorts the stimulus into windows in which the bits change little.`,
  code: CODE,
  lines: [],
};

export function tell(data: SubwordData, move: SubwordMove): Telling {
  const [sentence, line, subject] = tellMove(data, move);
  return { sentence, subject, code: CODE, lines: [line] };
}

/** Subword synthesis as it stands after some of its moves. */
import { buckets, filled, groupBy, indices } from '../../../../engine/core/arrays';
import type { Fragment } from '../../../../engine/power/subword/fragments';
import type { SubwordMove } from '../../../../engine/power/subword/moves';
import { NO_UNIT } from '../../../../engine/power/subword/plan';
import type { Bar, Timetable } from '../../../../pictures/timetable-layout';
import { widest } from '../../../../pictures/geometry';
import { trackSubject } from '../../subjects';
import type { ShownPlan, SubwordData } from './data';
import { pieceSubject } from './names';

export type Phase = 'windows' | 'patterns' | 'units';

export interface SubwordState {
  readonly current?: SubwordMove;
  readonly phase: Phase;
  /** How many windows are placed, patterns found and plans tried. */
  readonly windows: number;
  readonly families: number;
  readonly trials: number;
  /** The plan on show. Until it is scheduled, its `starts` count the turns on each unit. */
  readonly plan: ShownPlan;
  readonly isScheduled: boolean;
  readonly openUnits: ReadonlySet<number>;
  readonly trial?: number;
  /** Of each operation that is cut. */
  readonly fragments: ReadonlyMap<number, readonly Fragment[]>;
}

function phaseOf(move?: SubwordMove): Phase {
  if (!move || move.kind === 'window') return 'windows';
  return ['patterns', 'common', 'cut'].includes(move.kind) ? 'patterns' : 'units';
}

function afterTrial(data: SubwordData, trial: number, trials: number): Omit<SubwordState, 'phase'> {
  const plan = data.trials[trial];
  const cut = plan.pieces.filter(({ role }) => role !== 'whole');
  return {
    windows: data.initial.length,
    families: data.families.length,
    trials,
    trial,
    plan,
    isScheduled: true,
    openUnits: new Set(indices(plan.units.length)),
    fragments: groupBy(cut, ({ operation }) => operation),
  };
}

/** `isLast` stands for the end, also of a run that has more moves than were kept. */
export function stateAt(data: SubwordData, move: number, isLast: boolean): SubwordState {
  const { draft, moves, chosen, trials } = data;
  if (isLast) return { ...afterTrial(data, chosen, trials.length), phase: 'units' };
  const current = move > 0 ? moves[move - 1] : undefined;
  const phase = phaseOf(current);
  if (current?.kind === 'trial')
    return { ...afterTrial(data, current.trial, current.trial + 1), current, phase };

  let [unitOf, starts] = [filled(draft.pieces.length, NO_UNIT), filled(draft.pieces.length, 0)];
  const turns = buckets<number>(draft.units.length);
  const openUnits = new Set<number>();
  const fragments = new Map<number, readonly Fragment[]>();
  let [windows, families, isScheduled] = [0, 0, false];
  for (const each of moves.slice(0, move)) {
    if (each.kind === 'window') windows++;
    else if (each.kind === 'common') families++;
    else if (each.kind === 'cut') fragments.set(each.operation, each.fragments);
    else if (each.kind === 'allocate') for (const unit of each.units) openUnits.add(unit);
    else if (each.kind === 'close') {
      [unitOf, starts] = [[...each.unitOf], [...each.starts]];
      openUnits.delete(each.unit);
    } else if (each.kind === 'bind' || each.kind === 'start') {
      if (each.kind === 'start' && !isScheduled) starts.fill(0);
      isScheduled = each.kind === 'start';
      starts[each.piece] = 'step' in each ? each.step : turns[each.unit].push(each.piece);
      unitOf[each.piece] = each.unit;
      openUnits.add(each.unit);
    }
  }
  const plan = { ...draft, unitOf, starts };
  return { current, phase, windows, families, trials: 0, plan, isScheduled, openUnits, fragments };
}

/** The units of the plan on show, with their pieces. The draft keeps one size from move to move. */
export function timetableOf(data: SubwordData, state: SubwordState): Timetable {
  const { plan, isScheduled, openUnits, trial } = state;
  const { pieces, units, unitOf, starts } = plan;
  const crossed = new Set(trial === undefined ? [] : data.trials[trial].crossed);
  const placed = indices(pieces.length).filter((at) => starts[at] > 0 && unitOf[at] !== NO_UNIT);
  const cells = [...groupBy(placed, (at) => `${unitOf[at]} ${starts[at]}`).values()];
  const bars = cells.flatMap((together) =>
    together.map((at, part): Bar => {
      const { id, occupancy } = pieces[at];
      return {
        lane: unitOf[at],
        from: starts[at],
        to: starts[at] + (isScheduled ? occupancy : 1),
        label: crossed.has(at) ? `${id}⇄` : id,
        subject: pieceSubject(id),
        color: units[unitOf[at]].color,
        split: [part, together.length],
      };
    }),
  );
  const draftEnds = data.draft.starts.map((start, at) => start + data.draft.pieces[at].occupancy);
  const ends = [...bars.map(({ to }) => to), ...(trial === undefined ? draftEnds : [])];
  return {
    lanes: units.map(({ name, width, color }, at) =>
      openUnits.has(at)
        ? { label: `${name}:${width}`, subject: trackSubject(name), color }
        : { label: '' },
    ),
    bars,
    steps: [1, ends.reduce((last, end) => Math.max(last, end - 1), 1)],
    barLabel: widest(pieces.map(({ id }) => (trial === undefined ? id : `${id}⇄`))),
    unit: isScheduled ? 'step' : 'turn',
  };
}

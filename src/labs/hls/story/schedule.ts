import { counted, stepRange } from '../../../engine/core/words';
import { priorityValues } from '../../../engine/schedule/list';
import type { Refutation, ScheduleMove } from '../../../engine/schedule/moves';
import { areaOf, capacityOf } from '../../../engine/schedule/problem';
import type { Sentence, Telling } from '../../lab';
import { say, series } from '../../sentence';
import type { HlsData } from '../data';
import { type ScheduleState, scheduleStateAt } from '../schedule-state';
import { operationSubject } from '../subjects';
import { allocation, introduced, noun, operation } from './mentions';
import * as code from './pseudocode';

type Move<Kind> = Extract<ScheduleMove, { kind: Kind }>;
type Placement = Move<'earliest' | 'latest'>;
type Told = [sentence: Sentence, ...lines: number[]];

/** Why precedence allows the step that it does. */
function precedence(data: HlsData, { kind, task, wanted, by }: Placement): Sentence {
  const { problem, binding } = data;
  const { operations } = binding.timeline.graph;
  const crosses = by !== undefined && operations[by].block !== operations[task].block;
  if (kind === 'earliest') {
    if (by === undefined)
      return say`${wanted > 1 ? 'it is pinned there' : 'it waits for no other operation'}`;
    return say`it waits for ${crosses ? 'the block of ' : ''}${operation(data, by)}, which ends in step ${wanted - 1}`;
  }
  if (by === undefined)
    return say`${problem.tasks[task].pinnedStep ? 'it is pinned there' : `nothing waits for it, and the last step is ${wanted + problem.cycles[task] - 1}`}`;
  return say`${operation(data, by)} ${crosses ? 'opens the next block' : 'needs it'} in step ${wanted + problem.cycles[task]}`;
}

export function tellGraph(data: HlsData, move: number): Telling {
  const { frames, frameLatency, problem, logs } = data;
  const current = logs.graph.moves[move - 1];
  if (!current || !('wanted' in current) || current.kind === 'slip') {
    const sentence = say`Each of the ${counted(problem.tasks.length, 'operation')} gets its earliest step, and then its latest within ${counted(frameLatency, 'step')}.`;
    return { sentence, code: code.FRAMES, lines: [0] };
  }
  const { task, start, kind } = current;
  const mobility = frames.latest[task] - frames.earliest[task];
  const sentence =
    kind === 'earliest'
      ? say`${introduced(data, task)} can start in step ${start} at the earliest: ${precedence(data, current)}.`
      : say`${introduced(data, task)} must start by step ${start}: ${precedence(data, current)}. Its mobility is ${mobility}${mobility === 0 ? ', so it is critical' : ''}.`;
  return {
    sentence,
    subject: operationSubject(task),
    code: code.FRAMES,
    lines: kind === 'earliest' ? [1] : [3, 4],
  };
}

/** Who keeps the units that `task` could use busy, if it were to start in `step`. */
function occupied(data: HlsData, { placed }: ScheduleState, task: number, step: number): Sentence {
  const { tasks, classes, resources, resourcesOf, occupancy } = data.problem;
  const holdersOf = (resource: number): number[] =>
    resources[resource].tasks.filter((other) => {
      const start = placed[other] ?? tasks[other].pinnedStep;
      return (
        other !== task &&
        start !== undefined &&
        start < step + occupancy[task] &&
        step < start + occupancy[other]
      );
    });
  const [unitClass, own] = resourcesOf[task];
  const onOwn = own === undefined ? [] : holdersOf(own);
  const holders = onOwn.length > 0 ? onOwn : holdersOf(unitClass);
  const verb = holders.length === 1 ? 'has' : 'have';
  const kind = noun(classes[unitClass].name);
  const what =
    onOwn.length > 0
      ? `its pinned unit ${resources[own].name}`
      : capacityOf(data.problem, unitClass) === 1
        ? `the only ${kind}`
        : `every ${kind}`;
  return say`${series(holders.map((other) => operation(data, other)))} ${verb} ${what}`;
}

function tellPlacement(data: HlsData, state: ScheduleState, move: Placement): Told {
  const { task, start, wanted } = move;
  if (start === wanted)
    return [
      say`${introduced(data, task)} starts in step ${start}: ${precedence(data, move)}.`,
      2,
      4,
    ];
  return [
    say`${introduced(data, task)} starts in step ${start}: step ${wanted} would do, but there ${occupied(data, state, task, wanted)}.`,
    3,
    4,
  ];
}

function tellStart(
  data: HlsData,
  state: ScheduleState,
  { task, start, urgent, addedUnit }: Move<'start'>,
): Told {
  const { problem, settings } = data;
  const { unitClass } = problem.tasks[task];
  const kind = noun(problem.classes[unitClass].name);
  const opening = say`${introduced(data, task)} starts in step ${start}`;
  if (addedUnit)
    return [
      say`${opening} on a new ${kind}, number ${addedUnit}: it can wait no longer, and the others are busy.`,
      4,
      5,
    ];
  if (urgent) return [say`${opening}: it can wait no longer, and a unit is free.`, 5];
  const others = state.ready?.ready.some(
    (other) => problem.tasks[other].unitClass === unitClass && state.placed[other] === undefined,
  );
  if (!others) return [say`${opening}: it is ready, and a unit is free for it.`, 5];
  const value = priorityValues(problem, settings.priority)[task];
  const reason = {
    path: `no other has a longer path to the end (${counted(value, 'step')})`,
    mobility: `no other has less mobility (${value})`,
    successors: `no other has more successors (${value})`,
    order: 'it comes first in the source',
  }[settings.priority];
  return [
    say`${opening}: of the ready operations that can have ${/^[AEIOUaeiou]/.test(kind) ? 'an' : 'a'} ${kind}, ${reason}.`,
    3,
    5,
  ];
}

function refutation(data: HlsData, why: Refutation): Sentence {
  if (why.kind === 'squeezed')
    return say`counting the waits for units before and after it leaves ${operation(data, why.task)} no step`;
  const { count, room, first, last, resource } = why;
  return say`${count} operations on ${data.problem.resources[resource].name} would have to start in ${stepRange(first, last)}, where there is room for ${room}`;
}

function tellExact(
  data: HlsData,
  move: Move<'bound' | 'found' | 'refuted' | 'ilp' | 'verdict'>,
): Told {
  const { problem, schedule } = data;
  const measure = (value: number): string =>
    schedule.goal === 'area' ? `an area of ${value}` : counted(value, 'step');
  switch (move.kind) {
    case 'bound':
      if (move.goal === 'area')
        return [
          say`Each class by itself needs at least ${allocation(data, move.units ?? [])}, so no schedule has an area below ${move.value}.`,
          0,
        ];
      if (!move.units)
        return [say`The critical path takes ${measure(move.value)}, so no schedule is shorter.`, 0];
      return [
        say`With ${allocation(data, move.units)}, operations must queue for units, which raises the bound to ${measure(move.value)}.`,
        0,
      ];
    case 'found': {
      const finder = {
        list: 'List scheduling gives',
        search: 'A search over other orders finds',
        trim: 'Taking units away one class at a time leaves',
        ilp: 'The ILP solver finds',
        binder:
          'To save registers and multiplexers, the binder moves operations within their slack. That gives',
      }[move.by];
      const area = schedule.goal === 'area' ? `, an area of ${areaOf(problem, move.units)}` : '';
      return [
        say`${finder} ${counted(move.latency, 'step')} with ${allocation(data, move.units)}${area}.`,
        { list: 1, search: 4, trim: 4, ilp: 5, binder: -1 }[move.by],
      ];
    }
    case 'refuted':
      return [
        say`No schedule of ${counted(move.latency, 'step')} exists with ${allocation(data, move.units)}: ${refutation(data, move.why)}.`,
        3,
      ];
    case 'ilp':
      return [
        say`The gap goes to HiGHS as an ILP of ${move.variables} variables and ${move.rows} constraints. It proves a bound of ${measure(move.bound)}.`,
        5,
      ];
    default:
      return move.value <= move.bound
        ? [
            say`This schedule is optimal: it has ${measure(move.value)}, and less is proved impossible.`,
            6,
          ]
        : [
            say`The search ends with ${measure(move.value)}, and a bound of ${move.bound}. A time limit lets it go on.`,
            6,
          ];
  }
}

function tellMove(data: HlsData, state: ScheduleState, move: ScheduleMove): Told {
  const named = (tasks: readonly number[], count?: number): Sentence =>
    series(
      tasks.map((task) => operation(data, task)),
      count,
    );
  const signed = (force: number): string =>
    Math.abs(force) < 0.005 ? '0' : force.toFixed(2).replace('-', '−');
  switch (move.kind) {
    case 'earliest':
    case 'latest':
      return tellPlacement(data, state, move);
    case 'pinned':
      return [
        say`${introduced(data, move.task)} starts in step ${move.start}, where its pin puts it.`,
        1,
      ];
    case 'ready':
      return [
        say`In step ${move.step}, ${named(move.ready, move.count)} ${move.count === 1 ? 'is ready: its' : 'are ready: their'} operands are done.`,
        2,
      ];
    case 'start':
      return tellStart(data, state, move);
    case 'defer':
      return [
        say`${named(move.waiting, move.count)} must wait: in step ${move.step}, ${occupied(data, state, move.waiting[0], move.step)}.`,
        6,
      ];
    case 'frames':
      return move.settled.length > 0
        ? [
            say`Within ${counted(move.latency, 'step')}, ${named(move.settled)} ${move.settled.length === 1 ? 'has' : 'have'} only one possible step. The others are spread evenly over their frames.`,
            0,
          ]
        : [
            say`Within ${counted(move.latency, 'step')}, every operation has a choice, and is spread evenly over its frame.`,
            0,
          ];
    case 'fix': {
      const { task, start, self, others, settled } = move;
      const forced = settled.length > 0 ? say` That leaves ${named(settled)} one step.` : '';
      return [
        say`${introduced(data, task)} is fixed in step ${start}: its force of ${signed(self + others)} is the least (${signed(self)} its own, ${signed(others)} from its neighbors).${forced}`,
        2,
        3,
        4,
      ];
    }
    case 'slip': {
      const { task, start, wanted } = move;
      const late = data.problem.predecessors[task].find(
        (before) => data.schedule.starts[before] + data.problem.cycles[before] === start,
      );
      const reason =
        late === undefined
          ? say`the forces ask for more units there than the limit allows`
          : say`it waits for ${operation(data, late)}, which has slipped`;
      return [
        say`${introduced(data, task)} slips from step ${wanted} to step ${start}: ${reason}.`,
        5,
      ];
    }
    default:
      return tellExact(data, move);
  }
}

const METHODS = {
  asap: [
    code.ASAP,
    'Each operation in turn takes the earliest step that has its operands and a free unit.',
  ],
  alap: [
    code.ALAP,
    'From the last operation back, each takes the latest step that delays nobody and has a free unit.',
  ],
  list: [
    code.LIST,
    'List scheduling fills one step after another with ready operations, in order of priority.',
  ],
  force: [
    code.FORCE,
    'Force-directed scheduling fixes one operation at a time, where it evens out the use of units most.',
  ],
  exact: [
    code.EXACT,
    'The exact scheduler pushes a lower bound up and its best schedule down, until they meet.',
  ],
} as const;

export function tellSchedule(data: HlsData, move: number): Telling {
  const [pseudocode, opening] = METHODS[data.settings.scheduler];
  const state = scheduleStateAt(data, move);
  const { current } = state;
  if (!current) return { sentence: [opening], code: pseudocode, lines: [] };
  const [sentence, ...lines] = tellMove(data, state, current);
  const task =
    'task' in current ? current.task : current.kind === 'defer' ? current.waiting[0] : undefined;
  return {
    sentence,
    lines,
    code: pseudocode,
    subject: task === undefined ? undefined : operationSubject(task),
  };
}

/** Maps the source onto the library, chooses under the limits, and checks what was found. */
import { Deadline } from '../../../engine/core/budget';
import type { Ilp } from '../../../engine/core/ilp';
import { type MoveLog, openLog } from '../../../engine/core/moves';
import { writeLp } from '../../../engine/formats/lp';
import { type Approximated, approximateCalls } from '../../../engine/poly/approximate/approximate';
import { accuracyOf, inexactMatches, isInexact } from '../../../engine/poly/mapping/accuracy';
import { bestOf, type Goal } from '../../../engine/poly/mapping/goals';
import type { Limits } from '../../../engine/poly/mapping/limits-model';
import { Mapper } from '../../../engine/poly/mapping/mapper';
import { formOfNetwork, type Mapping } from '../../../engine/poly/mapping/network';
import type { SearchMove } from '../../../engine/poly/mapping/search';
import { type SelectMove, Selector } from '../../../engine/poly/mapping/select';
import { lineText } from '../../../engine/poly/print';
import type { Artifact, JobContext } from '../../lab';
import type { PartInput, PartResult } from '../part';
import { onwardOf } from '../ring/onward';
import { judge } from './checks';
import type { Front, MappingData } from './data';
import { shownOf } from './drawing';
import { expansionOf } from './expansion';
import { figuresOf, notesOf } from './figures';
import { LIMIT_KEYS, type MappingSettings } from './part';
import { outsideLimits, unbuildable } from './refusal';
import { treeOf } from './tree';
import { GOAL_WORDS } from './words';

/** Of an explicit time limit, what the search may take. The rest is for the ILP and the checks. */
const SEARCH_SHARE = 0.7;
/** Past so many instances in all, only the chosen mapping and the front are multiplied out. */
const MOST_CHECKED = 2000;

interface Task {
  readonly input: PartInput;
  readonly context: JobContext;
  readonly goal: Goal;
  readonly limits: Limits;
  readonly approximated: Approximated;
  readonly mapper: Mapper;
}

interface Outcome {
  readonly chosen: Mapping;
  readonly log: MoveLog<SearchMove>;
  readonly model?: Ilp;
  readonly front?: Front;
}

function taskOf(input: PartInput, context: JobContext): Task {
  // Settings are checked against the schema on their way in.
  const settings = input.settings as MappingSettings;
  const { source, library, offers } = input;
  const isMissing = (fn: string): boolean => library.every((component) => component.fn !== fn);
  const approximated = approximateCalls(source.lines, source.ranges, input.series, isMissing);
  // An approximation is not approximated again, so that each error stands by itself.
  const isExact = input.settings.moduloBits !== null || approximated.approximations.length > 0;
  const tolerance = isExact ? 0 : settings.tolerance;
  const problem = { form: approximated.form, offers, library, tolerance, ranges: source.ranges };
  const limits = Object.fromEntries(
    Object.entries(LIMIT_KEYS).flatMap(([figure, key]) =>
      settings[key] === null ? [] : [[figure, settings[key]]],
    ),
  );
  const mapper = new Mapper(problem, input.deadline);
  return { input, context, goal: settings.goal, limits, approximated, mapper };
}

function artifactsOf({ chosen: { network }, model }: Outcome, { design }: PartInput): Artifact[] {
  const stem = design.sources[0].name.replace(/\.[^.]*$/, '');
  const lines = formOfNetwork(network).map((line, at) => {
    const name = network.instances.at(at)?.component.name;
    return `${lineText(line)}${name ? `  # ${name}` : ''}\n`;
  });
  const text = lines.join('');
  return [
    { id: 'network', title: 'Mapping as formulas', file: `${stem}-mapped.poly`, text },
    ...(model ? [{ id: 'lp', title: 'ILP', file: `${stem}.lp`, text: writeLp(model) }] : []),
  ];
}

function describe(task: Task, outcome: Outcome): PartResult<MappingData> {
  const { input, context, goal, limits, approximated, mapper } = task;
  const { chosen, log, front } = outcome;
  const { problem } = mapper;
  const { form, tolerance } = problem;
  const { network } = chosen;
  const matches = inexactMatches(network, tolerance);
  const size = mapper.found.length * chosen.costs.components;
  const others = size <= MOST_CHECKED && !mapper.isLarge ? mapper.found : [];
  const mappings = [...new Set([chosen, ...(front?.points ?? []), ...others])];
  const { checks, agreement } = judge(mappings, matches, problem, input);
  const data: MappingData = {
    goal,
    limits,
    chosen,
    lowerBound: mapper.lowerBound(goal),
    plain: shownOf(mapper.plain),
    isPlainInLibrary: mapper.found.includes(mapper.plain),
    tolerance,
    matches,
    accuracy: isInexact(network) ? accuracyOf(network, problem) : undefined,
    approximations: approximated.approximations,
    agreement,
    tree: treeOf(log.moves),
    expansion: context.recording ? expansionOf(network, form) : undefined,
    front,
  };
  const onward = onwardOf(network, input);
  const steps = context.recording ? (data.expansion?.values.length ?? 0) + 1 : 0;
  const searched = data.tree.moves.length;
  const cut = 'The time ran out, so the result depends on the machine.';
  return {
    status: checks.every(({ passed }) => passed) ? 'done' : 'failed',
    diagnostics: approximated.warnings,
    output: {
      summary: '',
      figures: figuresOf(data),
      checks,
      notes: [...notesOf(data), ...onward.notes, ...(input.deadline.hit ? [cut] : [])],
      artifacts: [...artifactsOf(outcome, input), ...onward.artifacts],
      handoffs: onward.handoffs,
      marks: [],
      words: [],
      moves: {
        search: [searched, Math.max(searched, log.total)],
        network: [steps, steps],
        ...(front && { front: [front.moves.length, front.moves.length] }),
      },
      data,
    },
  };
}

function search(task: Task, isLimited: boolean): MoveLog<SearchMove> {
  const { input, context, goal, mapper } = task;
  const [log, record] = openLog<SearchMove>(context.recording);
  context.report?.({ message: `Searching for the ${GOAL_WORDS[goal]}` });
  // The fewest components are often the smallest too, and the two searches share their work.
  if (goal === 'area' || goal === 'power') mapper.search('components');
  mapper.search(goal, record);
  if (!input.deadline.explicit) return log;

  const chosen = isLimited ? undefined : bestOf(mapper.found, goal);
  if (chosen && chosen.costs[goal] <= mapper.lowerBound(goal)) return log;
  context.report?.({ message: 'Searching on', soFar: chosen && describe(task, { chosen, log }) });
  const [longer, recordLonger] = openLog<SearchMove>(context.recording);
  const until = new Deadline(SEARCH_SHARE * input.deadline.secondsLeft);
  mapper.search(goal, recordLonger, until);
  input.deadline.hit ||= until.hit;
  return longer;
}

/** The limits do not bound the front, so that it shows what lifting them would give. */
async function frontOf(selector: Selector, choices: readonly SelectMove[]): Promise<Front> {
  const asked: SelectMove[] = [];
  const points = await selector.front((move) => asked.push(move));
  const others = selector.mappings.filter((one) => !points.includes(one));
  return {
    points,
    others: others.map(({ costs }) => costs),
    moves: [...asked, ...choices].map(({ found, ...move }) => ({
      ...move,
      found: found && shownOf(found),
    })),
    model: selector.model,
  };
}

export async function runPart(
  input: PartInput,
  context: JobContext,
): Promise<PartResult<MappingData>> {
  const task = taskOf(input, context);
  const { goal, limits, mapper } = task;
  const isLimited = Object.keys(limits).length > 0;
  const wantsFront = context.studies.includes('front');
  const log = search(task, isLimited);
  const best = bestOf(mapper.found, goal);
  if (!best) return unbuildable(mapper, input.library);
  if (!isLimited && !wantsFront) return describe(task, { chosen: best, log });

  context.report?.({ message: 'Choosing among the mappings' });
  mapper.diversify(goal === 'power' ? goal : 'area');
  const selector = new Selector(mapper.found, context.solveIlp, input.deadline);
  const choices: SelectMove[] = [];
  const chosen = isLimited ? await selector.choose(goal, limits, (m) => choices.push(m)) : best;
  if (!chosen) return outsideLimits(mapper, selector.mappings, limits, goal);
  const front = wantsFront ? await frontOf(selector, choices) : undefined;
  return describe(task, { chosen, log, model: selector.model, front });
}

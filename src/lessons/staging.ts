/** Turns a lesson's steps into designs, moves and words, by running them. */
import { indices } from '../engine/core/arrays';
import type { Design, Output, Position, ReportModule, Result, StoryModule } from '../labs/lab';
import { designOf, findLab } from '../labs/registry';
import { plainText } from '../labs/sentence';
import { initialSettings } from '../labs/settings';
import { studiesAt } from '../labs/stages';
import type { LessonInfo } from './catalog';
import { Facts, MissingFact } from './facts';
import type { LessonModule, Scene, Step } from './lesson';

const TEXTS = import.meta.glob<LessonModule>('./texts/*.ts');
const REPORTS = import.meta.glob<ReportModule>('../labs/*/report.ts');

export type Run = (design: Design, studies: readonly string[]) => Promise<Result>;

/** The page takes a story from its view. Importing it apart would split the first picture's script. */
type LoadStory = (folder: string) => Promise<StoryModule>;

export interface StagedScene {
  readonly design: Design;
  readonly position: Position;
  readonly result: Result & { readonly output: Output };
  readonly facts: Facts;
}

export interface StagedStep extends StagedScene {
  readonly step: Step;
  readonly text: string;
}

export async function loadSteps({ id }: LessonInfo): Promise<readonly Step[]> {
  return (await TEXTS[`./texts/${id}.ts`]()).steps;
}

export async function factsOf(design: Design, output: Output): Promise<Facts> {
  const report = await REPORTS[`../labs/${output.folder ?? design.lab}/report.ts`]();
  return new Facts(design, output, report);
}

/** Runs each design once, however many steps show it. */
export function remembering(run: Run): Run {
  const results = new Map<string, Promise<Result>>();
  return (design, studies) => {
    const key = JSON.stringify([design, studies]);
    const result = results.get(key) ?? run(design, studies);
    results.set(key, result);
    return result;
  };
}

export function changed(design: Design, change: Pick<Scene, 'settings' | 'replace'>): Design {
  const [source] = design.sources;
  const [old, put] = change.replace ?? ['', ''];
  if (!source.text.includes(old)) throw new MissingFact(`${source.name} lacks “${old}”.`);
  return {
    ...design,
    sources: design.sources.with(0, { ...source, text: source.text.replace(old, put) }),
    settings: { ...design.settings, ...change.settings },
  };
}

export async function stageScene(scene: Scene, run: Run): Promise<StagedScene> {
  const lab = findLab(scene.lab);
  let origin: Design | undefined;
  if ('from' in scene) {
    const { handoffs } = (await stageScene(scene.from, run)).result.output;
    origin = handoffs?.find((handoff) => handoff.lab === scene.lab);
  } else {
    const example =
      'source' in scene
        ? { source: scene.source, settings: {} }
        : lab?.examples.find(({ id }) => id === scene.example);
    origin = lab && example && designOf(lab, example);
  }
  if (!lab || !origin) throw new MissingFact(`The ${scene.lab} lab lacks this design.`);
  const settings = { ...initialSettings(lab.schema), ...origin.settings };
  const design = changed({ lab: lab.id, sources: origin.sources, settings }, scene);
  const result = await run(design, studiesAt(lab, design.settings, scene.stage));
  const { output } = result;
  if (!output) throw new MissingFact(result.diagnostics[0]?.message);
  const facts = await factsOf(design, output);
  return { design, position: { stage: scene.stage }, result: { ...result, output }, facts };
}

async function findMove(
  staged: StagedScene,
  wanted: Step['move'],
  loadStory: LoadStory,
): Promise<number | undefined> {
  if (wanted === undefined) return undefined;
  if (wanted === 'start') return 0;
  const { design, position, result } = staged;
  const { output } = result;
  const story = await loadStory(output.folder ?? design.lab);
  const moves = indices(output.moves[position.stage][0] + 1).slice(1);
  const [told, order] = 'last' in wanted ? [wanted.last, moves.toReversed()] : [wanted, moves];
  const move = order.find((at) =>
    told.test(plainText(story.tell(output, position.stage, at).sentence)),
  );
  if (move === undefined) throw new MissingFact(`No move says “${told.source}”.`);
  return move;
}

export async function stageStep(step: Step, run: Run, loadStory: LoadStory): Promise<StagedStep> {
  const staged = await stageScene(step.scene, run);
  const beside: Facts[] = [];
  for (const scene of step.beside ?? []) beside.push((await stageScene(scene, run)).facts);
  const position = { ...staged.position, move: await findMove(staged, step.move, loadStory) };
  return { ...staged, step, position, text: step.text(staged.facts, ...beside) };
}

/** Moves through a built-in lesson. The app's store holds the place, so links and Back carry it. */
import { create } from 'zustand';
import { clipped } from '../../engine/core/words';
import type { LessonPlace } from '../../labs/saved';
import { type LessonInfo, LESSONS } from '../../lessons/catalog';
import { changed, loadSteps, type StagedStep, stageScene, stageStep } from '../../lessons/staging';
import { flushDraft, saveSoon } from '../autosave';
import { advance, dropLink, recordVisit } from '../history';
import { showDesign } from '../session';
import { useApp, type Visit, visitOf } from '../store';
import { loadView } from '../views';
import { run, stopRunner } from './runner';

export interface Page extends StagedStep {
  readonly info: LessonInfo;
  readonly place: LessonPlace;
  readonly count: number;
}

interface Playing {
  /** The newest step that is ready. */
  readonly page?: Page;
  /** The step that is being worked out. */
  readonly wanted?: LessonPlace;
}

export const usePlaying = create<Playing>(() => ({}));

/** What the student had made of each exercise when they turned back from it. */
const attempts = new Map<string, Visit>();

export function isAt(page: Page | undefined, place: LessonPlace | undefined): page is Page {
  return !!page && page.place.id === place?.id && page.place.step === place.step;
}

async function pageAt({ id, step }: LessonPlace): Promise<Page> {
  const info = LESSONS.find((lesson) => lesson.id === id);
  if (!info)
    throw new Error(`There is no lesson ${clipped(id, 40)}. A newer Synthscope may have it.`);
  const steps = await loadSteps(info);
  const place = { id, step: Math.min(step, steps.length - 1) };
  return {
    ...(await stageStep(steps[place.step], run, loadView)),
    info,
    place,
    count: steps.length,
  };
}

export function reportFailure(error: unknown): void {
  const reason = error instanceof Error ? error.message : String(error);
  useApp.setState({ notice: { message: `The lesson cannot go on. ${reason}` } });
  stopRunner();
}

/** Gives nothing if the user has meanwhile asked for another step or another design. */
async function prepare(wanted: LessonPlace): Promise<Page | undefined> {
  const { opened } = useApp.getState();
  const isWanted = (): boolean =>
    usePlaying.getState().wanted === wanted && useApp.getState().opened === opened;
  usePlaying.setState({ wanted });
  try {
    const page = await pageAt(wanted);
    if (isWanted()) return page;
  } catch (error) {
    if (isWanted()) reportFailure(error);
  } finally {
    if (usePlaying.getState().wanted === wanted) usePlaying.setState({ wanted: undefined });
  }
  return undefined;
}

function show(visit: Visit, result?: Page['result']): void {
  flushDraft();
  dropLink();
  showDesign(visit, result);
}

/** Shows a step as the lesson has it. */
export function showPage(page: Page): void {
  const { design, position, place, result } = page;
  usePlaying.setState({ page });
  show({ design, position, lesson: place }, result);
}

/** A lesson has one entry in the browser's history, so Back leaves it. */
export async function startLesson(id: string): Promise<void> {
  const page = await prepare({ id, step: 0 });
  if (!page) return;
  attempts.delete(id);
  flushDraft();
  advance();
  showPage(page);
}

/** Puts the words to a place that a link, a draft or Back has brought, and leaves its design alone. */
export async function resume(place: LessonPlace): Promise<void> {
  if (isAt(usePlaying.getState().page, place)) return;
  const page = await prepare(place);
  if (!page) return;
  usePlaying.setState({ page });
  useApp.setState({ lesson: page.place });
}

export async function turnPage(by: 1 | -1): Promise<void> {
  const { page: left, wanted } = usePlaying.getState();
  if (!isAt(left, useApp.getState().lesson)) return;
  // Presses that come faster than the engine add up.
  const { id, step } = wanted ?? left.place;
  if (step + by < 0 || step + by >= left.count) return;
  const page = await prepare({ id, step: step + by });
  if (!page) return;
  flushDraft();
  if (left.place.step === left.count - 1) attempts.set(id, visitOf(useApp.getState()));
  const attempt = page.place.step === page.count - 1 && attempts.get(id);
  if (!attempt) return showPage(page);
  usePlaying.setState({ page });
  show(attempt);
}

/** Shows the design that answers the page's task. */
export async function showSolution(page: Page): Promise<void> {
  const { task } = page.step;
  if (!task) return;
  const lesson = page.place;
  if ('lacks' in task)
    return show({ design: changed(page.design, task.solution), position: page.position, lesson });
  const { design, position, result } = await stageScene(task.about, run);
  if (isAt(page, useApp.getState().lesson)) show({ design, position, lesson }, result);
}

/** The design stays open. */
export function leaveLesson(): void {
  usePlaying.setState({ wanted: undefined });
  useApp.setState({ lesson: undefined });
  dropLink();
  if (useApp.getState().draft) saveSoon();
  else recordVisit();
}

// The worker is kept only while a lesson is open or about to be.
useApp.subscribe(({ lesson }, before) => {
  if (before.lesson && !lesson && !usePlaying.getState().wanted) stopRunner();
});

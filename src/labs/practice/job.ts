import { crc32 } from '../../engine/core/crc32';
import { attemptKey, attemptOf, isExercise, kindOf, PRACTICE, stageOf } from '../exercises';
import type { Design, JobContext, Result } from '../lab';
import { remembered } from '../memory';
import { movesOf } from './attempt';
import type { PracticeData } from './data';
import type { Game, GameModule } from './game';
import { figuresOf, gradeOf, verdictOf } from './grade';
import { firstTurn, nextTurn, type Turn } from './replay';

const GAMES = import.meta.glob<GameModule>('../*/practice/*/game.ts');

/** Brings `turns` up to date. Those that an earlier job played need no second search for a hint. */
async function replay(game: Game, turns: Turn[], moves: readonly string[]): Promise<void> {
  if (turns.length === 0) turns.push(firstTurn(game));
  const differing = turns.findIndex(({ text }, at) => at > 0 && text !== moves[at - 1]);
  if (differing > 0) turns.length = differing;
  for (const move of moves.slice(turns.length - 1))
    turns.push(await nextTurn(game, turns[turns.length - 1], move));
}

/** Poses the exercise that is asked for, replays the attempt at it, and grades the outcome. */
export async function runJob(design: Design, context: JobContext): Promise<Result> {
  const { lab, sources, settings } = design;
  const kind = kindOf(context.studies.find(isExercise) ?? '');
  const moves = movesOf(attemptOf(settings, kind));
  const { pose } = await GAMES[`../${lab}/practice/${kind}/game.ts`]();
  const posed = { lab, sources, settings: { ...settings, [attemptKey(kind)]: '' } };
  const { game, turns } = await remembered(context, 'practice', [kind, posed], async () => ({
    game: await pose(posed, { ...context, studies: [], recording: false, report: undefined }),
    turns: [] as Turn[],
  }));
  if ('status' in game) return game;
  await replay(game, turns, moves);

  const { line } = turns[turns.length - 1];
  const checks = game.standing(line.state).complete ? game.verify(line.state) : [];
  const accepted = checks.every(({ passed }) => passed);
  const grade = gradeOf(game, turns, accepted);
  const data: PracticeData = {
    lab,
    kind,
    fingerprint: crc32(JSON.stringify([kind, game.problem])),
    task: game.task,
    board: game.board,
    turns: turns.map(({ kind: what, sentence, subject, line: { state } }, at) => {
      const ends =
        at === moves.length && grade.complete && accepted && (what === 'move' || what === 'finish');
      return {
        kind: what,
        subject,
        state,
        sentence: ends ? [...sentence, ...verdictOf(grade)] : sentence,
      };
    }),
    canUndo: !!line.before,
    grade,
  };
  return {
    status: accepted ? 'done' : 'failed',
    diagnostics: [],
    output: {
      folder: PRACTICE,
      summary: game.summary,
      figures: figuresOf(grade),
      checks,
      notes: [],
      artifacts: [],
      marks: game.marks ?? [],
      words: [],
      moves: { [stageOf(kind)]: [moves.length, moves.length] },
      data,
    },
  };
}

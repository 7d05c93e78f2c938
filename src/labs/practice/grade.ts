import { clamp } from '../../engine/core/arrays';
import { counted, grouped } from '../../engine/core/words';
import type { Figure, Sentence } from '../lab';
import type { Grade } from './data';
import type { Game } from './game';
import type { Turn } from './replay';

/** An answer that is unfinished, or that its checker does not accept, scores nothing. */
export function gradeOf(game: Game, turns: readonly Turn[], accepted: boolean): Grade {
  const { state, own, helped } = turns[turns.length - 1].line;
  const standing = game.standing(state);
  const { best } = game.goal;
  const nearness = standing.value <= best ? 1 : best / standing.value;
  const share =
    helped === 0 ? 1 : 1 - helped / clamp(game.length ?? Infinity, helped, own + helped);
  const count = (kind: Turn['kind']): number => turns.filter((turn) => turn.kind === kind).length;
  return {
    ...game.goal,
    ...standing,
    score: standing.complete && accepted ? nearness * share : 0,
    own,
    helped,
    refused: count('refused'),
    hints: count('hint'),
  };
}

/** Rounded down, so that only a perfect answer gets 100. */
export function percent(score: number): number {
  return Math.floor(100 * score + 1e-9);
}

function standard({ best, bound }: Grade): string {
  return best === bound
    ? `the optimum is ${grouped(best)}`
    : `best known ${grouped(best)}, at least ${grouped(bound)}`;
}

/** What follows the move that completes an answer. */
export function verdictOf(grade: Grade): Sentence {
  const { measure, value, bound } = grade;
  const how = value <= bound ? ', which is optimal' : `; ${standard(grade)}`;
  return [` This is a legal answer. ${measure}: ${grouped(value)}${how}.`];
}

export function figuresOf(grade: Grade): Figure[] {
  const { complete, progress, measure, value, bound, score, helped, refused, hints } = grade;
  return [
    {
      label: 'Score',
      value: complete ? `${percent(score)}%` : '–',
      quality: complete
        ? helped > 0
          ? `helped in ${counted(helped, 'move')}`
          : undefined
        : progress,
      help: 'The best known value over yours, times the share of the moves that were your own',
    },
    {
      label: complete ? measure : `${measure} so far`,
      value: grouped(value),
      quality: complete && value <= bound ? 'optimal' : standard(grade),
      help: 'Less is better, and any legal answer is accepted',
    },
    {
      label: 'Illegal moves',
      value: grouped(refused),
      help: 'They change nothing, and cost no points',
    },
    { label: 'Hints', value: grouped(hints), help: 'A move that a hint gave away is not your own' },
  ];
}

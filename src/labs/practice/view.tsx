import { lazy, type ReactNode } from 'react';
import { attemptKey, attemptOf } from '../exercises';
import { plainText } from '../sentence';
import type { StageProps } from '../view';
import { withMove } from './attempt';
import type { PracticeData } from './data';
import { FreshExercise } from './FreshExercise';
import type { BoardModule } from './game';
import { MoveBar } from './MoveBar';
import './practice.css';

export { tell } from './story';

const BOARDS = Object.fromEntries(
  Object.entries(import.meta.glob<BoardModule>('../*/practice/*/Board.tsx')).map(([path, load]) => [
    path,
    lazy(async () => ({ default: (await load()).Board })),
  ]),
);

export function Stage(props: StageProps<PracticeData>): ReactNode {
  const { output, move, settings, changeSettings, goToMove, handOff } = props;
  const { lab, kind, task, board, turns, canUndo, grade } = output.data;
  const Board = BOARDS[`../${lab}/practice/${kind}/Board.tsx`];
  const attempt = attemptOf(settings, kind);
  const { state, subject, kind: what } = turns[move];
  const isPast = move < turns.length - 1;
  // A move is made on the last state, so a gesture on an earlier one only leads there.
  const play = (made: string): void =>
    isPast ? goToMove(Infinity) : changeSettings({ [attemptKey(kind)]: withMove(attempt, made) });
  return (
    <div className="practice" data-turn={what}>
      <section className="card practice-bar" aria-label="Exercise">
        <p className="task">{plainText(task)}</p>
        {isPast ? (
          <div className="practice-tools">
            This is an earlier move.
            <button onClick={() => goToMove(Infinity)}>Go on from the last one</button>
          </div>
        ) : (
          <MoveBar
            {...{ lab, kind, play, canUndo }}
            complete={grade.complete}
            restart={attempt ? () => changeSettings({ [attemptKey(kind)]: '' }) : undefined}
          >
            {handOff && <FreshExercise {...{ lab, kind, handOff }} />}
          </MoveBar>
        )}
      </section>
      <Board {...{ board, state, subject, play }} refused={what === 'refused'} />
    </div>
  );
}

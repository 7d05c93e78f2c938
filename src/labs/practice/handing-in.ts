/** For exercises in which every state is an answer, so that the student says when to stop. */
import { say } from '../sentence';
import type { Game } from './game';

export const DONE = 'done';

export interface Open {
  readonly handedIn?: boolean;
}

/** Adds the move `done`. A further move takes the answer back. */
export function withDone<Board, State extends Open>(game: Game<Board, State>): Game<Board, State> {
  const first = game.standing(game.start).value;
  const standing: typeof game.standing = (state) => {
    const own = game.standing(state);
    return { ...own, complete: own.complete || !!state.handedIn };
  };
  return {
    ...game,
    standing,
    play: (state, move) => {
      if (move.toLowerCase() !== DONE) return game.play({ ...state, handedIn: false }, move);
      const { complete, value } = standing(state);
      if (complete) return { sentence: ['this answer is handed in already.'] };
      if (value >= first)
        return { sentence: say`an answer must improve on the ${first} of the start.` };
      return { state: { ...state, handedIn: true }, sentence: ['You stop here.'] };
    },
  };
}

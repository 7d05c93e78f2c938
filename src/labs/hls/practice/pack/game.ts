/** Packing values into registers by their lifetimes. A move is `t3 in r2`. */
import type { GameModule } from '../../../practice/game';
import { placingGame } from '../placing';
import { posedOn } from '../posed';
import { problemIn, sharedOf, sharingRules } from '../sharing-rules';

const TASK =
  'Put the values in as few registers as possible. Two that are alive together cannot share.';

export const pose: GameModule['pose'] = (design, context) =>
  posedOn(design, context, {}, ({ data, ...shown }) => {
    const board = sharedOf(data, 'values');
    const problem = problemIn(board);
    return placingGame(sharingRules(data, board), { ...shown, task: [TASK], problem, board });
  });

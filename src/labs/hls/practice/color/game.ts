/** Coloring the conflict graph of the values. A color is a register, and a move is `t3 in r2`. */
import { counted } from '../../../../engine/core/words';
import type { GameModule } from '../../../practice/game';
import { placingGame, type Rules } from '../placing';
import { posedOn } from '../posed';
import { problemIn, saturationRank, sharedOf, sharingRules } from '../sharing-rules';

const TASK =
  'Color every vertex, so that no edge has one color at both ends. Use as few colors as possible.';

export const pose: GameModule['pose'] = (design, context) =>
  posedOn(design, context, {}, ({ data, ...shown }) => {
    const board = sharedOf(data, 'values');
    const usual = sharingRules(data, board);
    const rules: Rules = {
      ...usual,
      words: { ...usual.words, place: 'color', answer: 'coloring' },
      measure: 'Colors',
      amount: (value) => counted(value, 'color'),
      faultOf: (places) => {
        const fault = usual.faultOf(places);
        return fault && `${fault}, which is why an edge joins them`;
      },
      rank: (entry, places) => saturationRank(board, entry, places),
    };
    return placingGame(rules, { ...shown, task: [TASK], problem: problemIn(board), board });
  });

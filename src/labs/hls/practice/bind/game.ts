/** Binding scheduled operations to units. A move is `v3 on mul2`. */
import type { GameModule } from '../../../practice/game';
import type { HlsData } from '../../data';
import { placingGame } from '../placing';
import { posedOn } from '../posed';
import type { Shared } from '../sharing';
import { problemIn, sharedOf, sharingRules } from '../sharing-rules';

export interface BindBoard {
  readonly shared: Shared;
  readonly data: HlsData;
}

const TASK =
  'The steps are given. Put every operation on a unit of its class. Use as few units as possible.';

export const pose: GameModule['pose'] = (design, context) =>
  posedOn(design, context, {}, ({ data, ...shown }) => {
    const shared = sharedOf(data, 'operations');
    return placingGame<BindBoard>(sharingRules(data, shared), {
      ...shown,
      task: [TASK],
      problem: problemIn(shared),
      board: { shared, data },
    });
  });

/** What the gates and the proof share: the datapath run on terms, or the reason why it is not. */
import { Budget, type Deadline } from '../../../engine/core/budget';
import { MOST_MOVES } from '../../../engine/core/moves';
import { type Design, execute, type Execution } from '../../../engine/rtl/proof/execution';
import { homesOf } from '../../../engine/rtl/proof/homes';
import { formsOf } from '../../../engine/rtl/proof/forms-of';
import type { NormalForms } from '../../../engine/rtl/proof/normal-form';
import { OutOfWork } from '../../../engine/rtl/proof/terms';
import { isStraight } from '../../../engine/rtl/proof/unroll';
import type { Synthesis } from '../../../engine/synthesize';
import type { Telling } from '../../lab';
import type { Declined } from '../data';
import { placesOf } from '../marks';
import type { Behavior } from '../source';

const WORK = 60_000_000;

export interface Unrolling {
  readonly design: Design;
  readonly execution: Execution;
  readonly forms: NormalForms;
}

/**
 * A study's moves in words, from move 0 on. The job writes them, so that their prose is not among
 * the scripts that the first picture waits for.
 */
export interface Told {
  readonly tellings: readonly Telling[];
  readonly total: number;
}

export function told<Move>(
  first: Telling,
  moves: readonly Move[],
  tell: (move: Move) => Telling,
): Told {
  return { tellings: [first, ...moves.slice(0, MOST_MOVES).map(tell)], total: moves.length };
}

export function designOf(behavior: Behavior, synthesis: Synthesis): Design | Declined {
  const { program, rangeOf } = behavior;
  const { datapath } = synthesis;
  if (!program || !rangeOf)
    return { declined: 'A DOT graph has no values, so there is nothing to build or to prove.' };
  if (!isStraight(datapath)) {
    return {
      declined:
        'The controller runs a loop, so this datapath cannot be unrolled: it is tested, not proved. ' +
        'Gates and proofs cover branches, state, and loops with a constant count. ' +
        'Give the loop a constant count, or enter its body alone.',
    };
  }
  const homes = homesOf(program, synthesis, placesOf(synthesis).values, rangeOf);
  return { program, datapath, homes };
}

/** `tooLarge` is the answer if the work passes its bounds. */
export function withUnrolling<Study>(
  design: Design | Declined,
  deadline: Deadline,
  tooLarge: string,
  work: (unrolling: Unrolling) => Study,
): Study | Declined {
  if ('declined' in design) return design;
  try {
    const execution = execute(design, new Budget(deadline.explicit ? Infinity : WORK, deadline));
    return work({ design, execution, forms: formsOf(design, execution) });
  } catch (error) {
    if (error instanceof OutOfWork) return { declined: tooLarge };
    throw error;
  }
}

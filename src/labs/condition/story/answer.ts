import type { Attempt } from '../../../engine/condition/analyze';
import { sizeOf } from '../../../engine/condition/box';
import { SIDES } from '../../../engine/condition/witnesses';
import { counted, grouped, listed } from '../../../engine/core/words';
import type { Sentence, Telling } from '../../lab';
import { say } from '../../sentence';
import { answerText } from '../answer';
import type { ConditionData } from '../data';
import { countText, pointsText, pointText, shareText } from '../words';
import { ANSWER } from './pseudocode';

const LINES: Record<Attempt['method'], number> = {
  form: 0,
  boxes: 0,
  lines: 1,
  count: 2,
  sat: 3,
  gates: 3,
  bdd: 4,
};

function tallyOf({ points }: Attempt): string {
  const rest = points.unknown > 0n ? `, which leaves ${countText(points.unknown)} unknown` : '';
  return `${pointsText(points.true)} ${points.true === 1n ? 'is' : 'are'} true and ${countText(points.false)} false${rest}`;
}

function tellSearch(data: ConditionData, attempt: Extract<Attempt, { method: 'sat' }>): Sentence {
  const { side, outcome, witnesses } = attempt;
  const point = witnesses[side];
  const effort = `after ${counted(attempt.conflicts, 'conflict')}`;
  if (point) return say`The SAT solver finds a ${side} point ${effort}: ${pointText(data, point)}.`;
  return outcome === 'unsatisfiable'
    ? say`Boxes cannot decide, so the condition becomes gates. The SAT solver proves ${effort} that no point is ${side}.`
    : say`The SAT solver runs out of work ${effort}, with neither a ${side} point nor a proof that there is none.`;
}

export function tellAttempt(data: ConditionData, at: number): Sentence {
  const { attempts, cells, dag } = data;
  const attempt = attempts[at];
  const size = sizeOf(dag.domain);
  switch (attempt.method) {
    case 'form':
      return say`The normal form decides: the condition is ${cells[0].truth} on the whole domain.`;
    case 'boxes':
      return say`The normal form does not decide. ${counted(cells.length, 'box settles', 'boxes settle')} ${shareText(size - attempt.points.unknown, size)} of the domain: ${tallyOf(attempt)}.`;
    case 'lines': {
      const missing = SIDES.filter((side) => !attempts[at - 1].witnesses[side]);
      const found = missing.flatMap((side) => {
        const point = attempt.witnesses[side];
        return point ? `a ${side} point at ${pointText(data, point)}` : [];
      });
      return say`No box is ${missing.join(' or ')}, so lines are searched, with all variables but one fixed. They show ${listed(found) || 'no such point'}.`;
    }
    case 'count':
      return attempt.isBegun
        ? say`The unknown boxes are cut further without being kept, and straight borders are counted by formula: ${tallyOf(attempt)}.`
        : say`Random walks into the unknown boxes show that counting them out would take more work than is allowed.`;
    case 'sat':
      return tellSearch(data, attempt);
    case 'gates':
      return say`As gates the condition would need about ${grouped(Math.round(attempt.gates))}, too many for the SAT solver or a BDD.`;
    default:
      return attempt.nodes
        ? say`The BDD of the condition’s gates has ${counted(attempt.nodes, 'node')}, and counts exactly: ${tallyOf(attempt)}.`
        : say`The BDD of the condition’s gates outgrows its limit, so it counts nothing.`;
  }
}

export function tellAnswer(data: ConditionData, move: number): Telling {
  const { attempts } = data;
  if (move > attempts.length) return { sentence: [answerText(data)], code: ANSWER, lines: [5] };
  if (move > 0) {
    const lines = [LINES[attempts[move - 1].method]];
    return { sentence: tellAttempt(data, move - 1), code: ANSWER, lines };
  }
  const sentence = say`The methods are tried from cheap to dear, until every point is counted or the work runs out.`;
  return { sentence, code: ANSWER, lines: [] };
}

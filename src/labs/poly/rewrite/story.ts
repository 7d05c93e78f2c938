import { counted, listed } from '../../../engine/core/words';
import { rangeText } from '../../../engine/poly/approximate/approximate';
import { prettyText } from '../../../engine/poly/print';
import type { RewriteName } from '../../../engine/poly/rewrite/rewrites';
import type { Mention, Output, Sentence, Telling } from '../../lab';
import { say } from '../../sentence';
import { figureText, nameSubject } from '../pictures/drawing';
import { type Approximating, type RewriteData, type Rewriting, rungAt, type Scene } from './data';
import { REWRITE_TITLES } from './part';
import { REWRITE_CODE, SERIES_CODE } from './pseudocode';
import { callText, costText, errorText, SERIES_TITLES } from './words';

const AIMS: Readonly<Record<RewriteName, string>> = {
  expand: 'Expansion writes each output as a sum of products',
  factor: 'Factoring looks for products, in the whole and then in its parts',
  horner: 'Horner’s form takes one variable at a time out of the terms that have it',
  height: 'Tree-height reduction regroups the operations so that more of them run at once',
  eliminate:
    'Elimination writes out the lines that others use, so that no output waits for another',
  substitute: 'Substitution writes one line in terms of another, where that costs less',
  share: 'Sharing computes once what is written twice',
};

const IDLE_REASONS: Readonly<Record<RewriteName, string>> = {
  expand: 'each output is already a sum of products',
  factor: 'no factor was found',
  horner: 'no variable is in two terms',
  height: 'no regrouping that it tries is faster',
  eliminate: 'no line uses another',
  substitute: 'no line gets cheaper by using another',
  share: 'nothing is computed twice',
};

const GROUPINGS = {
  constant: 'Without its constant it factors',
  variables: 'Its terms fall into groups with no variable in common',
  degree: 'Its terms of equal degree factor',
  divisor: 'Some of its terms have a common divisor',
} as const;

function mention(name: string): Mention {
  return { text: name, subject: nameSubject(name) };
}

function tellEnd(scene: Extract<Scene, { kind: 'done' }>): Sentence {
  const { rewrite, frame, moves, skipped } = scene;
  const title = REWRITE_TITLES[rewrite];
  if (moves === 0)
    return say`${title} makes no move, since ${IDLE_REASONS[rewrite]}: ${costText(frame.cost)}.`;
  const rest = skipped > 0 ? `, the last ${counted(skipped, 'move')} not shown` : '';
  return say`${title} ends after ${counted(moves, 'move')}${rest}, with ${costText(frame.cost)}.`;
}

/** The sentence, and the lines of the pseudocode. */
function tellScene(scene: Scene): [Sentence, number[]] {
  if (scene.kind === 'done') return [tellEnd(scene), []];
  const [before, after] = [{ text: scene.before }, { text: scene.after }];
  const isExpanding = scene.rewrite === 'expand';
  switch (scene.kind) {
    case 'multiply-out':
      return [say`Multiplied out, ${before} is ${after}.`, [isExpanding ? 2 : 0]];
    case 'collect':
      return [say`With like terms added up, ${before} is ${after}.`, [isExpanding ? 3 : 0]];
    case 'factorize':
      return [say`${before} is the product ${after}.`, [1, 2]];
    case 'group':
      return [say`${GROUPINGS[scene.by]}, so ${before} becomes ${after}.`, [3]];
    case 'pull-out':
      return [
        say`${mention(scene.variable)} comes out of the terms of ${before} that have it, which gives ${after}.`,
        scene.rewrite === 'factor' ? [3] : [1, 2],
      ];
    case 'balance': {
      const [old, now] = scene.times.map(figureText);
      return [
        say`With the earliest operands joined first, ${after} is ready at ${now} instead of ${old}.`,
        [0, 1],
      ];
    }
    case 'distribute': {
      const [old, now] = scene.times;
      const gain =
        now < old
          ? `ready at ${figureText(now)} instead of ${figureText(old)}`
          : 'no earlier yet, but lets the next move gain';
      return [
        say`The latest product is multiplied out, so that it need not wait for its sum: ${after} is ${gain}.`,
        [2, 3],
      ];
    }
    case 'eliminate':
      return [
        say`${mention(scene.name)} is replaced by its formula, ${after}.`,
        [isExpanding ? 0 : 1],
      ];
    case 'substitute':
      return [
        say`In terms of ${{ text: listed(scene.names), subject: nameSubject(scene.names[0]) }}, ${before} is ${after}, which costs less.`,
        [1, 2],
      ];
    default:
      return [
        say`${after} is needed ${scene.uses === 2 ? 'twice' : `${scene.uses} times`}, so it is computed once, as ${mention(scene.name)}.`,
        [1, 2, 3],
      ];
  }
}

function tellRewriting({ sequence, before, scenes }: Rewriting, move: number): Telling {
  if (move === 0) {
    return {
      sentence: say`As written, the source has ${costText(before.cost)}. ${AIMS[sequence[0]]}.`,
      code: REWRITE_CODE[sequence[0]],
    };
  }
  const scene = scenes[move - 1];
  const [sentence, lines] = tellScene(scene);
  return { sentence, lines, code: REWRITE_CODE[scene.rewrite] };
}

function tellApproximating(study: Approximating, move: number): Telling {
  const { calls, options } = study;
  if (calls.length === 0) return { sentence: say`The source calls no function.` };
  const { call, degree } = rungAt(study, move);
  const { chosen, ladders } = calls[call];
  const code = SERIES_CODE[options.series];
  const name = { text: callText(chosen) };
  const range = `${prettyText(rangeText(chosen))}${chosen.isRangeAssumed ? ', which is assumed' : ''}`;
  if (degree < 0) {
    const sentence = say`The argument of ${name} lies in ${range}. A ${SERIES_TITLES[options.series]} polynomial will stand for it there.`;
    return { sentence, code, lines: [0] };
  }
  const [error, last] = [degree, Math.max(0, degree - 1)].map(
    (at) => ladders[options.series][at].error,
  );
  const start =
    options.series === 'taylor'
      ? `its value at ${prettyText(String(chosen.center))}`
      : 'its mean over the Chebyshev points';
  const change =
    error === last
      ? `leaves the largest sampled error at ${errorText(error)}`
      : `${error < last ? 'lowers' : 'raises'} the largest sampled error from ${errorText(last)} to ${errorText(error)}`;
  const sentence =
    degree === 0
      ? say`At degree 0, ${name} is ${start}, which is off by up to ${errorText(error)} on ${range}.`
      : say`For ${name}, the term of degree ${degree} ${change}.`;
  return { sentence, code, lines: [2, 3] };
}

export function tell({ data }: Output<RewriteData>, stage: string, move: number): Telling {
  if (stage === 'rewrite' && data.rewriting) return tellRewriting(data.rewriting, move);
  return data.approximating ? tellApproximating(data.approximating, move) : { sentence: [] };
}

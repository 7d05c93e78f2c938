/** The problem and its answer in words. The moves between them are told by their chapter's file. */
import { constantValue, isZero } from '../../../engine/algebra/polynomial';
import { clipped, counted, listed } from '../../../engine/core/words';
import type { Output, Sentence, Telling } from '../../lab';
import { say } from '../../sentence';
import { tellBasis } from './basis/story';
import { type AlgebraData, type Answer, type Chapter, placeOf, type Study } from './data';
import { tellDivision } from './division/story';
import { tellFactor } from './factor/story';
import { tellSort } from './sort/story';
import { isComplete, pretty } from './words';

function namesOf({ given, eliminated }: Study): Record<'first' | 'rest' | 'all' | 'gone', string> {
  const names = given.map(({ name }) => clipped(name, 24));
  return {
    first: names[0],
    rest: listed(names.slice(1), 'and', 4),
    all: listed(names, 'and', 4),
    gone: listed(eliminated, 'or', 4),
  };
}

function tellProblem(study: Study): string {
  const { first, rest, all, gone } = namesOf(study);
  return {
    order: `A term order says which term of a polynomial leads. The terms of ${all} are to be sorted.`,
    divide: `${first} is to be divided by ${rest}. The divisors are tried in that order.`,
    basis: `Wanted: a Gröbner basis for ${all}. Its leading terms divide those of everything in the ideal.`,
    member: `Is ${first} a combination of ${rest}? Its remainder by a Gröbner basis of their ideal decides.`,
    simplify: `${first} is to be simplified by the side relations, each written as a polynomial that is 0. The answer is its remainder by their Gröbner basis.`,
    eliminate: `What follows from ${all} without ${gone || 'any variable'}? A Gröbner basis shows it, in an order that puts what must go first.`,
    gcd: `The LCM of f and g is what is left of t·f and (1 − t)·g when t is eliminated. Their GCD is f·g divided by it.`,
    factor: `${all}: each is split until no factor can be split further.`,
  }[study.operation];
}

function answerText(study: Study, { polynomials, factored = [], isMember }: Answer): string {
  const { first, rest, gone } = namesOf(study);
  const last = polynomials.at(-1)?.polynomial;
  const size = counted(polynomials.length, 'polynomial');
  if (last && constantValue(last) && ['basis', 'eliminate'].includes(study.operation))
    return 'The basis is 1: the polynomials have no common root, even in a larger field.';
  switch (study.operation) {
    case 'order':
      return 'All terms are in order, the leading one first.';
    case 'divide':
      return last && !isZero(last)
        ? `${first} is the sum of each quotient times its divisor, plus the remainder ${pretty(last)}.`
        : `${first} is the sum of each quotient times its divisor, with no remainder.`;
    case 'basis':
      return `No pair is left. Made monic and numbered anew from G1, the reduced basis has ${size}; in this order the ideal has no other.`;
    case 'member':
      if (!isMember) return `The remainder is not 0, so ${first} is not in the ideal.`;
      return last
        ? `The remainder is 0, so ${first} is in the ideal: it is the sum of ${rest}, each times its cofactor h.`
        : `The remainder is 0, so ${first} is in the ideal. Its cofactors were too large to work out.`;
    case 'simplify':
      return `Where the relations hold, ${first} equals ${last && pretty(last)}.`;
    case 'eliminate':
      return last
        ? `The basis has ${size} without ${gone}. Whatever else follows without ${gone} is a combination of what is listed.`
        : `Nothing follows without ${gone || 'a variable'}: no polynomial of the basis is free of what must go.`;
    case 'gcd':
      return `Up to a constant factor, the GCD is ${pretty(polynomials[0].polynomial)}.`;
    default: {
      const count = counted(factored.flatMap(({ factors }) => factors).length, 'distinct factor');
      return isComplete(study)
        ? `The factorization is complete, with ${count}.`
        : `The factorization has ${count} so far. Not every one is known to be irreducible.`;
    }
  }
}

export function tellAnswer(study: Study): Sentence {
  if (!study.answer) return say`The work stopped at its limit, before there was an answer.`;
  return say`${answerText(study, study.answer)}`;
}

function tellChapter(chapter: Chapter, made: number): Telling {
  if (chapter.kind === 'sort') return tellSort(chapter, made);
  if (chapter.kind === 'division') return tellDivision(chapter, made);
  return chapter.kind === 'basis' ? tellBasis(chapter, made) : tellFactor(chapter, made);
}

export function tell({ data }: Output<AlgebraData>, stage: string, move: number): Telling {
  const { study, phase, chapter, made } = placeOf(data, stage, move);
  const telling = chapter && tellChapter(chapter, made);
  if (telling && phase === 'chapter') return telling;
  const sentence = phase === 'answer' ? tellAnswer(study) : say`${tellProblem(study)}`;
  return { sentence, code: telling?.code };
}

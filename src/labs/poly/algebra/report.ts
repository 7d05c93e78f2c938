import { fractionText } from '../../../engine/algebra/fraction';
import { inputText } from '../../../engine/algebra/print';
import type { Output } from '../../lab';
import { plainText } from '../../sentence';
import type { AlgebraData, Answer, Factored, Study } from './data';
import { tellAnswer } from './story';
import { answerLines, orderText } from './words';

function factorsJson({ unit, factors }: Factored): object {
  return {
    unit: fractionText(unit),
    factors: factors.map(({ polynomial, multiplicity, isIrreducible }) => ({
      polynomial: inputText(polynomial),
      multiplicity,
      irreducible: isIrreducible,
    })),
  };
}

function answerJson({ operation, eliminated }: Study, answer: Answer): object {
  const { polynomials, factored = [], isMember } = answer;
  const texts = polynomials.map(({ polynomial }) => inputText(polynomial));
  switch (operation) {
    case 'order':
      return { sorted: Object.fromEntries(polynomials.map(({ name }, at) => [name, texts[at]])) };
    case 'divide':
      return { quotients: texts.slice(0, -1), remainder: texts.at(-1) };
    case 'basis':
      return { basis: texts };
    case 'member':
      return isMember
        ? { verdict: 'proved', remainder: '0', cofactors: texts.length > 0 ? texts : null }
        : { verdict: 'refuted', remainder: texts[0] };
    case 'simplify':
      return { simplified: texts[0] };
    case 'eliminate':
      return { eliminated, relations: texts };
    case 'gcd':
      return { gcd: texts[0], lcm: texts[1] };
    default:
      return { factored: Object.fromEntries(factored.map((f) => [f.name, factorsJson(f)])) };
  }
}

export function toJson({ data }: Output<AlgebraData>): Record<string, unknown> {
  const jsonOf = (study: Study): object => {
    const { ring, counts, answer, operation } = study;
    const { divided, vanished, coprime, chain, waiting } = counts ?? {};
    return {
      variables: ring.variables,
      characteristic: ring.characteristic,
      ...(counts && { pairs: { divided, vanished, coprime, chain, waiting } }),
      ...(operation === 'member' && { verdict: 'unknown' }),
      ...(answer && answerJson(study, answer)),
    };
  };
  return Object.fromEntries(data.studies.map(jsonOf).flatMap(Object.entries));
}

export function toText({ data }: Output<AlgebraData>): string[] {
  return data.studies.flatMap((study) => [
    `Term order: ${orderText(study.ring)}`,
    plainText(tellAnswer(study)),
    ...answerLines(study).map((line) => `  ${line}`),
  ]);
}

export function faults(): string[] {
  return [];
}

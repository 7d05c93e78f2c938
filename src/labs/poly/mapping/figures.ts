/** The figures and the notes of a mapping. */
import { greatest } from '../../../engine/core/arrays';
import { grouped, listed } from '../../../engine/core/words';
import { rangeText } from '../../../engine/poly/approximate/approximate';
import type { Costs } from '../../../engine/poly/mapping/network';
import type { Figure } from '../../lab';
import { figureText } from '../pictures/drawing';
import type { MappingData } from './data';
import { accuracyText, matchText, pretty, sizeText } from './words';

const MOST_NOTED = 3;

const ABOUT: Readonly<Record<keyof Costs, readonly [label: string, help: string]>> = {
  components: ['Components', 'Instances of the library’s components'],
  area: ['Area', 'Of all the components'],
  delay: ['Delay', 'Along the critical path'],
  power: ['Power', 'Of all the components'],
  pdp: ['PDP', 'The product of power and delay'],
};

export function isOptimal({ chosen, goal, lowerBound }: MappingData): boolean {
  return chosen.costs[goal] <= lowerBound;
}

export function figuresOf(data: MappingData): Figure[] {
  const { goal, limits, chosen, plain, lowerBound, accuracy, approximations } = data;
  const textOf = (value: number): string =>
    Number.isInteger(value) ? grouped(value) : figureText(value);
  const shown = new Set<keyof Costs>(['components', 'area', 'delay', goal]);
  if (limits.pdp !== undefined) shown.add('pdp');
  const figures = [...shown].map((figure): Figure => {
    const [label, help] = ABOUT[figure];
    const bound = isOptimal(data) ? 'optimal' : `at least ${textOf(lowerBound)}`;
    const asPlain = textOf(plain.costs[figure]);
    return {
      label,
      value: textOf(chosen.costs[figure]),
      quality: figure === goal ? bound : `plain ${asPlain}`,
      help: `${help}. With an adder or a multiplier for each operation as it is written: ${asPlain}`,
    };
  });
  const errors = [...approximations, ...(accuracy ? [accuracy] : [])].map(({ error }) => error);
  if (errors.length === 0) return figures;
  const help = 'The largest of an inexact match or an approximation, on its range. It is no bound';
  return [
    ...figures,
    { label: 'Error', value: sizeText(greatest(errors)), quality: 'sampled', help },
  ];
}

function assumedNote({ chosen: { network }, goal, limits }: MappingData): string[] {
  const countsPower = goal === 'power' || limits.pdp !== undefined;
  const names = new Set(
    network.instances.flatMap(({ component: { name, assumed } }) =>
      assumed.some((figure) => countsPower || figure !== 'power') ? name : [],
    ),
  );
  return names.size > 0 ? [`The figures of ${listed([...names], 'and', 5)} are assumed.`] : [];
}

export function notesOf(data: MappingData): string[] {
  const { matches, accuracy, approximations } = data;
  const distinct = [...new Set(matches.map(matchText))].slice(0, MOST_NOTED);
  const sentences = [
    ...(accuracy ? [`${distinct.join('; ')}. ${accuracyText(accuracy)}.`] : []),
    ...approximations
      .slice(0, MOST_NOTED)
      .map(
        (fit) =>
          `The library has no ${fit.fn}. A polynomial of degree ${fit.coefficients.length - 1} stands for it, within ${sizeText(fit.error)} for ${pretty(fit.argument, 40)} in ${rangeText(fit)}.`,
      ),
    ...assumedNote(data),
  ];
  return sentences.length > 0 ? [sentences.join(' ')] : [];
}

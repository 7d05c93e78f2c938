/** The phrases that sentences, pictures and the report share. */
import { clipped, counted, listed } from '../../../engine/core/words';
import { rangeText } from '../../../engine/poly/approximate/approximate';
import { exprOf } from '../../../engine/poly/expand';
import type { Accuracy, InexactMatch } from '../../../engine/poly/mapping/accuracy';
import type { Goal } from '../../../engine/poly/mapping/goals';
import { LIMITED, type Limits } from '../../../engine/poly/mapping/limits-model';
import type { Costs } from '../../../engine/poly/mapping/network';
import { exprText, prettyText } from '../../../engine/poly/print';
import { figureText } from '../pictures/drawing';
import type { Equation } from './data';

export const GOAL_WORDS: Readonly<Record<Goal, string>> = {
  components: 'fewest components',
  delay: 'least delay',
  area: 'least area',
  power: 'least power',
};

export function pretty(text: string, most: number): string {
  return clipped(prettyText(text), most);
}

/** "3 components", "delay 2.35". */
export function amountText(figure: keyof Costs, value: number): string {
  if (figure === 'components') return counted(value, 'component');
  return `${figure === 'pdp' ? 'power-delay product' : figure} ${figureText(value)}`;
}

export function costsText(costs: Costs, goal?: Goal): string {
  const figures = ['components', 'area', 'delay', ...(goal === 'power' ? [goal] : [])] as const;
  return figures.map((figure) => amountText(figure, costs[figure])).join(', ');
}

export function limitsText(limits: Limits): string {
  const amounts = LIMITED.flatMap((figure) => {
    const most = limits[figure];
    return most === undefined ? [] : amountText(figure, most);
  });
  return listed(amounts);
}

export function valueText({ polynomial, length, fn }: Equation): string {
  const text = exprText(exprOf(polynomial)) + (length > polynomial.terms.length ? ' + …' : '');
  return fn ? `${fn}(${text})` : text;
}

export function sizeText(error: number): string {
  return String(Number(error.toPrecision(2)));
}

export function matchText(match: InexactMatch): string {
  const { fn, degree, error } = match;
  return `${fn} replaces its series of degree ${degree}, within ${sizeText(error)} on ${rangeText(match)}`;
}

export function accuracyText({ error, free, radius }: Accuracy): string {
  const names = listed(
    free.map((name) => clipped(name, 20)),
    'and',
    4,
  );
  const where =
    free.length === 0 ? 'on the given ranges' : `with ${names} in [-${radius}, ${radius}]`;
  return `The outputs are within ${sizeText(error)} ${where}`;
}

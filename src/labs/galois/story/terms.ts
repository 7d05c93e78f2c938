/** The transpositional method in words. */
import { counted, listed } from '../../../engine/core/words';
import { trinomialClass } from '../../../engine/galois/formulas';
import type { Step } from '../../../engine/galois/method';
import { cyclesOf, termsIn } from '../../../engine/galois/methods/terms';
import type { TermsPlan } from '../../../engine/galois/methods/transpositional';
import { Modulus } from '../../../engine/galois/modulus';
import type { Mention, Sentence } from '../../lab';
import { say } from '../../sentence';
import type { GaloisData } from '../data';
import { subjectOf } from '../naming';
import { powerText, sumText } from '../words';

const MOST_CYCLES = 5;

export function introduceTerms(
  { polynomial, degree, taps }: GaloisData,
  plan: TermsPlan,
): Sentence {
  const start = 'The products are gathered by i + j into terms, and whole terms are shared.';
  if (plan.positions)
    return say`Here ${powerText(degree + 1)} = 1, so the normal basis of x is x, …, ${powerText(degree)} in another order. ${start}`;
  if (taps.length === degree)
    return say`Modulo an all-one polynomial ${powerText(degree + 1)} = 1. ${start}`;
  const kind = trinomialClass(new Modulus(polynomial));
  return say`This trinomial has n = ${taps[1]}, ${kind ? `which is the class ${kind}` : 'in none of the thesis’s five classes, but the same equations hold'}. ${start}`;
}

export function tellTerms(data: GaloisData, plan: TermsPlan, { kind, index }: Step): Sentence {
  const { degree, taps, netlist } = data;
  const mention = (text: string): Mention => ({
    text,
    subject: subjectOf(netlist, plan.nets[text]),
  });
  const added = (names: readonly string[]): Sentence =>
    names.flatMap((name, at) => say`${at > 0 ? ' + ' : ''}${mention(name)}`);
  if (kind === 'shuffle')
    return say`Coordinate i stands for x to the power 2ⁱ, so it moves to position 2ⁱ − 1 modulo ${degree + 1}: to ${listed((plan.positions ?? []).map(String), 'and', 11)}. That is only wiring.`;
  if (kind === 'group') {
    const { name, parts } = plan.groups[index];
    return say`${mention(name)} = ${added(parts)}, because ${mention(parts[1])} overflows again as it folds and lands on ${mention(parts[0])}. The group is built once and used twice.`;
  }
  if (kind === 'output') {
    const parts = plan.sums[index];
    const lost = plan.cancelled?.[index];
    const reason = lost
      ? say`${mention(lost)} arrives twice and cancels.`
      : taps.length === degree
        ? say`Every bit shares ${mention(parts[0])}.`
        : say`${parts.length > 2 ? 'The two shallowest are added first.' : ''}`;
    const last = parts[parts.length - 1];
    const inside = termsIn(plan, last);
    const group = inside.length > 1 ? `, where ${last} is the group ${sumText(inside, 4)}` : '';
    return say`Bit ${index} of the product is ${added(parts)}${group}. ${reason}`;
  }
  const term = plan.terms[index];
  const cycles = cyclesOf(term, degree);
  const texts = cycles.map((cycle) => `(${cycle.join(',')})`);
  const written = (
    texts.length > MOST_CYCLES ? [...texts.slice(0, 2), '…', texts.at(-1)] : texts
  ).join('');
  const pairs = cycles.filter((cycle) => cycle.length === 2);
  const [i, j] = pairs.at(0) ?? cycles[0];
  const meaning =
    j === undefined
      ? `The cycle (${i}) is the product at row ${i} and column ${i}.`
      : `It has ${counted(pairs.length, 'transposition')}: (${i},${j}) adds a product and its mirror image, which has four inputs and fits one LUT.`;
  return say`${mention(term.name)} = ${written} gathers i + j = ${listed(term.diagonals.map(String), 'or')}; the thesis calls it ${term.alias}. ${meaning}`;
}

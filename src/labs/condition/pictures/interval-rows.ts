/** The interval of each part of a simple condition on one box, in the order of evaluation. */
import { isOperator, OPERATOR_SIGNS } from '../../../engine/behavior/operators';
import { hull, type Range } from '../../../engine/behavior/ranges';
import type { Box } from '../../../engine/condition/box';
import { coneOf, type Dag, type Leaf } from '../../../engine/condition/dag';
import { Judge } from '../../../engine/condition/judge';
import { clipped } from '../../../engine/core/words';
import type { Term } from '../../../engine/rtl/proof/terms';
import { numberText } from '../words';
import type { Section } from './window';

const MOST_CHARACTERS = 60;
/** How tightly an operator binds. All others are always bracketed. */
const BINDING: Partial<Record<Term['kind'], number>> = {
  add: 1,
  sub: 1,
  mul: 2,
  neg: 3,
  not: 3,
  convert: 3,
  variable: 4,
  constant: 4,
};

export interface IntervalRow {
  readonly text: string;
  readonly values: Range;
  /** Holds `values`, and what the part takes on all that is in sight. */
  readonly scale: Range;
}

function termText(term: Term, [a, b, c]: readonly string[]): string {
  const { kind, type, name = '', range, wraps } = term;
  if (kind === 'constant') return numberText(range[0]);
  if (kind === 'convert') return wraps ? `(${type.signed ? '' : 'u'}int${type.bits}_t)${a}` : a;
  if (kind === 'select') return `${a} ? ${b} : ${c}`;
  if (kind === 'mul') return `${a}·${b}`;
  if (!isOperator(kind)) return name;
  return b ? `${a} ${OPERATOR_SIGNS[kind]} ${b}` : OPERATOR_SIGNS[kind] + a;
}

function textsOf(terms: readonly Term[], cone: readonly number[]): string[] {
  const texts: string[] = [];
  for (const id of cone) {
    const { kind, operands } = terms[id];
    const parts = operands.map((operand, at) => {
      const needed = (BINDING[kind] ?? 3) + Number(kind === 'sub' && at === 1);
      return (BINDING[terms[operand].kind] ?? 0) < needed ? `(${texts[operand]})` : texts[operand];
    });
    if (kind === 'mul' && terms[operands[1]].kind === 'constant') parts.reverse();
    texts[id] = clipped(termText(terms[id], parts), MOST_CHARACTERS);
  }
  return texts;
}

/** The last row is the whole difference. */
export function intervalRows(dag: Dag, leaf: Leaf, box: Box, section: Section): IntervalRow[] {
  const { terms } = dag;
  const cone = coneOf(terms, [leaf.difference]);
  const texts = textsOf(terms, cone);
  const judge = new Judge(dag);
  const inSight = box.map((range, axis) =>
    hull([...range, ...(section.window[section.axes.indexOf(axis)] ?? dag.domain[axis])]),
  );
  const isTelling = (id: number): boolean =>
    terms[id].kind !== 'constant' && texts[id] !== texts[terms[id].operands[0]];
  return cone
    .filter((id) => id === leaf.difference || isTelling(id))
    .map((id) => {
      const values = judge.rangeOn(box, id);
      return { text: texts[id], values, scale: hull([...values, ...judge.rangeOn(inSight, id)]) };
    });
}

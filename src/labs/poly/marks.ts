/** What the editor says about the names and the calls in a source. */
import { clipped } from '../../engine/core/words';
import { numberText } from '../../engine/poly/decimal';
import { type Expr, partsOf } from '../../engine/poly/expression';
import { exprText, prettyText } from '../../engine/poly/print';
import type { PolySource } from '../../engine/poly/read';
import type { Mark, Output } from '../lab';
import type { PartInput } from './part';
import { nameSubject } from './pictures/drawing';

const MOST_MARKS = 3000;

/** A few words on each input and each named line. */
export function wordsOf({ lines, inputs, ranges, widths }: PolySource): Output['words'] {
  const described = (name: string, what: string): [string, string] => {
    const range = ranges.findLast(({ of }) => of.kind === 'name' && of.name === name);
    const bits = widths.get(name);
    const within = range ? ` in [${numberText(range.low)}, ${numberText(range.high)}]` : '';
    return [name, `${what}${bits ? ` of ${bits} bits` : ''}${within}`];
  };
  return [
    ...inputs.map((name) => described(name, 'An input')),
    ...lines
      .filter(({ nameSpan }) => nameSpan)
      .map(({ name, expr, isOutput }) => {
        const value = prettyText(clipped(exprText(expr), 120));
        return described(name, `${isOutput ? 'An output' : 'An intermediate value'}, ${value}`);
      }),
  ];
}

export function marksOf({ source, library }: PartInput): Mark[] {
  const words = new Map(wordsOf(source));
  const markOf = (expr: Expr): Mark | [] => {
    const { span } = expr;
    if (span && expr.kind === 'name')
      return {
        span,
        subject: nameSubject(expr.name),
        hover: `${expr.name}: ${words.get(expr.name)}`,
      };
    if (!span || expr.kind !== 'call') return [];
    const component = library.find(({ fn }) => fn === expr.fn);
    const hover = component
      ? `The library has ${expr.fn} as ${component.name}: area ${component.area}, delay ${component.delay}`
      : `The library has no ${expr.fn}, so a polynomial stands for it`;
    return { span, hover };
  };
  return source.lines
    .flatMap(({ name, nameSpan, expr }): Expr[] => [
      { kind: 'name', name, span: nameSpan },
      ...partsOf(expr),
    ])
    .flatMap(markOf)
    .slice(0, MOST_MARKS);
}

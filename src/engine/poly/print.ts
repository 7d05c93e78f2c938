/** Writes formulas in the input syntax. Parentheses keep the nesting of sums and products. */
import { numberText } from './decimal';
import { type Expr, type Form, type Line, signOf } from './expression';

function enclosed(expr: Expr, isNeeded: boolean): string {
  return isNeeded ? `(${exprText(expr)})` : exprText(expr);
}

/** Two signs never meet. */
function afterSign(expr: Expr): string {
  const text = exprText(expr);
  return expr.kind === 'sum' || text.startsWith('-') ? `(${text})` : text;
}

function isPlain(expr: Expr): boolean {
  if (expr.kind === 'number') return /^[\d.]+$/.test(numberText(expr.value));
  return expr.kind === 'name' || expr.kind === 'call';
}

export function exprText(expr: Expr): string {
  switch (expr.kind) {
    case 'number':
      return numberText(expr.value);
    case 'name':
      return expr.name;
    case 'negate':
      return `-${afterSign(expr.operand)}`;
    case 'sum':
      return expr.terms
        .map((term, at) => {
          const { isNegative, size } = signOf(term);
          const sign = at > 0 ? ` ${isNegative ? '-' : '+'} ` : isNegative ? '-' : '';
          return sign ? sign + afterSign(size) : enclosed(size, size.kind === 'sum');
        })
        .join('');
    case 'product':
      return expr.factors
        .map((factor, at) => {
          const leads = at === 0 && (factor.kind === 'number' || factor.kind === 'negate');
          return enclosed(factor, !leads && !isPlain(factor) && factor.kind !== 'power');
        })
        .join('*');
    case 'power':
      return `${enclosed(expr.base, !isPlain(expr.base))}^${expr.exponent}`;
    default:
      return `${expr.fn}(${exprText(expr.argument)})`;
  }
}

export function lineText({ name, expr, isOutput }: Line): string {
  return `${isOutput ? '' : 'let '}${name} = ${exprText(expr)}`;
}

export function formText(form: Form): string {
  return form.map(lineText).join('\n');
}

/** A text in the input syntax, with the signs of print: 3·x² − y. It can still be read back. */
export function prettyText(text: string): string {
  return text
    .replace(/\^(\d+)/g, (_, digits: string) =>
      digits.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]),
    )
    .replaceAll('*', '·')
    .replaceAll('-', '−');
}

/** Warns of what mathematics and C spell alike, but mean differently. */
import type { ExpressionNode, NodeOf } from '../../behavior/c/syntax';
import { COMPARISONS, ORDERINGS } from '../../behavior/operators';
import type { Diagnostic, Span } from '../../core/diagnostics';

type Operation = NodeOf<'operator'>;

const BITWISE = new Set(['and', 'or', 'xor']);

/** Whether a node is an operation with no parentheses around it, which its span would take in. */
function isBare(node: ExpressionNode): node is Operation {
  if (node.kind !== 'operator') return false;
  const { operands, from, to } = node;
  return operands[0].from === from || operands[operands.length - 1].to === to;
}

/** The operand that is written first. */
function firstIn(node: ExpressionNode): ExpressionNode {
  let first = node;
  while (isBare(first) && first.operands.length > 1) [first] = first.operands;
  return first;
}

function warning(message: string, { from, to }: Span): Diagnostic[] {
  return [{ severity: 'warning', message, span: { from, to } }];
}

/** The slips at this operator, without those inside its operands. */
export function slipsIn(node: Operation): Diagnostic[] {
  const { operator, operands } = node;
  if (operands.length !== 2) return [];
  const [left, right] = operands;
  const first = firstIn(right);
  if (operator === 'xor' && first.kind === 'number' && /^[2-9]$/.test(first.token.text)) {
    const message = 'In C, ^ is exclusive or. Write a power as x * x or x².';
    return warning(message, { from: left.to, to: first.to });
  }
  const isComparison = (each: ExpressionNode): boolean =>
    isBare(each) && COMPARISONS.has(each.operator);
  if (BITWISE.has(operator) && isComparison(left) !== isComparison(right))
    return warning('In C, x & 1 == 0 means x & (1 == 0). Write (x & 1) == 0.', node);
  if (COMPARISONS.has(operator) && isBare(left) && left.operator === 'lnot')
    return warning('In C, "not" and ! take only what is next to them. Write !(x > 7).', left);
  if (ORDERINGS.has(operator) && left.kind === 'operator' && ORDERINGS.has(left.operator))
    return warning(
      'In C, a < b < c compares 0 or 1 with c. For a range, write a < b && b < c.',
      node,
    );
  return [];
}

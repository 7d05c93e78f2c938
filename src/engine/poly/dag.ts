/** A form as two-input operations: the hardware that its text describes. */
import { type Fraction, fraction, fractionText } from '../algebra/fraction';
import { InputError, type Span } from '../core/diagnostics';
import { grouped } from '../core/words';
import { type Expr, type Form, negate, pruned, signOf } from './expression';
import type { FunctionName } from './functions';
import { LIMITS } from './limits';

export type Operator = 'add' | 'subtract' | 'multiply' | FunctionName;

/** Operands are indices of earlier nodes. */
export type DagNode = { readonly operands: readonly number[] } & (
  | { readonly kind: 'input'; readonly name: string }
  | { readonly kind: 'constant'; readonly value: Fraction }
  | { readonly kind: 'operation'; readonly operator: Operator; readonly span?: Span }
);

export interface Dag {
  readonly nodes: readonly DagNode[];
  /** The lines that an output needs, with the node of each. */
  readonly lines: readonly { name: string; node: number; isOutput: boolean }[];
}

/** −(3·x) as (−3)·x, which needs no subtracter, if there is a constant to take the sign. */
function absorbingSign(size: Expr): Expr | undefined {
  if (size.kind === 'number') return negate(size);
  if (size.kind !== 'product') return undefined;
  const at = size.factors.findIndex(({ kind }) => kind === 'number');
  return at < 0 ? undefined : { ...size, factors: size.factors.with(at, negate(size.factors[at])) };
}

class Builder {
  readonly nodes: DagNode[] = [];
  readonly nodeOfName = new Map<string, number>();
  private readonly nodeOfKey = new Map<string, number>();
  private readonly shares: boolean;

  constructor(shares: boolean) {
    this.shares = shares;
  }

  build(expr: Expr): number {
    const { span } = expr;
    switch (expr.kind) {
      case 'number':
        return this.constant(expr.value);
      case 'name':
        return (
          this.nodeOfName.get(expr.name) ??
          this.put({ kind: 'input', name: expr.name, operands: [] }, `$${expr.name}`)
        );
      case 'negate':
        return this.sum([expr], span);
      case 'sum':
        return this.sum(expr.terms, span);
      case 'product': {
        // The sign of −a·b belongs to the whole product.
        const { isNegative, size } = outerSign(expr);
        if (isNegative) return this.sum([negate(size)], span);
        return (size.kind === 'product' ? size.factors : [size])
          .map((factor) => this.build(factor))
          .reduce((left, right) => this.operation('multiply', [left, right], span));
      }
      case 'power':
        return this.power(this.build(expr.base), expr.exponent, span);
      default:
        return this.operation(expr.fn, [this.build(expr.argument)], span);
    }
  }

  /** Starts from a term that needs no negation, if there is one. */
  private sum(terms: readonly Expr[], span?: Span): number {
    const signed = terms.map(outerSign);
    let first = signed.findIndex(({ isNegative }) => !isNegative);
    if (first < 0) first = signed.findIndex(({ size }) => absorbingSign(size));
    const start = signed[first]?.isNegative
      ? absorbingSign(signed[first].size)
      : signed[first]?.size;
    let total = start ? this.build(start) : this.constant(fraction(0n));
    for (const [at, { isNegative, size }] of signed.entries()) {
      if (at !== first)
        total = this.operation(isNegative ? 'subtract' : 'add', [total, this.build(size)], span);
    }
    return total;
  }

  /** A balanced tree of exponent − 1 multipliers. */
  private power(base: number, exponent: number, span?: Span): number {
    if (exponent === 1) return base;
    const halves = [Math.ceil(exponent / 2), Math.floor(exponent / 2)];
    const operands = halves.map((half) => this.power(base, half, span));
    return this.operation('multiply', operands, span);
  }

  private constant(value: Fraction): number {
    return this.put({ kind: 'constant', value, operands: [] }, fractionText(value));
  }

  private operation(operator: Operator, operands: number[], span?: Span): number {
    if (this.nodes.length >= LIMITS.operations) {
      throw new InputError(
        `This form takes more than ${grouped(LIMITS.operations)} operations. Lower the degree, or split the polynomial.`,
        span,
      );
    }
    const node: DagNode = { kind: 'operation', operator, operands, span };
    if (!this.shares) return this.nodes.push(node) - 1;
    const inOrder = operator === 'subtract' ? operands : operands.toSorted((a, b) => a - b);
    return this.put(node, `${operator} ${inOrder.join()}`);
  }

  private put(node: DagNode, key: string): number {
    const index = this.nodeOfKey.get(key) ?? this.nodes.push(node) - 1;
    this.nodeOfKey.set(key, index);
    return index;
  }
}

/** Like `signOf`, but also takes the minus signs off a product's factors, other than numbers. */
function outerSign(expr: Expr): { isNegative: boolean; size: Expr } {
  const { isNegative, size } = signOf(expr);
  if (size.kind !== 'product') return { isNegative, size };
  const parts = size.factors.map((factor) =>
    factor.kind === 'negate' ? signOf(factor) : { isNegative: false, size: factor },
  );
  return {
    isNegative: parts.reduce((sign, part) => sign !== part.isNegative, isNegative),
    size: { ...size, factors: parts.map((part) => part.size) },
  };
}

export function dagOfExpr(expr: Expr): Dag {
  return dagOf([{ name: '', expr, isOutput: true }]);
}

/** Each operator that is written is one node. With `shares`, equal operations are built once. */
export function dagOf(form: Form, { shares = false } = {}): Dag {
  const builder = new Builder(shares);
  const lines = pruned(form).map(({ name, expr, isOutput }) => {
    const node = builder.build(expr);
    builder.nodeOfName.set(name, node);
    return { name, node, isOutput };
  });
  return { nodes: builder.nodes, lines };
}

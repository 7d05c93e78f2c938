/** From formulas to polynomials and back. Each distinct call counts as one more variable. */
import {
  addAll,
  constantIn,
  inRing,
  multiply,
  opposite,
  type Polynomial,
  totalDegree,
  variableIn,
} from '../algebra/polynomial';
import { inputText } from '../algebra/print';
import { type Ring, ringOf } from '../algebra/ring';
import { filled, indices } from '../core/arrays';
import { InputError, type Span } from '../core/diagnostics';
import { grouped } from '../core/words';
import { withinDigits } from './decimal';
import {
  constant,
  type Expr,
  type Form,
  inputsOf,
  named,
  partsOf,
  powerOf,
  productOf,
  sumOf,
} from './expression';
import type { FunctionName } from './functions';
import { LIMITS } from './limits';

export interface Call {
  /** Its name in the ring: its text, such as "cos(x + y)", unless that is long. */
  readonly variable: string;
  readonly fn: FunctionName;
  /** It may hold earlier calls. */
  readonly argument: Polynomial;
  /** As it was first written. */
  readonly expr: Expr;
}

export interface Expansion {
  /** The inputs and then the calls, in graded lexicographic order. */
  readonly ring: Ring;
  readonly calls: readonly Call[];
  readonly lines: readonly { name: string; polynomial: Polynomial; isOutput: boolean }[];
}

const LONGEST_CALL_NAME = 60;

function tooLarge(what: string, span?: Span): InputError {
  return new InputError(`Multiplied out, this ${what}. Lower its degree, or split it.`, span);
}

/** About how long arithmetic on one of its coefficients takes, where small ones take 1. */
function heftOf({ terms }: Polynomial): number {
  const { numerator = 0n, denominator = 1n } = terms.at(terms.length >> 1)?.coefficient ?? {};
  return 1 + numerator.toString(16).length / 64 + (denominator.toString(16).length - 1) / 2;
}

/** Expands formulas in one ring, within the limits on terms, degree and work. */
export class Expander {
  readonly ring: Ring;
  readonly calls: Call[] = [];
  /** The polynomials of the names that are no variables. */
  readonly defined = new Map<string, Polynomial>();
  /** Those for calls are named when a call is met, and some may stay idle. */
  private readonly variables: string[];
  private readonly callsByText = new Map<string, Call>();
  private known = new WeakMap<Expr, Polynomial>();
  private readonly inputs: number;
  private work = 0;

  /** `formulas` are those to come, or others with as many calls. */
  constructor(inputs: readonly string[], formulas: readonly Expr[]) {
    const calls = formulas.flatMap((expr) => partsOf(expr).filter(({ kind }) => kind === 'call'));
    const spare = indices(Math.min(calls.length, LIMITS.inputs)).map((at) => `#${at}`);
    this.inputs = inputs.length;
    this.variables = [...inputs, ...spare];
    this.ring = ringOf(this.variables, 'grlex');
  }

  expand(expr: Expr): Polynomial {
    const polynomial = this.known.get(expr) ?? this.compute(expr);
    this.known.set(expr, polynomial);
    return polynomial;
  }

  /** The same formula as a sum of products. */
  multipliedOut(expr: Expr): Expr {
    const polynomial = this.expand(expr);
    const result = exprOf(polynomial, this.calls);
    this.known.set(result, polynomial);
    return result;
  }

  /** Drops what the names stood for, so that another form can use them. The calls stay. */
  forget(): void {
    this.defined.clear();
    this.known = new WeakMap();
    this.work = 0;
  }

  private compute(expr: Expr): Polynomial {
    const { ring } = this;
    const product = (factors: Polynomial[]): Polynomial =>
      factors.reduce((f, g) => this.multiply(f, g, expr.span));
    switch (expr.kind) {
      case 'number':
        return constantIn(ring, expr.value);
      case 'name':
        return this.defined.get(expr.name) ?? variableIn(ring, expr.name);
      case 'negate':
        return opposite(this.expand(expr.operand));
      case 'sum': {
        const summands = expr.terms.map((term) => this.expand(term));
        for (const summand of summands) this.spend(summand.terms.length / 4, expr.span);
        return this.checked(addAll(ring, summands), expr.span);
      }
      case 'product':
        return product(expr.factors.map((factor) => this.expand(factor)));
      case 'power':
        if (expr.base.kind === 'name' && !this.defined.has(expr.base.name))
          return variableIn(ring, expr.base.name, expr.exponent);
        return product(filled(expr.exponent, this.expand(expr.base)));
      default:
        return variableIn(ring, this.callOf(expr.fn, this.expand(expr.argument), expr).variable);
    }
  }

  private callOf(fn: FunctionName, argument: Polynomial, expr: Expr): Call {
    const text = `${fn}(${inputText(argument)})`;
    const known = this.callsByText.get(text);
    if (known) return known;
    const at = this.inputs + this.calls.length;
    if (at === this.variables.length)
      throw new InputError(`There may be at most ${LIMITS.inputs} distinct calls.`, expr.span);
    const variable = text.length > LONGEST_CALL_NAME ? `${fn}#${this.calls.length + 1}` : text;
    const call = { variable, fn, argument, expr };
    this.variables[at] = variable;
    this.calls.push(call);
    this.callsByText.set(text, call);
    return call;
  }

  private multiply(f: Polynomial, g: Polynomial, span?: Span): Polynomial {
    if (totalDegree(f) + totalDegree(g) > LIMITS.degree)
      throw tooLarge(`has a degree above ${LIMITS.degree}`, span);
    this.spend((f.terms.length * g.terms.length * (heftOf(f) + heftOf(g))) / 2, span);
    return this.checked(multiply(f, g), span);
  }

  private spend(terms: number, span?: Span): void {
    this.work += terms * (1 + this.variables.length / 32);
    if (this.work > LIMITS.expansionWork) throw tooLarge('takes too much work', span);
  }

  private checked(f: Polynomial, span?: Span): Polynomial {
    if (f.terms.length > LIMITS.terms)
      throw tooLarge(`has more than ${grouped(LIMITS.terms)} terms`, span);
    for (const { coefficient } of f.terms) withinDigits(coefficient, span);
    return f;
  }
}

/** Every line in terms of the inputs. `inputs` may give them another order, or add some. */
export function expandForm(form: Form, inputs: readonly string[] = inputsOf(form)): Expansion {
  const expander = new Expander(
    inputs,
    form.map(({ expr }) => expr),
  );
  const lines = form.map(({ name, expr, isOutput }) => {
    const polynomial = expander.expand(expr);
    expander.defined.set(name, polynomial);
    return { name, polynomial, isOutput };
  });
  const { calls } = expander;
  if (calls.length === 0) return { ring: expander.ring, calls, lines };
  const ring = ringOf([...inputs, ...calls.map(({ variable }) => variable)], 'grlex');
  return {
    ring,
    calls: calls.map((call) => ({ ...call, argument: inRing(call.argument, ring) })),
    lines: lines.map((line) => ({ ...line, polynomial: inRing(line.polynomial, ring) })),
  };
}

/** What a variable of a ring stands for: a call as it was written, or a name. */
export function variableExpr(variable: string, calls: readonly Call[] = []): Expr {
  return calls.find((call) => call.variable === variable)?.expr ?? named(variable);
}

/** The sum of products. */
export function exprOf({ ring, terms }: Polynomial, calls: readonly Call[] = []): Expr {
  const variables = ring.variables.map((variable) => variableExpr(variable, calls));
  const places = indices(variables.length);
  return sumOf(
    terms.map(({ coefficient, monomial }) =>
      productOf([
        constant(coefficient),
        ...places
          .filter((at) => monomial[at] > 0)
          .map((at) => powerOf(variables[at], monomial[at])),
      ]),
    ),
  );
}

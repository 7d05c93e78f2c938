/** Reads formulas from the tokens of one statement, by recursive descent. Constants are folded. */
import { abs, type Fraction, fraction, over, plus, times, toNumber } from '../algebra/fraction';
import { type Diagnostic, InputError, type Span, spanning } from '../core/diagnostics';
import { clipped, listed } from '../core/words';
import { decimalValue, numberText, rounded, tooLong, withinDigits } from './decimal';
import { constant, type Expr, isConstant, negate, powerOf } from './expression';
import { FUNCTION_NAMES, type FunctionName, functionNamed, FUNCTIONS } from './functions';
import { LIMITS } from './limits';
import type { Token } from './tokens';

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);
const ROOTS = new Map<string, FunctionName>([
  ['1/2', 'sqrt'],
  ['-1/2', 'rsqrt'],
]);
const IRRATIONAL_DIGITS = 15;

/** The operands as one number, if they all are numbers. */
function folded(operands: readonly Expr[], combine: typeof plus, span: Span): Expr | undefined {
  const values = operands.flatMap((operand) => (operand.kind === 'number' ? operand.value : []));
  if (values.length < operands.length) return undefined;
  return constant(values.reduce((a, b) => withinDigits(combine(a, b), span)));
}

/** The factors of 1 / divisor. That of 1 / (2 sqrt c) are 1/2 and rsqrt c. */
function inverseOf(divisor: Expr): Expr[] {
  const { span } = divisor;
  if (isConstant(divisor, 0n)) throw new InputError('This divides by zero.', span);
  if (divisor.kind === 'number') return [constant(over(fraction(1n), divisor.value))];
  if (divisor.kind === 'product') return divisor.factors.flatMap(inverseOf);
  if (divisor.kind === 'call' && divisor.fn === 'sqrt') return [{ ...divisor, fn: 'rsqrt' }];
  return [{ kind: 'call', fn: 'recip', argument: divisor, span }];
}

export class Parser {
  readonly warnings: Diagnostic[] = [];
  private readonly tokens: readonly Token[];
  private at = 0;
  private depth = 0;

  /** There must be at least one token. */
  constructor(tokens: readonly Token[]) {
    this.tokens = tokens;
  }

  get next(): Token | undefined {
    return this.tokens.at(this.at);
  }

  take(...texts: readonly string[]): Token | undefined {
    return this.next && texts.includes(this.next.text) ? this.tokens[this.at++] : undefined;
  }

  expected(what: string): InputError {
    const { next } = this;
    return next
      ? new InputError(`Expected ${what}, but found "${clipped(next.text, 20)}".`, next)
      : new InputError(`The line ends too early: ${what} must follow.`, this.tokens.at(-1));
  }

  name(): Token {
    if (this.next?.kind !== 'name') throw this.expected('a name');
    return this.tokens[this.at++];
  }

  end(): void {
    const comma = this.take(',');
    if (comma && this.next)
      throw new InputError('Write decimals with a point, and each polynomial on a line.', comma);
    if (this.next?.text === ')') throw new InputError('This ")" closes nothing.', this.next);
    if (this.next) throw this.expected('an operator or the end of the line');
  }

  /** A formula whose value is a number. */
  number(what: string): Fraction {
    const expr = this.sum();
    if (expr.kind !== 'number') throw new InputError(`${what} must be a number.`, expr.span);
    return expr.value;
  }

  sum(): Expr {
    const start = this.at;
    const terms = [this.product()];
    for (let sign; (sign = this.take('+', '-'));) {
      const term = this.product();
      terms.push(sign.text === '-' ? negate(term) : term);
    }
    if (terms.length === 1) return terms[0];
    const span = this.spanFrom(start);
    return { ...(folded(terms, plus, span) ?? { kind: 'sum', terms }), span };
  }

  private spanFrom(start: number): Span {
    return spanning(this.tokens[start], this.tokens[this.at - 1]);
  }

  private product(): Expr {
    const start = this.at;
    const factors: Expr[] = [];
    const append = (factor: Expr): void => {
      const both = factors.length > 0 && [factors[factors.length - 1], factor];
      const number = both && folded(both, times, this.spanFrom(start));
      if (number) factors.pop();
      factors.push(number || factor);
    };
    do append(this.signed());
    while (this.hasFactor(append));
    const needed = factors.filter((factor) => !isConstant(factor, 1n));
    const span = this.spanFrom(start);
    if (needed.length > 1) return { kind: 'product', factors: needed, span };
    return { span, ...(needed[0] ?? factors[0]) };
  }

  /** Passes over divisors, and says whether a factor follows: after a `*`, or as in 2x(x − 1). */
  private hasFactor(append: (factor: Expr) => void): boolean {
    while (this.take('/')) inverseOf(this.signed()).forEach((factor) => append(factor));
    return !!this.take('*') || this.next?.kind === 'name' || this.next?.text === '(';
  }

  private signed(): Expr {
    const start = this.at;
    if (++this.depth > LIMITS.nesting) {
      throw new InputError(
        `The formula is nested more than ${LIMITS.nesting} deep. Name its parts with let.`,
        this.next,
      );
    }
    const sign = this.take('+', '-');
    const operand = sign ? this.signed() : this.power();
    this.depth--;
    return sign?.text === '-' ? { ...negate(operand), span: this.spanFrom(start) } : operand;
  }

  private power(): Expr {
    const start = this.at;
    const base = this.primary();
    if (!this.take('^')) return base;
    const raised = this.signed();
    const span = this.spanFrom(start);
    if (raised.kind !== 'number' && base.kind === 'name' && base.name === 'e')
      return { kind: 'call', fn: 'exp', argument: raised, span };
    const root = raised.kind === 'number' && ROOTS.get(numberText(raised.value));
    if (root) return this.applied(root, base, span);
    if (raised.kind !== 'number' || raised.value.denominator !== 1n) {
      throw new InputError(
        'An exponent must be a whole number or ±1/2. Write any other power as exp(y*ln(x)).',
        raised.span,
      );
    }
    const exponent = Number(abs(raised.value.numerator));
    let power = powerOf(base, exponent);
    if (base.kind === 'number') {
      const { numerator, denominator } = base.value;
      const bits = Math.max(abs(numerator).toString(2).length, denominator.toString(2).length);
      if (Math.max(1, bits - 1) * exponent > 4 * LIMITS.digits) throw tooLong(span);
      const value = fraction(numerator ** BigInt(exponent), denominator ** BigInt(exponent));
      power = constant(withinDigits(value, span));
    } else if (exponent > LIMITS.degree) {
      throw new InputError(`An exponent may be at most ${LIMITS.degree}.`, raised.span);
    }
    if (raised.value.numerator >= 0n) return { ...power, span };
    const factors = inverseOf({ ...power, span });
    return { ...(factors.length > 1 ? { kind: 'product', factors } : factors[0]), span };
  }

  private primary(): Expr {
    const token = this.next;
    const closer = token && CLOSERS.get(token.text);
    if (!token || (token.kind === 'sign' && !closer)) throw this.expected('a number or a name');
    const start = this.at++;
    const span = this.spanFrom(start);
    if (closer) {
      const inner = this.sum();
      if (this.take(closer)) return inner;
      throw this.next
        ? this.expected(`an operator or "${closer}"`)
        : new InputError(`This "${token.text}" is not closed.`, token);
    }
    if (token.kind === 'number') {
      const exponent = Math.abs(Number(/e(.*)/i.exec(token.text)?.[1] ?? 0));
      if (token.text.length + exponent > LIMITS.digits) throw tooLong(span);
      if (token.text === '0' && /^x[\da-f]+$/i.test(this.next?.text ?? ''))
        throw new InputError('Write numbers in decimal, not in hexadecimal.', span);
      return { ...constant(decimalValue(token.text)), span };
    }
    const fn = functionNamed(token.text);
    if (fn) return this.call(fn, start);
    if (token.text === 'pi' || token.text === 'π') return this.irrational(Math.PI, span);
    this.refuseCall(token);
    return { kind: 'name', name: token.text, span };
  }

  /** x(x − 1) is a product, but floor(x) and f(x) are not meant as one. */
  private refuseCall(token: Token): void {
    const { next } = this;
    if (next?.text !== '(' || next.from > token.to || /^[^fgh]\d*$/u.test(token.text)) return;
    const name = clipped(token.text, 20);
    throw new InputError(
      `There is no function ${name}. There are ${listed(FUNCTION_NAMES)}. For a product, write ${name}*(…).`,
      token,
    );
  }

  private call(fn: FunctionName, start: number): Expr {
    const isRoot = this.tokens[start].text === '√';
    if (!CLOSERS.has(this.next?.text ?? '') && !(isRoot && this.next?.text !== '√'))
      throw this.expected(`the argument of ${fn}, in parentheses`);
    const argument = this.primary();
    return this.applied(fn, argument, this.spanFrom(start));
  }

  private applied(fn: FunctionName, argument: Expr, span: Span): Expr {
    if (argument.kind !== 'number') return { kind: 'call', fn, argument, span };
    return this.irrational(FUNCTIONS[fn](toNumber(argument.value)), span);
  }

  private irrational(close: number, span: Span): Expr {
    if (!Number.isFinite(close)) throw new InputError('The function has no value here.', span);
    const value = rounded(close, IRRATIONAL_DIGITS);
    if (toNumber(value) !== close) {
      const message = `This constant is rounded to ${numberText(value)}.`;
      this.warnings.push({ severity: 'warning', message, span });
    }
    return { ...constant(value), span };
  }
}

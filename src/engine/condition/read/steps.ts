/** Turns C expressions into the steps of a formula, with C's conversions if arithmetic wraps. */
import { commonType, type CType, promoted, readLiteral } from '../../behavior/c/c-types';
import type { Token } from '../../behavior/c/lexer';
import type { ExpressionNode } from '../../behavior/c/syntax';
import { COMPARISONS, type Operator, TESTS } from '../../behavior/operators';
import { fits, type Range } from '../../behavior/ranges';
import { rangeOf } from '../../behavior/types';
import { type Diagnostic, InputError, type Span } from '../../core/diagnostics';
import { clipped } from '../../core/words';
import { MOST_BITS, type Step, type Variable } from '../formula';
import { slipsIn } from './slips';

const MOST_VARIABLES = 64;
const MOST_DEPTH = 400;
const USUAL_WORD: CType = { bits: 32, signed: true };
const WHOLE_NUMBER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)[ul]*$/i;

const POINTERS = 'Pointers are not supported. Name the value itself; a power is x * x or x².';
const REFUSALS = {
  assign: 'A condition assigns nothing. To compare, write ==.',
  increment: 'A condition changes nothing. Write x + 1, or put a blank between two signs.',
  call: 'Calls are not supported. Write a product as x * (y + 1), and a choice with ?:.',
  index: 'Arrays are not supported. Give the element a name of its own.',
  comma: 'A comma joins nothing here. Join conditions with && or ||.',
  dereference: POINTERS,
  address: POINTERS,
};

export class StepWriter {
  readonly variables: Variable[] = [];
  readonly steps: Step[] = [];
  /** C's `int`. */
  readonly word: CType;
  private readonly wraps: boolean;
  private readonly warnings: Diagnostic[];
  private readonly typeOfVariable: CType[] = [];
  /** By step. They count only if arithmetic wraps. */
  private readonly types: CType[] = [];
  private readonly known = new Map<ExpressionNode, number>();
  private depth = 0;

  /** With `wrapBits`, arithmetic wraps as in C with an `int` of that width. */
  constructor(wrapBits: number | undefined, warnings: Diagnostic[]) {
    this.wraps = wrapBits !== undefined;
    this.word = { ...USUAL_WORD, bits: wrapBits ?? USUAL_WORD.bits };
    this.warnings = warnings;
  }

  declare(name: string, span: Span, range: Range, type?: CType): number {
    const { variables, word } = this;
    if (variables.some((each) => each.name === name))
      throw new InputError(`${clipped(name, 40)} has a range already. Keep one.`, span);
    if (variables.length === MOST_VARIABLES)
      throw new InputError(`The limit is ${MOST_VARIABLES} variables. Ask about a part.`, span);
    type ??= [word, { ...word, signed: false }].find((each) => fits(range, each));
    if (!type && this.wraps) {
      const message = `The range of ${clipped(name, 40)} does not fit ${word.bits} bits. Raise the width, or turn wrap-around off.`;
      throw new InputError(message, span);
    }
    this.typeOfVariable.push(type ?? word);
    return variables.push({ name, range }) - 1;
  }

  /** The step that has the value of an expression. */
  write(node: ExpressionNode): number {
    if (++this.depth > MOST_DEPTH) {
      const message = `This lies more than ${MOST_DEPTH} operators deep. Group a long chain with parentheses.`;
      throw new InputError(message, node);
    }
    const step = this.known.get(node) ?? this.writeNew(node);
    this.depth--;
    this.known.set(node, step);
    return step;
  }

  operate(kind: Operator, operands: readonly number[], span: Span): number {
    const { word, types } = this;
    if (!this.wraps) return this.add({ kind, operands, span }, word);
    // These operands keep their own types; the others meet in a common one.
    const isFree = (at: number): boolean =>
      (TESTS.has(kind) && !COMPARISONS.has(kind)) ||
      (kind === 'select' && at === 0) ||
      ((kind === 'shl' || kind === 'shr') && at === 1);
    const [first = word, second] = operands.flatMap((each, at) => (isFree(at) ? [] : types[each]));
    const common = second ? commonType(first, second, word) : promoted(first, word);
    const met = operands.map((each, at) => (isFree(at) ? each : this.convert(each, common)));
    const type = TESTS.has(kind) ? word : common;
    return this.add({ kind, operands: met, type, span }, type);
  }

  truth(operand: number, span: Span): number {
    const zero = this.add({ kind: 'constant', value: 0n, span }, this.word);
    return this.operate('ne', [operand, zero], span);
  }

  private writeNew(node: ExpressionNode): number {
    const span = { from: node.from, to: node.to };
    switch (node.kind) {
      case 'number':
        return this.number(node.token, span);
      case 'name': {
        const known = this.variables.findIndex(({ name }) => name === node.name);
        const variable = known >= 0 ? known : this.declare(node.name, span, rangeOf(this.word));
        return this.add({ kind: 'variable', variable, span }, this.typeOfVariable[variable]);
      }
      case 'plus':
        return this.write(node.operand);
      case 'cast': {
        if (node.type === 'void') throw new InputError('void has no value. Remove it.', span);
        const operand = this.write(node.operand);
        const value = node.type.family === 'bool' ? this.truth(operand, span) : operand;
        return this.convert(value, node.type, span);
      }
      case 'operator':
        this.warnings.push(...slipsIn(node));
        return this.operate(
          node.operator,
          node.operands.map((operand) => this.write(operand)),
          span,
        );
      default:
        throw new InputError(REFUSALS[node.kind], span);
    }
  }

  private number(token: Token, span: Span): number {
    const digits = WHOLE_NUMBER.exec(token.text.replaceAll("'", ''))?.[1];
    if (digits && !this.wraps) {
      if (digits.length > MOST_BITS / 4)
        throw new InputError('This number is too long. Use a shorter one.', span);
      const value = BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits);
      return this.add({ kind: 'constant', value, span }, this.word);
    }
    // In a narrow word, C would make a long of a plain number, and nothing near it would wrap.
    const { value, type, wrapped } = readLiteral(token, this.word, this.word.bits < 32);
    if (wrapped) this.warn(`This does not fit ${this.word.bits} bits. It wraps to ${value}.`, span);
    return this.add({ kind: 'constant', value, span }, type);
  }

  private warn(message: string, span: Span): void {
    this.warnings.push({ severity: 'warning', message, span });
  }

  private convert(operand: number, type: CType, span = this.steps[operand].span): number {
    const { bits, signed } = type;
    return this.add({ kind: 'convert', operand, type: { bits, signed }, span }, type);
  }

  private add(step: Step, type: CType): number {
    this.types.push(type);
    return this.steps.push(step) - 1;
  }
}

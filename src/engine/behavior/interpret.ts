import { applyOperator } from './operators';
import type { Expression, Loop, Place, Program, Statement } from './program';
import { wrap } from './types';

class OutOfRounds extends Error {
  readonly loop: Loop;

  constructor(loop: Loop) {
    super('the loop did not end');
    this.loop = loop;
  }
}

/** `work` counts the expressions evaluated, which is the same on every machine. */
export type RunOutcome = { readonly work: number } & (
  | { readonly outputs: bigint[]; readonly rounds: number }
  /** The loop that was running when the allowed rounds were used up. */
  | { readonly outputs?: undefined; readonly endless: Loop }
);

/**
 * The reference interpreter. It runs the program as written and knows nothing of graphs,
 * schedules or registers, so it can judge them. State carries over from one run to the next.
 */
export class Interpreter {
  private work = 0;
  private readonly program: Program;
  private readonly slots: bigint[];
  private state: bigint[];
  private roundsLeft = 0;

  constructor(program: Program) {
    this.program = program;
    this.slots = program.slots.map(() => 0n);
    this.state = program.state.map(({ initial }) => initial);
  }

  /** Allows `rounds` rounds of all loops together. A run that needs more leaves the state alone. */
  run(inputs: readonly bigint[], rounds = 1_000_000): RunOutcome {
    const outcome = this.preview(inputs, rounds);
    if (outcome.outputs) this.state = this.program.state.map(({ slot }) => this.slots[slot]);
    return outcome;
  }

  /** A run that leaves the state as it was. */
  preview(inputs: readonly bigint[], rounds: number): RunOutcome {
    const { program, slots } = this;
    slots.fill(0n);
    program.inputs.forEach(({ slot, type }, at) => (slots[slot] = wrap(inputs[at], type)));
    program.state.forEach(({ slot }, at) => (slots[slot] = this.state[at]));
    [this.roundsLeft, this.work] = [rounds, 0];
    try {
      this.executeAll(program.body);
    } catch (error) {
      if (error instanceof OutOfRounds) return { endless: error.loop, work: this.work };
      throw error;
    }
    const outputs = program.outputs.map(({ slot }) => slots[slot]);
    return { outputs, rounds: rounds - this.roundsLeft, work: this.work };
  }

  private executeAll(statements: readonly Statement[]): void {
    for (const statement of statements) this.execute(statement);
  }

  private execute(statement: Statement): void {
    switch (statement.kind) {
      case 'assign': {
        const slot = this.locate(statement.place);
        const value = this.evaluate(statement.value);
        if (slot !== undefined) this.slots[slot] = value;
        break;
      }
      case 'evaluate':
        this.evaluate(statement.value);
        break;
      case 'clear':
        this.slots.fill(0n, statement.slot, statement.slot + statement.length);
        break;
      case 'if':
        this.executeAll(this.evaluate(statement.condition) ? statement.yes : statement.no);
        break;
      case 'loop':
        if (statement.testsFirst && !this.goesOn(statement)) break;
        do {
          if (--this.roundsLeft < 0) throw new OutOfRounds(statement);
          this.executeAll(statement.body);
        } while (this.goesOn(statement));
        break;
      default:
        this.executeAll(statement.body);
    }
  }

  private goesOn(loop: Loop): boolean {
    this.executeAll(loop.prepare);
    return this.evaluate(loop.condition) !== 0n;
  }

  /** Undefined for an index outside the array: reading there gives 0, and writing does nothing. */
  private locate({ slot, element }: Place): number | undefined {
    if (!element) return slot;
    const index = this.evaluate(element.index);
    return index >= 0n && index < element.length ? slot + Number(index) : undefined;
  }

  private evaluate(expression: Expression): bigint {
    this.work++;
    switch (expression.kind) {
      case 'constant':
        return expression.value;
      case 'read': {
        const slot = this.locate(expression.place);
        return slot === undefined ? 0n : this.slots[slot];
      }
      case 'convert':
        return wrap(this.evaluate(expression.operand), expression.type);
      default: {
        const { operator, operands, type } = expression;
        const a = this.evaluate(operands[0]);
        const b = operands.length > 1 ? this.evaluate(operands[1]) : 0n;
        const c = operands.length > 2 ? this.evaluate(operands[2]) : 0n;
        return applyOperator(operator, type, a, b, c);
      }
    }
  }
}

import { indices } from '../core/arrays';
import { type Diagnostic, InputError, type Span } from '../core/diagnostics';
import { Environment } from './environment';
import {
  DONE,
  type Exit,
  type Graph,
  MOST_OPERATIONS,
  type Operand,
  type Output,
  type Update,
  valueOperand,
} from './graph';
import { constantOf, GraphBuilder } from './graph-builder';
import { lowerExpression, type Lowering, store } from './lower-expression';
import {
  type Branch,
  type Loop,
  type Marked,
  type Program,
  slotsOf,
  type Statement,
  statementsWithin,
} from './program';
import { tidy } from './tidy';

export const MOST_UNROLLED_ROUNDS = 4096;
const MOST_WORK = 1_000_000;
const MOST_WORK_OF_ALL_ATTEMPTS = 4_000_000;

export interface LowerOptions {
  /** Copy the inputs into registers at the start, instead of reading the ports all along. */
  readonly latchInputs?: boolean;
  /** Make one operation of equal subexpressions. */
  readonly mergeCommon?: boolean;
}

interface Attempt extends Lowering {
  /** The loops that the controller runs. */
  readonly controlled: ReadonlySet<Statement>;
  /** The loops being unrolled now, the outermost first. */
  readonly unrolling: Loop[];
}

/** Abandons an attempt: this loop cannot be unrolled after all. */
class NeedsController extends Error {
  readonly loop: Loop;

  constructor(loop: Loop) {
    super('the loop cannot be unrolled');
    this.loop = loop;
  }
}

function assignedWithin(root: Statement): number[] {
  return [...statementsWithin(root)].flatMap((statement) => {
    if (statement.kind === 'assign') return slotsOf(statement.place);
    return statement.kind === 'clear'
      ? indices(statement.length).map((at) => statement.slot + at)
      : [];
  });
}

/** Ends the open block, and returns a function that says later where it leads. */
function endBlock(
  { builder, environment }: Attempt,
  forced: readonly number[],
): (exit: Exit) => void {
  const updates = environment.save(forced);
  const { region } = builder;
  const index = builder.blocks.push({ updates, region, next: builder.blocks.length + 1 }) - 1;
  return (exit) => (builder.blocks[index] = { updates, region, ...exit });
}

function branchTo(to: number, condition: Operand, when: boolean, next: number): Exit {
  const known = constantOf(condition);
  if (known === undefined) return { next, branch: { to, condition, when } };
  return { next: (known !== 0n) === when ? to : next };
}

/** An `if` around a loop of the controller is the controller's job too. */
function lowerJumpingIf(attempt: Attempt, statement: Branch, condition: Operand): void {
  const { builder } = attempt;
  const { span } = statement;
  const forced = assignedWithin(statement);
  const leaveTest = endBlock(attempt, forced);
  const yesBlock = builder.blocks.length;
  builder.within({ kind: 'if', title: 'if', span }, () => lowerAll(attempt, statement.yes));
  const leaveYes = endBlock(attempt, forced);
  leaveTest(branchTo(builder.blocks.length, condition, false, yesBlock));
  builder.within({ kind: 'else', title: 'if', span }, () => lowerAll(attempt, statement.no));
  endBlock(attempt, forced);
  leaveYes({ next: builder.blocks.length });
}

/** Both arms join the open block, each under its guard, and merges choose between their results. */
function lowerIf(attempt: Attempt, statement: Branch): void {
  const { builder, environment, controlled, program } = attempt;
  const { span } = statement;
  const condition = builder.condition(lowerExpression(attempt, statement.condition), span);
  const known = builder.decided(condition);
  if (known !== undefined) return lowerAll(attempt, known ? statement.yes : statement.no);
  if (
    controlled.size > 0 &&
    [...statementsWithin(statement)].some((each) => controlled.has(each))
  ) {
    return lowerJumpingIf(attempt, statement, condition);
  }
  const outer = builder.guard;
  const under = <T>(when: boolean, work: () => T): T => {
    builder.guard = [...outer, { condition, when }];
    const result = work();
    builder.guard = outer;
    return result;
  };
  const [yes, no] = [true, false].map((when) =>
    environment.tentatively(() =>
      builder.within({ kind: when ? 'if' : 'else', title: 'if', span }, () =>
        under(when, () => lowerAll(attempt, when ? statement.yes : statement.no)),
      ),
    ),
  );
  for (const slot of new Set([...yes.keys(), ...no.keys()])) {
    const [ifYes, ifNo] = [yes, no].map((arm) =>
      under(arm === yes, () => builder.narrowed(arm.get(slot) ?? environment.get(slot))),
    );
    environment.set(slot, builder.merge(program.slots[slot].name, condition, ifYes, ifNo, span));
  }
}

function lowerTest(attempt: Attempt, loop: Loop): Operand {
  lowerAll(attempt, loop.prepare);
  return attempt.builder.condition(lowerExpression(attempt, loop.condition), loop.span);
}

function unroll(attempt: Attempt, loop: Loop): void {
  attempt.unrolling.push(loop);
  for (let round = 0; ; round++) {
    if (round > 0 || loop.testsFirst) {
      const goesOn = constantOf(lowerTest(attempt, loop));
      if (goesOn === 0n) break;
      if (goesOn === undefined || round === MOST_UNROLLED_ROUNDS) throw new NeedsController(loop);
    }
    lowerAll(attempt, loop.body);
  }
  attempt.unrolling.pop();
}

function lowerControlledLoop(attempt: Attempt, loop: Loop): void {
  const { blocks } = attempt.builder;
  const forced = assignedWithin(loop);
  endBlock(attempt, forced);
  const head = blocks.length;
  if (!loop.testsFirst) lowerAll(attempt, loop.body);
  const condition = lowerTest(attempt, loop);
  const leaveTest = endBlock(attempt, forced);
  const afterTest = blocks.length;
  if (!loop.testsFirst) return leaveTest(branchTo(head, condition, true, afterTest));
  lowerAll(attempt, loop.body);
  endBlock(attempt, forced)({ next: head });
  leaveTest(branchTo(blocks.length, condition, false, afterTest));
}

/** A label or a pin belongs to the last operator of its statement. */
function lowerMarked(attempt: Attempt, { label, pins, body, span }: Marked): void {
  const { builder } = attempt;
  Object.assign(builder, { latest: undefined });
  lowerAll(attempt, body);
  const operation = builder.latest;
  if (operation) {
    operation.id ||= label ?? '';
    operation.pins = { ...operation.pins, ...pins };
  } else if (pins.step ?? pins.unit) {
    throw new InputError('The next statement has no operation to pin. Remove the pragma.', span);
  } else {
    const message = 'This statement has no operation, so its label names nothing.';
    attempt.warnings.push({ severity: 'warning', message, span });
  }
}

function lowerStatement(attempt: Attempt, statement: Statement): void {
  const { builder, environment } = attempt;
  switch (statement.kind) {
    case 'assign':
      return store(
        attempt,
        statement.place,
        lowerExpression(attempt, statement.value),
        statement.span,
      );
    case 'evaluate':
      return void lowerExpression(attempt, statement.value);
    case 'clear':
      return indices(statement.length).forEach((at) =>
        environment.set(statement.slot + at, undefined),
      );
    case 'if':
      return lowerIf(attempt, statement);
    case 'marked':
      return lowerMarked(attempt, statement);
    case 'call': {
      const { title, span, body } = statement;
      return builder.within({ kind: 'call', title, span }, () => lowerAll(attempt, body));
    }
    default: {
      const { title, span } = statement;
      return attempt.controlled.has(statement)
        ? builder.within({ kind: 'loop', title, span }, () =>
            lowerControlledLoop(attempt, statement),
          )
        : builder.within({ kind: 'unrolled', title, span }, () => unroll(attempt, statement));
    }
  }
}

function tooLarge(span?: Span): InputError {
  const most = MOST_OPERATIONS.toLocaleString('en-US');
  return new InputError(
    `The design is too large: the limit is ${most} operations. Split it.`,
    span,
  );
}

function lowerAll(attempt: Attempt, statements: readonly Statement[]): void {
  for (const statement of statements) {
    lowerStatement(attempt, statement);
    if (++attempt.work <= MOST_WORK && attempt.builder.operations.length <= MOST_OPERATIONS)
      continue;
    if (attempt.unrolling.length > 0) throw new NeedsController(attempt.unrolling[0]);
    throw tooLarge('span' in statement ? statement.span : undefined);
  }
}

/** Ends the last block: saves the state, and gives the outputs values that outlast the inputs. */
function finish({ program, builder, environment }: Attempt): Output[] {
  const results = program.outputs.map(({ slot }) => environment.get(slot));
  const updates: Update[] = environment.updatesFor(program.state.map(({ slot }) => slot));
  const overwritten = new Set(updates.map(({ variable }) => variable));
  const outputs = program.outputs.map(({ name, type, isReturn }, at) => {
    let operand = results[at];
    const { source } = operand;
    if (source.kind === 'input' || (source.kind === 'variable' && overwritten.has(source.index))) {
      const variable = environment.variables.push({ name, type }) - 1;
      updates.push({ variable, operand });
      operand = valueOperand('variable', variable, type);
    }
    return { name, type, isReturn, operand };
  });
  builder.blocks.push({ updates, region: 0, next: DONE });
  return outputs;
}

/**
 * Turns a program into a graph by running it on symbolic values. Every loop is unrolled, until one
 * turns out to depend on data or to be too long; then lowering starts again with that loop left
 * to the controller.
 */
export function lower(program: Program, options: LowerOptions, warnings: Diagnostic[]): Graph {
  const controlled = new Set<Statement>();
  for (let work = 0; work < MOST_WORK_OF_ALL_ATTEMPTS;) {
    const builder = new GraphBuilder(options.mergeCommon ?? false);
    const environment = new Environment(program);
    const attempt: Attempt = {
      program,
      builder,
      environment,
      controlled,
      unrolling: [],
      warnings: [],
      work: 0,
    };
    const entry = environment.updatesFor(
      options.latchInputs ? program.inputs.map(({ slot }) => slot) : [],
    );
    try {
      const body = { kind: 'body', title: program.name, span: { from: 0, to: 0 } } as const;
      builder.within(body, () => lowerAll(attempt, program.body));
    } catch (error) {
      if (!(error instanceof NeedsController)) throw error;
      controlled.add(error.loop);
      work += attempt.work;
      continue;
    }
    const outputs = finish(attempt);
    for (const warning of attempt.warnings) warnings.push(warning);
    const { operations, merges, blocks, regions } = builder;
    const { variables } = environment;
    const draft = { operations, merges, blocks, regions, entry, outputs, variables };
    return tidy(
      { ...draft, name: program.name, hasValues: true, inputs: program.inputs },
      warnings,
    );
  }
  throw tooLarge();
}

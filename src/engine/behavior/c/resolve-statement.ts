import { InputError, type Span } from '../../core/diagnostics';
import type { Expression, Place, Statement } from '../program';
import { BIT } from '../types';
import { assign, constant, convert, read, truthOf } from './build';
import type { CType } from './c-types';
import type { Context } from './context';
import { resolveDeclarator } from './resolve-declaration';
import { resolveEffects, resolveValue } from './resolve-expression';
import type { ExpressionNode, FunctionNode, StatementNode } from './syntax';

/** A jump is a flag that is raised; what the jump would skip runs only while the flag is down. */
type Flag = Place;

/** Where `return`, `break` and `continue` lead from here. */
export interface Exits {
  readonly return?: Flag;
  readonly result?: { readonly place: Place; readonly type: CType };
  readonly break?: Flag;
  readonly continue?: Flag;
}

interface Resolved {
  readonly statements: Statement[];
  readonly raises: readonly Flag[];
}

const plain = (statements: Statement[]): Resolved => ({ statements, raises: [] });

function setFlag(flag: Flag, raised: boolean, span: Span): Statement {
  return assign(flag, constant(raised ? 1n : 0n, BIT), span);
}

function unless(flags: readonly Flag[], body: Statement[], { from, to }: Span): Statement[] {
  const span = { from, to };
  return flags.reduce<Statement[]>(
    (no, flag) => [{ kind: 'if', condition: read(flag, BIT, span), yes: [], no, span }],
    body,
  );
}

export function resolveList(
  context: Context,
  nodes: readonly StatementNode[],
  exits: Exits,
): Resolved {
  const statements: Statement[] = [];
  for (const [at, node] of nodes.entries()) {
    const { statements: own, raises } = resolveStatement(context, node, exits);
    for (const statement of own) statements.push(statement);
    if (raises.length === 0) continue;
    const rest = context.descend(node, () => resolveList(context, nodes.slice(at + 1), exits));
    if (rest.statements.length > 0) {
      statements.push(
        ...unless(raises, rest.statements, node.kind === 'if' ? node.condition : node),
      );
    }
    return { statements, raises: [...new Set([...raises, ...rest.raises])] };
  }
  return plain(statements);
}

function resolveCondition(context: Context, node: ExpressionNode): [Statement[], Expression] {
  const { effects, value } = resolveValue(context, node);
  return [[...effects], truthOf(value, node)];
}

function resolveLoop(
  context: Context,
  node: Extract<StatementNode, { kind: 'loop' }>,
  outer: Exits,
): Resolved {
  const { symbols } = context;
  const own = { break: symbols.temporary('broke', BIT), continue: symbols.temporary('skip', BIT) };
  const testsFirst = node.keyword.text !== 'do';
  const test = (): [Statement[], Expression] =>
    node.condition ? resolveCondition(context, node.condition) : [[], constant(1n, BIT)];

  const before = node.before ? resolveStatement(context, node.before, {}).statements : [];
  const early = testsFirst ? test() : undefined;
  const inner = symbols.scoped(() => resolveStatement(context, node.body, { ...outer, ...own }));
  const advance = node.advance ? resolveEffects(context, node.advance) : [];
  // Reading the condition once more marks a counter as read after its last write: it is no output.
  let [prepare, condition] = early && !(context.bare && node.advance) ? early : test();

  const ends = inner.raises.filter((flag) => flag !== own.continue);
  if (ends.length > 0) {
    const again = symbols.temporary('again', BIT);
    const tested = unless(ends, [...prepare, assign(again, condition, node)], node.keyword);
    prepare = [setFlag(again, false, node), ...tested];
    condition = read(again, BIT, node);
  }
  const body = [
    setFlag(own.continue, false, node),
    ...inner.statements,
    ...unless(ends, advance, node.keyword),
  ];
  const { from, to } = node.condition ?? node.keyword;
  const title = node.keyword.text;
  return {
    statements: [
      ...before,
      setFlag(own.break, false, node),
      { kind: 'loop', title, testsFirst, prepare, condition, body, span: { from, to } },
    ],
    raises: ends.filter((flag) => flag !== own.break),
  };
}

function resolveReturn(
  context: Context,
  node: Extract<StatementNode, { kind: 'return' }>,
  { return: flag, result }: Exits,
): Resolved {
  if (!flag) throw new InputError('return needs a function. Assign to an output instead.', node);
  if (!result !== !node.value) {
    const message = result ? 'Give a value to return.' : 'A void function returns no value.';
    throw new InputError(message, node);
  }
  const statements: Statement[] = [];
  if (result && node.value) {
    const { effects, value } = resolveValue(context, node.value);
    statements.push(
      ...effects,
      assign(result.place, convert(value, result.type, node.value), node),
    );
  }
  return { statements: [...statements, setFlag(flag, true, node)], raises: [flag] };
}

function resolveMarked(
  context: Context,
  node: Extract<StatementNode, { kind: 'marked' }>,
  exits: Exits,
): Resolved {
  const { label, pins, statement } = node;
  const inner = resolveStatement(context, statement, exits);
  if (['block', 'if', 'loop'].includes(statement.kind)) {
    const pin = pins.step ?? pins.unit;
    if (!pin) return inner;
    throw new InputError('A pin goes right before the assignment that it is meant for.', pin.span);
  }
  if (label && (context.labels.get(label.text) ?? label) !== label) {
    throw new InputError(`The label ${label.text} is used twice. Choose another.`, label);
  }
  if (label) context.labels.set(label.text, label);
  const span = { from: node.from, to: node.to };
  const marked: Statement = {
    kind: 'marked',
    label: label?.text,
    pins,
    body: inner.statements,
    span,
  };
  return { statements: [marked], raises: inner.raises };
}

function resolveStatement(context: Context, node: StatementNode, exits: Exits): Resolved {
  const { symbols } = context;
  return context.descend(node, (): Resolved => {
    switch (node.kind) {
      case 'expression':
        return plain(resolveEffects(context, node.expression));
      case 'declare':
        return plain(node.declarators.flatMap((each) => resolveDeclarator(context, each)));
      case 'block':
        return symbols.scoped(() => resolveList(context, node.body, exits));
      case 'if': {
        const [before, condition] = context.folding(() =>
          resolveCondition(context, node.condition),
        );
        const [yes, no] = [node.yes, node.no].map((arm) =>
          arm ? symbols.scoped(() => resolveStatement(context, arm, exits)) : plain([]),
        );
        const span = { from: node.condition.from, to: node.condition.to };
        const arms = { yes: yes.statements, no: no.statements };
        const raises = [...new Set([...yes.raises, ...no.raises])];
        return { statements: [...before, { kind: 'if', condition, ...arms, span }], raises };
      }
      case 'loop':
        return symbols.scoped(() => context.folding(() => resolveLoop(context, node, exits)));
      case 'return':
        return resolveReturn(context, node, exits);
      case 'marked':
        return resolveMarked(context, node, exits);
      default: {
        const flag = exits[node.kind];
        if (!flag) throw new InputError(`${node.kind} needs a loop around it.`, node);
        return { statements: [setFlag(flag, true, node)], raises: [flag] };
      }
    }
  });
}

/** The body of a function whose parameters are bound, and where it leaves its result. */
export function resolveBody(
  context: Context,
  { name, returns, body }: FunctionNode,
): { statements: Statement[]; result: Exits['result'] } {
  const flag = context.symbols.temporary('returned', BIT);
  const result =
    returns === 'void'
      ? undefined
      : { place: context.symbols.temporary(name.text, returns), type: returns };
  context.openCalls.push(name.text);
  const { statements, raises } = resolveList(context, body, { return: flag, result });
  context.openCalls.pop();
  if (result && raises.length === 0) {
    throw new InputError(`${name.text} returns no value. Add a return, or make it void.`, name);
  }
  const reset = result ? [assign(result.place, constant(0n, result.type), name)] : [];
  return { statements: [setFlag(flag, false, name), ...reset, ...statements], result };
}

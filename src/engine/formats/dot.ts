import {
  type AttributeASTNode,
  type ClusterStatementASTNode,
  type CommentASTNode,
  type DotASTNode,
  type FileRange,
  type LiteralASTNode,
  parse,
} from '@ts-graphviz/ast';
import { DONE, type Graph, MOST_OPERATIONS, type Operation, valueOperand } from '../behavior/graph';
import { isOperator, OPERATOR_SIGNS } from '../behavior/operators';
import { InputError, type Span } from '../core/diagnostics';
import { cycleOutside, successorsOf, topologicalOrder } from '../core/topological';
import { clipped } from '../core/words';

const MOST_EDGES = 250_000;

/** Other spellings of our operators. Any other label is an operation of its own kind. */
const ALIASES = new Map([
  ...Object.entries(OPERATOR_SIGNS).map(([kind, sign]): [string, string] => [sign, kind]),
  ...Object.entries({ '*': 'mul', '-': 'sub', '−': 'sub', '/': 'div', '<=': 'le', '>=': 'ge' }),
  ...Object.entries({ '==': 'eq', '!=': 'ne', mult: 'mul', multiply: 'mul', divide: 'div' }),
  ...Object.entries({ mod: 'rem', les: 'lt', lsl: 'shl', asr: 'shr', lsr: 'shr', nop: 'no-op' }),
]);

interface DotNode {
  readonly id: string;
  span: Span;
  attributes: Map<string, string>;
  /** The edges that end here: where each starts, and where it is written. */
  readonly edges: { readonly from: number; readonly span: Span }[];
}

function spanOf({ location }: { location?: FileRange }): Span {
  return { from: location?.start.offset ?? 0, to: location?.end.offset ?? 0 };
}

/** Replaces pasted signs by plain ones of the same length, so that offsets stay true. */
function plainSigns(text: string): string {
  return text.replace(
    /"(?:[^"\\]|\\[^])*"|[“”„]|[−–—]>|\s?→\s?|[^\S\n]|[\u200b\u2060]/g,
    (found) => {
      if (found[0] === '"') return found;
      if (found.includes('→')) return found.length > 1 ? '->'.padEnd(found.length) : found;
      if (found.endsWith('>')) return '->';
      return /[“”„]/.test(found) ? '"' : ' ';
    },
  );
}

function parseDot(text: string): DotASTNode {
  try {
    return parse(plainSigns(text), { maxASTNodes: 0, maxInputSize: 0 });
  } catch (error) {
    const cause: unknown = error instanceof Error ? error.cause : undefined;
    if (!(cause instanceof Error) || !('location' in cause)) {
      throw new InputError('The graph is nested too deeply. Flatten its subgraphs.');
    }
    const span = spanOf(cause as { location?: FileRange });
    if (span.from >= text.length) {
      const end = text.trimEnd().length;
      const message = 'The graph ends too early. Is the file cut, or a "}" or a quote missing?';
      throw new InputError(message, { from: end - 1, to: end });
    }
    if (!cause.message.startsWith('Expected')) throw new InputError(cause.message, span);
    throw new InputError(
      `DOT does not allow "${text[span.from]}" here. Write a node as a [label="+"]; and an edge ` +
        'as a -> b; with quotes around any name that is not a plain word.',
      span,
    );
  }
}

function collect(statements: readonly ClusterStatementASTNode[]): DotNode[] {
  const nodes: DotNode[] = [];
  const indexOf = new Map<string, number>();
  let edgeCount = 0;
  const attributesOf = (children: (AttributeASTNode | CommentASTNode)[]): [string, string][] =>
    children.flatMap((child): [string, string][] =>
      child.type === 'Attribute' ? [[child.key.value.toLowerCase(), child.value.value]] : [],
    );
  const mention = (id: LiteralASTNode, defaults: Map<string, string>): number => {
    if (id.value === 'subgraph' && !id.quoted) {
      throw new InputError(
        'An edge cannot end at a subgraph. List the nodes: a -> {b c}.',
        spanOf(id),
      );
    }
    const index = indexOf.get(id.value) ?? nodes.length;
    if (index === MOST_OPERATIONS) {
      throw new InputError('The graph has more than 50,000 nodes. Split it.', spanOf(id));
    }
    nodes[index] ??= { id: id.value, span: spanOf(id), attributes: defaults, edges: [] };
    indexOf.set(id.value, index);
    return index;
  };
  const visit = (
    list: readonly ClusterStatementASTNode[],
    inherited: Map<string, string>,
  ): void => {
    let defaults = inherited;
    for (const statement of list) {
      const span = spanOf(statement);
      if (statement.type === 'Subgraph') {
        visit(statement.children, defaults);
      } else if (statement.type === 'AttributeList' && statement.kind === 'Node') {
        defaults = new Map([...defaults, ...attributesOf(statement.children)]);
      } else if (statement.type === 'Node') {
        const node = nodes[mention(statement.id, defaults)];
        node.attributes = new Map([...node.attributes, ...attributesOf(statement.children)]);
        node.span = span;
      } else if (statement.type === 'Edge') {
        const groups = statement.targets.map((target) =>
          (target.type === 'NodeRef' ? [target] : target.children).map(({ id }) =>
            mention(id, defaults),
          ),
        );
        groups.slice(1).forEach((heads, at) => {
          if ((edgeCount += heads.length * groups[at].length) > MOST_EDGES) {
            throw new InputError('The graph has more than 250,000 edges. Split it.', span);
          }
          for (const head of heads)
            for (const from of groups[at]) nodes[head].edges.push({ from, span });
        });
      }
    }
  };
  visit(statements, new Map());
  return nodes;
}

function kindOf({ id, attributes, span }: DotNode): string {
  const given = attributes.get('op') ?? attributes.get('opcode') ?? attributes.get('label');
  const label = given?.replace('\\N', id).trim().toLowerCase();
  if (label) {
    const stem = label.replace(/[_ ]?\d+$/, '');
    return ALIASES.get(stem) ?? (isOperator(stem) ? stem : label);
  }
  const name = clipped(id, 40);
  throw new InputError(`Node ${name} has no operation. Give it one: ${name} [label=add];`, span);
}

/** Reads a precedence graph. The result of a node without successors counts as an output. */
export function readDot(text: string, width: number): Graph {
  const root = parseDot(text).children.find((child) => child.type === 'Graph');
  const start = { from: spanOf(root ?? {}).from, to: spanOf(root ?? {}).from + 5 };
  if (!root?.directed) {
    throw new InputError('A data-flow graph is directed. Write digraph, and -> for edges.', start);
  }
  const nodes = collect(root.children);
  if (nodes.length === 0)
    throw new InputError('The graph is empty. Add a node: a [label=add];', start);
  const predecessors = nodes.map(({ edges }) => [...new Set(edges.map(({ from }) => from))]);
  const successors = successorsOf(predecessors);
  const order = topologicalOrder(predecessors, successors);
  if (order.length < nodes.length) {
    const cycle = cycleOutside(predecessors, order);
    const closing = nodes[cycle[0]].edges.find(({ from }) => from === cycle.at(-1));
    const path = clipped([...cycle, cycle[0]].map((index) => nodes[index].id).join(' → '), 120);
    throw new InputError(
      `The graph has a cycle: ${path}. No operation on it can go first; remove one of its edges.`,
      closing?.span,
    );
  }
  const position: number[] = nodes.map(() => 0);
  order.forEach((index, at) => (position[index] = at));
  const type = { bits: width, signed: true };
  const operations = order.map((index): Operation => {
    const { id, span, edges } = nodes[index];
    const sources = root.strict ? predecessors[index] : edges.map(({ from }) => from);
    const operands = sources.map((from) => valueOperand('op', position[from], type));
    return { id, kind: kindOf(nodes[index]), operands, type, span, block: 0, region: 0, guard: [] };
  });
  const name = root.id?.value ?? 'top';
  return {
    name,
    hasValues: false,
    operations,
    outputs: order
      .filter((index) => successors[index].length === 0)
      .map((index) => ({
        name: nodes[index].id,
        type,
        operand: valueOperand('op', position[index], type),
      })),
    blocks: [{ updates: [], region: 0, next: DONE }],
    regions: [{ kind: 'body', parent: 0, title: name, span: start }],
    merges: [],
    entry: [],
    inputs: [],
    variables: [],
  };
}

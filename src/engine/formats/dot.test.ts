import { expect, test } from 'vitest';
import { InputError, placeOf } from '../core/diagnostics';
import { readDot } from './dot';
import { looksLikeDot } from './sniff';

const summary = (text) => {
  const { operations } = readDot(text, 16);
  return operations
    .map(
      ({ id, kind, operands }) =>
        `${id}=${kind}(${operands.map(({ source }) => operations[source.index].id).join()})`,
    )
    .join(' ');
};

function errorOf(text) {
  try {
    return summary(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `${placeOf(text, error.span?.from ?? 0).line}: ${error.message}`;
  }
}

test('label, op and opcode name the operation in any case, and nodes are sorted', () => {
  expect(
    summary('digraph { c [OPCODE=LOD]; a [label="*"]; b [label=x, op=Add_12]; {a b} -> c }'),
  ).toBe('a=mul() b=add() c=lod(a,b)');
});

test('defaults, subgraphs, chains and repeated edges', () => {
  expect(
    summary('digraph { node [label=add] subgraph s { node [label=mul]; a } a -> b -> c; a -> b }'),
  ).toBe('a=mul() b=add(a,a) c=add(b)');
  expect(summary('strict digraph { node [label=add] a -> b; a -> b }')).toBe('a=add() b=add(a)');
});

test('pasted quotes, arrows and spaces read as the plain ones', () => {
  expect(summary('digraph {\u00a0a [label=“×”]; b [label=“−”]; c [op=add]; a → b; b –> c }')).toBe(
    'a=mul() b=sub(a) c=add(b)',
  );
});

test.each([
  [
    'digraph { node [label=add]\na -> b\nb -> c\nc -> b }',
    /^[34]: The graph has a cycle: (b → c → b|c → b → c)/,
  ],
  ['digraph { a [label=add]\na -> a }', /^2: The graph has a cycle: a → a/],
  ['digraph { a [label=add]\na -> b }', /^2: Node b has no operation/],
  ['digraph {\na [label=+] }', /^2: DOT does not allow "\+" here/],
  ['digraph {\na [label=add];\nb [lab', /^3: The graph ends too early/],
  ['graph { a -- b }', /^1: A data-flow graph is directed/],
  ['digraph { }', /^1: The graph is empty/],
  ['digraph { a -> subgraph s { b } }', /cannot end at a subgraph/],
  [`digraph { ${'{'.repeat(50_000)}`, /nested too deeply/],
])('fault %# is reported with its line', (text, message) => {
  expect(errorOf(text)).toMatch(message);
});

test('a graph is known by its content', () => {
  expect(['// c\nDigraph G {', '/* c */ strict digraph', 'graph g {'].map(looksLikeDot)).toEqual([
    true,
    true,
    true,
  ]);
  expect(['graph = a + b;', '// digraph {\ny = 1;', 'digraphs = 1;'].map(looksLikeDot)).toEqual([
    false,
    false,
    false,
  ]);
});

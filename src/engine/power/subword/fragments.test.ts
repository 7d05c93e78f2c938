import { expect, test } from 'vitest';
import { compileC } from '../../behavior/compile';
import { Interpreter } from '../../behavior/interpret';
import { wrap } from '../../behavior/types';
import { narrowWidths } from '../../behavior/widths';
import { indices } from '../../core/arrays';
import { replayTrace, traceGraph } from '../../stimulus/trace';
import { fragment, portsOf, significantBits } from './fragments';
import { wordOf } from './planes';
import { rewriteGraph } from './rewrite';
import { samplesOf } from './samples';

const FACTORS = [
  ['uint3_t', 'uint3_t', 'b'],
  ['int4_t', 'int2_t', 'b'],
  ['int3_t', 'uint3_t', 'b'],
  ['int5_t', 'int1_t', '-11'],
  ['uint5_t', 'int1_t', '6'],
];
const cases = ['+', '-', '*'].flatMap((sign) =>
  FACTORS.flatMap(([a, b, second]) =>
    ['uint4_t', 'int7_t'].map(
      (result) => `${result} f(${a} a, ${b} b) { return a ${sign} ${second}; }`,
    ),
  ),
);

function cuttingsOf({ kind, type, operands }) {
  const factor = Math.max(...operands.map((each) => significantBits(each, type.bits).bits));
  const places = indices(Math.min(type.bits, kind === 'mul' ? factor : 7)).slice(1);
  return [...places.map((place) => [place]), ...(kind === 'mul' ? [] : [places])];
}

test.each(cases)('every cut of %s gives what C gives, for all inputs', (source) => {
  const { program, graph: declared } = compileC(source);
  const rows = declared.inputs.reduce(
    (all, { type }) =>
      all.flatMap((row) => indices(2 ** type.bits).map((at) => [...row, wrap(BigInt(at), type)])),
    [[]],
  );
  const expected = rows.map((row) => new Interpreter(program).run(row, 1).outputs[0]);
  for (const graph of [narrowWidths(declared).graph, declared]) {
    const [operation] = graph.operations;
    const { operands } = samplesOf(graph, traceGraph(graph, rows));
    expect(cuttingsOf(operation).length).toBeGreaterThan(0);
    for (const cuts of cuttingsOf(operation)) {
      const fragmented = fragment(operation, cuts);
      const cut = rewriteGraph(graph, [fragmented]);
      const trace = traceGraph(cut, rows);
      const results = [];
      replayTrace(cut, trace, ({ block, valueOf }) => {
        if (block === 0) results.push(valueOf(cut.outputs[0].operand));
      });
      expect(results.join(), `cut at ${cuts.join()}`).toBe(expected.join());

      // The bit planes, which the search goes by, are the values that the fragments really see.
      const seen = trace.executions.map((executions, at) =>
        executions[0].operands.map((_, port) =>
          wordOf(
            executions.map((each) => each.operands[port]),
            fragmented.fragments[at].bits,
          ),
        ),
      );
      expect(portsOf(fragmented.fragments, operands[0]).join(';')).toBe(seen.join(';'));
    }
  }
});

test('a product keeps its cross terms, and drops only what lies above its result', () => {
  const termsOf = (source) => {
    const [operation] = narrowWidths(compileC(source).graph).graph.operations;
    return fragment(operation, [4]).fragments.map(
      ({ role, low, bits }) => `${role} ${low} ${bits}`,
    );
  };
  expect(termsOf('uint16_t f(uint8_t a, uint8_t b) { return a * b; }')).toEqual([
    'term 0 8',
    'term 4 8',
    'term 4 8',
    'term 8 8',
    'sum 4 9',
    'sum 4 10',
    'sum 8 8',
  ]);
  expect(termsOf('uint8_t f(uint8_t a, uint8_t b) { return a * b; }')).toEqual([
    'term 0 8',
    'term 4 4',
    'term 4 4',
    'sum 4 4',
    'sum 4 4',
  ]);
});

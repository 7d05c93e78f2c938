/** Reads the outputs of a program that are polynomials of its inputs, as they were written. */
import type { Graph, Operand, Operation } from '../../behavior/graph';
import { greatest } from '../../core/arrays';
import { polyNamer } from './names';

export interface Lifted {
  /** In the syntax of a `.poly` file. */
  readonly text: string;
  /** The polynomials equal the outputs modulo 2 to this. */
  readonly bits: number;
}

/** A formula that equals a value in its low `bits` bits; in all, if that is infinite. */
interface Value {
  readonly text: string;
  readonly bits: number;
  /** The lines that it needs. */
  readonly uses: readonly number[];
}

function formulaOf({ kind, operands }: Operation, [a, b]: readonly string[]): string | undefined {
  const shift = operands.at(1)?.source;
  if (kind === 'shl' && shift?.kind === 'constant' && shift.value >= 0n && shift.value < 64n)
    return `${1n << shift.value}*${a}`;
  const formulas = { add: `${a} + ${b}`, sub: `${a} - ${b}`, mul: `${a}*${b}`, neg: `-${a}` };
  return new Map(Object.entries({ ...formulas, not: `-${a} - 1` })).get(kind);
}

export function liftGraph(graph: Graph): Lifted | undefined {
  const { operations, inputs, outputs, blocks } = graph;
  if (!graph.hasValues || blocks.length > 1) return undefined;
  const claim = polyNamer();
  const inputNames = inputs.map(({ name }) => claim(name));
  const outputNames = outputs.map(({ name }) => claim(name));
  const lines: (Value & { name: string })[] = [];
  const results: (Value | undefined)[] = [];

  const valueOf = ({ source, wiring }: Operand): Value | undefined => {
    if (source.kind === 'constant') {
      const text = source.value < 0n ? `(${source.value})` : String(source.value);
      return { text, bits: Infinity, uses: [] };
    }
    if (source.kind === 'op') {
      const result = results[source.index];
      return result && { ...result, bits: Math.min(result.bits, wiring.keep) };
    }
    if (source.kind !== 'input') return undefined;
    const { bits, signed } = inputs[source.index].type;
    const isExtended = wiring.signTo === (signed ? wiring.type.bits : bits);
    const kept = wiring.keep === bits && isExtended ? wiring.type.bits : wiring.keep;
    return { text: inputNames[source.index], bits: kept, uses: [] };
  };

  for (const operation of operations) {
    const operands = operation.operands.flatMap((operand) => valueOf(operand) ?? []);
    const isKnown = operands.length === operation.operands.length && operation.guard.length === 0;
    const text =
      isKnown &&
      formulaOf(
        operation,
        operands.map((operand) => operand.text),
      );
    if (!text) {
      results.push(undefined);
      continue;
    }
    const bits = Math.min(operation.type.bits, ...operands.map((operand) => operand.bits));
    const given = operation.name;
    const name = claim(given && !outputNames.includes(given) ? given : operation.id);
    lines.push({ name, text, bits, uses: operands.flatMap(({ uses }) => uses) });
    results.push({ text: name, bits, uses: [lines.length - 1] });
  }

  const kept = outputs.flatMap(({ operand, type }, at) => {
    const value = valueOf(operand);
    const isPolynomial = value && value.bits >= type.bits && value.uses.length > 0;
    return isPolynomial ? { ...value, name: outputNames[at], bits: type.bits } : [];
  });
  if (kept.length === 0) return undefined;
  const needed = new Set(kept.flatMap(({ uses }) => uses));
  for (const at of needed) for (const used of lines[at].uses) needed.add(used);
  const body = [
    ...lines.flatMap(({ name, text }, at) => (needed.has(at) ? `let ${name} = ${text}` : [])),
    ...kept.map(({ name, text }) => `${name} = ${text}`),
  ];
  const bits = greatest(kept.map((output) => output.bits));
  const mentioned = new Set(body.join(' ').match(/[\p{L}\p{N}_]+/gu));
  const widths = inputs.flatMap(({ type }, at) =>
    !type.signed && type.bits < bits && mentioned.has(inputNames[at])
      ? `${inputNames[at]}: ${type.bits} bits`
      : [],
  );
  const lost = outputNames.filter((name) => !kept.some((output) => output.name === name));
  const remark = lost.length > 0 ? [`# Left out, as no polynomial: ${lost.join(', ')}`] : [];
  return { text: `${[...remark, ...widths, ...body].join('\n')}\n`, bits };
}

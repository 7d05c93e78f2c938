import type { Span } from '../../engine/core/diagnostics';
import { counted, grouped } from '../../engine/core/words';
import { gateCount } from '../../engine/galois/netlist';
import { hexText, typeset } from '../../engine/galois/polynomial';
import type { Proof } from '../../engine/galois/proof/prove';
import { MOST_MOVES } from '../../engine/core/moves';
import type { Check, Figure, Output } from '../lab';
import type { GaloisData } from './data';
import { filesOf } from './files';
import { METHOD_LABELS } from './settings';
import { COST_LABELS, COSTS, fieldName, portsText, relationOf, workedText } from './words';

/** A longer one does not fit beside its figure. */
const LONGEST_FORMULA = 14;

const HELP = {
  and: 'Two-input AND gates in the netlist',
  xor: 'Two-input XOR gates in the netlist',
  xorDepth: 'The most XORs on a path from an input to an output. Each path also has one AND',
};

function figuresOf({ method, bases, measurement, formulas, luts }: GaloisData): Figure[] {
  const costs = COSTS.map((key): Figure => {
    const [value, formula] = [measurement[key], formulas[key]];
    const short = formula && formula.text.length <= LONGEST_FORMULA ? formula.text : 'formula';
    return {
      label: COST_LABELS[key],
      value: grouped(value),
      quality: formula && `${relationOf(value, formula)} ${short}`,
      help: `${HELP[key]}. ${formula ? `The formula gives ${workedText(formula)}` : 'There is no published formula'}`,
    };
  });
  const count = luts && grouped(luts.mapping.roots.length);
  const help = '4-input look-up tables that cover the netlist as it is grouped';
  return [
    {
      label: 'Method',
      value: METHOD_LABELS[method],
      quality: bases.a.kind === 'polynomial' ? undefined : `${bases.a.kind} ports`,
      help: `The ports are ${portsText(bases)}`,
    },
    ...costs,
    ...(count ? [{ label: 'LUTs', value: count, help }] : []),
  ];
}

function proofDetail(proof: Proof): string {
  if (proof.verdict === 'proved') return 'on symbols';
  if (proof.verdict === 'unknown') return proof.reason;
  return `p${proof.bit} is wrong when only a${proof.i} and b${proof.j} are 1`;
}

function checksOf({
  degree,
  proof,
  product,
  luts,
  rivals = [],
  grouping = [],
}: GaloisData): Check[] {
  const others = [...rivals, ...grouping].filter(({ cost }) => cost);
  const failed = others.filter(({ passed }) => !passed).map(({ label }) => label);
  return [
    { name: 'The sample product is right', passed: product.elements.p === product.expected },
    ...(luts ? [{ name: 'The LUTs cover the netlist', passed: luts.isCover }] : []),
    ...(others.length > 0
      ? [
          {
            name: 'The compared netlists are proved',
            passed: failed.length === 0,
            detail: failed.join(', ') || undefined,
          },
        ]
      : []),
    {
      name: `Proved in ${fieldName(degree)}`,
      passed: proof.verdict === 'proved',
      detail: proofDetail(proof),
    },
  ];
}

function movesOf(data: GaloisData, studies: readonly string[]): Output['moves'] {
  const { degree, moves, measurement, proofMoves, luts, rivals, grouping } = data;
  const lutCount = luts?.mapping.roots.length ?? 0;
  const all = (count: number): [number, number] => [count, count];
  return {
    field: all(degree - 1),
    build: all(moves.length),
    multiply: all(degree + 2),
    netlist: all(measurement.path.length - 1),
    proof: all(proofMoves.length),
    ...(rivals && { compare: all(rivals.length) }),
    ...(grouping && { luts: [Math.min(lutCount, MOST_MOVES) + 1, lutCount + 1] }),
    ...(studies.includes('verilog') && { verilog: all(0) }),
  };
}

export function outputOf(
  data: GaloisData,
  span: Span,
  studies: readonly string[],
): Output<GaloisData> {
  const { polynomial, degree, netlist, product } = data;
  return {
    summary: `${fieldName(degree)} · ${counted(gateCount(netlist), 'gate')}`,
    figures: figuresOf(data),
    checks: checksOf(data),
    notes: product.faults.map((fault) => `${fault} A sample stands in for it.`),
    ...filesOf(data, studies),
    marks: [
      { span, hover: `${typeset(polynomial)} is irreducible. As bits: ${hexText(polynomial)}` },
    ],
    words: [],
    moves: movesOf(data, studies),
    data,
  };
}

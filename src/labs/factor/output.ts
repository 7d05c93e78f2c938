import type { Circuit } from '../../engine/circuit/circuit';
import { sum } from '../../engine/core/arrays';
import type { Diagnostic } from '../../engine/core/diagnostics';
import { counted, grouped } from '../../engine/core/words';
import type { checkEquivalence } from '../../engine/equiv/check';
import { literalCount } from '../../engine/factor/cubes';
import { stemOf } from '../../engine/formats/circuit';
import { circuitArtifacts } from '../circuit-artifacts';
import { circuitMarks } from '../circuit-marks';
import type { Check, Design, Figure, Output, Result } from '../lab';
import type { FactorData, Trial } from './data';
import { beatsOf } from './story/workers';

type Proof = ReturnType<typeof checkEquivalence>;

interface Findings {
  readonly proof: Proof;
  readonly warnings: readonly Diagnostic[];
  readonly ranOutOfTime: boolean;
}

const PROVED_BY = { simulation: 'on every input', sat: 'by SAT', bdd: 'by BDDs' };

function figuresOf(data: FactorData): Figure[] {
  const { literalsBefore, literalsAfter, nodesBefore, nodesAfter, sharing } = data;
  const saved = (100 * (literalsBefore - literalsAfter)) / (literalsBefore || 1);
  const figures: Figure[] = [
    {
      label: 'Literals before',
      value: grouped(literalsBefore),
      help: 'With every node written as a sum of products',
    },
    {
      label: 'Literals after',
      value: grouped(literalsAfter),
      quality: saved > 0 ? `${saved.toFixed(saved < 10 || saved > 99 ? 1 : 0)}% fewer` : undefined,
      help: 'Factoring is greedy, so fewer may be possible',
    },
    {
      label: 'Nodes',
      value: grouped(nodesAfter),
      quality: `from ${grouped(nodesBefore)}`,
      help: 'The equations of the network',
    },
  ];
  if (!sharing) return figures;
  const rounds = counted(sharing.rounds, 'round');
  const help = 'In a round every worker gets one message and answers it';
  return [...figures, { label: 'Workers', value: String(sharing.workers), quality: rounds, help }];
}

export function checksOf(
  { factored, literalsAfter }: Pick<FactorData, 'factored' | 'literalsAfter'>,
  proof: Proof,
): Check[] {
  const written = sum(
    factored.nodes.map((node) => (node.kind === 'cover' ? literalCount(node.cubes) : 0)),
  );
  const details = {
    proved: PROVED_BY[proof.method],
    refuted: 'they differ',
    probable: 'it is only probable',
    unknown: 'the proof ran out of work or time',
  };
  return [
    {
      name: 'The result has the literals that were counted',
      passed: written === literalsAfter,
      detail: grouped(written),
    },
    {
      name: 'Proved equal to the source',
      passed: proof.verdict === 'proved',
      detail: details[proof.verdict],
    },
  ];
}

function movesOf(data: FactorData): Output['moves'] {
  const { recording } = data;
  const counts = {
    kernels: recording?.kernels.length ?? 0,
    workers: recording ? beatsOf(data).length : 0,
    extract: recording?.frames.length ?? 0,
    result: 0,
  };
  return Object.fromEntries(Object.entries(counts).map(([id, count]) => [id, [count, count]]));
}

export function resultOf(
  { sources: [source], settings: { top, yosys } }: Design,
  circuit: Circuit,
  data: FactorData,
  { proof, warnings, ranOutOfTime }: Findings,
): Result<FactorData> {
  const checks = checksOf(data, proof);
  const artifacts = circuitArtifacts(data.factored, `${stemOf(source.name)}-factored`);
  const blif = data.recording && artifacts.find(({ id }) => id === 'blif');
  const { inputs, outputs, latches } = circuit;
  const output: Output<FactorData> = {
    summary: [
      counted(inputs.length, 'input'),
      counted(outputs.length, 'output'),
      ...(latches.length > 0 ? [counted(latches.length, 'latch', 'latches')] : []),
    ].join(' · '),
    figures: figuresOf(data),
    checks,
    notes: ranOutOfTime
      ? ['Factoring ran out of time. A higher time limit, or a faster machine, saves more.']
      : [],
    artifacts,
    handoffs: blif && [
      {
        label: 'Compare in Equivalence',
        lab: 'equiv',
        sources: [source, { name: blif.file, text: blif.text }],
        settings: { top, yosys },
      },
    ],
    ...circuitMarks(circuit),
    moves: movesOf(data),
    data,
  };
  const isSound = checks.every(({ passed }) => passed);
  const status = isSound ? 'done' : proof.verdict === 'unknown' ? 'unknown' : 'failed';
  return { status, diagnostics: warnings, output };
}

export function withTrials(
  result: Result<FactorData>,
  trials: readonly Trial[],
): Result<FactorData> {
  const { output } = result;
  return {
    ...result,
    output: output && {
      ...output,
      moves: { ...output.moves, 'speed-up': [trials.length, trials.length] },
      data: { ...output.data, trials },
    },
  };
}

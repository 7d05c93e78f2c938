import { counted } from '../../../engine/core/words';
import { describeValues } from '../../../engine/rtl/compare';
import type { Design } from '../../../engine/rtl/proof/execution';
import type { Proof } from '../../../engine/rtl/proof/prove';
import type { Synthesis } from '../../../engine/synthesize';
import type { Pseudocode, Sentence, Telling } from '../../lab';
import { say } from '../../sentence';
import { claimSubject, wiringOf } from '../studies/match-graphs';
import type { Comparison, ProofStudy, StudyMove } from '../studies/proof';
import { type Told, told, type Unrolling } from '../studies/unrolled';
import { operationSubject } from '../subjects';
import { mentionsOf } from './gates';

const code: Pseudocode = {
  title: 'Prove a datapath',
  lines: [
    'run the source on symbols',
    'run the datapath on them, step by step',
    'for each output and each next state:',
    '  compare the polynomials modulo 2^bits',
    'check that reset gives the first state',
    'if some differ: test on numbers',
    '  if no test fails: compare their gates',
    'give the verdict',
  ],
};

const LINES = { use: [1], claim: [2, 3], reset: [4], test: [5], gates: [6], verdict: [7] };
const METHODS = { simulation: 'Trying every input', sat: 'SAT', bdd: 'A BDD' };
const OBSTACLES = {
  work: 'the comparison of the gates ran out of work. A time limit allows more',
  time: 'the time ran out',
  size: 'what is left has too many gates to compare',
  unreached: 'the two differ for some content of the registers, which no run was found to reach',
};

/** The verdict as a sentence, and how it was reached in a few words. */
export function describeProof(
  { program, homes }: Design,
  proof: Proof,
): { summary: string; quality: string } {
  if (proof.verdict === 'unknown')
    return { summary: `Unknown: ${OBSTACLES[proof.why]}.`, quality: 'only tested' };
  if (proof.verdict === 'proved') {
    const quality = proof.byWords.every(Boolean) ? 'at word level' : 'with gates';
    const runs = homes.length > 0 ? ', in every run after reset (by induction over its state)' : '';
    return {
      quality,
      summary: `Proved ${quality}: the datapath gives the source’s outputs for all inputs${runs}.`,
    };
  }
  const { runs, output, expected, actual } = proof.counterexample;
  const inputs = describeValues(program.inputs, runs[runs.length - 1]) || 'no inputs';
  const run = runs.length > 1 ? `in run ${runs.length} after reset, ` : '';
  return {
    quality: 'by a replayed run',
    summary: `Refuted: ${run}for ${inputs} the datapath gives ${program.outputs[output].name} = ${actual}, and the source ${expected}.`,
  };
}

export function tellProof(
  synthesis: Synthesis,
  { design, execution: { uses, claims } }: Unrolling,
  { proof, moves, comparisons }: Pick<ProofStudy, 'proof' | 'moves' | 'comparisons'>,
): Told {
  const mention = mentionsOf(synthesis);
  const tellUse = (use: number, compared: Comparison | undefined): Sentence => {
    const { step, run } = uses[use];
    const unit = mention.unit(design.datapath.units[run.unit].name);
    const start = say`In step ${step}, ${unit} computes ${wiringOf(design.datapath, run)}`;
    const operation = mention.operation(run.operation);
    if (!compared) return say`${start}, but nothing takes the result.`;
    if (synthesis.binding.timeline.graph.operations[run.operation].isFragment)
      return say`${start} for the fragment ${operation}. Fragments are judged once they lie side by side, where their carries and cross terms cancel.`;
    if (compared.source === undefined)
      return say`${start} for ${operation}, which the compiler added to make a choice.`;
    const bits = counted(compared.bits, 'bit');
    return compared.equal
      ? say`${start}. In the ${bits} that ${compared.bits === 1 ? 'is' : 'are'} used, it has the normal form of the source’s ${operation}.`
      : say`${start}. Its normal form is not that of ${operation}, though the two may yet be equal.`;
  };
  const sentenceOf = (move: StudyMove, compared: Comparison | undefined): Sentence => {
    switch (move.kind) {
      case 'use':
        return tellUse(move.use, compared);
      case 'claim': {
        const { name, isState, type } = claims[move.claim];
        const what = say`The ${isState ? 'next value of' : 'output'} ${{ text: name, subject: claimSubject(move.claim) }}`;
        return move.equal
          ? say`${what} has one normal form on both sides, so they agree in its ${counted(type.bits, 'bit')} for all inputs.`
          : say`${what} has two normal forms, so the word level leaves it open.`;
      }
      case 'reset':
        return move.alike
          ? say`Reset puts each state variable’s first value into its register, so the first run starts alike on both sides.`
          : say`Reset gives a register another value than its state variable starts with.`;
      case 'test':
        return say`A test of ${counted(move.runs, 'run')} on numbers ${move.differs ? 'finds a' : 'finds no'} difference.`;
      case 'gates': {
        const end =
          move.verdict === 'proved'
            ? 'shows them equal'
            : move.verdict === 'refuted'
              ? 'finds a difference'
              : 'does not decide';
        return say`What is open becomes ${counted(move.gates, 'gate')} on the datapath’s side, and the source’s beside them. ${METHODS[move.method]} ${end}.`;
      }
      default:
        return [describeProof(design, proof).summary];
    }
  };
  const tell = ([at, move]: [number, StudyMove]): Telling => ({
    code,
    lines: LINES[move.kind],
    sentence: sentenceOf(move, comparisons[at]),
    subject:
      move.kind === 'use'
        ? operationSubject(uses[move.use].run.operation)
        : move.kind === 'claim'
          ? claimSubject(move.claim)
          : undefined,
  });
  const sentence = say`The source and the datapath run on the same symbols in place of numbers. Each value is written as a polynomial, and equal polynomials are equal for all inputs.`;
  return told({ code, lines: [0], sentence }, [...moves.entries()], tell);
}

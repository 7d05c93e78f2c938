/** The proof that the datapath equals its source, and which use of a unit is which operation. */
import { groupBy } from '../../../engine/core/arrays';
import type { Deadline } from '../../../engine/core/budget';
import type { Span } from '../../../engine/core/diagnostics';
import { MOST_MOVES } from '../../../engine/core/moves';
import { clipped } from '../../../engine/core/words';
import type { Design } from '../../../engine/rtl/proof/execution';
import { formText } from '../../../engine/rtl/proof/form-text';
import { type Proof, type ProofMove, prove } from '../../../engine/rtl/proof/prove';
import type { TermId } from '../../../engine/rtl/proof/terms';
import type { Synthesis } from '../../../engine/synthesize';
import type { Check, Figure } from '../../lab';
import type { Declined } from '../data';
import { describeProof, tellProof } from '../story/proof';
import { type MatchGraphs, matchGraphs } from './match-graphs';
import { type Told, type Unrolling, withUnrolling } from './unrolled';

/** The copies of one operator in an unrolled loop come in order, so the right one is near. */
const MOST_CANDIDATES = 32;
const MOST_FORM_LENGTH = 400;
const VERDICTS = { proved: 'Proved', refuted: 'Refuted', unknown: 'Unknown' };

/** The low bits of two values, each as its normal form. */
export interface Comparison {
  readonly bits: number;
  readonly datapath: string;
  /** Absent for an operation that the compiler added. */
  readonly source?: string;
  readonly equal: boolean;
}

export type StudyMove =
  | ProofMove
  | { readonly kind: 'use'; readonly use: number; readonly equal: boolean }
  | { readonly kind: 'verdict' };

export interface ProofStudy extends Told, MatchGraphs {
  readonly proof: Proof;
  readonly moves: readonly StudyMove[];
  /** For each move that was kept, what it compared. */
  readonly comparisons: readonly (Comparison | undefined)[];
  readonly figure: Figure;
  readonly summary: string;
  /** Absent while the verdict is unknown. */
  readonly check?: Check;
}

/** For each use of a unit, the value in the source that it should equal. The proof needs none. */
function partnersOf(
  { binding }: Synthesis,
  { execution: { uses, source }, forms }: Unrolling,
): (TermId | undefined)[] {
  const { operations } = binding.timeline.graph;
  const keyOf = ({ span }: { span: Span }): string => `${span.from} ${span.to}`;
  const written = groupBy(source.operations, keyOf);
  const reached = new Map<string, number>();
  const partners: (TermId | undefined)[] = [];
  const inSourceOrder = [...uses.entries()].sort(
    ([, a], [, b]) => a.run.operation - b.run.operation,
  );
  for (const [at, { run, term, takenBits }] of inSourceOrder) {
    if (operations[run.operation].isFragment) continue;
    const key = keyOf(operations[run.operation]);
    const from = reached.get(key) ?? 0;
    const near = written.get(key)?.slice(from, from + MOST_CANDIDATES) ?? [];
    const found = near.findIndex((each) => forms.areCongruent(each.term, term, takenBits || 1));
    reached.set(key, from + Math.max(0, found));
    partners[at] = near.at(Math.max(0, found))?.term;
  }
  return partners;
}

function study(synthesis: Synthesis, unrolling: Unrolling, deadline: Deadline): ProofStudy {
  const { design, execution, forms } = unrolling;
  const { terms, uses, claims } = execution;
  const partners = partnersOf(synthesis, unrolling);
  const moves: StudyMove[] = [...uses.entries()]
    .sort(([, a], [, b]) => a.step - b.step)
    .map(([use, { term, takenBits }]) => {
      const partner = partners[use];
      const equal = partner !== undefined && forms.areCongruent(partner, term, takenBits || 1);
      return { kind: 'use', use, equal };
    });
  const proof = prove(design, execution, forms, deadline, (move) => moves.push(move));
  moves.push({ kind: 'verdict' });

  const comparisons = moves.slice(0, MOST_MOVES).map((move): Comparison | undefined => {
    if (move.kind !== 'use' && move.kind !== 'claim') return undefined;
    const [source, datapath, bits] =
      move.kind === 'use'
        ? [partners[move.use], uses[move.use].term, uses[move.use].takenBits]
        : [claims[move.claim].source, claims[move.claim].datapath, claims[move.claim].type.bits];
    if (bits === 0) return undefined;
    const text = (id: TermId): string =>
      clipped(formText(terms, forms, id, bits), MOST_FORM_LENGTH);
    const { equal } = move;
    return {
      bits,
      equal,
      // Where only floors show them equal, the source's form is the datapath's too.
      datapath: text(equal ? (source ?? datapath) : datapath),
      source: source === undefined ? source : text(source),
    };
  });
  const found = { proof, moves, comparisons };
  const { summary, quality } = describeProof(design, proof);
  const { verdict } = proof;
  return {
    ...found,
    ...matchGraphs(synthesis, unrolling),
    ...tellProof(synthesis, unrolling, found),
    summary,
    figure: { label: 'Equal to source', value: VERDICTS[verdict], verdict, quality, help: summary },
    check:
      verdict === 'unknown'
        ? undefined
        : {
            name: 'Datapath equals the source',
            passed: verdict === 'proved',
            detail: `${verdict} ${quality}`,
          },
  };
}

export function studyProof(
  design: Design | Declined,
  synthesis: Synthesis,
  deadline: Deadline,
): ProofStudy | Declined {
  const tooLarge =
    'The proof ran out of work, so the datapath is tested, not proved. A time limit allows more.';
  return withUnrolling(design, deadline, tooLarge, (unrolling) =>
    study(synthesis, unrolling, deadline),
  );
}

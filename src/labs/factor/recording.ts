import { type Circuit, literalOf } from '../../engine/circuit/circuit';
import { coversOf } from '../../engine/factor/covers';
import { findKernels, type KernelMove } from '../../engine/factor/kernels';
import type { Matrix } from '../../engine/factor/matrix';
import { type Covers, Network } from '../../engine/factor/network';
import type { Sharing } from '../../engine/factor/parallel/sharing';
import type { FactorMove, Proposal, Reason } from '../../engine/factor/run';
import type { Step } from '../../engine/factor/steps';
import {
  type Box,
  type Frame,
  type KernelNote,
  NEVER,
  type Recording,
  type StepNote,
  type Terms,
} from './data';
import { Filming, pack } from './filming';

const MOST_KERNEL_MOVES = 2000;
const MOST_KERNEL_MOVES_OF_NODE = 200;
const MOST_KERNEL_TERMS = 40;

function recordKernels(matrix: Matrix): Pick<Recording, 'kernels' | 'moreKernels'> {
  const { network } = matrix;
  const kernels: KernelNote[] = [];
  let moreKernels = false;
  for (let node = 0; node < network.nets; node++) {
    const most = Math.min(MOST_KERNEL_MOVES, kernels.length + MOST_KERNEL_MOVES_OF_NODE);
    const record = ({ terms, ...move }: KernelMove): void => {
      const row = move.kind === 'kernel' ? matrix.rowOf(node, move.cokernel) : -1;
      const kept = terms.slice(0, MOST_KERNEL_TERMS);
      if (kernels.length < most)
        kernels.push({ ...move, node, row, terms: kept, termCount: terms.length });
    };
    if (!findKernels(network.termsOf(node), () => kernels.length < most, { record }))
      moreKernels = true;
  }
  return { kernels, moreKernels };
}

function termsOf({ terms }: Network, steps: readonly StepNote[]): Terms {
  const born = new Int32Array(terms.length);
  const died = new Int32Array(terms.length).fill(NEVER);
  steps.forEach(({ added, removed }, at) => {
    born.fill(at + 1, ...added);
    for (const term of removed) died[term] = at + 1;
  });
  const node = Int32Array.from(terms, (term) => term.node);
  return { ...pack(terms.map(({ cube }) => cube)), node, born, died };
}

/** A network and its matrix, without any move. */
export function stillOf(covers: Covers): Recording {
  const network = new Network(covers);
  return {
    terms: termsOf(network, []),
    film: new Filming(network).finish(),
    steps: [],
    frames: [],
    kernels: [],
    moreKernels: false,
    firstPass: [0, 0],
  };
}

/** Plays the moves of a run again, and notes all that the pictures of each one need. */
export function recordingOf(
  sums: Circuit,
  moves: readonly FactorMove[],
  sharing?: Sharing,
): Recording {
  const network = new Network(coversOf(sums));
  const steps: StepNote[] = [];
  const frames: Frame[] = [];
  let round: number | undefined;

  const apply = (step: Step, box?: Box, exact?: boolean): void => {
    const from = network.terms.length;
    network.apply(step.edit);
    steps.push({
      ...('net' in step
        ? { literal: literalOf(step.net), isNew: false, complemented: 0 }
        : { literal: step.literal, isNew: step.isNew, complemented: step.complemented.length }),
      kind: step.kind,
      gain: step.gain,
      box,
      exact,
      removed: step.edit.removed,
      added: [from, network.terms.length],
      literalsAfter: network.literals,
    });
    frames.push({ kind: 'apply', time: steps.length, round });
  };

  // Kernels are defined once no term absorbs another.
  for (const move of moves) {
    if (move.kind !== 'step' || move.step.kind !== 'absorb') break;
    apply(move.step);
  }
  const filming = new Filming(network);
  const kernels = recordKernels(filming.matrix);
  const proposed = new Map<Proposal, Box>();

  const take = (step: Step, { rally = [], worker, lost, exact }: Reason): void => {
    const time = steps.length;
    if (step.kind !== 'kernel') round = undefined;
    const box = 'net' in step ? undefined : { ...filming.boxOf(step), worker, lost };
    for (const stroke of rally)
      frames.push({ kind: 'try', time, turn: stroke.turn, box: filming.boxOf(stroke) });
    if (box) frames.push({ kind: 'choose', time, round, turn: rally.length });
    apply(step, box, exact);
    filming.follow(step.edit, steps.length);
  };

  for (const move of moves.slice(steps.length)) {
    const time = steps.length;
    if (move.kind === 'step') take(move.step, move);
    else if (move.kind === 'round') {
      ({ round } = move);
      const boxes = move.proposals.map((proposal) => {
        const box = { ...filming.boxOf(proposal), worker: proposal.worker, lost: proposal.lost };
        proposed.set(proposal, box);
        return box;
      });
      frames.push({ kind: 'round', time, round, boxes });
    } else {
      const box = proposed.get(move.proposal);
      if (box) frames.push({ kind: 'drop', time, round, box, gain: move.gain });
    }
  }

  const firstAfter = (from: number, kinds: readonly Step['kind'][]): number => {
    const at = steps.findIndex(({ kind }, time) => time >= from && !kinds.includes(kind));
    return at < 0 ? steps.length : at;
  };
  const start = firstAfter(0, ['absorb', 'merge']);
  return {
    ...kernels,
    terms: termsOf(network, steps),
    film: filming.finish(sharing),
    steps,
    frames,
    firstPass: [start, firstAfter(start, ['kernel'])],
  };
}

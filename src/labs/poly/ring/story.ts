import { clipped, counted } from '../../../engine/core/words';
import { degreeLimits, liveBits } from '../../../engine/poly/ring/vanishing';
import type { Output, Pseudocode, Telling } from '../../lab';
import { say } from '../../sentence';
import type { Comparison, OutputMove, RingData } from './data';
import { modulusText, pointText, pretty, prettyVanishing } from './words';

const REDUCE: Pseudocode = {
  title: 'Reduction modulo 2^m',
  lines: [
    'for each term c·x^k, highest first',
    '  if some kᵢ has reached its limit μᵢ',
    '    subtract a multiple of Y_μᵢ(xᵢ)',
    '  else b ← 2^m / gcd(2^m, Π kᵢ!)',
    '    if |c| is more than b/2',
    '      subtract a multiple of b·Y_k',
    '    else keep the term',
  ],
};

const COMPARE: Pseudocode = {
  title: 'Equivalence modulo 2^m',
  lines: [
    'd ← canonical form of f − g',
    'if d = 0: they are one function',
    'else undo the finite differences of',
    '  d’s highest term, to find d(x) ≠ 0',
  ],
};

function tellMove({ ring }: RingData, { term, left, removed, over }: OutputMove): Telling {
  const what = pretty([term], ring, 50);
  const modulus = modulusText(ring.bits);
  const live = liveBits(term.exponents, ring.bits, degreeLimits(ring));
  if (!removed) {
    const reason =
      live === ring.bits
        ? 'no vanishing polynomial starts with its monomial'
        : `only multiples of ${modulusText(live)} can be taken from its coefficient`;
    return { sentence: say`${what} stays: ${reason}.`, lines: [3, 6] };
  }
  const taken = prettyVanishing(removed, ring);
  const rest =
    left === 0n ? 'goes' : `becomes ${pretty([{ ...term, coefficient: left }], ring, 50)}`;
  if (over === undefined) {
    const reason = `its falling factorials always give a factor ${modulusText(ring.bits - live)}, so it is 0 modulo ${modulus}`;
    return { sentence: say`${what} ${rest}. Subtract ${taken}: ${reason}.`, lines: [3, 4, 5] };
  }
  const { name, bits } = ring.inputs[over];
  const count = removed.falling[over];
  const reason =
    count === 2 ** bits
      ? `${clipped(name, 24)} has ${counted(bits, 'bit')}, so one factor is always 0`
      : `a product of ${count} numbers in a row is a multiple of ${modulus}`;
  return { sentence: say`${what} goes. Subtract ${taken}: ${reason}.`, lines: [1, 2] };
}

function tellReduce(data: RingData, move: number, isLast: boolean): Telling {
  const { ring, reductions, moves } = data;
  if (move === 0) {
    const sentence = say`The source is multiplied out, with coefficients modulo ${modulusText(ring.bits)}. Its terms are visited from the highest down.`;
    return { sentence, lines: [0] };
  }
  const { output } = moves[move - 1];
  const telling = tellMove(data, moves[move - 1]);
  const name = clipped(reductions[output].name, 24);
  const start = reductions.length > 1 ? `In ${name}, ` : '';
  const ends = isLast || (move < moves.length && moves[move].output !== output);
  const end = ends ? ` Now ${name} is canonical.` : '';
  return { ...telling, sentence: say`${start}${telling.sentence}${end}` };
}

function tellComparison(
  { ring }: RingData,
  { pair, difference, witness }: Comparison,
  move: number,
): Telling {
  const [f, g] = pair.map(({ name }) => clipped(name, 24));
  if (move === 0)
    return {
      sentence: say`Are ${f} and ${g} one function modulo ${modulusText(ring.bits)}? These are their terms as written.`,
    };
  if (move === 1) {
    const sentence = say`Both are reduced. The canonical form of ${f} − ${g} is ${pretty(difference, ring)}.`;
    return { sentence, lines: [0] };
  }
  if (!witness)
    return {
      sentence: say`The canonical forms are the same, so ${f} equals ${g} for every input.`,
      lines: [1],
    };
  const [a, b] = witness.values.map(String);
  const sentence = say`They differ: at ${pointText(witness.point, ring)}, ${f} gives ${a} and ${g} gives ${b}.`;
  return { sentence, lines: [2, 3] };
}

export function tell({ data, moves }: Output<RingData>, stage: string, move: number): Telling {
  if (stage === 'same' && data.comparison)
    return { ...tellComparison(data, data.comparison, move), code: COMPARE };
  return { ...tellReduce(data, move, move === moves.reduce[1]), code: REDUCE };
}

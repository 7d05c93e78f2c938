/** Builds, measures and proves one multiplier, or all that a field allows. */
import { countContents, isCover } from '../../engine/galois/lut-cover';
import { mapToLuts, MOST_MAPPED_GATES } from '../../engine/galois/luts';
import { Inapplicable, type Method, METHODS } from '../../engine/galois/method';
import type { Modulus } from '../../engine/galois/modulus';
import {
  attempt,
  claimOf,
  generate,
  type Move,
  type Options,
} from '../../engine/galois/multiplier';
import { gateCount, measure, type Netlist } from '../../engine/galois/netlist';
import { type ProofMove, prove } from '../../engine/galois/proof/prove';
import type { Made, Mapped, Rival } from './data';
import { METHOD_LABELS } from './settings';

/** There are at most about 5m moves, so all are kept. */
export function make(method: Method, field: Modulus, options: Options, recording = false): Made {
  const moves: Move[] = [];
  const proofMoves: ProofMove[] = [];
  const multiplier = generate(
    method,
    field,
    options,
    recording ? (move) => moves.push(move) : undefined,
  );
  const { netlist, bases } = multiplier;
  const proof = prove(
    netlist,
    claimOf(field, bases),
    recording ? (move) => proofMoves.push(move) : undefined,
  );
  return { ...multiplier, measurement: measure(netlist), proof, moves, proofMoves };
}

export function mapped(netlist: Netlist): Mapped | undefined {
  if (gateCount(netlist) > MOST_MAPPED_GATES) return undefined;
  const mapping = mapToLuts(netlist);
  return { mapping, isCover: isCover(netlist, mapping) };
}

export type Entrant = Pick<Rival, 'method' | 'label' | 'basis'>;

export function entrant(method: Method): Entrant {
  return { method, label: METHOD_LABELS[method], basis: 'usual' };
}

/** Every method with its ports in the usual basis, and the type I circuit where there is one. */
export function entrantsOf({ isAllOne }: Modulus): Entrant[] {
  const typeOne: Entrant = {
    method: 'transpositional',
    label: 'Transpositional, type I',
    basis: 'normal',
  };
  return [...METHODS.map(entrant), ...(isAllOne ? [typeOne] : [])];
}

export function summarized(who: Entrant, made: Made, luts: Mapped | undefined): Rival {
  const { and, xor, xorDepth } = made.measurement;
  return {
    ...who,
    cost: { and, xor, xorDepth },
    formulas: made.formulas,
    passed: made.proof.verdict === 'proved' && luts?.isCover !== false,
    luts: luts?.mapping.roots.length,
    contents: luts && countContents(made.netlist, luts.mapping),
  };
}

export function rivalOf(who: Entrant, field: Modulus, { trees, normalElement }: Options): Rival {
  const options: Options =
    who.basis === 'normal' ? { trees, basis: 'normal' } : { trees, normalElement };
  const made = attempt(() => make(who.method, field, options));
  if (made instanceof Inapplicable) return { ...who, refusal: made.message };
  return summarized(who, made, mapped(made.netlist));
}

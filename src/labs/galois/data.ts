import type { Ports } from '../../engine/galois/basis';
import type { Catalog } from '../../engine/galois/catalog';
import type { Formulas } from '../../engine/galois/formulas';
import type { LutMapping } from '../../engine/galois/luts';
import type { Method } from '../../engine/galois/method';
import type { Move, Multiplier } from '../../engine/galois/multiplier';
import type { Cost, Measurement } from '../../engine/galois/netlist';
import type { Polynomial } from '../../engine/galois/polynomial';
import type { Proof, ProofMove } from '../../engine/galois/proof/prove';

/** A multiplier, with its measures and its proof. */
export interface Made extends Multiplier {
  readonly measurement: Measurement;
  readonly proof: Proof;
  readonly moves: readonly Move[];
  readonly proofMoves: readonly ProofMove[];
}

/** Two elements, multiplied through the gates. */
export interface Product {
  readonly bits: Ports<bigint>;
  readonly elements: Ports<Polynomial>;
  /** By arithmetic on polynomials. */
  readonly expected: Polynomial;
  /** Of every net. */
  readonly values: Uint8Array;
  /** Why an operand of the user's could not be used. */
  readonly faults: readonly string[];
}

export interface Mapped {
  readonly mapping: LutMapping;
  readonly isCover: boolean;
}

/** One method in the comparison. */
export interface Rival {
  readonly method: Method;
  readonly label: string;
  /** The setting `basis` that gives it. */
  readonly basis: 'usual' | 'normal';
  /** Why it does not apply. */
  readonly refusal?: string;
  readonly cost?: Cost;
  readonly formulas?: Formulas;
  readonly passed?: boolean;
  /** Absent if the netlist is too large to map. */
  readonly luts?: number;
  /** Its LUTs by what they hold, in the order of `CONTENTS`. */
  readonly contents?: readonly number[];
}

export interface GaloisData extends Made {
  readonly polynomial: Polynomial;
  readonly degree: number;
  readonly taps: readonly number[];
  /** Set when the source gave only the degree. */
  readonly isOffered: boolean;
  readonly catalog?: Catalog;
  /** x^0 … x^(2m−2), reduced. */
  readonly powers: readonly Polynomial[];
  readonly product: Product;
  readonly luts?: Mapped;
  readonly rivals?: readonly Rival[];
  /** The ungrouped and the grouped multiplier, and this one if it is neither. */
  readonly grouping?: readonly Rival[];
}

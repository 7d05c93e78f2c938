/**
 * Proves that a netlist multiplies modulo f, for all 2^(2m) inputs. Both it and the true product are
 * sums of products a_i·b_j, and two such sums agree everywhere just when they hold the same products.
 */
import type { Recorder } from '../../core/moves';
import type { Netlist } from '../netlist';
import { carriedProducts } from './carried';
import {
  coordinatesOfPowers,
  type Elements,
  onesIn,
  type Products,
  transposed,
  wantedProducts,
} from './wanted';

export interface Claim {
  readonly modulus: bigint;
  /** What each bit of each port stands for. */
  readonly a: Elements;
  readonly b: Elements;
  readonly p: Elements;
}

export type Proof =
  | { readonly verdict: 'proved' }
  /** With only bit i of a and bit j of b set, this bit of p is wrong. */
  | { readonly verdict: 'refuted'; readonly bit: number; readonly i: number; readonly j: number }
  /** The claim or the netlist is not of the form that the proof needs. */
  | { readonly verdict: 'unknown'; readonly reason: string };

/** One bit of the product is compared. Rows stand for bits of a. */
export interface ProofMove {
  readonly bit: number;
  /** Of a large field only a square is kept, which starts at this row and column. */
  readonly from: number;
  readonly carried: Products;
  readonly wanted: Products;
}

const MOST_KEPT = 40;

export function prove(netlist: Netlist, claim: Claim, record?: Recorder<ProofMove>): Proof {
  const { degree, outputs } = netlist;
  const { modulus, a, b, p } = claim;
  if (modulus >> BigInt(degree) !== 1n || outputs.length !== degree)
    return { verdict: 'unknown', reason: 'the ports are not as wide as the field' };
  if ([...new Set([a, b, p])].some((each) => each.length !== degree || !coordinatesOfPowers(each)))
    return { verdict: 'unknown', reason: 'the elements of a port are no basis' };
  const all = carriedProducts(netlist);
  if (typeof all === 'number')
    return { verdict: 'unknown', reason: `net ${all} is not a sum of products of a and b` };

  const { isByB } = all;
  const wantedAt = wantedProducts(modulus, isByB ? [b, a, p] : [a, b, p]);
  const square = (products: Products, from: number): Products => {
    const rows = products
      .slice(from, from + MOST_KEPT)
      .map((row) => BigInt.asUintN(MOST_KEPT, row >> BigInt(from)));
    return isByB ? transposed(rows, rows.length) : rows;
  };
  for (const [bit, carried] of all.outputs.entries()) {
    const wanted = wantedAt(bit);
    const from = Math.max(0, (bit - MOST_KEPT) >> 1);
    record?.({ bit, from, carried: square(carried, from), wanted: square(wanted, from) });
    const row = wanted.findIndex((products, at) => products !== carried[at]);
    if (row < 0) continue;
    const [column] = onesIn(wanted[row] ^ carried[row]);
    return { verdict: 'refuted', bit, i: isByB ? column : row, j: isByB ? row : column };
  }
  return { verdict: 'proved' };
}

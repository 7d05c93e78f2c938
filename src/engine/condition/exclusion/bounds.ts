/**
 * The intervals to which a guard confines the values that it compares with constants. Two guards
 * that confine one value to disjoint intervals exclude each other. That settles the many pairs of
 * a decoder or of a row of ranges, with no search. Sound, but not complete.
 */
import type { Range } from '../../behavior/ranges';
import type { TermId, Terms } from '../../rtl/proof/terms';
import { intersection, truthOf } from '../box';
import type { Assumption } from '../condition';
import { RELATIONS, signTest } from '../interval';

export type Bounds = ReadonlyMap<TermId, Range>;

/** The same value, without the conversions that cannot change it. */
function plain(terms: Terms, id: TermId): TermId {
  const { kind, wraps, operands } = terms.list[id];
  return kind === 'convert' && !wraps ? plain(terms, operands[0]) : id;
}

/** The terms whose truth follows from the assumptions. */
function consequencesOf(terms: Terms, assumptions: readonly Assumption[]): Map<TermId, boolean> {
  const known = new Map(assumptions.map(([id, truth]) => [plain(terms, id), truth]));
  for (const [id, truth] of known) {
    const { kind, operands } = terms.list[id];
    if (kind !== 'select') continue;
    // a && b is a ? b : 0, and a || b is a ? 1 : b.
    const [test, yes, no] = operands;
    const isForced = truth ? terms.valueOf(no) === 0n : !!terms.valueOf(yes);
    if (isForced) for (const part of [test, truth ? yes : no]) known.set(plain(terms, part), truth);
  }
  return known;
}

/** An interval around the values of `range` that pass, going by their side of `constant`. */
function allowed(range: Range, constant: bigint, passes: (sign: bigint) => boolean): Range {
  const [below, at, above] = [-1n, 0n, 1n].map(passes);
  return [
    below ? range[0] : at ? constant : constant + 1n,
    above ? range[1] : at ? constant : constant - 1n,
  ];
}

export function boundsOf(terms: Terms, assumptions: readonly Assumption[]): Bounds {
  const bounds = new Map<TermId, Range>();
  for (const [id, truth] of consequencesOf(terms, assumptions)) {
    const { kind, operands } = terms.list[id];
    const relation = RELATIONS.find((each) => each === kind);
    const side = operands.findIndex((operand) => terms.valueOf(operand) !== undefined);
    if (!relation || side < 0) continue;
    const subject = plain(terms, operands[1 - side]);
    const before = bounds.get(subject) ?? terms.list[subject].range;
    const range = allowed(before, terms.list[operands[side]].range[0], (sign) => {
      const difference = side === 1 ? sign : -sign;
      return signTest(relation, [difference, difference]) === truthOf(truth);
    });
    bounds.set(subject, intersection([range], [before])[0]);
  }
  return bounds;
}

export function areDisjoint(a: Bounds, b: Bounds): boolean {
  return [...a].some(([subject, [least, most]]) => {
    const other = b.get(subject);
    return !!other && (most < other[0] || other[1] < least);
  });
}

/** Which terms of a sum to add up apart from the others, and which factors of a term to multiply. */
import { gcd } from '../../algebra/fraction';
import { greatest, groupBy, indices, leastBy } from '../../core/arrays';
import { exponentIn, type Power, type Powers, type Sum, type Term } from './terms';

/** Up to these, every split is tried. */
const FEW_TERMS = 4;
const FEW_DIVISORS = 18;
/** A longer sum of unrelated terms is halved before it becomes a chain. */
const LONGEST_CHAIN = 200;

/** The terms that hold each atom, those of the most frequent atom first. */
function byAtom(sum: Sum): [number, Term[]][] {
  const holders = new Map<number, Term[]>();
  for (const term of sum) {
    for (const [atom] of term.powers) {
      if (holders.has(atom)) holders.get(atom)?.push(term);
      else holders.set(atom, [term]);
    }
  }
  return [...holders].toSorted(([a, ofA], [b, ofB]) => ofB.length - ofA.length || a - b);
}

/** Terms that can share one multiplication by a constant, the largest group first. */
function bySize(sum: Sum): Term[][] {
  const scaled = sum.filter(({ size, powers }) => size !== '1' && powers.length > 0);
  return [...groupBy(scaled, ({ size }) => size).values()]
    .filter((group) => group.length > 1)
    .toSorted((a, b) => b.length - a.length);
}

/** Products first, since a multiply-accumulator takes one in with the addition. */
function productsFirst(sum: Sum): Sum {
  const rank = ({ powers, size, isNegative }: Term): number => {
    if (powers.length === 0) return 3;
    if (size !== '1') return 0;
    return powers.length === 1 && powers[0][1] === 1 ? 2 : Number(isNegative);
  };
  return sum.toSorted((a, b) => rank(a) - rank(b));
}

/** The terms that are tied to the first by shared atoms. */
function connectedPart(sum: Sum): Sum {
  const holders = new Map(byAtom(sum));
  const part = new Set(productsFirst(sum).slice(0, 1));
  for (const { powers } of part) {
    for (const [atom] of powers) {
      for (const term of holders.get(atom) ?? []) part.add(term);
      holders.delete(atom);
    }
  }
  return [...part];
}

/** The greedy Horner scheme: the terms that have most in common go together. */
export function leanSplit(sum: Sum): Sum {
  const groups = [byAtom(sum)[0][1], ...bySize(sum)].filter(
    ({ length }) => length > 1 && length < sum.length,
  );
  const alone = sum.length > LONGEST_CHAIN ? sum.length >> 1 : 1;
  return leastBy(groups, ({ length }) => -length) ?? productsFirst(sum).slice(0, alone);
}

/** `fanIn` is the most terms that one component adds up. Some parts may be empty or the whole. */
export function allSplits(sum: Sum, fanIn: number): Sum[] {
  if (sum.length <= FEW_TERMS) {
    return indices(2 ** (sum.length - 1)).map((mask) => sum.filter((_, at) => (mask >> at) & 1));
  }
  const atoms = byAtom(sum).slice(0, 3);
  const [[main, holders]] = atoms;
  // Estrin's scheme: the upper half of the powers has a repeated square as its factor.
  const degree = greatest(holders.map(({ powers }) => exponentIn(powers, main)));
  const upper = 2 ** Math.floor(Math.log2(degree));
  const ordered = productsFirst(sum);
  return [
    ...atoms.map(([, terms]) => terms),
    ...bySize(sum).slice(0, 2),
    ...[upper, upper / 2].map((least) =>
      holders.filter(({ powers }) => exponentIn(powers, main) >= least),
    ),
    sum.filter(({ isNegative }) => isNegative),
    connectedPart(sum),
    ordered.slice(-1),
    ...indices(fanIn).map((count) => ordered.slice(0, count + 1)),
  ];
}

/** The monomial that gives these powers when it is raised as high as can be. */
function rootOf(powers: Powers): Powers {
  const order = Number(powers.reduce((all, [, exponent]) => gcd(all, BigInt(exponent)), 0n));
  return powers.map(([atom, exponent]) => [atom, exponent / order]);
}

/** Square and multiply: half of a square, or else the factors that are left over from one. */
export function leanDivisor(powers: Powers): Powers {
  const odd = powers.filter(([, exponent]) => exponent % 2 === 1);
  if (odd.length === 0) return powers.map(([atom, exponent]) => [atom, exponent / 2]);
  const isSquareFree = powers.every(([, exponent]) => exponent === 1);
  return (isSquareFree ? odd.slice(-1) : odd).map(([atom]) => [atom, 1]);
}

/** Divisors of a monomial other than 1, itself among them. */
export function allDivisors(powers: Powers): Powers[] {
  if (powers.length === 0) return [];
  if (powers.reduce((count, [, exponent]) => count * (exponent + 1), 1) > FEW_DIVISORS) {
    const some = powers.slice(0, 4);
    const single = some.flatMap((power): Powers[] => [[power], [[power[0], 1]]]);
    return [powers, rootOf(powers), leanDivisor(powers), ...single];
  }
  let divisors: Powers[] = [[]];
  for (const [atom, most] of powers) {
    const raised = indices(most).map((below): Power => [atom, below + 1]);
    divisors = divisors.flatMap((rest) => [rest, ...raised.map((power) => [...rest, power])]);
  }
  return divisors.slice(1);
}

/** Gathers the checks of one operation. They have budgets of their own, and say if those ran out. */
import { inRing, type Polynomial } from '../../../engine/algebra/polynomial';
import { isPrime, LARGEST_PRIME } from '../../../engine/algebra/prime-field';
import { type BasisClaim, basisFault } from '../../../engine/algebra/verify';
import { withinBudget } from '../../../engine/algebra/work';
import { Budget, type Deadline } from '../../../engine/core/budget';
import type { Check } from '../../lab';

const WORK = 30_000_000;
/** A proof over the rationals gets less, since a test can follow it. */
const PROOF_WORK = 10_000_000;
const WORK_WITH_TIME_LIMIT = 300_000_000;
const BASIS = 'It is the reduced Gröbner basis';

type Judge = (budget: Budget) => string | undefined;

/** A large prime that leaves every coefficient defined, and none of them 0. */
function harmlessPrime(polynomials: readonly Polynomial[]): number {
  const isHarmless = (prime: bigint): boolean =>
    polynomials.every(({ terms }) =>
      terms.every(
        ({ coefficient: { numerator, denominator } }) =>
          numerator % prime !== 0n && denominator % prime !== 0n,
      ),
    );
  let prime = LARGEST_PRIME;
  while (!isPrime(prime) || !isHarmless(BigInt(prime))) prime -= 2;
  return prime;
}

export class Checks {
  private readonly byName = new Map<string, Check>();
  private readonly unfinished = new Set<string>();
  private readonly deadline: Deadline;

  constructor(deadline: Deadline) {
    this.deadline = deadline;
  }

  /** A check of several claims passes only if it has seen them all. */
  get finished(): Check[] {
    return [...this.byName.values()].filter(
      ({ name, passed }) => !passed || !this.unfinished.has(name),
    );
  }

  get notes(): string[] {
    const hint = this.deadline.explicit ? '' : ' A time limit allows more.';
    return [...this.unfinished].map((name) => `This check would take too long: “${name}”.${hint}`);
  }

  run(name: string, judge: Judge): void {
    if (!this.attempt(name, judge, this.fullWork)) this.unfinished.add(name);
  }

  /** Where the fractions are too long for a proof, it is tested modulo a prime. */
  basis(generators: readonly Polynomial[], claim: BasisClaim): void {
    const { ring } = generators[0];
    const exactly: Judge = (budget) => basisFault(generators, claim, budget);
    if (ring.characteristic > 0) return this.run(BASIS, exactly);
    if (this.attempt(BASIS, exactly, PROOF_WORK)) return undefined;
    const { basis, members } = claim;
    const prime = harmlessPrime([...generators, ...members.map(({ polynomial }) => polynomial)]);
    const modular = { ...ring, characteristic: prime };
    const image = (f: Polynomial): Polynomial => inRing(f, modular);
    const imageClaim = {
      ...claim,
      basis: basis.map(image),
      members: members.map((member) => ({ ...member, polynomial: image(member.polynomial) })),
    };
    const judge: Judge = (budget) => basisFault(generators.map(image), imageClaim, budget);
    if (!this.attempt(BASIS, judge, this.fullWork, `tested modulo ${prime}`))
      this.unfinished.add(BASIS);
    return undefined;
  }

  private get fullWork(): number {
    return this.deadline.explicit ? WORK_WITH_TIME_LIMIT : WORK;
  }

  /** Says whether the judge came to an end. */
  private attempt(name: string, judge: Judge, work: number, caveat?: string): boolean {
    const outcome = withinBudget(() => ({ fault: judge(new Budget(work, this.deadline)) }));
    if (!outcome) return false;
    const before = this.byName.get(name);
    if (before?.passed !== false) {
      const detail = outcome.fault ?? caveat ?? before?.detail;
      this.byName.set(name, { name, passed: !outcome.fault, detail });
    }
    return true;
  }
}

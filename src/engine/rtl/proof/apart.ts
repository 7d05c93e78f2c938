/**
 * Paths that exclude each other although they test different bits. A binder may put two operations
 * on one unit in one step on that ground. The proof does not take its word: it asks the SAT solver
 * about the datapath's own bits, and only failing that, normal forms and boxes.
 */
import { conjunctionOf } from '../../condition/condition';
import { dagOf } from '../../condition/dag';
import { neverBySat, proveNever } from '../../condition/never';
import { Budget } from '../../core/budget';
import { excludes, type Path } from './path';
import type { Terms } from './terms';

const MOST_TERMS = 500;
const WORK = 1e7;

function implies(path: Path, part: Path): boolean {
  return [...part].every(([bit, truth]) => path.get(bit) === truth);
}

/**
 * A read that lies on both of two exclusive paths never happens, so either write may stand for it.
 * The source names the one whose test comes last, and only then do the normal forms agree.
 */
function belongsTo(read: Path, own: Path, rival: Path): boolean {
  const last = [...read.keys()].findLast((bit) => own.has(bit) !== rival.has(bit));
  return last !== undefined && own.has(last) && implies(read, own);
}

export class ProvedExclusions {
  private readonly terms: Terms;
  /** For each path that was asked about, those that were proved to exclude it. */
  private readonly rivals = new Map<Path, Path[]>();
  private readonly answers = new Map<string, boolean>();

  constructor(terms: Terms) {
    this.terms = terms;
  }

  prove(one: Path, other: Path): boolean {
    if (excludes(one, other)) return true;
    const key = [...one, ...other].map(String).sort().join(' ');
    const answer = this.answers.get(key) ?? this.neverBoth(one, other);
    this.answers.set(key, answer);
    if (answer) this.rivals.set(one, [...(this.rivals.get(one) ?? []), other]);
    return answer;
  }

  /** Whether a write on one path is not seen on another, by what is proved so far. */
  readonly separate = (written: Path, read: Path): boolean =>
    excludes(written, read) ||
    !!this.rivals
      .get(written)
      ?.some((rival) => implies(read, rival) && !belongsTo(read, written, rival));

  private neverBoth(one: Path, other: Path): boolean {
    const both = conjunctionOf(this.terms, [...one, ...other], MOST_TERMS);
    this.terms.spend(both.terms.list.length);
    return neverBySat(dagOf(both), new Budget(WORK)) || !!proveNever(both, new Budget(WORK));
  }
}

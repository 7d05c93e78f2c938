import type { Cube, Literal } from '../circuit/circuit';
import type { Recorder } from '../core/moves';
import { withRoom } from '../core/grow';

/** What the search needs of a term. */
interface Numbered {
  readonly id: number;
  readonly cube: Cube;
}

/** One call of the search: the sum so far is divided by a literal, and then by its common cube. */
export interface KernelMove {
  /** `repeat`: the co-kernel has an earlier literal, so that literal's branch has found it. */
  readonly kind: 'kernel' | 'repeat';
  readonly depth: number;
  /** Absent at the root. */
  readonly literal?: Literal;
  readonly cokernel: Cube;
  readonly terms: readonly number[];
}

export interface KernelOptions {
  /** Finds only the kernels that have a term with this number or a later one. */
  readonly since?: number;
  /** Branches only on the next few literals of each term, and so finds only some kernels. */
  readonly reach?: number;
  readonly record?: Recorder<KernelMove>;
}

/** Is given each co-kernel with the terms that it divides, and says whether to go on. */
export type KernelVisitor<Term> = (cokernel: Cube, terms: readonly Term[]) => boolean;

/** For each literal, its branch in the call that is being prepared, plus one. Zero between calls. */
let branchOf = new Int32Array(1024);
let common = new Int32Array(64);

interface Branch<Term> {
  readonly literal: Literal;
  readonly terms: Term[];
}

/** The terms that hold each literal after `last`, for the literals that are not in the co-kernel. */
function branchesOf<Term extends Numbered>(
  terms: readonly Term[],
  cokernel: Cube,
  last: Literal,
  { since = 0, reach = Infinity }: KernelOptions,
): Branch<Term>[] {
  const branches: Branch<Term>[] = [];
  for (let at = terms.length - 1; at >= 0 && terms[at].id >= since; at--) {
    const { cube } = terms[at];
    if (cube.length > 0) branchOf = withRoom(branchOf, cube[cube.length - 1] + 1);
    for (let place = 0, shared = 0, taken = 0; place < cube.length && taken < reach; place++) {
      const literal = cube[place];
      if (shared < cokernel.length && cokernel[shared] === literal) shared++;
      else if (literal > last) {
        taken++;
        if (branchOf[literal] === 0) branchOf[literal] = branches.push({ literal, terms: [] });
      }
    }
  }
  for (const term of branches.length > 0 ? terms : []) {
    const { cube } = term;
    for (let place = cube.length - 1; place >= 0 && cube[place] > last; place--) {
      const branch = cube[place] < branchOf.length ? branchOf[cube[place]] : 0;
      if (branch > 0) branches[branch - 1].terms.push(term);
    }
  }
  for (const { literal } of branches) branchOf[literal] = 0;
  return branches.filter((branch) => branch.terms.length > 1).sort((a, b) => a.literal - b.literal);
}

/** The cube that divides all the terms, which is known to have at least `least` literals. */
function largestCommonCube(terms: readonly Numbered[], least: number): Cube {
  const first = terms[0].cube;
  if (common.length < first.length) common = new Int32Array(2 * first.length);
  let size = first.length;
  for (let place = 0; place < size; place++) common[place] = first[place];
  for (let at = terms.length - 1; at > 0 && size > least; at--) {
    const { cube } = terms[at];
    let kept = 0;
    for (let place = 0, there = 0; place < size && there < cube.length;) {
      if (cube[there] < common[place]) there++;
      else if (cube[there] === common[place++]) common[kept++] = cube[there];
    }
    size = kept;
  }
  const cube = first.slice(0, size);
  for (let place = 0; place < size; place++) cube[place] = common[place];
  return cube;
}

/**
 * The kernels of a sum by Brayton and McMullen's recursive search (1982): divide by each literal
 * that two terms share, make the quotient cube-free, and go on with the later literals. Finds each
 * co-kernel once. The terms must be in the order of their numbers. Gives false if it was stopped.
 */
export function findKernels<Term extends Numbered>(
  sum: readonly Term[],
  visit: KernelVisitor<Term>,
  options: KernelOptions = {},
): boolean {
  const { record } = options;
  function search(terms: readonly Term[], depth: number, above: Cube, literal?: Literal): boolean {
    const cokernel = largestCommonCube(terms, depth > 0 ? above.length + 1 : 0);
    let fresh = 0;
    while (fresh < above.length && above[fresh] === cokernel[fresh]) fresh++;
    const kind = literal === undefined || cokernel[fresh] === literal ? 'kernel' : 'repeat';
    record?.({ kind, depth, literal, cokernel, terms: terms.map(({ id }) => id) });
    if (kind === 'repeat') return true;
    if (!visit(cokernel, terms)) return false;
    if (terms.length === 2) return true;
    for (const branch of branchesOf(terms, cokernel, literal ?? -1, options))
      if (!search(branch.terms, depth + 1, cokernel, branch.literal)) return false;
    return true;
  }
  return sum.length < 2 || search(sum, 0, []);
}

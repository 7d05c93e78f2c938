/**
 * Polynomials over words, modulo a power of two. Equal ones are the same object. Their unknowns,
 * the atoms, are the inputs and whatever is no polynomial: a quotient, a comparison, a wrapped sum.
 * With `Infinity` for the bits, they are over the integers.
 */
import type { TermId } from './terms';

export interface Atom {
  readonly id: number;
  /** The first term that it stood for, if any. */
  readonly term?: TermId;
  /** Is 0 or 1, and so its own square. */
  readonly isBit?: boolean;
}

export interface Monomial {
  /** By ascending id, each as often as its power. */
  readonly atoms: readonly Atom[];
  readonly coefficient: bigint;
}

export interface Form {
  readonly id: number;
  readonly monomials: readonly Monomial[];
}

/** A polynomial that would outgrow these becomes an atom itself, so that none explodes. */
const MOST_MONOMIALS = 48;
const MOST_DEGREE = 12;

function degreeOf({ monomials }: Form): number {
  return Math.max(0, ...monomials.map(({ atoms }) => atoms.length));
}

export class Ring {
  private readonly forms = new Map<string, Form>();
  private readonly atoms = new Map<string, Atom>();
  private readonly spend: (work: number) => void;
  private readonly mostMonomials: number;

  constructor(spend: (work: number) => void, mostMonomials = MOST_MONOMIALS) {
    this.spend = spend;
    this.mostMonomials = mostMonomials;
  }

  constant(coefficient: bigint, bits: number): Form {
    return this.collected([{ atoms: [], coefficient }], bits);
  }

  /** Equal keys give the same atom. */
  atom(key: string, bits: number, facts: Omit<Atom, 'id'> = {}): Form {
    const atom = this.atoms.get(key) ?? { id: this.atoms.size, ...facts };
    this.atoms.set(key, atom);
    return this.collected([{ atoms: [atom], coefficient: 1n }], bits);
  }

  /** The sum of some multiples. */
  sum(bits: number, ...parts: readonly (readonly [factor: bigint, form: Form])[]): Form {
    const monomials = parts.flatMap(([factor, form]) =>
      form.monomials.map(({ atoms, coefficient }) => ({
        atoms,
        coefficient: factor * coefficient,
      })),
    );
    const total = this.collected(monomials, bits);
    return total.monomials.length > this.mostMonomials ? this.folded(total, bits) : total;
  }

  product(bits: number, x: Form, y: Form): Form {
    const isSmall =
      x.monomials.length * y.monomials.length <= this.mostMonomials &&
      degreeOf(x) + degreeOf(y) <= MOST_DEGREE;
    const [left, right] = [x, y].map((form) => (isSmall ? form : this.folded(form, bits)));
    const monomials = left.monomials.flatMap((p) =>
      right.monomials.map((q) => ({
        coefficient: p.coefficient * q.coefficient,
        atoms: [...p.atoms, ...q.atoms]
          .sort((a, b) => a.id - b.id)
          .filter((atom, at, all) => !atom.isBit || atom !== all[at - 1]),
      })),
    );
    return this.collected(monomials, bits);
  }

  /** What a form has beyond its residue modulo 2^bits, divided by 2^bits. */
  multiples({ monomials }: Form, bits: number): Form {
    const divided = monomials.map(({ atoms, coefficient }) => ({
      atoms,
      coefficient: (coefficient - BigInt.asIntN(bits, coefficient)) >> BigInt(bits),
    }));
    return this.collected(divided, Infinity);
  }

  private folded(form: Form, bits: number): Form {
    return form.monomials.length < 2 && degreeOf(form) < 2
      ? form
      : this.atom(`form ${form.id}`, bits);
  }

  private collected(given: readonly Monomial[], bits: number): Form {
    this.spend(4 * (1 + given.length));
    const byAtoms = new Map<string, Monomial>();
    for (const { atoms, coefficient } of given) {
      const key = atoms.map(({ id }) => id).join();
      const total = coefficient + (byAtoms.get(key)?.coefficient ?? 0n);
      byAtoms.set(key, {
        atoms,
        coefficient: bits < Infinity ? BigInt.asIntN(bits, total) : total,
      });
    }
    const kept = [...byAtoms]
      .filter(([, { coefficient }]) => coefficient !== 0n)
      .sort(([a], [b]) => (a < b ? -1 : 1));
    const key = kept.map(([atoms, { coefficient }]) => `${coefficient}*${atoms}`).join(' ');
    const form = this.forms.get(key) ?? {
      id: this.forms.size,
      monomials: kept.map(([, monomial]) => monomial),
    };
    this.forms.set(key, form);
    return form;
  }
}

/**
 * Word-level forms that see through slices, carries and cross terms. Each term is a polynomial
 * over the integers whose atoms include floors, ⌊p / 2^d⌋. The bits of p from d up are that floor,
 * those below are p − 2^d·⌊p / 2^d⌋, and so the floors cancel when fragments are put side by side.
 * Sound but not complete, as `NormalForms` is, which does better on all that is not cut.
 */
import { type Range, typeFor, unwrapped } from '../../behavior/ranges';
import type { IntType } from '../../behavior/types';
import { leastBy } from '../../core/arrays';
import type { Budget } from '../../core/budget';
import { type Atom, type Form, Ring } from './ring';
import { OutOfWork, type Term, type TermId, type Terms } from './terms';

/** A polynomial, and an interval that holds its value. */
interface Bounded {
  readonly form: Form;
  readonly range: Range;
}

const EXACT = Infinity;
/** A product of two slices has many monomials, until the other terms cancel them. */
const MOST_MONOMIALS = 600;
const MOST_READINGS = 5;

export class FloorForms {
  private readonly terms: Terms;
  private readonly ring: Ring;
  /** For each term its value, and then small values that it may be the wrapped form of. */
  private readonly readings: Bounded[][] = [];
  /** By the bits that they fit in, and then by their residue in those bits. */
  private readonly bounded = new Map<number, Map<Form, Bounded[]>>();
  private readonly floors = new Map<string, Form>();
  private readonly floorAtoms = new Map<Atom, { form: Form; of: Form; distance: number }>();
  private readonly opaque = new Map<string, Form>();

  /** Throws `OutOfWork` when the budget is spent. */
  constructor(terms: Terms, budget: Budget) {
    this.terms = terms;
    // The budget is for the forms of the terms. Comparing them later costs little.
    const spend = (work: number): void => {
      if (this.readings.length < terms.list.length && !budget.spend(work)) throw new OutOfWork();
    };
    this.ring = new Ring(spend, MOST_MONOMIALS);
    terms.list.forEach((term, id) => {
      const others = this.otherReadings(term).sort(
        (a, b) => typeFor(a.range).bits - typeFor(b.range).bits,
      );
      for (const each of others) this.learn(each);
      const own = { form: this.valueOf(term, id), range: term.range };
      this.learn(own);
      const distinct = new Map([own, ...others].map((each) => [each.form, each]));
      this.readings.push([...distinct.values()].slice(0, MOST_READINGS));
    });
  }

  /** A polynomial that equals the term modulo 2^bits. */
  formOf(id: TermId, bits: number): Form {
    return this.ring.sum(bits, [1n, this.exact(id)]);
  }

  private exact(id: TermId): Form {
    return this.readings[id][0].form;
  }

  private arithmetic(kind: Term['kind'], x: Form, y: Form): Form {
    return kind === 'mul'
      ? this.ring.product(EXACT, x, y)
      : this.ring.sum(EXACT, [1n, x], [kind === 'add' ? 1n : -1n, y]);
  }

  /** A unit has no signs. These are the narrow values that it computes all the same. */
  private otherReadings({ kind, type, range: [value], operands }: Term): Bounded[] {
    if (kind === 'constant') {
      const signed = BigInt.asIntN(type.bits, value);
      return [{ form: this.ring.constant(signed, EXACT), range: [signed, signed] }];
    }
    const [first, second] = operands.map((operand) => this.readings[operand]);
    const isNarrow = (range: Range): boolean => typeFor(range).bits <= type.bits;
    if (kind === 'convert') return first.filter(({ range }) => isNarrow(range));
    const count = kind === 'shr' ? this.terms.valueOf(operands[1]) : undefined;
    if (count !== undefined && count >= 0n && count < type.bits)
      return first.map(({ form, range: [least, most] }) => ({
        form: this.floor(form, Number(count)),
        range: [least >> count, most >> count],
      }));
    if (kind !== 'add' && kind !== 'sub' && kind !== 'mul') return [];
    return first.flatMap((x) =>
      second.flatMap((y) => {
        const range = unwrapped({ kind, type }, [x.range, y.range]);
        if (!range || !isNarrow(range)) return [];
        return { form: this.arithmetic(kind, x.form, y.form), range };
      }),
    );
  }

  private learn(fact: Bounded): void {
    const { bits } = typeFor(fact.range);
    const ofWidth = this.bounded.get(bits) ?? new Map<Form, Bounded[]>();
    const residue = this.ring.sum(bits, [1n, fact.form]);
    const alike = ofWidth.get(residue) ?? [];
    if (alike.every(({ form }) => form !== fact.form))
      this.bounded.set(bits, ofWidth.set(residue, [...alike, fact]));
  }

  private valueOf(term: Term, id: TermId): Form {
    const { ring, terms } = this;
    const { kind, type, range, wraps } = term;
    if (range[0] === range[1]) return ring.constant(range[0], EXACT);
    if (kind === 'variable') return ring.atom(`term ${id}`, EXACT, { isBit: terms.isBit(id) });
    const polynomial = this.polynomialOf(term);
    if (!polynomial) return this.atomOf(term, id);
    return wraps ? this.wrapped(polynomial, type) : polynomial;
  }

  /** Before it wraps. Undefined for an operator that is no polynomial. */
  private polynomialOf({ kind, type, operands }: Term): Form | undefined {
    const { ring } = this;
    const [x, y, z] = operands.map((operand) => this.exact(operand));
    const count = kind === 'shl' || kind === 'shr' ? this.terms.valueOf(operands[1]) : undefined;
    if (count !== undefined && count >= 0n && count < type.bits)
      return kind === 'shl' ? ring.sum(EXACT, [1n << count, x]) : this.floor(x, Number(count));
    switch (kind) {
      case 'convert':
        return x;
      case 'add':
      case 'sub':
      case 'mul':
        return this.arithmetic(kind, x, y);
      case 'neg':
      case 'not':
        return this.arithmetic('sub', ring.constant(kind === 'not' ? -1n : 0n, EXACT), x);
      case 'select':
        return this.arithmetic('add', z, ring.product(EXACT, x, this.arithmetic('sub', y, z)));
      default:
        return undefined;
    }
  }

  /** The same atom for the same operator on the same values, in either reading of them. */
  private atomOf({ kind, type, operands, twins = operands }: Term, id: TermId): Form {
    const isTest = ['eq', 'ne', 'lt', 'le', 'gt', 'ge'].includes(kind);
    // Every type but the one of a signed bit holds the result of a test as it is.
    const shape = isTest && this.terms.isBit(id) ? '' : `${type.bits} ${type.signed}`;
    const keys = [operands, twins].map((ids) => {
      const forms = ids.map((each) => this.exact(each).id);
      return `${kind} ${shape} ${kind === 'eq' || kind === 'ne' ? forms.sort((a, b) => a - b).join() : forms.join()}`;
    });
    const atom =
      this.opaque.get(keys[0]) ??
      this.opaque.get(keys[1]) ??
      this.ring.atom(keys[0], EXACT, { isBit: this.terms.isBit(id) });
    for (const key of keys) if (!this.opaque.has(key)) this.opaque.set(key, atom);
    return atom;
  }

  private wrapped(form: Form, { bits, signed }: IntType): Form {
    const { ring } = this;
    const [residue, modulus] = [ring.sum(bits, [1n, form]), 1n << BigInt(bits)];
    const above = this.floor(residue, bits);
    // With a sign, the top bit, ⌊p / 2^(bits − 1)⌋ − 2⌊p / 2^bits⌋, counts as negative.
    return signed
      ? ring.sum(EXACT, [1n, residue], [modulus, above], [-modulus, this.floor(residue, bits - 1)])
      : ring.sum(EXACT, [1n, residue], [-modulus, above]);
  }

  /** ⌊form / 2^distance⌋. What is a multiple of the divisor leaves the floor. */
  private floor(form: Form, distance: number): Form {
    if (distance === 0) return form;
    const { ring } = this;
    const residue = ring.sum(distance, [1n, form]);
    const key = `floor ${distance} ${residue.id}`;
    const rest =
      this.floors.get(key) ??
      this.known(residue, distance) ??
      this.unnested(residue, distance) ??
      this.newFloor(key, residue, distance);
    this.floors.set(key, rest);
    return this.arithmetic('add', ring.multiples(form, distance), rest);
  }

  private newFloor(key: string, of: Form, distance: number): Form {
    const form = this.ring.atom(key, EXACT);
    this.floorAtoms.set(form.monomials[0].atoms[0], { form, of, distance });
    return form;
  }

  /** ⌊(⌊p / 2^e⌋ + q) / 2^d⌋ = ⌊(p + q·2^e) / 2^(d + e)⌋, for the latest such floor. */
  private unnested(residue: Form, distance: number): Form | undefined {
    const { ring } = this;
    const alone = residue.monomials.filter(
      ({ atoms, coefficient }) =>
        atoms.length === 1 &&
        this.floorAtoms.has(atoms[0]) &&
        BigInt.asUintN(distance, coefficient) === 1n,
    );
    const latest = leastBy(alone, ({ atoms }) => -atoms[0].id);
    const inner = latest && this.floorAtoms.get(latest.atoms[0]);
    if (!inner) return undefined;
    const [scale, { coefficient }] = [1n << BigInt(inner.distance), latest];
    const merged = ring.sum(
      EXACT,
      [1n, inner.of],
      [scale, residue],
      [-scale * coefficient, inner.form],
    );
    const outside = (coefficient - 1n) >> BigInt(distance);
    return ring.sum(
      EXACT,
      [1n, this.floor(merged, distance + inner.distance)],
      [outside, inner.form],
    );
  }

  /** The floor of a residue, if a value that is congruent to it has only its sign up there. */
  private known(residue: Form, distance: number): Form | undefined {
    const { ring } = this;
    if (residue.monomials.every(({ atoms }) => atoms.length === 0))
      return ring.constant((residue.monomials.at(0)?.coefficient ?? 0n) < 0n ? -1n : 0n, EXACT);
    for (const [bits, ofWidth] of [...this.bounded].sort(([a], [b]) => a - b)) {
      if (bits > distance) break;
      const fact = ofWidth
        .get(ring.sum(bits, [1n, residue]))
        ?.find(({ form }) => ring.sum(distance, [1n, form]) === residue);
      if (!fact) continue;
      const sign = fact.range[0] < 0n ? this.floor(fact.form, bits - 1) : ring.constant(0n, EXACT);
      return this.arithmetic('sub', sign, ring.multiples(fact.form, distance));
    }
    return undefined;
  }
}

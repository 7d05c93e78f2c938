/**
 * Proves terms equal at word level. The low k bits of a term are written as a polynomial modulo
 * 2^k, which sees through commuted operands, wider units and dropped high bits. Where all bits
 * count, as in a comparison, a term is replaced by its leader: the first term proved equal to it.
 * Sound but not complete: terms with different forms may still be equal.
 */
import { bitLength, hull, typeFor } from '../../behavior/ranges';
import { indices } from '../../core/arrays';
import { Random } from '../../core/random';
import type { FloorForms } from './floors';
import { type Form, Ring } from './ring';
import type { TermId, Terms } from './terms';

/** How to get a form: from those of these operands, each to so many bits. */
type Rule = readonly [
  needs: readonly (readonly [TermId, number])[],
  make: (...forms: Form[]) => Form,
];

const SAMPLES = 10;
/** A chain of right shifts would otherwise ask for ever more bits. */
const MOST_BITS = 160;

/** Every other run has small values, so that comparisons come out both ways. */
function sampleRuns(terms: Terms): bigint[][] {
  const random = new Random(1);
  return indices(SAMPLES).map((sample) =>
    terms.evaluate((id) => {
      const [least, most] = terms.list[id].range;
      const small = BigInt(random.below(4));
      if (sample % 3 === 2 && small >= least && small <= most) return small;
      return least + (random.bits(80) % (most - least + 1n));
    }),
  );
}

export class NormalForms {
  /** The value of each term in a few random runs. They suggest equalities, and prove none. */
  readonly samples: readonly (readonly bigint[])[];
  private readonly terms: Terms;
  private readonly floors?: FloorForms;
  private readonly ring: Ring;
  private readonly leaders: TermId[];
  private readonly readings = new Map<string, readonly TermId[]>();
  private readonly forms: Map<number, Form>[];

  /** `floors` is asked about terms whose forms differ here. */
  constructor(terms: Terms, floors?: FloorForms) {
    this.terms = terms;
    this.floors = floors;
    this.ring = new Ring((work) => terms.spend(work));
    this.samples = sampleRuns(terms);
    this.leaders = indices(terms.list.length);
    this.forms = terms.list.map(() => new Map());
    const alike = new Map<string, TermId[]>();
    terms.list.forEach((_, id) => {
      const key = this.samples.map((values) => values[id]).join();
      const earlier = alike.get(key) ?? [];
      const equal = earlier.find((other) => this.areEqual(other, id));
      this.leaders[id] = this.leaders[equal ?? id];
      earlier.push(id);
      alike.set(key, earlier);
    });
  }

  leaderOf(id: TermId): TermId {
    return this.leaders[id];
  }

  /** A polynomial that equals the term modulo 2^bits. */
  formOf(id: TermId, bits: number): Form {
    const known = (term: TermId, k: number): Form | undefined =>
      this.forms[this.leaders[term]].get(k);
    // Designs are deep, so the recursion keeps its own stack.
    const pending: (readonly [TermId, number])[] = [];
    for (let form = known(id, bits); ; form = known(id, bits)) {
      if (form) return form;
      const [term, k] = pending.at(-1) ?? [id, bits];
      const [needs, make] = this.ruleFor(this.leaders[term], k);
      const missing = needs.find((need) => !known(...need));
      if (missing) pending.push(missing);
      else {
        this.forms[this.leaders[term]].set(
          k,
          make(...needs.flatMap((need) => known(...need) ?? [])),
        );
        pending.pop();
      }
    }
  }

  areCongruent(x: TermId, y: TermId, bits: number): boolean {
    this.terms.spend(1);
    const differ = this.samples.some((values) => BigInt.asUintN(bits, values[x] - values[y]));
    return !differ && this.haveOneForm(x, y, bits);
  }

  /** Two values of one type are equal if all its bits are. */
  private areEqual(x: TermId, y: TermId): boolean {
    const { list } = this.terms;
    const { bits } = typeFor(hull([...list[x].range, ...list[y].range]));
    this.terms.spend(2);
    return this.haveOneForm(x, y, bits);
  }

  private haveOneForm(x: TermId, y: TermId, bits: number): boolean {
    const { floors } = this;
    return (
      this.formOf(x, bits) === this.formOf(y, bits) ||
      (!!floors && floors.formOf(x, bits) === floors.formOf(y, bits))
    );
  }

  /** The leaders of a term's operands. Both readings of them give the one that was met first. */
  private exactOperands(id: TermId, k: number): readonly TermId[] {
    const { kind, operands, twins } = this.terms.list[id];
    const readings = [operands, twins ?? operands].map((ids) =>
      ids.map((each) => this.leaders[each]),
    );
    if (!twins) return readings[0];
    const isTest = kind === 'eq' || kind === 'ne';
    const keys = readings.map((ids) =>
      isTest ? `= ${ids.toSorted((x, y) => x - y).join()}` : `${kind} ${k} ${ids.join()}`,
    );
    const first = this.readings.get(keys[0]) ?? this.readings.get(keys[1]) ?? readings[0];
    for (const key of keys) if (!this.readings.has(key)) this.readings.set(key, first);
    return first;
  }

  private ruleFor(id: TermId, k: number): Rule {
    const { ring, terms } = this;
    const { kind, type, wraps, operands, range } = terms.list[id];
    const low = operands.map((operand) => [operand, k] as const);
    const one = (): Form => ring.constant(1n, k);
    const atom = (key: string, isBit = false): Form => ring.atom(key, k, { term: id, isBit });
    const test = (key: string, holds: boolean): Rule => [
      [],
      () => (holds ? atom(key, true) : ring.sum(k, [1n, one()], [-1n, atom(key, true)])),
    ];
    if (range[0] === range[1]) return [[], () => ring.constant(range[0], k)];
    if (kind === 'variable' || (wraps && k > type.bits) || k > MOST_BITS)
      return [[], () => atom(`term ${id}`, terms.isBit(id))];
    const [a, b] = this.exactOperands(id, k);
    switch (kind) {
      case 'convert':
        return [low, (x) => x];
      case 'add':
      case 'sub':
        return [low, (x, y) => ring.sum(k, [1n, x], [kind === 'add' ? 1n : -1n, y])];
      case 'neg':
      case 'not':
        return [low, (x) => ring.sum(k, [-1n, x], [kind === 'not' ? -1n : 0n, one()])];
      case 'mul':
        return [low, (x, y) => ring.product(k, x, y)];
      case 'select':
        return [
          low,
          (bit, yes, no) =>
            ring.sum(k, [1n, no], [1n, ring.product(k, bit, ring.sum(k, [1n, yes], [-1n, no]))]),
        ];
      case 'and':
      case 'or':
      case 'xor':
        return this.bitwiseRule(id, k);
      case 'shl':
      case 'shr':
        return this.shiftRule(id, k, a, b);
      case 'eq':
      case 'ne':
        return test(`eq ${Math.min(a, b)} ${Math.max(a, b)}`, kind === 'eq');
      case 'lt':
      case 'ge':
        return test(`lt ${a} ${b}`, kind === 'lt');
      case 'gt':
      case 'le':
        return test(`lt ${b} ${a}`, kind === 'gt');
      default:
        return [[], () => atom(`${kind} ${a} ${b}`)];
    }
  }

  /** The low bits of the result come from the low bits of the operands, and a mask wants fewer. */
  private bitwiseRule(id: TermId, k: number): Rule {
    const { ring, terms } = this;
    const { kind, operands } = terms.list[id];
    const atom = (key: string): Form => ring.atom(`${kind} ${k} ${key}`, k, { term: id });
    const [[a], [b, value]] = operands
      .map((operand) => [operand, terms.valueOf(this.leaders[operand])] as const)
      .sort(([, x], [, y]) => Number(x !== undefined) - Number(y !== undefined));
    if (kind === 'and' && value !== undefined) {
      const mask = BigInt.asUintN(k, value);
      if (mask === 0n) return [[], () => ring.constant(0n, k)];
      const keepsAll = BigInt.asIntN(k, mask) === -1n;
      return [[[a, bitLength(mask)]], (x) => (keepsAll ? x : atom(`mask ${mask} ${x.id}`))];
    }
    const needs = [a, b].map((operand) => [operand, k] as const);
    return [needs, (x, y) => atom(`${Math.min(x.id, y.id)} ${Math.max(x.id, y.id)}`)];
  }

  private shiftRule(id: TermId, k: number, a: TermId, count: TermId): Rule {
    const { ring, terms } = this;
    const isLeft = terms.list[id].kind === 'shl';
    const atom = (key: string): Form => ring.atom(key, k, { term: id });
    const known = terms.valueOf(count);
    if (known === undefined || known < 0n || known > MOST_BITS) {
      if (isLeft) return [[[a, k]], (x) => atom(`shl ${k} ${x.id} ${count}`)];
      return [[], () => atom(`shr ${a} ${count}`)];
    }
    const distance = Number(known);
    if (distance === 0) return [[[a, k]], (x) => x];
    if (!isLeft) return [[[a, k + distance]], (x) => atom(`bits ${distance} ${k} ${x.id}`)];
    if (distance >= k) return [[], () => ring.constant(0n, k)];
    return [[[a, k - distance]], (x) => ring.sum(k, [1n << known, x])];
  }
}

/**
 * The equations of the transpositional method (Imaña, 2003, chapters 8 and 9). The products a_i·b_j
 * are gathered by i + j into terms, and whole terms are shared between the bits of the product.
 */
import { indices } from '../../core/arrays';
import { listed } from '../../core/words';
import { allOneOf, hasAllOne, trinomialsOf } from '../catalog';
import { Inapplicable } from '../method';
import type { Modulus } from '../modulus';
import { inputText } from '../polynomial';

/** (k) stands for a_k·b_k, and the transposition (i, j) for a_i·b_j + a_j·b_i. */
export type Cycle = readonly [number] | readonly [number, number];

export interface Term {
  readonly name: string;
  /** What the thesis calls it, such as E41, or E12,1 with an index of two digits. */
  readonly alias: string;
  /** The values of i + j that it gathers. */
  readonly diagonals: readonly number[];
}

/** A sum of terms and earlier groups, by their names. */
export interface Group {
  readonly name: string;
  readonly parts: readonly string[];
}

export interface Equations {
  readonly terms: readonly Term[];
  readonly groups: readonly Group[];
  /** For each bit of the product, the terms and groups that add up to it. */
  readonly sums: readonly (readonly string[])[];
  /** For each bit, a term that reaches it twice and so drops out. */
  readonly cancelled?: readonly (string | undefined)[];
  /** In the normal basis, the power of x, less one, that each coordinate stands for. */
  readonly positions?: readonly number[];
}

export function cyclesOf({ diagonals }: Term, degree: number): Cycle[] {
  const cycles: Cycle[] = [];
  for (const diagonal of diagonals)
    for (let i = Math.max(0, diagonal - degree + 1); 2 * i <= diagonal; i++)
      cycles.push(2 * i === diagonal ? [i] : [i, diagonal - i]);
  return cycles.toSorted((first, second) => first.length - second.length);
}

function evenOrOdd(count: number): string {
  return count % 2 === 0 ? 'E' : 'O';
}

/** Here x^(m+1) = 1, so W_r gathers i + j ≡ r modulo m + 1. */
function allOneTerms(degree: number): Term[] {
  return indices(degree + 1).map((r) => {
    const next = (r + 1) % (degree + 1);
    return {
      name: `W${r}`,
      alias: r === degree - 1 ? 'M' : `${evenOrOdd(next)}${next}`,
      diagonals: [r, r + degree + 1].filter((diagonal) => diagonal <= 2 * degree - 2),
    };
  });
}

/** x^m is the sum of all lower powers, so W_m goes to every bit. */
function allOneEquations(degree: number): Equations {
  const sums = indices(degree).map((bit) => [`W${degree}`, `W${bit}`]);
  return { terms: allOneTerms(degree), groups: [], sums };
}

/** The conjugates of x are x, x², …, x^m in another order: an optimal normal basis of type I. */
export function typeOneEquations(degree: number): Equations {
  const positions = [0];
  for (let at = 1; at < degree; at++) positions.push((2 * positions[at - 1] + 1) % (degree + 1));
  const sums = positions.map((at) => [`W${degree - 1}`, `W${(at + degree) % (degree + 1)}`]);
  return { terms: allOneTerms(degree), groups: [], sums, positions };
}

/** x^(m+i) = x^i + x^(i+n), and where i + n overflows again, T_i lands on T_(i−Δ), with Δ = m − n. */
function trinomialEquations(degree: number, middle: number): Equations {
  const gap = degree - middle;
  const terms = indices(2 * degree - 1).map((diagonal): Term => {
    const [family, index] = diagonal < degree ? [0, diagonal + 1] : [1, diagonal - degree];
    const alias = `${evenOrOdd(family === 0 ? index : diagonal)}${index}${index > 9 ? ',' : ''}${family}`;
    return { name: `${'ST'[family]}${index}`, alias, diagonals: [diagonal] };
  });
  const T = (i: number): string[] => (i <= degree - 2 ? [`T${i}`] : []);
  const R = (i: number): string[] => (i + gap <= degree - 2 ? [`R${i}`] : T(i));
  const bits = indices(degree);
  if (gap === middle) {
    const sums = bits.map((i) => [
      `S${i + 1}`,
      ...(i < middle ? [...T(i), ...T(i + gap)] : T(i - middle)),
    ]);
    return {
      terms,
      groups: [],
      sums,
      cancelled: bits.map((i) => (i < middle ? undefined : T(i).at(0))),
    };
  }
  const groups = indices(middle - 1)
    .map((i) => ({ name: `R${i}`, parts: [...T(i), ...R(i + gap)] }))
    .toReversed();
  const sums = bits.map((i) => [`S${i + 1}`, ...(i < middle ? R(i) : [...T(i), ...R(i - middle)])]);
  return { terms, groups, sums };
}

export function hasEquations({ isAllOne, isTrinomial }: Modulus): boolean {
  return isAllOne || isTrinomial;
}

function refusal({ degree, taps }: Modulus): Inapplicable {
  const suitable = (m: number): string[] =>
    [...trinomialsOf(m).slice(0, 1), ...(m > 2 && hasAllOne(m) ? [allOneOf(m)] : [])].map(
      inputText,
    );
  let other = degree;
  while (suitable(other).length === 0) other--;
  const where =
    other === degree
      ? 'Of this degree, take'
      : `Degree ${degree} has neither; the nearest below is`;
  return new Inapplicable(
    `The transpositional method needs a trinomial or an all-one polynomial, and this one has ${taps.length + 1} terms. ${where} ${listed(suitable(other), 'or')}. The other methods take any irreducible polynomial.`,
  );
}

/** In the polynomial basis. */
export function equationsOf(field: Modulus): Equations {
  if (!hasEquations(field)) throw refusal(field);
  const { degree, taps } = field;
  return field.isAllOne ? allOneEquations(degree) : trinomialEquations(degree, taps[1]);
}

/** The terms that a term or a group stands for. */
export function termsIn({ groups }: Equations, name: string): string[] {
  const partsOf = new Map(groups.map((group) => [group.name, group.parts]));
  const terms = [name];
  for (let parts = partsOf.get(name); parts; parts = partsOf.get(terms[terms.length - 1]))
    terms.splice(-1, 1, ...parts);
  return terms;
}

/** Published polynomials and disguises of them, for the tests and the benchmarks of mapping. */
import { indices } from '../engine/core/arrays';
import { Random } from '../engine/core/random';
import { expandForm, exprOf } from '../engine/poly/expand';
import { exprText } from '../engine/poly/print';
import { readPoly } from '../engine/poly/read';
import type { Library } from '../engine/poly/library';
import type { Instance, Network, Operand } from '../engine/poly/mapping/network';

/** The outputs as sums of products. */
export function multipliedOut(text: string): string {
  return expandForm(readPoly(text).lines)
    .lines.filter(({ isOutput }) => isOutput)
    .map(({ name, polynomial }) => `${name} = ${exprText(exprOf(polynomial))}`)
    .join('\n');
}

export const cosineOf = (y: string): string => `1 - (${y})^2/2 + (${y})^4/24`;
export const pskOf = (y: string): string => `1 - .5*(${y})^2 + .041667*(${y})^4`;
export const gaborOf = (c: string): string => `1 - (${c}) + (${c})^2/2 - (${c})^3/6 + (${c})^4/24`;
export const antiAliasOf = (c: string): string =>
  `(${c})^6/64 - 9*(${c})^5/32 + 115*(${c})^4/64 - 75*(${c})^3/16 + 279*(${c})^2/64 - 81*(${c})/32 + 85/64`;

/** From table II of Peymandoust and De Micheli (2003), with the figures that they reach. */
export const SYMSYN = [
  { name: 'a² − b²', formula: 'a^2 - b^2', components: 3, area: 10.84, delay: 2.05 },
  { name: 'b³ + b·a²·c', formula: 'b^3 + b*a^2*c', components: 4, area: 30.19, delay: 3.7 },
  {
    name: 'Cosine',
    formula: `${cosineOf('x')} + x + y*z`,
    components: 3,
    area: 51.72,
    delay: 5.58,
  },
  { name: 'PSK', formula: pskOf('x + y'), components: 2, area: 42.28, delay: 7.02 },
  {
    name: 'Anti-alias',
    formula: antiAliasOf('x^2 + y^2'),
    components: 8,
    area: 60.14,
    delay: 7.04,
  },
  { name: 'Gabor', formula: gaborOf('a^2 + b^2'), components: 6, area: 96.61, delay: 9.41 },
] as const;

/** Table 2 of Wang, Zhao and Wang (2010). They only name the fourth, which is taken from above. */
export const WANG = [
  'a^2 - b^2',
  'b^3 + b*a^2*c',
  `${cosineOf('x')} + x + y*z`,
  gaborOf('a^2 + b^2'),
  'a*c + a*d + b*c + b*d + b^2*d^2',
  'a^2 + 2*a*b + b^2 + x^2 + 2*x*y + y^2 + 1',
  'a*x + a*y + a + x + y + 1',
] as const;

function shuffled<T>(items: readonly T[], random: Random): T[] {
  const keyed = items.map((item) => ({ item, key: random.fraction() }));
  return keyed.toSorted((a, b) => a.key - b.key).map(({ item }) => item);
}

/** Multiplied out, with new names for the variables and the terms in another order. */
export function disguised(formula: string, seed: number): string {
  const random = new Random(seed);
  const [{ polynomial }] = expandForm(readPoly(formula).lines).lines;
  const names = shuffled(['u', 'k', 'y1', 't1', 'alpha', 'w_2', 'B', 'm'], random);
  const ring = { ...polynomial.ring, variables: names.slice(0, polynomial.ring.variables.length) };
  return `out = ${exprText(exprOf({ ring, terms: shuffled(polynomial.terms, random) }))}`;
}

/** A sum of random terms, with small whole coefficients. */
export function randomSum(random: Random, terms: number, inputs: number, degree: number): string {
  const termOf = (): string => {
    const factors = indices(random.below(degree + 1)).map(() => `x${random.below(inputs)}`);
    const size = random.chance(0.5) ? 1 : 1 + random.below(9);
    return `${random.chance(0.3) ? '-' : '+'} ${[size, ...factors].join('*')}`;
  };
  return indices(terms).map(termOf).join(' ');
}

/** Components of a library, wired at random so that the last one needs all the others. */
export function randomNetwork(random: Random, library: Library, size: number): Network {
  const polynomial = library.filter(({ fn }) => !fn);
  const operandOf = (before: number): Operand =>
    before > 0 && random.chance(0.25)
      ? { kind: 'instance', index: random.below(before) }
      : { kind: 'input', name: 'abcde'[random.below(5)] };
  const instances = indices(size).map((at): Instance => {
    const component = polynomial[random.below(polynomial.length)];
    const operands = component.inputs.map(() => operandOf(at));
    if (at > 0) operands[random.below(operands.length)] = { kind: 'instance', index: at - 1 };
    return { component, operands };
  });
  return { instances, outputs: [{ name: 'f', operand: { kind: 'instance', index: size - 1 } }] };
}

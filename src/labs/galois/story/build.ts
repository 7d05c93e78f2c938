/** The constructions in words. */
import { counted, listed } from '../../../engine/core/words';
import { PORTS } from '../../../engine/galois/basis';
import type { DualPlan } from '../../../engine/galois/methods/dual';
import type { NormalPlan } from '../../../engine/galois/methods/massey-omura';
import type { MatrixPlan } from '../../../engine/galois/methods/matrix';
import type { TriangularPlan } from '../../../engine/galois/methods/triangular';
import type { Move } from '../../../engine/galois/multiplier';
import { exponentsOf } from '../../../engine/galois/polynomial';
import type { Sentence, Telling } from '../../lab';
import { say } from '../../sentence';
import type { GaloisData } from '../data';
import { namesOf, sumAt, wire } from '../naming';
import { METHOD_LABELS } from '../settings';
import { conjugateText, elementText, powerText, printedXorsText, sumText } from '../words';
import { codeOf } from './pseudocode';
import { introduceTerms, tellTerms } from './terms';

/** A move, and the gates that it added. */
type Told = Move & { readonly gates: number };

function treeText(products: number): string {
  return `${counted(products, 'AND')} and a tree of ${counted(products - 1, 'XOR')}`;
}

function tellMatrix(
  data: GaloisData,
  { columns }: MatrixPlan,
  { kind, index, gates }: Told,
): Sentence {
  const { method, degree, taps, netlist, core } = data;
  if (kind === 'output')
    return say`The bits of b select entries of row ${index}, and their sum is bit ${index} of the product: ${treeText(degree)}.`;
  if (index === 0) return say`Column 0 is a itself, so it needs no gate.`;
  const start = `Column ${index} is a·${powerText(index)}`;
  if (method === 'yeh') {
    const fallen = wire(netlist, columns[index - 1][degree - 1]);
    return say`${start}: the column before moves down, and its last bit ${fallen} comes back in ${taps.length > 1 ? 'rows' : 'row'} ${listed(taps.map(String), 'and', 6)}, where f has terms. That takes ${counted(gates, 'XOR')}.`;
  }
  const sums = taps.slice(1, 4).map((tap) => {
    const sum = sumAt(netlist, core.a, columns[index][tap]);
    return sum ? sumText(namesOf('a', sum), 4) : wire(netlist, columns[index][tap]).text;
  });
  return say`${start}. It repeats the column before, one row down, except where f has terms: there it has ${listed([...sums, ...taps.slice(4).map(String)], 'and', 4)}. Taken straight from a, with the sums so far reused, that takes ${counted(gates, 'XOR')}.`;
}

function tellExtension({ degree, taps }: GaloisData, letter: string, index: number): string {
  const terms = taps.map((tap) => letter + (tap + index));
  return `${letter}${degree + index} = ${sumText(terms)}, because ${powerText(degree)} is ${sumText(taps.map((tap) => powerText(tap)))}.`;
}

function tellDual(data: GaloisData, { basis }: DualPlan, { kind, index, gates }: Told): Sentence {
  if (kind === 'extend')
    return say`The register goes on by feedback: ${tellExtension(data, 'u', index)} That takes ${counted(gates, 'XOR')}.`;
  if (kind === 'output')
    return say`The window slides to u${index} … u${index + data.degree - 1}. Times b, it gives dual coordinate ${index} of the product: ${treeText(data.degree)}.`;
  const terms = namesOf('z', exponentsOf(basis.ofPowers[index]));
  return say`Dual coordinate u${index} of an element z is l(z·${powerText(index)}) = ${sumText(terms)}. It is the coefficient of ${elementText(basis.elements[index])}.`;
}

function tellTriangular(data: GaloisData, { h, layers }: TriangularPlan, move: Told): Sentence {
  const { degree, taps } = data;
  const { kind, index, gates } = move;
  const valueOf = (at: number): string => sumText(namesOf('b', h[at]));
  if (kind === 'coordinate')
    return say`The triangular coordinate h${index} of b is ${valueOf(index)}. It fills the anti-diagonal i + j = ${index} of H.`;
  if (kind === 'extend')
    return say`${tellExtension(data, 'h', index)} That is ${valueOf(degree + index)}, on the next anti-diagonal.`;
  if (kind === 'row')
    return say`Row ${index} of H times F is row ${index} of K: the bits of b·${powerText(index)}, highest first. After what cancels, its new sums take ${counted(gates, 'XOR')}.`;
  if (kind === 'output')
    return say`a times column ${degree - 1 - index} of K is bit ${index} of the product, since the result comes out reversed: ${treeText(degree)}.`;
  if (taps.length === degree)
    return index === 0
      ? say`K is the sum of two layers. All columns of K1 are equal, so they give one term that every bit could share.`
      : say`The other layer, K2, is a Hankel matrix: each column gives one term. The transpositional method builds these terms in place of K.`;
  return index === 0
    ? say`K is the sum of ${layers.length} layers. K0 holds the products with i + j = k in bit k, and those with i + j = m + k that land there.`
    : say`Layer K${index} holds one more overflow for each bit that has one: the products with one value of i + j ≥ m. Each of its columns is a whole term, which the transpositional method shares.`;
}

function tellNormal(
  { degree }: GaloisData,
  { basis }: NormalPlan,
  { kind, index }: Told,
): Sentence {
  const { elements, h, complexity } = basis;
  if (kind === 'conjugate')
    return say`Bit ${index} stands for ${conjugateText(index)} = ${elementText(elements[index])}${index > 0 ? ', the square of the one before' : ''}.${index === degree - 1 ? ' Its square is β again, so squaring turns the ring by one place.' : ''}`;
  if (kind === 'dots')
    return say`Row ${index} of h is a${index}·(${sumText(namesOf('b', h[index]))}): times ${conjugateText(index)}, just these elements give a product that holds ${conjugateText(degree - 1)}.`;
  const start =
    index === degree - 1 ? 'The rings are back where they began' : 'Both rings turn by one place';
  const printed = ` ${printedXorsText(degree, complexity)}`;
  return say`${start}, and a copy of h gives bit ${index}: ${treeText(complexity)}.${index === degree - 1 ? printed : ''}`;
}

function introduce(data: GaloisData): Sentence {
  const { plan, method } = data;
  switch (plan.kind) {
    case 'matrix':
      return say`The product is Z·b, where column j of Z is a·xʲ mod f. ${method === 'yeh' ? 'Yeh makes each column from the one before.' : 'Mastrovito makes each entry straight from the bits of a.'}`;
    case 'dual':
      return say`With the linear map l(z) = ${sumText(namesOf('z', plan.basis.map))}, the dual coordinates of a·b are windows of one sequence, times b.`;
    case 'triangular':
      return say`The triangular coordinates of b fill a Hankel matrix H. With the coefficients of f in F, the product is a times K = H·F.`;
    case 'normal': {
      const { elements, complexity, isLeast, gaussType } = plan.basis;
      const origin = gaussType ? `, a Gauss period of type ${gaussType}` : '';
      return say`The basis is the conjugates of β = ${elementText(elements[0])}${origin}. One function h of ${complexity} products${isLeast ? ', the fewest in this field,' : ''} gives every bit.`;
    }
    default:
      return introduceTerms(data, plan);
  }
}

function tellMove(data: GaloisData, move: Told): Sentence {
  const { plan, bases, coreBases } = data;
  if (move.kind === 'convert') {
    const port = PORTS[move.index];
    const [from, to] = port === 'p' ? [coreBases, bases] : [bases, coreBases];
    const cost =
      move.gates === 0 ? 'That is only wiring' : `That takes ${counted(move.gates, 'XOR')}`;
    return say`${port} changes from the ${from[port].kind} basis to the ${to[port].kind} basis, ${port === 'p' ? 'which its port is in' : 'which the method works in'}. ${cost}.`;
  }
  switch (plan.kind) {
    case 'matrix':
      return tellMatrix(data, plan, move);
    case 'dual':
      return tellDual(data, plan, move);
    case 'triangular':
      return tellTriangular(data, plan, move);
    case 'normal':
      return tellNormal(data, plan, move);
    default:
      return tellTerms(data, plan, move);
  }
}

/** The first net that a move makes. */
export function firstNetOf({ moves, degree }: GaloisData, move: number): number {
  return moves[move - 2]?.nets ?? 2 * degree;
}

export function tellBuild(data: GaloisData, move: number): Telling {
  const step = move > 0 ? data.moves[move - 1] : undefined;
  return {
    ...codeOf(data.method, METHOD_LABELS[data.method], step),
    sentence: step
      ? tellMove(data, { ...step, gates: step.nets - firstNetOf(data, move) })
      : introduce(data),
  };
}

/** What the literature says each multiplier costs, as Imaña (2003) gives it. */
import type { Method } from './method';
import type { Modulus } from './modulus';
import { type Cost, lg } from './netlist';

export interface Formula {
  readonly text: string;
  readonly value: number;
  /** Set when the formula is only a bound. */
  readonly bound?: 'most' | 'least';
}

/** A figure that has no published formula is absent. */
export type Formulas = Partial<Record<keyof Cost, Formula>>;

const CLASSES = {
  'n = m/2': (m: number) => m / 2,
  'n = m − 1': (m: number) => m - 1,
  'n = 1': () => 1,
  'n = (m + 1)/2': (m: number) => (m + 1) / 2,
  'n = (m − 1)/2': (m: number) => (m - 1) / 2,
};

/** Which of the thesis's five classes x^m + x^n + 1 is in, if any. */
export function trinomialClass({ degree, taps, isTrinomial }: Modulus): string | undefined {
  return Object.entries(CLASSES).find(([, n]) => isTrinomial && n(degree) === taps[1])?.[0];
}

function transpositionalDepth(field: Modulus): Formula | undefined {
  const { degree: m, taps } = field;
  const n = taps[1];
  if (field.isAllOne && m > 2) return { text: '1 + lg(m − 1)', value: 1 + lg(m - 1) };
  if (2 * n === m || (n === 1 && m <= 6)) return { text: '1 + lg m', value: 1 + lg(m) };
  if (n === m - 1) return { text: 'm', value: m };
  return trinomialClass(field) ? { text: '2 + lg(m − 1)', value: 2 + lg(m - 1) } : undefined;
}

/** `complexity` is C_N, which only the normal basis has. w counts the terms of f. */
export function formulasOf(method: Method, field: Modulus, complexity = 0): Formulas {
  const { degree: m, taps } = field;
  const w = taps.length + 1;
  const and = { text: 'm²', value: m * m };
  const least = { text: 'm² − 1', value: m * m - 1 };
  const fedBack = { text: '(m − 1)(m + w − 2)', value: (m - 1) * (m + w - 2) };
  const isHalved = field.isTrinomial && 2 * taps[1] === m;
  const halved = { text: 'm² − m/2', value: m * m - m / 2 };
  switch (method) {
    case 'yeh':
      return { and, xor: fedBack, xorDepth: { text: 'm', value: m, bound: 'most' } };
    case 'mastrovito':
      return {
        and,
        xor: { ...(isHalved ? halved : least), bound: 'least' },
        xorDepth: { text: '2·lg m', value: 2 * lg(m), bound: 'most' },
      };
    case 'triangular':
      return { and };
    case 'dual': {
      // The feedback waits for itself once in every m − k bits, k being the highest tap.
      const rounds = 1 + Math.floor((m - 2) / (m - taps[w - 2]));
      const value = rounds * lg(w - 1) + lg(m);
      return { and, xor: fedBack, xorDepth: { text: 't·lg(w − 1) + lg m', value, bound: 'most' } };
    }
    case 'normal':
      return {
        and: { text: 'm·C_N', value: m * complexity },
        xor: { text: 'm(C_N − 1)', value: m * (complexity - 1) },
        xorDepth: { text: 'lg C_N', value: lg(complexity) },
      };
    default:
      return { and, xor: isHalved ? halved : least, xorDepth: transpositionalDepth(field) };
  }
}

/** The thesis's count of Massey-Omura's XORs, which is lower than that of m copies of h. */
export function printedNormalXors(degree: number, complexity: number): Formula {
  return { text: '(m − 1)·C_N', value: (degree - 1) * complexity };
}

/** Adds what the changes of basis at the ports cost. */
export function withConversions(formulas: Formulas, added: Omit<Cost, 'and'>): Formulas {
  const raised = (key: keyof typeof added): Formula | undefined => {
    const formula = formulas[key];
    if (!formula || added[key] === 0) return formula;
    return {
      text: `${formula.text} + ${added[key]}`,
      value: formula.value + added[key],
      bound: key === 'xorDepth' ? 'most' : formula.bound,
    };
  };
  return { and: formulas.and, xor: raised('xor'), xorDepth: raised('xorDepth') };
}

/** The phrases that sentences, pictures and the report share. */
import { indices } from '../../../engine/core/arrays';
import { clipped, listed } from '../../../engine/core/words';
import { prettyText } from '../../../engine/poly/print';
import { type Exponents, type Ring, type Term, termsText } from '../../../engine/poly/ring/terms';
import type { Vanishing } from '../../../engine/poly/ring/vanishing';

export function pretty(terms: readonly Term[], ring: Ring, most = 90): string {
  return clipped(prettyText(termsText(terms.slice(0, most), ring)), most);
}

export function monomialText(exponents: Exponents, ring: Ring): string {
  return pretty([{ exponents, coefficient: 1n }], ring, 28);
}

export function modulusText(bits: number): string {
  return bits <= 10 ? String(2 ** bits) : prettyText(`2^${bits}`);
}

/** In the input syntax. With `elides`, the middle of a long falling factorial is left out. */
export function vanishingText(
  { coefficient, falling, plain }: Vanishing,
  ring: Ring,
  elides = false,
): string {
  const factors = ring.inputs.flatMap(({ name }, input) => {
    const all = indices(falling[input]).map((less) => (less ? `(${name} - ${less})` : name));
    return elides && all.length > 4 ? [...all.slice(0, 2), '…', ...all.slice(-1)] : all;
  });
  const front = termsText([{ coefficient, exponents: plain }], ring);
  return (/^-?1$/.test(front) ? front.slice(0, -1) : `${front}*`) + factors.join('*');
}

export function prettyVanishing(vanishing: Vanishing, ring: Ring): string {
  return clipped(prettyText(vanishingText(vanishing, ring, true)), 110);
}

export function pointText(point: readonly bigint[], { inputs }: Ring, except = -1): string {
  const values = inputs.flatMap(({ name }, at) =>
    at === except ? [] : `${clipped(name, 24)} = ${point[at]}`,
  );
  return listed(values, 'and', 8) || 'any input';
}

import { counted } from '../../../engine/core/words';
import { termsText } from '../../../engine/poly/ring/terms';
import type { Output } from '../../lab';
import type { RingData } from './data';
import { pointText, vanishingText } from './words';

const MOST_LISTED = 200;
const MOST_PRINTED = 12;

function removedIn({ moves, reductions, ring }: RingData, most: number): Record<string, string>[] {
  return moves
    .flatMap(({ removed, output }) => (removed ? { removed, output } : []))
    .slice(0, most)
    .map(({ removed, output }) => ({
      output: reductions[output].name,
      polynomial: vanishingText(removed, ring),
    }));
}

export function toJson({ data }: Output<RingData>): Record<string, unknown> {
  const { ring, reductions, comparison, removals } = data;
  const witness = comparison?.witness;
  const byName = (items: readonly { name: string }[], values: readonly bigint[]): object =>
    Object.fromEntries(items.map(({ name }, at) => [name, String(values[at])]));
  return {
    moduloBits: ring.bits,
    reduced: Object.fromEntries(
      reductions.map(({ name, after }) => [name, termsText(after, ring)]),
    ),
    vanishing: removedIn(data, MOST_LISTED),
    vanishingCount: removals,
    verdict: comparison && (witness ? 'refuted' : 'proved'),
    counterexample: witness && byName(ring.inputs, witness.point),
    values: witness && byName(comparison.pair, witness.values),
  };
}

export function toText({ data }: Output<RingData>): string[] {
  const { ring, reductions, comparison, removals } = data;
  const removed = removedIn(data, MOST_PRINTED);
  const witness = comparison?.witness;
  const values = witness?.values.map((value, at) => `${comparison?.pair[at].name} = ${value}`);
  return [
    `Canonical modulo 2^${ring.bits}:`,
    ...reductions.map(({ name, after }) => `  ${name} = ${termsText(after, ring)}`),
    ...(removals > 0 ? [`Removed ${counted(removals, 'vanishing polynomial')}:`] : []),
    ...removed.map(({ output, polynomial }) => `  from ${output}: ${polynomial}`),
    ...(removals > removed.length ? [`  and ${removals - removed.length} more`] : []),
    ...(witness ? [`At ${pointText(witness.point, ring)}: ${values?.join(', but ')}`] : []),
  ];
}

export function faults(): string[] {
  return [];
}

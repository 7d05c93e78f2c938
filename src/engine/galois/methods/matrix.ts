/**
 * The two polynomial-basis multipliers that compute Z·b, where column j of Z is a·x^j mod f. They
 * differ in how they make the entries of Z.
 */
import { buckets } from '../../core/arrays';
import { checkDirectSums, DirectSums } from '../direct-sums';
import { type Built, outputsBy, type Site } from '../method';
import type { Net } from '../netlist';
import { exponentsOf } from '../polynomial';

export interface MatrixPlan {
  readonly kind: 'matrix';
  readonly columns: readonly (readonly Net[])[];
}

/** Each column is the one before, moved down. Only its entries at the taps of f are new. */
function byColumns(
  site: Site,
  entryAt: (tap: number, column: number, before: readonly Net[]) => Net,
): Built<MatrixPlan> {
  const { field, gates, a, b, record } = site;
  const columns = [a];
  record?.({ kind: 'column', index: 0 });
  for (let index = 1; index < field.degree; index++) {
    const before = columns[index - 1];
    const column = [before[field.degree - 1], ...before.slice(0, -1)];
    for (const tap of field.taps.slice(1))
      column[tap] = gates.named(`z${tap}_${index}`, entryAt(tap, index, before));
    columns.push(column);
    record?.({ kind: 'column', index });
  }
  const rowOf = (bit: number): Net[] => columns.map((column) => column[bit]);
  const p = outputsBy(site, (bit) => gates.innerProduct(rowOf(bit), b));
  return { p, plan: { kind: 'matrix', columns } };
}

/** Yeh, Reed and Truong (1984): the bit that falls out of a column is fed back at each tap. */
export function yeh(site: Site): Built<MatrixPlan> {
  const last = site.field.degree - 1;
  return byColumns(site, (tap, _, before) => site.gates.xor(before[tap - 1], before[last]));
}

/** Mastrovito (1989): each entry is a direct sum of bits of a, so no column waits for another. */
export function mastrovito(site: Site): Built<MatrixPlan> {
  const { field, gates, a } = site;
  const { degree } = field;
  checkDirectSums(field);
  // Row i takes in the overflow x^(m+r) for each of these r.
  const overflows = buckets<number>(degree);
  for (const [r, power] of field.powers().slice(degree).entries())
    for (const row of exponentsOf(power)) overflows[row].push(r);
  const sums = new DirectSums(gates, a);
  return byColumns(site, (row, column) => {
    const folded = overflows[row].filter((r) => r < column).map((r) => degree - column + r);
    return sums.of(row >= column ? [row - column, ...folded] : folded);
  });
}

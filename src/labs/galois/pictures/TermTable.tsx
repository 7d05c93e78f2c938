import { type ReactNode, useMemo } from 'react';
import { greatest } from '../../../engine/core/arrays';
import { termsIn } from '../../../engine/galois/methods/terms';
import type { TermsPlan } from '../../../engine/galois/methods/transpositional';
import { classes, colorClass } from '../../../pictures/palette';
import { subjectOf } from '../naming';
import { termsNow } from './ProductGrid';
import { outputCell, outputWidth, type Scene } from './scene';
import { type Cell, Sheet, widthFor } from './Sheet';

interface Entry {
  readonly term: string;
  /** The index of the shared group that it is in. */
  readonly group?: number;
  readonly isCancelled?: boolean;
}

/** The terms of each bit of the product, with the groups spelled out. */
function entriesOf(plan: TermsPlan): Entry[][] {
  const groups = new Map(plan.groups.map(({ name }, at) => [name, at]));
  return plan.sums.map((parts, bit) => {
    const lost = plan.cancelled?.[bit];
    const twice = lost ? [lost, lost].map((term) => ({ term, isCancelled: true })) : [];
    return [
      ...parts.flatMap((name) =>
        termsIn(plan, name).map((term) => ({ term, group: groups.get(name) })),
      ),
      ...twice,
    ];
  });
}

/** A row for each bit of the product. Repeated groups have one color, and pairs that cancel are struck out. */
export function TermTable({ scene, plan }: { scene: Scene; plan: TermsPlan }): ReactNode {
  const { data, done, now, values } = scene;
  const { netlist, degree } = data;
  const entries = useMemo(() => entriesOf(plan), [plan]);
  const indexOf = useMemo(() => new Map(plan.terms.map(({ name }, at) => [name, at])), [plan]);
  const built = now('term') === undefined ? undefined : termsNow(scene, plan)[0];
  const isCurrent = ({ term, group }: Entry): boolean =>
    term === built || (group !== undefined && group === now('group'));
  const cellAt = (bit: number, column: number): Cell | undefined => {
    const entry = entries[bit].at(column);
    if (!entry) return undefined;
    const { term, group, isCancelled } = entry;
    if ((indexOf.get(term) ?? 0) >= done('term')) return { style: 'waiting' };
    const isShared = data.taps.length === degree && column === 0;
    const color = isShared
      ? indexOf.get(term)
      : group !== undefined && group < done('group')
        ? group
        : undefined;
    const net = plan.nets[term];
    return {
      text: values ? `${term} = ${values[net]}` : term,
      subject: subjectOf(netlist, net),
      style: classes(
        isCancelled ? 'struck' : (colorClass(color) ?? 'plain'),
        !isCancelled && (isCurrent(entry) || bit === now('output')) && 'current',
      ),
    };
  };
  const row =
    now('output') ??
    Math.max(
      0,
      entries.findIndex((all) => all.some(isCurrent)),
    );
  return (
    <Sheet
      rows={degree}
      columns={greatest(entries.map((all) => all.length))}
      cellWidth={widthFor(`W${degree}${values ? ' = 0' : ''}`)}
      cellAt={cellAt}
      left={{ size: outputWidth(scene), at: (bit) => outputCell(scene, bit) }}
      focus={{ row, column: 0 }}
    />
  );
}

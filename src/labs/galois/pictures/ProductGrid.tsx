import type { ReactNode } from 'react';
import { cyclesOf, termsIn } from '../../../engine/galois/methods/terms';
import type { TermsPlan } from '../../../engine/galois/methods/transpositional';
import { classes, colorClass } from '../../../pictures/palette';
import { subjectOf } from '../naming';
import { bitWidth, operandCell, type Scene } from './scene';
import { type Cell, Sheet, widthFor } from './Sheet';

/** The terms that the step builds or adds. */
export function termsNow({ step }: Scene, plan: TermsPlan): string[] {
  if (step?.kind === 'term') return [plan.terms[step.index].name];
  if (step?.kind === 'group') return termsIn(plan, plan.groups[step.index].name);
  return step?.kind === 'output'
    ? plan.sums[step.index].flatMap((name) => termsIn(plan, name))
    : [];
}

/** Every product a_i·b_j, colored by its term. Arcs join the two halves of each transposition. */
export function ProductGrid({ scene, plan }: { scene: Scene; plan: TermsPlan }): ReactNode {
  const { data, done, now, values } = scene;
  const { degree, netlist, core } = data;
  const { terms, nets } = plan;
  const current = new Set(termsNow(scene, plan));
  const built = now('term');
  const isShuffled = !plan.positions || done('shuffle') > 0;
  const head =
    (port: 'a' | 'b') =>
    (at: number): Cell => {
      const net = isShuffled ? plan[port][at] : core[port][at];
      return operandCell(scene, net, port + core[port].indexOf(net));
    };
  const cellAt = (i: number, j: number): Cell => {
    const index = (i + j) % terms.length;
    if (index >= done('term')) return { style: 'waiting' };
    const { name } = terms[index];
    const subject = subjectOf(netlist, nets[name]);
    const emphasis = current.has(name) ? 'current' : current.size > 0 && 'quiet';
    const style = classes(colorClass(index), emphasis);
    if (values) return { subject, style, hasDot: (values[plan.a[i]] & values[plan.b[j]]) === 1 };
    return { subject, style, text: index === built && i !== j ? undefined : name };
  };
  const diagonal = terms.find(({ name }) => current.has(name))?.diagonals[0] ?? 0;
  return (
    <Sheet
      rows={degree}
      columns={degree}
      cellWidth={widthFor(terms[terms.length - 1].name, `S${degree}`)}
      cellAt={cellAt}
      top={head('b')}
      left={{ size: bitWidth(data), at: head('a') }}
      focus={{ row: diagonal >> 1, column: diagonal >> 1 }}
    >
      {({ x, y, rows, columns }) =>
        built !== undefined &&
        cyclesOf(terms[built], degree).map(([i, j]) => {
          if (j === undefined || ![i, j].every((at) => rows.includes(at) && columns.includes(at)))
            return null;
          // Arcs bulge toward the middle of the grid, where there is room for them.
          const bulge = (i + j < degree ? 1 : -1) * (0.3 + 0.22 * (j - i));
          const middle = (i + j) / 2 + bulge;
          return (
            <g key={i} className="gf-arc">
              <path d={`M${x(j)},${y(i)}Q${x(middle)},${y(middle)} ${x(i)},${y(j)}`} />
              <circle cx={x(j)} cy={y(i)} r={4} />
              <circle cx={x(i)} cy={y(j)} r={4} />
            </g>
          );
        })
      }
    </Sheet>
  );
}

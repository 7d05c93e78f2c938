import { dataPool } from '../../engine/bind/demand';
import { sum } from '../../engine/core/arrays';
import { counted, grouped } from '../../engine/core/words';
import { criticalPath } from '../../engine/schedule/frames';
import type { Counts, Synthesis } from '../../engine/synthesize';
import type { Figure } from '../lab';
import { classLabel } from './library';
import type { HlsSettings } from './settings';

const quality = (value: number, bound: number): string =>
  value <= bound ? 'optimal' : `at least ${grouped(bound)}`;

function widthsText(widths: readonly number[]): string {
  const [least, most] = [Math.min(...widths), Math.max(...widths)];
  return `of ${least < most ? `${least} to ` : ''}${counted(most, 'bit')}`;
}

export function unitArea({ problem }: Pick<Synthesis, 'problem'>, { units }: Counts): number {
  return sum(units.map((count, at) => count * problem.classes[at].area));
}

/** The registers and multiplexers, in gates for each bit. */
export function storageCost(
  { registerCost, muxCost }: HlsSettings,
  { registers, muxInputs }: Counts,
): number {
  return registerCost * registers + muxCost * muxInputs;
}

/** A binder that needs more units than the schedule spoils a least area. */
export function isOptimal(synthesis: Synthesis, counts: Counts): boolean {
  const { goal, optimal, bound } = synthesis.schedule;
  return goal === 'area' ? unitArea(synthesis, counts) === bound : optimal;
}

export function figuresOf(synthesis: Synthesis, counts: Counts, settings: HlsSettings): Figure[] {
  const { problem, schedule, binding } = synthesis;
  const { latency, goal, bound, leastUnits } = schedule;
  const loops = binding.timeline.graph.regions.some(({ kind }) => kind === 'loop');
  const figures: Figure[] = [
    {
      label: loops ? 'Controller' : 'Latency',
      value: counted(latency, 'step'),
      quality:
        goal === 'latency'
          ? quality(latency, bound)
          : latency === criticalPath(problem)
            ? 'optimal'
            : `limit ${problem.latency}`,
      help: `The steps of the schedule${loops ? ', with each loop counted once' : ''}, against the fewest that the unit limits allow`,
    },
  ];
  const used = counts.units.flatMap((count, at) => (count > 0 ? { count, at } : []));
  if (goal === 'area') {
    const area = unitArea(synthesis, counts);
    figures.push({
      label: 'Unit area',
      value: grouped(area),
      quality: quality(area, bound),
      help: 'The area of all units, against the least that the latency limit allows',
    });
  }
  // Other cuts would need other units, so no bound holds for the numbers of a design that is cut.
  const isCut = problem.classes.some(({ widths }) => widths);
  for (const { count, at } of used) {
    const { name, widths } = problem.classes[at];
    const silent = goal === 'area' && count > leastUnits[at] && isOptimal(synthesis, counts);
    figures.push({
      label: classLabel(name),
      value: grouped(count),
      quality: silent || isCut ? widths && widthsText(widths) : quality(count, leastUnits[at]),
      help: `The units of this class${isCut ? '. Subword reads a limit of n units as n words of hardware, which it may cut' : ', against the fewest that any schedule of this length needs'}`,
    });
  }
  const { packing, costBound } = binding;
  const flags =
    counts.flags > 0 ? `; the controller has ${counted(counts.flags, 'flag')} besides` : '';
  const scope =
    settings.registers === 'any-order'
      ? 'that are safe under any order'
      : 'that these lifetimes need';
  figures.push(
    packing
      ? {
          label: 'Register bits',
          value:
            grouped(packing.bits) + (counts.flags > 0 ? ` + ${counted(counts.flags, 'flag')}` : ''),
          quality: quality(packing.bits, packing.bound),
          help: `The bits of the packed row, against the fewest ${scope}${flags}`,
        }
      : {
          label: 'Registers',
          value:
            grouped(counts.registers) +
            (counts.flags > 0 ? ` + ${counted(counts.flags, 'flag')}` : ''),
          quality: quality(counts.registers, binding.sharings[dataPool(binding)].bound),
          help: `The data registers, against the fewest ${scope}${flags}. All have ${counted(counts.registerBits, 'bit')}`,
        },
    {
      label: 'Mux inputs',
      value: grouped(counts.muxInputs),
      help: 'The sources of all unit and register inputs that have more than one',
    },
  );
  if (['cluster', 'joint-ilp', 'best'].includes(settings.binder)) {
    const cost = storageCost(settings, counts);
    figures.push({
      label: 'Cost',
      value: grouped(cost),
      quality:
        costBound === undefined || settings.wireCost > 0 ? undefined : quality(cost, costBound),
      help: `${settings.registerCost} × registers + ${settings.muxCost} × mux inputs. A bound holds for this schedule and these numbers of units and registers, with no operands swapped`,
    });
  }
  return figures;
}

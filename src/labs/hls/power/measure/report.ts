import { counted, grouped } from '../../../../engine/core/words';
import type { Toggles } from '../../../../engine/power/toggles';
import {
  KINDS,
  meanText,
  type Measured,
  PARTS,
  partsOf,
  STIMULI,
  TITLES,
  totalOf,
} from './figures';
import type { MeasureStudy } from './study';

function jsonOf({ runs, cycles, totals, units, registers, multiplexers }: Toggles): object {
  return { runs, cycles, total: totalOf(totals), totals, units, registers, multiplexers };
}

export function toJson({ titles, designs }: MeasureStudy): Record<string, unknown> {
  const measured = designs.map(({ id, latency, area, training, other }) => ({
    binding: id,
    latency,
    area: totalOf(area),
    areas: area,
    training: { stimulus: titles.training, ...jsonOf(training) },
    other: { stimulus: titles.other, ...jsonOf(other) },
  }));
  return { measured };
}

const WIDTHS = Object.values(TITLES).map(({ length }) => 3 + Math.max(9, length));

const row = (label: string, cells: readonly string[]): string =>
  `  ${label.padEnd(15)}${cells.map((cell, at) => cell.padStart(WIDTHS[at])).join('')}`;

function partLines(design: Measured): string[] {
  const lines = KINDS.map((kind) => {
    const parts = partsOf(design, kind).map(
      (part) =>
        `${part.name} ${STIMULI.map((which) => meanText(part[which], design[which])).join('/')}`,
    );
    return `    ${kind}: ${parts.join(', ') || 'none'}`;
  });
  return [`  ${TITLES[design.id]}`, ...lines];
}

export function toText({ titles, designs }: MeasureStudy): string[] {
  const tables = STIMULI.flatMap((which) => {
    const measured = designs.map((design) => design[which]);
    return [
      `Toggles a run, counted over ${counted(measured[0].runs, 'run')} of ${titles[which]}:`,
      ...PARTS.map(({ key, label }) =>
        row(
          label,
          measured.map((each) => meanText(each.totals[key], each)),
        ),
      ),
      row(
        'all',
        measured.map((each) => meanText(totalOf(each.totals), each)),
      ),
    ];
  });
  return [
    '',
    row(
      '',
      designs.map(({ id }) => TITLES[id]),
    ),
    row(
      'steps',
      designs.map(({ latency }) => String(latency)),
    ),
    row(
      'units',
      designs.map(({ training }) => String(training.units.length)),
    ),
    row(
      'area in gates',
      designs.map(({ area }) => grouped(totalOf(area))),
    ),
    ...tables,
    'Toggles a run of each part, as training/other:',
    ...designs.flatMap(partLines),
  ];
}

import { type ReactNode, useMemo } from 'react';
import type { TriangularPlan } from '../../../engine/galois/methods/triangular';
import { classes, colorClass } from '../../../pictures/palette';
import { entryLabels } from './entries';
import {
  bitWidth,
  gatedBy,
  operandCell,
  outputCell,
  type Scene,
  sumLabel,
  wireCell,
} from './scene';
import { type Cell, CELL_HEIGHT, Sheet, widthFor } from './Sheet';

/** The anti-diagonal of H that the step fills. */
export function coordinateNow({ data, now }: Scene): number | undefined {
  const extended = now('extend');
  return extended === undefined ? now('coordinate') : data.degree + extended;
}

export function hankelTitle({ data, step, done }: Scene): string {
  if (step?.kind === 'layer')
    return `Layer K${step.index + Number(data.taps.length === data.degree)} of K`;
  if (done('row') === 0) return 'The Hankel matrix H';
  return done('row') < data.degree ? 'H turns into K = H·F, row by row' : 'K = H·F';
}

/** One grid, which holds H with its anti-diagonals, then K, and then each layer of K in turn. */
export function HankelPicture({ scene, plan }: { scene: Scene; plan: TriangularPlan }): ReactNode {
  const { data, done, now, step } = scene;
  const { degree, netlist, core } = data;
  const { h, rows, layers } = plan;
  const { labelOf, width, height } = useMemo(
    () => entryLabels(netlist, 'b', core.b, rows),
    [netlist, core, rows],
  );
  const cellWidth = scene.values ? bitWidth(data) + 8 : Math.max(width, widthFor(`h${h.length}`));
  const cellHeight = scene.values ? CELL_HEIGHT : height;
  const [filled, peeled, read] = [coordinateNow(scene), now('layer'), now('output')];
  const cellAt = (i: number, j: number): Cell => {
    const bit = degree - 1 - j;
    if (peeled !== undefined) {
      const q = layers[peeled][bit]
        .map((diagonal) => diagonal - i)
        .find((each) => each >= 0 && each < degree);
      return q === undefined ? { style: 'empty' } : { text: `b${q}`, style: colorClass(q) };
    }
    if (i < done('row')) {
      const net = rows[i][j];
      const cell = wireCell(
        scene,
        net,
        labelOf(net),
        core.b.includes(net) ? 'plain' : colorClass(net),
      );
      return gatedBy(scene, core.a[i], cell, i === now('row') || bit === read);
    }
    if (i + j >= done('coordinate') + done('extend')) return { style: 'waiting' };
    const terms = sumLabel('b', h[i + j]);
    const fits =
      widthFor(terms) <= cellWidth && (cellHeight > CELL_HEIGHT || !terms.includes('\n'));
    const text = fits ? terms : `h${i + j}`;
    return { text, style: classes(colorClass(i + j), i + j === filled && 'current') };
  };
  const half = (filled ?? 0) >> 1;
  const row = step?.kind === 'row' ? step.index : half;
  return (
    <Sheet
      rows={degree}
      columns={degree}
      {...{ cellWidth, cellHeight, cellAt }}
      left={{ size: bitWidth(data), at: (i) => operandCell(scene, core.a[i], `a${i}`) }}
      bottom={(j) => outputCell(scene, degree - 1 - j, true)}
      focus={{ row, column: read === undefined ? row : degree - 1 - read }}
    />
  );
}

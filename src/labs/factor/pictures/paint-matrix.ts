import type { Pen } from '../../../pictures/exports/pen';
import { fitted, type Size } from '../../../pictures/geometry';
import { colorClass } from '../../../pictures/palette';
import { diedOf } from '../sheet';
import type { Projection } from './matrix-camera';
import { columnLabel, rowLabel } from './matrix-layout';
import { looseTerms, type Scene } from './scene';

/** Gives the value of a design token. */
export type Colors = (token: string) => string;

function tokenOf(style: string | undefined): string {
  return style === 'ready' ? 'accent' : (style ?? 'ink');
}

/** The places, of `count`, that can be seen between two coordinates. */
function visible(start: number, size: number, count: number, from: number, to: number): number[] {
  const first = Math.max(0, Math.floor((from - start) / size + 0.5));
  const length = Math.min(count, Math.ceil((to - start) / size)) - first;
  return Array.from({ length }, (_, at) => first + at);
}

/** Entries smaller than a pixel fall on each other, so each spot is painted only once. */
function paintEntries(pen: Pen, scene: Scene, view: Projection, pane: Size, color: Colors): void {
  const { recording, sheet } = scene;
  const { entryRow, entryColumn, entryTerm } = recording.film;
  const gap = view.labelled ? 2 : 0;
  const [width, height] = [view.width, view.height].map((size) => Math.max(1.5, size - 2 * gap));
  const showsNumbers = view.width >= 36 && view.height >= 16;
  const loose = looseTerms(scene.highlights);
  const painted = new Uint8Array(pane.width * pane.height);
  for (let at = 0; at < sheet.entries.length; at++) {
    const entry = sheet.entries[at];
    const x = view.x + sheet.columnAt[entryColumn[entry]] * view.width + gap;
    const y = view.y + sheet.rowAt[entryRow[entry]] * view.height + gap;
    if (x + width < view.left || y + height < view.top || x >= pane.width || y >= pane.height)
      continue;
    const style = loose.size > 0 ? loose.get(entryTerm[entry]) : undefined;
    const strength = diedOf(recording, entry) <= sheet.time ? 1 : style ? 3 : 2;
    const spot = Math.floor(Math.max(0, y)) * pane.width + Math.floor(Math.max(0, x));
    if (painted[spot] >= strength) continue;
    painted[spot] = strength;
    pen.globalAlpha = strength === 1 ? 0.25 : 1;
    const tint = style ?? colorClass(scene.workerOfColumn?.(entryColumn[entry]));
    const plain = showsNumbers ? 'rule' : 'wire';
    pen.fillStyle = color(tint ? tokenOf(tint) + (showsNumbers ? '-soft' : '') : plain);
    pen.fillRect(x, y, width, height);
    if (!showsNumbers) continue;
    pen.fillStyle = color('ink');
    pen.fillText(`${entryTerm[entry] + 1}`, x + width / 2, y + height / 2 + 1);
  }
  pen.globalAlpha = 1;
}

function paintMarks(pen: Pen, scene: Scene, view: Projection, color: Colors): void {
  const { sheet, highlights, bands = [] } = scene;
  const x = (place: number): number => view.x + place * view.width;
  const y = (place: number): number => view.y + place * view.height;
  pen.lineWidth = 1.5;
  for (const { worker, isLeg, rows, columns } of bands) {
    const box = [
      x(columns[0]),
      y(rows[0]),
      x(columns[1]) - x(columns[0]),
      y(rows[1]) - y(rows[0]),
    ] as const;
    pen.fillStyle = pen.strokeStyle = color(tokenOf(colorClass(worker)));
    pen.globalAlpha = isLeg ? 0 : 0.1;
    pen.fillRect(...box);
    pen.globalAlpha = 1;
    pen.setLineDash(isLeg ? [5, 3] : []);
    pen.strokeRect(...box);
  }
  pen.setLineDash([]);
  const [width, height] = [view.width, view.height].map((size) => Math.max(5, size - 2));
  for (const { rows = [], columns = [], style } of highlights.toReversed()) {
    pen.fillStyle = pen.strokeStyle = color(tokenOf(style));
    const spots = (places: number[], at: (place: number) => number): Set<number> =>
      new Set(places.flatMap((place) => (place < 0 ? [] : Math.round(at(place + 0.5)))));
    const across = spots(
      columns.map((column) => sheet.columnAt[column]),
      x,
    );
    for (const middle of spots(
      rows.map((row) => sheet.rowAt[row]),
      y,
    )) {
      for (const center of across)
        pen[view.labelled ? 'strokeRect' : 'fillRect'](
          center - width / 2,
          middle - height / 2,
          width,
          height,
        );
    }
  }
}

function paintLabels(pen: Pen, scene: Scene, view: Projection, pane: Size, color: Colors): void {
  const { sheet, picked } = scene;
  const { left, top } = view;
  pen.fillStyle = color('surface');
  pen.fillRect(0, 0, pane.width, top - 2);
  pen.fillRect(0, 0, left - 2, pane.height);
  const upward = (text: string, x: number, y: number): void => {
    pen.save();
    pen.translate(x, y);
    pen.rotate(-Math.PI / 2);
    pen.fillText(text, 0, 0);
    pen.restore();
  };
  if (!view.labelled) {
    pen.fillStyle = color('faint');
    pen.fillText('kernel cubes', pane.width / 2, 11);
    return upward('co-kernels', 12, pane.height / 2);
  }
  const ink = (isPicked: boolean | undefined, worker: number | undefined): string =>
    color(isPicked ? 'c5' : tokenOf(colorClass(worker)));
  pen.textAlign = 'left';
  for (const place of visible(view.x, view.width, sheet.columns.length, left, pane.width)) {
    const column = sheet.columns[place];
    pen.fillStyle = ink(picked?.columns.includes(column), scene.workerOfColumn?.(column));
    const text = fitted(columnLabel(scene, column), 1.15 * top, 11);
    upward(text, view.x + (place + 0.5) * view.width, top - 6);
  }
  pen.textAlign = 'right';
  for (const place of visible(view.y, view.height, sheet.rows.length, top, pane.height)) {
    const row = sheet.rows[place];
    pen.fillStyle = ink(picked?.rows.includes(row), scene.workerOfRow?.(row));
    const text = fitted(rowLabel(scene, row).join(': '), 1.1 * left, 11);
    pen.fillText(text, left - 8, view.y + (place + 0.5) * view.height, left - 12);
  }
}

export function paintMatrix(
  pen: Pen,
  scene: Scene,
  view: Projection,
  pane: Size,
  color: Colors,
): void {
  pen.font = `11px ${color('sans')}`;
  pen.textAlign = 'center';
  pen.textBaseline = 'middle';
  pen.fillStyle = color('surface');
  pen.fillRect(0, 0, pane.width, pane.height);
  pen.fillStyle = color('band');
  const { rows, columns } = scene.sheet;
  pen.fillRect(view.x, view.y, columns.length * view.width, rows.length * view.height);
  paintEntries(pen, scene, view, pane, color);
  paintMarks(pen, scene, view, color);
  paintLabels(pen, scene, view, pane, color);
}

/** Reads the marks of a picture that the page paints on a canvas, by having it painted once more. */
import type { Point } from '../geometry';
import { paintOf } from './computed';
import type { Box, Mark } from './drawing';
import type { Pen } from './pen';

/** Only text follows a translation or a rotation, and `save` keeps only those. */
export class RecordingPen implements Pen {
  readonly marks: Mark[] = [];
  fillStyle = '#000';
  strokeStyle = '#000';
  globalAlpha = 1;
  lineWidth = 1;
  font = '10px sans-serif';
  textAlign: CanvasTextAlign = 'start';
  textBaseline: CanvasTextBaseline = 'alphabetic';
  #dashes: number[] = [];
  #origin = { x: 0, y: 0, angle: 0 };
  #saved: (Point & { angle: number })[] = [];

  setLineDash(dashes: Iterable<number>): void {
    this.#dashes = [...dashes];
  }

  translate(x: number, y: number): void {
    this.#origin = { ...this.#origin, ...this.#placed(x, y) };
  }

  rotate(angle: number): void {
    this.#origin.angle += angle;
  }

  save(): void {
    this.#saved.push({ ...this.#origin });
  }

  restore(): void {
    this.#origin = this.#saved.pop() ?? this.#origin;
  }

  fillRect(x: number, y: number, width: number, height: number): void {
    const fill = paintOf(this.fillStyle, this.globalAlpha);
    if (fill) this.#box({ x, y, width, height, fill });
  }

  strokeRect(x: number, y: number, width: number, height: number): void {
    const paint = paintOf(this.strokeStyle, this.globalAlpha);
    const stroke = paint && { ...paint, width: this.lineWidth, dashes: this.#dashes };
    if (stroke) this.#box({ x, y, width, height, stroke });
  }

  fillText(text: string, x: number, y: number): void {
    const paint = paintOf(this.fillStyle, this.globalAlpha);
    if (!paint) return;
    const size = Number.parseFloat(this.font);
    const align = this.textAlign;
    this.marks.push({
      kind: 'label',
      ...this.#placed(x, this.textBaseline === 'middle' ? y + 0.3 * size : y),
      anchor:
        align === 'center' ? 'middle' : align === 'right' || align === 'end' ? 'end' : 'start',
      angle: (180 / Math.PI) * this.#origin.angle,
      runs: [{ text, ...paint, size, family: 'sans' }],
    });
  }

  #box(box: Omit<Box, 'kind' | 'radius'>): void {
    this.marks.push({ kind: 'box', radius: 0, ...box });
  }

  #placed(x: number, y: number): Point {
    const [cos, sin] = [Math.cos(this.#origin.angle), Math.sin(this.#origin.angle)];
    return { x: this.#origin.x + cos * x - sin * y, y: this.#origin.y + sin * x + cos * y };
  }
}

/** Takes the drawing of a pane from the page, whichever way the pane is drawn. */
import { DESCRIPTIONS } from '../tables';
import type { Drawing } from './drawing';
import { RecordingPen } from './from-canvas';
import { drawingOfHtml } from './from-html';
import { marksOfSvg } from './from-svg';
import './exports.css';

export function titleOfPane(pane: Element): string {
  return pane.getAttribute('aria-label') ?? 'Picture';
}

/** The SVG or the canvas that fills a pane, if one does. */
export function pictureIn(pane: Element): HTMLElement | SVGElement | null {
  return pane.querySelector<HTMLElement | SVGElement>('.pane-body > :is(svg, canvas)');
}

function contentOf(pane: HTMLElement): Omit<Drawing, 'title'> {
  const picture = pictureIn(pane);
  if (!picture) return drawingOfHtml(pane.querySelector('.pane-body') ?? pane);
  if (picture instanceof SVGElement) {
    const { width, height } = picture.dataset;
    return { width: Number(width), height: Number(height), marks: marksOfSvg(picture) };
  }
  const pen = new RecordingPen();
  DESCRIPTIONS.get(picture)?.paint?.(pen);
  return { width: picture.clientWidth, height: picture.clientHeight, marks: pen.marks };
}

/** For as long as this takes, and so unseen, the pane has light colors and the fonts of the exports. */
export function capture(pane: HTMLElement): Drawing {
  pane.toggleAttribute('data-exporting', true);
  try {
    return { title: titleOfPane(pane), ...contentOf(pane) };
  } finally {
    pane.toggleAttribute('data-exporting', false);
  }
}

/** The files that any pane can be saved as. */
import { download } from '../export';
import { capture, titleOfPane } from './capture';
import { tablesOf } from './pane-tables';
import { writePng } from './png';
import { writeSvg } from './svg';
import { writeCsv } from './text-tables';
import { writeTikz } from './tikz';

export interface Format {
  readonly name: string;
  readonly extension: string;
  readonly type: string;
  readonly use: string;
  readonly write: (pane: HTMLElement) => string | Promise<Uint8Array<ArrayBuffer>>;
}

export const SVG: Format = {
  name: 'SVG',
  extension: 'svg',
  type: 'image/svg+xml',
  use: 'for slides',
  write: (pane) => writeSvg(capture(pane)),
};

export const FORMATS: readonly Format[] = [
  SVG,
  {
    name: 'PNG',
    extension: 'png',
    type: 'image/png',
    use: 'for any program',
    write: (pane) => writePng(capture(pane)),
  },
  {
    name: 'TikZ',
    extension: 'tex',
    type: 'application/x-tex',
    use: 'for LaTeX',
    write: (pane) => writeTikz(capture(pane)),
  },
  {
    name: 'CSV',
    extension: 'csv',
    type: 'text/csv',
    use: 'for a spreadsheet',
    write: (pane) => writeCsv(tablesOf(pane)),
  },
];

/** A file's name without its extension, which every system and `\input` accept. */
export function stemOf(title: string): string {
  return (
    title
      .toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.join('-')
      .slice(0, 60) ?? 'picture'
  );
}

export async function savePane(
  pane: HTMLElement,
  { extension, type, write }: Format,
): Promise<void> {
  download(`${stemOf(titleOfPane(pane))}.${extension}`, await write(pane), type);
}

/** The pictures of the open stage, for the Export menu. */
import { strToU8 } from 'fflate';
import { download } from '../../pictures/export';
import { titleOfPane } from '../../pictures/exports/capture';
import { FORMATS, stemOf } from '../../pictures/exports/formats';
import { moveOf, useApp } from '../store';
import { fileStem, shownPanes } from './panes';
import { writeZip } from './zip';

/** Every picture of this move in every format, as one ZIP file. */
export async function saveAllPictures(): Promise<void> {
  const move = moveOf(useApp.getState());
  const name = `${fileStem()}-move-${move}.zip`;
  // All are read from the page before the first wait, so they are of one move.
  const files = shownPanes().flatMap((pane, at) =>
    FORMATS.map(({ extension, write }) => ({
      path: `${at + 1}-${stemOf(titleOfPane(pane))}.${extension}`,
      written: write(pane),
    })),
  );
  const archive = new Map<string, Uint8Array>();
  for (const { path, written } of files)
    archive.set(path, typeof written === 'string' ? strToU8(written) : await written);
  download(name, writeZip(archive, new Date()), 'application/zip');
}

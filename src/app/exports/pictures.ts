/** The pictures of the open stage, for the Export menu. */
import { strToU8, type Zippable, zipSync } from 'fflate';
import { download } from '../../pictures/export';
import { titleOfPane } from '../../pictures/exports/capture';
import { FORMATS, stemOf } from '../../pictures/exports/formats';
import { moveOf, useApp } from '../store';
import { fileStem, shownPanes } from './panes';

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
  const archive: Zippable = {};
  for (const { path, written } of files)
    archive[path] = typeof written === 'string' ? strToU8(written) : [await written, { level: 0 }];
  download(name, new Uint8Array(zipSync(archive)), 'application/zip');
}

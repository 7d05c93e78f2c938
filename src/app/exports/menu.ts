/** The pictures' part of the Export menu. */
import { titleOfPane } from '../../pictures/exports/capture';
import { savePane, SVG } from '../../pictures/exports/formats';
import { openHandoutDialog } from './HandoutDialog';
import { shownPanes } from './panes';
import { saveAllPictures } from './pictures';
import type { MenuSection } from '../menus';

export function pictureSections(): MenuSection[] {
  const panes = shownPanes();
  if (panes.length === 0) return [];
  return [
    {
      title: 'Picture as SVG',
      items: panes.map((pane) => ({
        label: titleOfPane(pane),
        act: () => void savePane(pane, SVG),
      })),
    },
    {
      title: 'For slides and notes',
      items: [
        {
          label: 'All these pictures',
          hint: 'SVG, PNG, TikZ, CSV',
          act: () => void saveAllPictures(),
        },
        { label: 'Handout…', hint: 'all moves, to print', act: openHandoutDialog },
      ],
    },
  ];
}

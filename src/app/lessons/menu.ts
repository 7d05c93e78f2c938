import { groupBy } from '../../engine/core/arrays';
import { LESSONS } from '../../lessons/catalog';
import type { MenuSection } from '../menus';
import { useApp } from '../store';
import { askForNote } from './noting';

function start(id: string): void {
  import('./playing').then(
    ({ startLesson }) => startLesson(id),
    () =>
      useApp.setState({
        notice: { message: 'The lesson could not be loaded. Check the connection.' },
      }),
  );
}

export function lessonSections(): MenuSection[] {
  return [...groupBy(LESSONS, ({ group }) => group)].map(([title, lessons]) => ({
    title,
    items: lessons.map(({ id, title: label, authors: hint }) => ({
      label,
      hint,
      act: () => start(id),
    })),
  }));
}

export function noteSection(): MenuSection {
  const items = [{ label: 'Add a note to this move', act: askForNote }];
  return { title: 'Make your own lesson', items: useApp.getState().shown ? items : [] };
}

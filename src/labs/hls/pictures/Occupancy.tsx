import { type ReactNode } from 'react';
import { Message, Pane } from '../../../pictures/Pane';
import { isCropped, type Timetable } from '../../../pictures/timetable-layout';
import { TimetableView } from '../../../pictures/TimetableView';

export const CROPPED = 'The part around the move or the selection.';

export function Occupancy({
  title,
  table,
  subject,
  step,
}: {
  title: string;
  table: Timetable;
  subject?: string;
  step?: number;
}): ReactNode {
  return (
    <Pane title={title} caption={isCropped(table) ? CROPPED : undefined}>
      {table.lanes.length > 0 ? (
        <TimetableView {...{ table, step }} current={subject} />
      ) : (
        <Message>None is needed.</Message>
      )}
    </Pane>
  );
}

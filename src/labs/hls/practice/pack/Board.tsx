import type { ReactNode } from 'react';
import { Panes } from '../../../../pictures/Pane';
import type { BoardProps } from '../../../practice/game';
import { useHand } from '../hand';
import type { Places } from '../placing';
import type { Shared } from '../sharing';
import { Lifetimes, TrackChips, TrackLanes, trackOf } from '../SharingPanes';

export function Board(props: BoardProps<Shared, Places>): ReactNode {
  const common = { shared: props.board, hand: useHand(props.board.entries, props) };
  return (
    <Panes
      urgent
      main={
        <Lifetimes
          {...common}
          caption="Click a value here, and then a lane of your registers."
          lookOf={(entry) => {
            const track = trackOf(common, entry);
            return { label: track?.text, color: track?.color };
          }}
        />
      }
      side={
        <>
          <TrackChips {...common} />
          <TrackLanes {...common} title="Your registers" />
        </>
      }
    />
  );
}

import type { ReactNode } from 'react';
import { Pane, Panes } from '../../../../pictures/Pane';
import { RingGraph } from '../../../../pictures/RingGraph';
import type { BoardProps } from '../../../practice/game';
import { useHand } from '../hand';
import type { Places } from '../placing';
import { areRivals, type Shared } from '../sharing';
import { TrackChips, trackOf } from '../SharingPanes';
import { Palette } from './Palette';

export function Board(props: BoardProps<Shared, Places>): ReactNode {
  const { board: shared } = props;
  const hand = useHand(shared.entries, props);
  const vertices = shared.entries.map(({ text, subject }, entry) => {
    const track = trackOf({ shared, hand }, entry);
    return { label: text, subject, track: track && { ...track, name: track.text } };
  });
  return (
    <Panes
      urgent
      main={
        <Pane
          title="Conflict graph"
          caption="Click a vertex, and then a color. Each color is a register."
        >
          <RingGraph
            spread
            vertices={vertices}
            current={hand.held}
            joined={(a, b) => areRivals(shared, a, b)}
            stress={(a, b) => (a === hand.held || b === hand.held ? 'strong' : undefined)}
          />
        </Pane>
      }
      side={
        <>
          <TrackChips {...{ shared, hand }} />
          <Pane title="Your colors">
            <Palette {...{ shared, hand }} />
          </Pane>
        </>
      }
    />
  );
}

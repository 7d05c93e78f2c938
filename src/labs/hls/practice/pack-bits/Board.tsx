import type { ReactNode } from 'react';
import { Pane, Panes } from '../../../../pictures/Pane';
import type { BoardProps } from '../../../practice/game';
import { useHand, YourMove } from '../hand';
import type { Places } from '../placing';
import { snugOffsets } from '../sharing';
import { Lifetimes } from '../SharingPanes';
import { BitRow } from './BitRow';
import type { BitsBoard } from './game';

export function Board(props: BoardProps<BitsBoard, Places>): ReactNode {
  const { shared, best } = props.board;
  const [{ items }] = shared.pools;
  const hand = useHand(shared.entries, props);
  const colorOf = (item: number): number | undefined =>
    hand.places[item] === undefined ? undefined : item;
  return (
    <Panes
      urgent
      main={
        <Pane
          title="Your packing"
          caption="Bits run across, steps down. Click where the lowest bit goes."
        >
          <BitRow {...{ shared, hand, best }} />
        </Pane>
      }
      side={
        <>
          <YourMove
            hand={hand}
            kind="Value, with its bits"
            before="at bit"
            lookOf={(item) => ({ note: String(items[item].bits), color: colorOf(item) })}
            placesFor={(item) =>
              snugOffsets(items, hand.places, item).map((offset) => ({
                label: String(offset),
                act: () => hand.move(`at ${offset}`),
              }))
            }
          />
          <Lifetimes
            {...{ shared, hand }}
            lookOf={(item) => ({ label: String(items[item].bits), color: colorOf(item) })}
          />
        </>
      }
    />
  );
}

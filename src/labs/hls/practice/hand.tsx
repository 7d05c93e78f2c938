/** The item in hand, which the next click on a place moves, and the buttons that do the same. */
import type { ReactNode } from 'react';
import { Pane } from '../../../pictures/Pane';
import { choose, useSelection } from '../../../pictures/selection';
import type { Mention } from '../../lab';
import { spelling } from '../../practice/attempt';
import { type Chip, Chips } from '../../practice/Chips';
import type { BoardProps } from '../../practice/game';
import type { Places } from './placing';

export interface Hand {
  readonly items: readonly Mention[];
  readonly places: Places;
  readonly held?: number;
  /** The item whose move was just refused. */
  readonly refused?: number;
  /** Plays the words after the name of the item in hand. */
  readonly move: (words: string) => void;
}

/** The item that is chosen; else the one just refused or hinted at; else the first in `order` that waits. */
export function useHand(
  items: readonly Mention[],
  { state: places, subject, refused, play }: BoardProps<unknown, Places>,
  order: readonly number[] = [...items.keys()],
): Hand {
  const [chosen, told] = [useSelection((selection) => selection.chosen), subject].map((wanted) =>
    order.find((item) => items[item].subject === wanted),
  );
  const waits = (item: number): boolean => places[item] === undefined;
  const held =
    chosen ?? (told !== undefined && (refused || waits(told)) ? told : order.find(waits));
  const move = (words: string): void => {
    if (held === undefined) return;
    const names = items.map(({ text }) => text);
    play(`${spelling(names, held)} ${words}`);
    choose(undefined);
  };
  return { items, places, held, refused: refused ? told : undefined, move };
}

interface Props {
  readonly hand: Hand;
  /** What the items are called, and the words before a place, such as "in step". */
  readonly kind: string;
  readonly before: string;
  readonly placesFor: (item: number) => readonly Chip[];
  readonly lookOf?: (item: number) => Pick<Chip, 'note' | 'color'>;
}

export function YourMove({ hand, kind, before, placesFor, lookOf }: Props): ReactNode {
  const { items, places, held, move } = hand;
  const none = { label: 'none', act: () => move('out') };
  return (
    <Pane title="Your move">
      <div className="scrolls">
        {held !== undefined && (
          <Chips
            label={`Put ${items[held].text} ${before}`}
            chips={[...placesFor(held), ...(places[held] === undefined ? [] : [none])]}
          />
        )}
        <Chips
          label={kind}
          chips={items.map(({ text, subject }, item) => ({
            label: text,
            subject,
            done: places[item] !== undefined,
            pressed: item === held,
            act: () => choose(subject),
            ...lookOf?.(item),
          }))}
        />
      </div>
    </Pane>
  );
}

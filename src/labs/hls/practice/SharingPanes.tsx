/** The panes that the boards of the binding exercises have in common. */
import type { ReactNode } from 'react';
import { widest } from '../../../pictures/geometry';
import { Pane } from '../../../pictures/Pane';
import { type Bar, splitOverlaps } from '../../../pictures/timetable-layout';
import { TimetableView } from '../../../pictures/TimetableView';
import type { Mention } from '../../lab';
import { stepsFor, timeSpan } from '../pictures/tables';
import { type Hand, YourMove } from './hand';
import { type Shared, trackMention, tracksOnOffer } from './sharing';

interface Props {
  readonly shared: Shared;
  readonly hand: Hand;
}

const prepositionOf = ({ pools }: Shared): string => (pools[0].holds === 'values' ? 'in' : 'on');

export function trackOf({ shared, hand }: Props, entry: number): Required<Mention> | undefined {
  const track = hand.places[entry];
  return track === undefined ? undefined : trackMention(shared, shared.entries[entry].pool, track);
}

export function heldSubject({ items, held }: Hand): string | undefined {
  return held === undefined ? undefined : items[held].subject;
}

function barsOf({ pools, entries }: Shared, entry: number, look: Omit<Bar, 'from' | 'to'>): Bar[] {
  const { pool, item, subject } = entries[entry];
  const { items, holds } = pools[pool];
  return items[item].busy.map((moments) => ({ subject, ...look, ...timeSpan(moments, holds) }));
}

const stepsOf = ({ latency, pools }: Shared): ReturnType<typeof stepsFor> =>
  stepsFor({ schedule: { latency } }, pools[0].holds);

export function TrackChips({ shared, hand }: Props): ReactNode {
  const before = prepositionOf(shared);
  return (
    <YourMove
      {...{ hand, before }}
      kind={shared.pools[0].holds === 'values' ? 'Value' : 'Operation'}
      lookOf={(entry) => ({ color: trackOf({ shared, hand }, entry)?.color })}
      placesFor={(entry) => {
        const { pool } = shared.entries[entry];
        return tracksOnOffer(shared, pool, hand.places).map((track) => {
          const { text, subject, color } = trackMention(shared, pool, track);
          return { label: text, subject, color, act: () => hand.move(`${before} ${text}`) };
        });
      }}
    />
  );
}

/** A lane for each track in use and a spare one. A click on a lane puts the item in hand there. */
export function TrackLanes({ shared, hand, title }: Props & { title: string }): ReactNode {
  const { pools, entries } = shared;
  const tracks = pools.flatMap((_, pool) =>
    tracksOnOffer(shared, pool, hand.places).map((track) => trackMention(shared, pool, track)),
  );
  const bars = entries.flatMap(({ text: label }, entry) => {
    const track = trackOf({ shared, hand }, entry);
    const lane = tracks.findIndex(({ text }) => text === track?.text);
    return track ? barsOf(shared, entry, { lane, label, color: track.color }) : [];
  });
  const table = {
    lanes: tracks.map(({ text, subject, color }) => ({ label: text, subject, color })),
    bars: splitOverlaps(bars),
    barLabel: widest(entries.map(({ text }) => text)),
    ...stepsOf(shared),
  };
  const start =
    hand.held === undefined ? undefined : barsOf(shared, hand.held, { lane: 0 })[0].from;
  return (
    <Pane title={title}>
      <TimetableView
        table={table}
        current={heldSubject(hand)}
        step={start && Math.round(start)}
        pickLane={(lane) => hand.move(`${prepositionOf(shared)} ${tracks[lane].text}`)}
      />
    </Pane>
  );
}

/** A lane for each value. They keep the order of the source: to sort them is part of the work. */
export function Lifetimes({
  shared,
  hand,
  caption,
  lookOf,
}: Props & {
  caption?: string;
  lookOf: (entry: number) => Pick<Bar, 'label' | 'color'>;
}): ReactNode {
  const { entries } = shared;
  const bars = entries.flatMap((_, lane) => {
    const waiting = hand.places[lane] === undefined ? 'plain waiting' : undefined;
    const style = lane === hand.refused ? 'alarm' : waiting;
    return barsOf(shared, lane, { lane, style, ...lookOf(lane) });
  });
  const lanes = entries.map(({ text, subject }) => ({ label: text, subject }));
  return (
    <Pane title="Lifetimes" caption={caption} grow={1.5}>
      <TimetableView
        table={{ lanes, bars, barLabel: 'r00', ...stepsOf(shared) }}
        current={heldSubject(hand)}
      />
    </Pane>
  );
}

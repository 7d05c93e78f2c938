import type { ReactNode } from 'react';
import { clamp } from '../../../../engine/core/arrays';
import { fitted } from '../../../../pictures/geometry';
import { classes, colorClass } from '../../../../pictures/palette';
import { usePane } from '../../../../pictures/Pane';
import { Viewport } from '../../../../pictures/Viewport';
import type { Hand } from '../hand';
import { type Shared, trackMention, tracksOnOffer } from '../sharing';

const [MARGIN, LABEL] = [10, 46];

/** A stripe for each color, with its vertices. A click on it colors the vertex in hand. */
export function Palette({ shared, hand }: { shared: Shared; hand: Hand }): ReactNode {
  const pane = usePane();
  const tracks = tracksOnOffer(shared, 0, hand.places).map((track) => {
    const members = shared.entries.filter((_, entry) => hand.places[entry] === track);
    return { ...trackMention(shared, 0, track), names: members.map(({ text }) => text).join(', ') };
  });
  const row = clamp((pane.height - 2 * MARGIN) / tracks.length, 22, 40);
  const width = pane.width - 2 * MARGIN;
  return (
    <Viewport
      tables={() => [
        { head: ['Color', 'Vertices'], rows: tracks.map(({ text, names }) => [text, names]) },
      ]}
      width={pane.width}
      height={Math.max(pane.height, 2 * MARGIN + tracks.length * row)}
    >
      {tracks.map(({ text, subject, color, names }, at) => (
        <g
          key={text}
          transform={`translate(${MARGIN},${MARGIN + at * row})`}
          className={classes('node bar', colorClass(color), !names && 'waiting')}
          data-subject={subject}
          data-target={text}
          onClick={() => hand.move(`in ${text}`)}
        >
          <rect className="shape" rx={4} width={width} height={row - 4} />
          <text className="tint" x={10} y={row / 2 + 2}>
            {text}
          </text>
          <text className={names ? undefined : 'italic'} x={LABEL} y={row / 2 + 2}>
            {fitted(names || 'a new color', width - LABEL - 4)}
          </text>
        </g>
      ))}
    </Viewport>
  );
}

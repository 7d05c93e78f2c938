import type { ReactNode } from 'react';
import { clamp, greatest } from '../../../../engine/core/arrays';
import { grouped } from '../../../../engine/core/words';
import type { Term } from '../../../../engine/signature/transform/polynomial';
import { textWidth } from '../../../../pictures/geometry';
import { classes } from '../../../../pictures/palette';
import { usePane } from '../../../../pictures/Pane';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import { Chip, wordsWidth } from '../pictures/Chip';
import type { Excerpt, TransformData } from './data';
import { termText } from './notation';

export interface Line {
  readonly label: string;
  readonly polynomial: Excerpt;
  /** It goes on from the line above. */
  readonly follows?: boolean;
  readonly styleOf?: (term: Term) => string | false | undefined;
}

const PITCH = 24;
const GAP = 8;

/** Lays each line's terms out like words, and wraps them at the width. */
function layOut(data: TransformData, lines: readonly Line[], left: number, width: number) {
  let y = GAP - PITCH / 2;
  return lines.map(({ polynomial: { terms, more }, styleOf, follows }) => {
    y += PITCH + (follows ? 2 : GAP);
    const top = y;
    let x = left;
    const words = [
      ...terms.map((term, at) => ({
        text: termText(data, term, at === 0),
        style: styleOf?.(term),
      })),
      ...(more > 0 || terms.length === 0
        ? [{ text: more > 0 ? `+ ${grouped(more)} more` : '0', style: undefined }]
        : []),
    ];
    const chips = words.map((word) => {
      const own = wordsWidth(word.text);
      if (x > left && x + own > width - 8) [x, y] = [left, y + PITCH];
      x += own + 3;
      return { ...word, x: x - own - 3, y, width: own };
    });
    return { top, bottom: y, chips };
  });
}

/** Polynomials one under the other, a chip for each term. Only the first `shown` have appeared. */
export function Derivation({
  data,
  lines,
  shown,
  isCurrent,
}: {
  data: TransformData;
  lines: readonly Line[];
  shown: number;
  isCurrent: boolean;
}): ReactNode {
  const pane = usePane();
  const width = Math.max(300, pane.width);
  const left = 24 + clamp(greatest(lines.map(({ label }) => textWidth(label))), 30, 220);
  const placed = layOut(data, lines, left, width);
  const right = greatest(
    placed.flatMap(({ chips }) => chips.map((chip) => chip.x + chip.width)),
    200,
  );
  const tables = (): Table[] => [
    {
      head: ['Line', 'Polynomial'],
      rows: placed
        .slice(0, shown)
        .map(({ chips }, at) => [lines[at].label, chips.map(({ text }) => text).join(' ')]),
    },
  ];
  return (
    <Viewport
      tables={tables}
      width={right + 10}
      height={(placed.at(-1)?.bottom ?? 0) + PITCH}
      focus={{ x: 0, y: placed[shown - 1]?.bottom ?? 0 }}
    >
      {placed.map(({ top, bottom, chips }, at) => (
        <g key={at}>
          {isCurrent && at === shown - 1 && (
            <rect
              className="band now"
              x={4}
              y={top - PITCH / 2 - 1}
              width={right + 2}
              height={bottom - top + PITCH + 2}
              rx={6}
            />
          )}
          <text
            className={classes(lines[at].follows && 'italic', at >= shown && 'faded')}
            x={left - 10}
            y={top + 4.5}
            textAnchor="end"
          >
            {lines[at].label}
          </text>
          {at < shown && (
            <g className="drops">
              {chips.map(({ style, ...chip }, place) => (
                <Chip
                  key={place}
                  {...chip}
                  style={style || 'plain'}
                  font={style === 'waiting' ? 'struck' : 'plain'}
                />
              ))}
            </g>
          )}
        </g>
      ))}
    </Viewport>
  );
}

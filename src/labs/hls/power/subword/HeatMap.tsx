import type { ReactNode } from 'react';
import { buckets } from '../../../../engine/core/arrays';
import { LAST_LETTER, letterOf, type Letters } from '../../../../engine/power/subword/patterns';
import type { Point } from '../../../../pictures/geometry';
import { classes } from '../../../../pictures/palette';
import { LETTER_CELL } from './pattern-layout';

interface Props extends Point {
  readonly letters: Letters;
  readonly bits: number;
  readonly windows: number;
  readonly cellWidth: number;
  readonly cellHeight: number;
  /** The cells are steps between two letters, and are written as numbers. */
  readonly isDistance?: boolean;
}

/** One operand: its bits across, the highest first, and the windows down. Darker is more ones. */
export function HeatMap(props: Props): ReactNode {
  const { letters, bits, windows, x, y, cellWidth, cellHeight, isDistance } = props;
  const cells = buckets<Point>(LAST_LETTER + 1);
  for (let at = 0; at < bits * windows; at++) {
    const [bit, window] = [Math.floor(at / windows), at % windows];
    cells[letters.at(at) ?? 0].push({ x: (bits - 1 - bit) * cellWidth, y: window * cellHeight });
  }
  const size = Math.min(cellWidth * (isDistance ? 0.72 : 0.95), cellHeight * 0.9, 13);
  const isWritten = Math.min(cellWidth, cellHeight) >= LETTER_CELL;
  return (
    <g transform={`translate(${x},${y})`} className={classes('heat', isDistance && 'apart')}>
      {cells.map(
        (alike, level) =>
          level > 0 &&
          alike.length > 0 && (
            <path
              key={level}
              opacity={(0.88 * level) / LAST_LETTER}
              d={alike
                .map((cell) => `M${cell.x},${cell.y}h${cellWidth}v${cellHeight}h${-cellWidth}z`)
                .join('')}
            />
          ),
      )}
      <rect width={bits * cellWidth} height={windows * cellHeight} />
      {isWritten &&
        cells.map(
          (alike, level) =>
            (level > 0 || !isDistance) &&
            alike.map((cell) => (
              <text
                key={`${cell.x} ${cell.y}`}
                className={level > 15 ? 'middle inverse' : 'middle'}
                fontSize={size}
                x={cell.x + cellWidth / 2}
                y={cell.y + cellHeight / 2 + size * 0.36}
              >
                {isDistance ? level : letterOf(level)}
              </text>
            )),
        )}
    </g>
  );
}

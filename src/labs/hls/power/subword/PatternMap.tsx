import type { ReactNode } from 'react';
import { indices } from '../../../../engine/core/arrays';
import { fitted, windowAround } from '../../../../pictures/geometry';
import { classes, colorClass } from '../../../../pictures/palette';
import { usePane } from '../../../../pictures/Pane';
import { useLit } from '../../../../pictures/selection';
import { Viewport } from '../../../../pictures/Viewport';
import { infix } from '../../subjects';
import type { SubwordData } from './data';
import { HeatMap } from './HeatMap';
import { letterTable } from './letter-table';
import { pieceSubject } from './names';
import { BETWEEN, GUTTER, layOutPatterns, LETTER_ROW, TITLE } from './pattern-layout';

const MOST_CARDS = 48;

interface Props {
  readonly data: SubwordData;
  /** How many common patterns have been found. */
  readonly families: number;
  readonly focus?: number;
}

/** The pattern of every operation, with the common patterns framed in their colors. */
export function PatternMap({ data, families, focus }: Props): ReactNode {
  const { wholes, windows } = data;
  const isLit = useLit();
  const all = indices(wholes.length).filter((at) => wholes[at].operands.length > 0);
  const place = Math.max(0, all.indexOf(focus ?? 0));
  const shown = all.slice(...windowAround(place, MOST_CARDS, all.length));
  const layout = layOutPatterns(
    shown.map((at) => wholes[at].bits),
    windows.length,
    usePane(),
  );
  const { cellHeight, card, cards } = layout;
  const members = data.families
    .slice(0, families)
    .flatMap((family, color) => family.map((member) => ({ ...member, color })));
  const middle = cards[shown.indexOf(focus ?? -1)];
  return (
    <Viewport
      tables={() =>
        all.map((at) => {
          const { id, kind, operands, bits, pattern } = wholes[at];
          return letterTable(
            `${id} = ${infix(kind, operands)}`,
            pattern.slice(0, operands.length),
            bits,
            windows,
          );
        })
      }
      width={layout.width}
      height={layout.height}
      focus={middle && { x: middle.x + card.width / 2, y: middle.y + card.height / 2 }}
    >
      {shown.map((operation, at) => {
        const { id, kind, operands, bits, pattern, subject } = wholes[operation];
        const { cellWidth } = cards[at];
        const leftOf = (port: number): number => GUTTER + port * (bits * cellWidth + BETWEEN);
        const frames = members.filter((member) => member.operation === operation);
        return (
          <g key={id} transform={`translate(${cards[at].x},${cards[at].y})`} data-subject={subject}>
            <text
              x={GUTTER}
              y={TITLE - 6}
              fontSize={12}
              className={classes(
                'lane-label',
                operation === focus && 'ready tint',
                isLit(subject) && 'lit',
              )}
            >
              {fitted(`${id} = ${infix(kind, operands)}`, card.width - GUTTER, 12)}
            </text>
            {cellHeight >= LETTER_ROW &&
              windows.map(({ name }, row) => (
                <text
                  key={name}
                  className="axis"
                  textAnchor="end"
                  x={GUTTER - 4}
                  y={TITLE + (row + 0.5) * cellHeight + 4}
                >
                  {name}
                </text>
              ))}
            {pattern.slice(0, operands.length).map((letters, port) => (
              <HeatMap
                key={port}
                {...{ letters, bits, cellWidth, cellHeight }}
                windows={windows.length}
                x={leftOf(port)}
                y={TITLE}
              />
            ))}
            {frames.flatMap(({ name, fragment, color }) =>
              fragment.operands
                .slice(0, 2)
                .map(({ from, bits: own }, port) => (
                  <rect
                    key={`${name} ${port}`}
                    data-subject={pieceSubject(name)}
                    className={classes(
                      'family',
                      colorClass(color),
                      color === families - 1 && 'latest',
                    )}
                    x={leftOf(port) + (bits - from - own) * cellWidth + 1}
                    y={TITLE - 1}
                    width={Math.max(1, own * cellWidth - 2)}
                    height={windows.length * cellHeight + 2}
                    rx={2}
                  />
                )),
            )}
          </g>
        );
      })}
    </Viewport>
  );
}

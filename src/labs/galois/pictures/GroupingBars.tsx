import type { ReactNode } from 'react';
import { greatest, sum } from '../../../engine/core/arrays';
import { counted, grouped } from '../../../engine/core/words';
import { CONTENTS } from '../../../engine/galois/lut-cover';
import { textWidth } from '../../../pictures/geometry';
import { colorClass } from '../../../pictures/palette';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import type { Rival } from '../data';
import { CONTENT_LABELS } from '../words';

const [WIDTH, MARGIN, PITCH, LINE] = [340, 12, 56, 21];
const TITLES = ['Ungrouped (a times K)', 'Grouped (transpositional)', 'This netlist'];

/** The LUTs of each netlist as one bar, cut by what they hold. */
export function GroupingBars({ grouping }: { grouping: readonly Rival[] }): ReactNode {
  const unit =
    (WIDTH - 2 * MARGIN) /
    greatest(
      grouping.map(({ luts = 0 }) => luts),
      1,
    );
  const legendY = MARGIN + PITCH * grouping.length;
  const tables = (): Table[] => [
    {
      head: ['Netlist', 'LUTs', ...CONTENTS.map((content) => `With ${CONTENT_LABELS[content]}`)],
      rows: grouping.map(({ luts, contents = [], refusal }, row) => [
        TITLES[row],
        luts || (refusal ? 'does not apply' : 'too large'),
        ...contents,
      ]),
    },
  ];
  return (
    <Viewport
      tables={tables}
      width={WIDTH}
      height={legendY + LINE * (CONTENTS.length + 1) + MARGIN}
    >
      {grouping.map(({ luts, contents = [], refusal }, row) => (
        <g key={row} transform={`translate(${MARGIN},${MARGIN + row * PITCH})`}>
          <text y={12} fontSize={12}>
            {TITLES[row]}:{' '}
            <tspan fontWeight={700}>
              {luts ? counted(luts, 'LUT') : refusal ? 'does not apply' : 'too large'}
            </tspan>
          </text>
          {contents.map((count, at) => (
            <g
              key={at}
              className={`bar ${colorClass(at)}`}
              transform={`translate(${unit * sum(contents.slice(0, at))},19)`}
            >
              <title>{`${grouped(count)} with ${CONTENT_LABELS[CONTENTS[at]]}`}</title>
              {count > 0 && <rect className="shape" width={unit * count} height={24} />}
              {unit * count > textWidth(grouped(count), 11) + 2 && (
                <text className="middle tint" x={(unit * count) / 2} y={16} fontSize={11}>
                  {grouped(count)}
                </text>
              )}
            </g>
          ))}
        </g>
      ))}
      <text className="axis" x={MARGIN} y={legendY + 12}>
        A LUT holds
      </text>
      {CONTENTS.map((content, at) => (
        <g
          key={content}
          className={`bar ${colorClass(at)}`}
          transform={`translate(${MARGIN},${legendY + (at + 1) * LINE})`}
        >
          <rect className="shape" width={14} height={14} />
          <text x={22} y={11} fontSize={12}>
            {CONTENT_LABELS[content]}
          </text>
        </g>
      ))}
    </Viewport>
  );
}

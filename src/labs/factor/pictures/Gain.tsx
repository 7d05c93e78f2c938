import type { ReactNode } from 'react';
import { sum } from '../../../engine/core/arrays';
import { grouped } from '../../../engine/core/words';
import { textWidth } from '../../../pictures/geometry';
import { usePane } from '../../../pictures/Pane';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';

/** Some cubes, each as its text and its literals. Past the first, `count` and `literals` tell. */
export interface Pile {
  readonly cubes: readonly (readonly [text: string, literals: number])[];
  readonly count: number;
  readonly literals: number;
  readonly style: string;
}

export interface Balance {
  readonly before: Pile;
  readonly after: Pile;
  readonly node?: Pile;
}

const LEFT = 12;
const BAR = 22;

function Bar({ piles, unit, y }: { piles: readonly Pile[]; unit: number; y: number }): ReactNode {
  const pieces = piles.flatMap(({ cubes, count, literals, style }) =>
    cubes.length === count && (unit * literals) / count > 5
      ? cubes.map(([text, size]) => ({ text, size, style }))
      : [{ text: `${grouped(count)} cubes`, size: literals, style }],
  );
  return pieces.map(({ text, size, style }, at) => {
    const x = LEFT + unit * sum(pieces.slice(0, at).map((piece) => piece.size));
    return (
      <g key={at} className={`bar ${style}`}>
        <rect className="shape" {...{ x, y }} width={unit * size} height={BAR} />
        {0.85 * textWidth(text, 11) < unit * size && (
          <text className="middle" x={x + (unit * size) / 2} y={y + 15} fontSize={11}>
            {text}
          </text>
        )}
      </g>
    );
  });
}

/** The literals that go, over those that come, each cube as wide as its literals. */
export function Gain({ before, after, node }: Balance): ReactNode {
  const pane = usePane();
  const width = Math.max(250, pane.width);
  const spent = after.literals + (node?.literals ?? 0);
  const gain = before.literals - spent;
  const unit = (width - 2 * LEFT) / Math.max(1, before.literals, spent);
  const costs = [after.literals, ...(node ? [node.literals] : [])].map(grouped);
  const tables = (): Table[] => [
    {
      title: `Gain: ${gain}`,
      head: ['Cubes', 'Count', 'Literals', 'Which'],
      rows: Object.entries({ Covered: before, New: after, 'Of the new node': node }).flatMap(
        ([name, pile]) =>
          pile
            ? [
                [
                  name,
                  pile.count,
                  pile.literals,
                  pile.cubes.map(([text]) => text).join(', ') +
                    (pile.cubes.length < pile.count ? ', …' : ''),
                ],
              ]
            : [],
      ),
    },
  ];
  return (
    <Viewport tables={tables} width={width} height={118}>
      <text className="axis" x={LEFT} y={15}>
        The covered cubes have {grouped(before.literals)} literals
      </text>
      <Bar piles={[before]} unit={unit} y={20} />
      <text className="axis" x={LEFT} y={60}>
        The new cubes have {costs[0]}
        {node && `, and the new node ${costs[1]}`}
      </text>
      {gain > 0 && (
        <g className="fine waiting">
          <rect className="shape" x={LEFT + unit * spent} y={65} width={unit * gain} height={BAR} />
        </g>
      )}
      <Bar
        piles={[after, ...(node ? [node] : [])].filter(({ count }) => count > 0)}
        unit={unit}
        y={65}
      />
      <text
        className={gain > 0 ? 'tint fine' : 'tint alarm'}
        x={width - LEFT}
        y={107}
        textAnchor="end"
      >
        gain = {[grouped(before.literals), ...costs].join(' − ')} ={' '}
        {grouped(gain).replace('-', '−')}
      </text>
    </Viewport>
  );
}

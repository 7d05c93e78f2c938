import type { ReactNode } from 'react';
import { clamp, greatest } from '../../../../engine/core/arrays';
import type { Choice } from '../../../../engine/power/search';
import { fitted, textWidth } from '../../../../pictures/geometry';
import { classes } from '../../../../pictures/palette';
import { usePane } from '../../../../pictures/Pane';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import { perRun, type ShownPool } from '../pools';
import type { Branch } from './study';

interface Props {
  readonly pool: ShownPool;
  readonly runs: number;
  readonly path: readonly Branch[];
}

const FONT = 10.5;
const [LEFT, TOP, ROW, BOX, GAP, MORE] = [48, 8, 46, 30, 6, 26];

function styleOf({ taken, best }: Branch, { bound = Infinity }: Choice, at: number): string {
  return at === taken
    ? 'ready'
    : bound >= best
      ? 'alarm waiting'
      : at < (taken ?? 0)
        ? 'plain'
        : '';
}

/** The branch that the search is on: a row for each item, with its places by rising bound. */
export function SearchPath({ pool, runs, path }: Props): ReactNode {
  const pane = usePane();
  const boundText = ({ bound }: Choice): string =>
    bound === undefined ? 'seen' : bound === Infinity ? '∞' : perRun(bound, runs);
  const width =
    8 +
    greatest(
      path.map(({ best }) => textWidth(perRun(best, runs), FONT)),
      44,
    );
  const columns = Math.max(2, Math.floor((pane.width - LEFT - MORE) / (width + GAP)));
  const firstOf = ({ taken = 0, choices }: Branch): number =>
    clamp(taken - columns + 1, 0, Math.max(0, choices.length - columns));
  const xOf = (branch: Branch, at: number): number =>
    LEFT + (at - firstOf(branch)) * (width + GAP) + width / 2;
  const height = Math.max(pane.height, 2 * TOP + ROW * path.length);
  const tables = (): Table[] => [
    {
      head: ['Item', 'Place', 'Bound', 'Note'],
      rows: path.flatMap(({ choices, taken }, rank) =>
        choices.map((choice, at) => [
          pool.items[rank].text,
          (choice.after === undefined ? 'new' : `after ${pool.items[choice.after].text}`) +
            (choice.isSwapped ? ', swapped' : ''),
          boundText(choice),
          at === taken && 'taken',
        ]),
      ),
    },
  ];
  return (
    <Viewport
      tables={tables}
      width={Math.max(pane.width, LEFT + columns * (width + GAP) + MORE)}
      height={height}
      focus={{ x: 0, y: ROW * path.length }}
    >
      {path.map((branch, rank) => {
        const { text, subject } = pool.items[rank];
        const [first, above] = [firstOf(branch), rank > 0 ? path[rank - 1] : undefined];
        const hidden = branch.choices.length - columns;
        return (
          <g key={rank} transform={`translate(0,${TOP + rank * ROW})`}>
            <text
              className="name"
              x={LEFT - 6}
              y={19}
              textAnchor="end"
              fontSize={11}
              data-subject={subject}
            >
              {fitted(text, LEFT - 8, 11)}
            </text>
            {branch.choices.slice(first, first + columns).map((choice, column) => {
              const at = first + column;
              const x = xOf(branch, at);
              const place =
                choice.after === undefined ? 'new' : `↑${pool.items[choice.after].text}`;
              return (
                <g key={at} className={classes('node', styleOf(branch, choice, at))}>
                  {above && (
                    <path
                      className={classes('edge', at === branch.taken ? 'strong' : 'thin')}
                      d={`M${xOf(above, above.taken ?? 0)},${BOX - ROW}L${x},0`}
                    />
                  )}
                  <rect className="shape" x={x - width / 2} width={width} height={BOX} rx={5} />
                  <text className="name middle" x={x} y={12.5} fontSize={FONT}>
                    {fitted(place, width - (choice.isSwapped ? 12 : 4), FONT)}
                    {choice.isSwapped && '⇄'}
                  </text>
                  <text className="middle" x={x} y={25} fontSize={FONT}>
                    {boundText(choice)}
                  </text>
                </g>
              );
            })}
            {hidden > 0 && (
              <text className="axis" x={LEFT + columns * (width + GAP)} y={19}>
                +{hidden}
              </text>
            )}
          </g>
        );
      })}
    </Viewport>
  );
}

import type { ReactNode } from 'react';
import { greatest } from '../../../../engine/core/arrays';
import type { Term } from '../../../../engine/signature/transform/polynomial';
import { printedRows } from '../../../../engine/signature/transform/rows';
import { textWidth, windowAround } from '../../../../pictures/geometry';
import { classes } from '../../../../pictures/palette';
import { Pane, usePane } from '../../../../pictures/Pane';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import { SIDES } from '../../words';
import { Chip, Plus, wordsWidth } from '../pictures/Chip';
import type { Excerpt, TransformData, TransformMove } from './data';
import { Derivation, type Line } from './Derivation';
import { keyText, numberText, symbolOf } from './notation';

interface Props {
  readonly data: TransformData;
  /** The moves of this chapter so far. */
  readonly past: readonly TransformMove[];
}

const PITCH = 28;
const SIDE_WIDTH = 64;

/** The truth table. Each true row's key runs into its circuit's chain of adders. */
export function KeyTable({ data, past }: Props): ReactNode {
  const pane = usePane();
  const all = printedRows(data.names.length);
  const added = SIDES.map(
    (_, side) =>
      new Set(past.flatMap((move) => (move.kind === 'row' && move.side === side ? move.row : []))),
  );
  const last = past.at(-1);
  const current = last?.kind === 'row' ? last.row : undefined;
  const room = Math.max(8, Math.floor((pane.height - 60) / (0.75 * PITCH)));
  const rows = all.slice(...windowAround(all.indexOf(current ?? 0), room, all.length));
  const symbols = data.names.map(symbolOf);
  const column = greatest(symbols.map((each) => textWidth(each))) + 8;
  const keyLeft = 16 + column * symbols.length;
  const keyWidth = Math.max(100, 0.9 * wordsWidth(keyText(data, 0)));
  const sideX = (side: number): number => keyLeft + keyWidth + 24 + SIDE_WIDTH * side;
  const yOf = (at: number): number => 44 + PITCH * at;
  const bottom = yOf(rows.length);
  const tables = (): Table[] => [
    {
      head: [...symbols, 'Key', ...SIDES],
      rows: all.map((row) => [
        ...symbols.map((_, variable) => (row >> variable) & 1),
        keyText(data, row),
        ...data.sides.map(({ table }, side) =>
          table[row] ? (added[side].has(row) ? '1 (added)' : 1) : 0,
        ),
      ]),
    },
  ];
  return (
    <Viewport tables={tables} width={sideX(2)} height={bottom + 22}>
      {symbols.map((symbol, at) => (
        <text key={at} className="middle name" x={10 + column * (at + 0.5)} y={20}>
          {symbol}
        </text>
      ))}
      <text className="middle name" x={keyLeft + keyWidth / 2} y={20}>
        key
      </text>
      {rows.map((row, at) => (
        <g key={row} transform={`translate(0,${yOf(at)})`}>
          <rect
            className={classes('band', row === current ? 'now' : at % 2 === 0 && 'odd')}
            y={-PITCH / 2}
            width={sideX(2)}
            height={PITCH}
          />
          {symbols.map((_, variable) => (
            <text key={variable} className="middle" x={10 + column * (variable + 0.5)} y={4.5}>
              {(row >> variable) & 1}
            </text>
          ))}
          <text
            className={classes('middle', data.sides.every(({ table }) => !table[row]) && 'name')}
            x={keyLeft + keyWidth / 2}
            y={4.5}
          >
            {keyText(data, row)}
          </text>
        </g>
      ))}
      {data.sides.map(({ table }, side) => {
        const x = sideX(side) + 26;
        const first = rows.findIndex((row) => table[row]);
        return (
          <g key={side} className={`c${side}`}>
            <text className="middle tint" x={sideX(side)} y={20}>
              {SIDES[side]}
            </text>
            {first >= 0 && <path className="edge thin" d={`M${x},${yOf(first)}V${bottom}`} />}
            {rows.map((row, at) => {
              const style = added[side].has(row) ? undefined : 'waiting node idle';
              return table[row] ? (
                <g key={row}>
                  <path className="edge thin" d={`M${sideX(side)},${yOf(at)}H${x}`} />
                  <Chip x={sideX(side) - 10} y={yOf(at)} width={20} text="1" style={style} />
                  <Plus isXor={data.bits !== undefined} {...{ x, style }} y={yOf(at)} />
                </g>
              ) : (
                <text key={row} className="middle axis" x={sideX(side)} y={yOf(at) + 4}>
                  0
                </text>
              );
            })}
            <Chip x={x - 22} y={bottom + 6} width={44} text="sum" font="plain" />
          </g>
        );
      })}
    </Viewport>
  );
}

function coefficientIn({ terms }: Excerpt, { variables }: Term): bigint | undefined {
  return terms.find((term) => term.variables === variables)?.coefficient;
}

/** While rows are added, the last addition; afterward, the numbers dropping in. */
export function SumPane({ data, past, side }: Props & { side: number }): ReactNode {
  const own = past.filter((move) => move.side === side);
  const last = own.at(-1);
  const isCurrent = last !== undefined && last === past.at(-1);
  const tint = `c${side}`;
  let lines: Line[];
  let shown: number;
  if (last?.kind === 'row') {
    const before = own.at(-2)?.result ?? { terms: [], more: 0 };
    const cancels = (term: Term): boolean =>
      last.result.more === 0 && coefficientIn(last.result, term) === undefined;
    lines = [
      { label: 'so far', polynomial: before, styleOf: (term) => cancels(term) && 'waiting' },
      {
        label: '+ key',
        polynomial: last.key,
        styleOf: (term) => (cancels(term) ? 'waiting' : tint),
      },
      {
        label: '=',
        polynomial: last.result,
        styleOf: (term) => coefficientIn(before, term) !== term.coefficient && tint,
      },
    ];
    shown = lines.length;
  } else {
    const drops = data.moves
      .filter((move) => move.kind === 'drop')
      .filter((move) => move.side === side);
    shown = last ? own.filter(({ kind }) => kind === 'drop').length + 1 : 0;
    lines = [data.sides[side].transform, ...drops.map(({ result }) => result)].map(
      (polynomial, at) => ({
        label:
          at === 0
            ? 'transform'
            : `${symbolOf(data.names[at - 1])} = ${numberText(data, data.point[at - 1])}`,
        polynomial,
        follows: at > 0,
        styleOf: ({ variables }) =>
          at === drops.length ? 'fine' : (variables & (1 << at)) !== 0 && tint,
      }),
    );
  }
  return (
    <Pane title={`Transform of ${SIDES[side]}`}>
      <Derivation {...{ data, lines, shown, isCurrent }} />
    </Pane>
  );
}

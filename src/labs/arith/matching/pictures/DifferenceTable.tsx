import { extent, line, scaleLinear } from 'd3';
import type { ReactNode } from 'react';
import { differenced } from '../../../../engine/arith/matching/order/differences';
import { clamp, greatest } from '../../../../engine/core/arrays';
import { textWidth } from '../../../../pictures/geometry';
import { classes } from '../../../../pictures/palette';
import { usePane } from '../../../../pictures/Pane';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import { differenceName } from '../story/order';
import { integerText } from '../words';

interface Props {
  readonly names: readonly [across: string, result: string];
  readonly across: readonly bigint[];
  readonly values: readonly bigint[];
  readonly wrapsAt?: number;
  /** The rows to draw, and those to keep room for. */
  readonly order: number;
  readonly lastOrder: number;
}

const HEAD = 30;

function cellText(value: bigint): string {
  const text = integerText(value);
  return text.length > 9 ? Number(value).toExponential(1).replace('-', '−') : text;
}

/** Each row is a curve above its numbers, and each number stands between the two that it is made of. */
export function DifferenceTable({
  names,
  across,
  values,
  wrapsAt,
  order,
  lastOrder,
}: Props): ReactNode {
  const pane = usePane();
  const rows = [values];
  while (rows.length <= lastOrder) rows.push(differenced(rows[rows.length - 1], wrapsAt));
  const isFar = across.some((value) => integerText(value).length > 7);
  const heads = across.map((value, at) => (isFar ? `+${at}` : integerText(value)));
  const labels = [names[0], ...rows.map((_, at) => differenceName(names[1], at))];
  const left = 22 + greatest(labels.map((label) => textWidth(label)));
  const needed =
    8 + greatest([...heads, ...rows.flat().map(cellText)].map((text) => textWidth(text, 12)));
  const pitch = Math.max(needed, (pane.width - left - 8) / across.length);
  const height = clamp((pane.height - HEAD) / rows.length, 44, 150);
  const width = left + pitch * across.length + 8;
  const xOf = (row: number, at: number): number => left + pitch * (at + (row + 1) / 2);
  const tables = (): Table[] => [
    {
      head: labels,
      rows: across.map((value, at) => [
        value,
        ...rows.slice(0, order + 1).map((row) => row.at(at)),
      ]),
    },
  ];
  return (
    <Viewport tables={tables} width={width} height={HEAD + height * rows.length}>
      <text className="row-name name" x={left - 10} y={20}>
        {labels[0]}
      </text>
      {heads.map((head, at) => (
        <text key={at} className="table-number name" x={xOf(0, at)} y={20}>
          {head}
        </text>
      ))}
      {rows.slice(0, order + 1).map((row, index) => {
        const heights = row.map((value) => Number(value - row[0]));
        const [least = 0, most = 0] = extent(heights);
        const y = scaleLinear([least, most], [height - 25, 8]);
        const style = index > 0 && row.every((value) => value === 0n) ? 'fine' : 'c0';
        return (
          <g key={index} transform={`translate(0,${HEAD + height * index})`}>
            <rect
              className={classes('band', index === order ? 'now' : index % 2 === 0 && 'odd')}
              width={width}
              height={height}
            />
            <text className="row-name" x={left - 10} y={height / 2 + 4}>
              {labels[index + 1]}
            </text>
            <g className={classes('series', style)}>
              <path d={line<number>((_, at) => xOf(index, at), y)(heights) ?? ''} />
              {heights.map((each, at) => (
                <circle key={at} cx={xOf(index, at)} cy={y(each)} r={3} />
              ))}
            </g>
            {row.map((value, at) => (
              <text key={at} className="table-number" x={xOf(index, at)} y={height - 6}>
                {cellText(value)}
              </text>
            ))}
          </g>
        );
      })}
    </Viewport>
  );
}

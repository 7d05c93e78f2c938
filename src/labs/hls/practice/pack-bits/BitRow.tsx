import { type ReactNode, useState } from 'react';
import { greatest, indices, leastBy } from '../../../../engine/core/arrays';
import { fitted } from '../../../../pictures/geometry';
import { classes, colorClass } from '../../../../pictures/palette';
import { usePane } from '../../../../pictures/Pane';
import { useLit } from '../../../../pictures/selection';
import type { Table } from '../../../../pictures/tables';
import type { Box } from '../../../../pictures/timetable-layout';
import { Viewport } from '../../../../pictures/Viewport';
import { timeSpan } from '../../pictures/tables';
import type { Hand } from '../hand';
import { type Shared, snugOffsets } from '../sharing';

const [HEAD, LEFT, MARGIN] = [26, 36, 10];
/** Narrower bits than this cannot be aimed at, so a click goes to the nearest snug offset. */
const LEAST_AIMED = 8;
const MOST_COLUMNS = 200;

function meet(a: Box, b: Box): boolean {
  const shared = (from: 'x' | 'y', size: 'width' | 'height'): number =>
    Math.min(a[from] + a[size], b[from] + b[size]) - Math.max(a[from], b[from]);
  return shared('x', 'width') > 0.5 && shared('y', 'height') > 0.5;
}

interface Props {
  readonly shared: Shared;
  readonly hand: Hand;
  readonly best: number;
}

/** The values in their bits and steps. The one in hand follows the pointer as an outline. */
export function BitRow({ shared, hand: { places, held, move }, best }: Props): ReactNode {
  const pane = usePane();
  const isLit = useLit();
  const [aimed, setAimed] = useState<number>();
  const { entries, latency } = shared;
  const [{ items }] = shared.pools;
  const top = greatest(places.map((offset = -Infinity, item) => offset + items[item].bits));
  const bits = Math.max(top, best) + greatest(items.map((item) => item.bits));
  const { width } = pane;
  const height = Math.max(pane.height, HEAD + 17 * (latency + 1) + MARGIN);
  const [across, down] = [width - LEFT - MARGIN, height - HEAD - MARGIN];
  const [perBit, perStep] = [across / bits, down / (latency + 1)];
  const xOf = (bit: number): number => LEFT + bit * perBit;
  const yOf = (time: number): number => HEAD + (Math.max(1, time) - 1) * perStep;
  const boxesOf = (item: number, offset: number): Box[] =>
    items[item].busy.map((moments) => {
      const { from, to } = timeSpan(moments);
      const size = { width: items[item].bits * perBit, height: Math.max(2, yOf(to) - yOf(from)) };
      return { x: xOf(offset), y: yOf(from), ...size };
    });
  const blocks = places.flatMap((offset, item) =>
    offset === undefined ? [] : boxesOf(item, offset).map((box) => ({ item, box })),
  );
  const every = (stride: number): number[] =>
    indices(Math.ceil(bits / stride)).map((at) => at * stride);
  const stride = Math.ceil(bits / MOST_COLUMNS);
  const snug = held === undefined ? [] : snugOffsets(items, places, held);
  const offsetAt = (bit: number): number =>
    perBit >= LEAST_AIMED ? bit : (leastBy(snug, (offset) => Math.abs(offset - bit)) ?? 0);
  const labeled = every(2 ** Math.max(0, Math.ceil(Math.log2((bits > 99 ? 30 : 17) / perBit))));
  const rows = indices(latency + 1).map((at) => ({
    at: yOf(at + 1.5),
    text: at < latency ? String(at + 1) : 'idle',
  }));
  const focus = held === undefined ? undefined : boxesOf(held, 0)[0];
  const tables = (): Table[] => [
    {
      head: ['Value', 'Bits', 'Lowest bit'],
      rows: items.map((item, at) => [item.name, item.bits, places[at] ?? 'none yet']),
    },
  ];
  return (
    <Viewport {...{ width, height, rows, focus, tables }}>
      {rows.map(({ at, text }, row) => (
        <g key={text}>
          <rect
            className={row % 2 ? 'band' : 'band odd'}
            {...{ x: LEFT, y: yOf(row + 1), width: across, height: perStep }}
          />
          <text className="axis" x={LEFT - 6} y={at + 4} textAnchor="end">
            {text}
          </text>
        </g>
      ))}
      <path
        className="grid"
        d={(perBit >= LEAST_AIMED ? every(1) : labeled)
          .map((bit) => `M${xOf(bit)},${HEAD}v${down}`)
          .join('')}
      />
      {labeled.map((bit) => (
        <text key={bit} className="axis middle" x={xOf(bit + 0.5)} y={HEAD - 7}>
          {bit}
        </text>
      ))}
      <g fillOpacity={0} onPointerLeave={() => setAimed(undefined)}>
        {every(stride).map((bit) => (
          <rect
            key={bit}
            data-target={bit}
            {...{ x: xOf(bit), width: stride * perBit, height }}
            onPointerEnter={({ pointerType }) => pointerType !== 'touch' && setAimed(bit)}
            onClick={() => move(`at ${offsetAt(bit)}`)}
          />
        ))}
      </g>
      {blocks.map(({ item, box }, at) => {
        const { text, subject } = entries[item];
        // Values on alternative branches may cover each other.
        const isCovered = blocks.slice(at + 1).some((later) => meet(box, later.box));
        return (
          <g
            key={at}
            data-subject={subject}
            className={classes(
              'node bar',
              colorClass(item),
              item === held && 'current',
              isLit(subject) && 'lit',
            )}
          >
            <rect className="shape" {...box} />
            {box.width > 14 && box.height > 13 && !isCovered && (
              <text className="middle" x={box.x + box.width / 2} y={box.y + box.height / 2 + 4}>
                {fitted(text, box.width)}
              </text>
            )}
          </g>
        );
      })}
      {top > 0 && <path className="edge" d={`M${xOf(top)},${HEAD}v${down}`} />}
      {held !== undefined &&
        boxesOf(held, aimed === undefined ? top : offsetAt(aimed)).map((box, at) => (
          <rect key={at} className="ring dashed" pointerEvents="none" {...box} />
        ))}
    </Viewport>
  );
}

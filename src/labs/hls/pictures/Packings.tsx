import type { ReactNode } from 'react';
import { dataPool } from '../../../engine/bind/demand';
import { greatest, indices } from '../../../engine/core/arrays';
import { fitted } from '../../../pictures/geometry';
import { classes, colorClass } from '../../../pictures/palette';
import { usePane } from '../../../pictures/Pane';
import { useLit } from '../../../pictures/selection';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import type { HlsData } from '../data';
import { PACKING_TITLES } from '../story/studies';
import type { BitsStudy } from '../studies/bits';
import { itemSubject } from '../subjects';
import { timeSpan } from './tables';

const [HEAD, LEFT, GAP] = [36, 30, 10];

interface Props {
  readonly data: HlsData;
  readonly study: BitsStudy;
  /** The panel being filled, and how many values it has so far. */
  readonly panel: number;
  readonly placed: number;
}

/** Every method on the same scale, bits across and time down. What stays shaded is wasted. */
export function Packings({
  data: { binding, schedule },
  study,
  panel: active,
  placed,
}: Props): ReactNode {
  const pane = usePane();
  const isLit = useLit();
  const pool = dataPool(binding);
  const { items } = binding.pools[pool];
  const [width, height] = [Math.max(pane.width, 440), Math.max(pane.height, 300)];
  const [cellWidth, cellHeight] = [(width - LEFT) / 3, (height - 6) / 2];
  const first = Math.round(
    Math.min(...items.map(({ busy }) => timeSpan(busy[0]).from), schedule.latency + 1),
  );
  const rows = schedule.latency + 2 - first;
  const perBit =
    (cellWidth - GAP) /
    greatest(
      study.panels.map(({ bits }) => bits),
      1,
    );
  const perStep = (cellHeight - HEAD) / rows;
  const shownIn = (at: number): Set<number> =>
    new Set(study.panels[at].order.slice(0, at < active ? undefined : at === active ? placed : 0));
  const tables = (): Table[] => [
    {
      title: 'Totals',
      head: ['Method', 'Bits'],
      rows: study.panels.map(({ method, bits, order }, at) => [
        PACKING_TITLES[method],
        (at < active || (at === active && placed >= order.length)) && bits,
      ]),
    },
    {
      title: 'Places',
      head: ['Method', 'Value', 'Lowest bit', 'Bits'],
      rows: study.panels.flatMap(({ method, blocks }, at) =>
        blocks
          .filter(({ item }) => shownIn(at).has(item))
          .map(({ item, offset, bits }) => [
            PACKING_TITLES[method],
            items[item].name,
            offset,
            bits,
          ]),
      ),
    },
  ];
  return (
    <Viewport tables={tables} {...{ width, height }}>
      {study.panels.map(({ method, bits, order, blocks, registers }, at) => {
        const shown = shownIn(at);
        const current = at === active ? order[placed - 1] : undefined;
        const quality =
          method === 'bound'
            ? ''
            : bits <= study.provedBound
              ? ', optimal'
              : `, ${bits - study.provedBound} over`;
        let edge = 0;
        return (
          <g
            key={method}
            transform={`translate(${LEFT + (at % 3) * cellWidth},${Math.floor(at / 3) * cellHeight + HEAD})`}
          >
            <text y={-20} fontSize={12} fontWeight={700}>
              {PACKING_TITLES[method]}
            </text>
            <text className={quality === ', optimal' ? 'fine tint' : 'name'} y={-6} fontSize={11}>
              {shown.size === order.length ? `${bits} bits${quality}` : '…'}
            </text>
            <rect className="waste" width={bits * perBit} height={rows * perStep} />
            {at % 3 === 0 &&
              indices(rows)
                .filter((row) => row % Math.ceil(15 / perStep) === 0)
                .map((row) => (
                  <text
                    key={row}
                    className="axis"
                    x={-4}
                    y={(row + 0.5) * perStep + 4}
                    textAnchor="end"
                  >
                    {row === rows - 1 ? 'idle' : first + row}
                  </text>
                ))}
            {blocks
              .filter(({ item }) => shown.has(item))
              .map((block, index) => {
                const span = timeSpan(block.moments);
                const [from, to] =
                  Math.round(span.from) < Math.round(span.to)
                    ? [Math.round(span.from), Math.round(span.to)]
                    : [span.from, span.to];
                const box = {
                  x: block.offset * perBit,
                  y: (from - first) * perStep,
                  width: block.bits * perBit,
                  height: (to - from) * perStep,
                };
                const subject = itemSubject(binding, pool, block.item);
                return (
                  <g
                    key={index}
                    data-subject={subject}
                    className={classes(
                      'node bar',
                      colorClass(block.item),
                      block.item === current && 'current',
                      isLit(subject) && 'lit',
                    )}
                  >
                    <rect className="shape" {...box} />
                    {box.width > 14 && box.height > 13 && items[block.item].guard.length === 0 && (
                      <text
                        className="middle"
                        fontSize={11}
                        x={box.x + box.width / 2}
                        y={box.y + box.height / 2 + 4}
                      >
                        {fitted(items[block.item].name, box.width, 11)}
                      </text>
                    )}
                  </g>
                );
              })}
            {registers && registers.length < 40 && (
              <path
                className="edge"
                d={registers
                  .map((each) => `M${(edge += each) * perBit},0v${rows * perStep}`)
                  .join('')}
              />
            )}
            <path
              className="edge alarm dashed"
              d={`M${study.bound * perBit},-2v${rows * perStep + 4}`}
            />
          </g>
        );
      })}
    </Viewport>
  );
}

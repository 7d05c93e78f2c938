import type { ReactNode } from 'react';
import type { Graph, Region } from '../../../engine/behavior/graph';
import { buckets } from '../../../engine/core/arrays';
import { counted, listed } from '../../../engine/core/words';
import { fitted } from '../../../pictures/geometry';
import { classes } from '../../../pictures/palette';
import { usePane } from '../../../pictures/Pane';
import { useLit } from '../../../pictures/selection';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import { operationSubject } from '../subjects';

const MOST_BOXES = 60;
const HEAD = 22;
const INSET = 8;
const STYLES: Record<Region['kind'], string> = {
  body: '',
  call: 'c5',
  if: 'c2',
  else: 'c1',
  loop: 'c0',
  unrolled: 'plain',
};

export interface RegionBox {
  readonly region: Region;
  readonly operations: readonly number[];
  readonly depth: number;
  readonly top: number;
  readonly height: number;
}

/** Nested boxes for the regions that hold any operation, from the top down. */
export function regionBoxes({ regions, operations }: Graph): RegionBox[] {
  const own = buckets<number>(regions.length);
  operations.forEach(({ region }, at) => own[region].push(at));
  const children = buckets<number>(regions.length);
  for (let region = regions.length - 1; region > 0; region--) {
    if (own[region].length + children[region].length > 0)
      children[regions[region].parent].unshift(region);
  }
  const boxes: RegionBox[] = [];
  const place = (region: number, depth: number, top: number): number => {
    const at =
      boxes.push({ region: regions[region], operations: own[region], depth, top, height: 0 }) - 1;
    let bottom = top + HEAD;
    for (const child of children[region])
      if (boxes.length < MOST_BOXES) bottom = place(child, depth + 1, bottom) + 4;
    boxes[at] = { ...boxes[at], height: bottom - top };
    return bottom;
  };
  place(0, 0, 6);
  return boxes;
}

function titleOf({ kind, title }: Region): string {
  const titles = {
    body: title,
    call: `call ${title}`,
    if: 'if',
    else: 'else',
    loop: `${title}, by the controller`,
    unrolled: `${title}, unrolled`,
  };
  return titles[kind];
}

export function Hierarchy({
  graph,
  boxes,
  current,
}: {
  graph: Graph;
  boxes: readonly RegionBox[];
  current?: number;
}): ReactNode {
  const width = Math.max(250, usePane().width);
  const isLit = useLit();
  const holder = boxes.find(
    ({ operations }) => current !== undefined && operations.includes(current),
  );
  const tables = (): Table[] => [
    {
      head: ['Region', 'Depth', 'Operations'],
      rows: boxes.map(({ region, depth, operations }) => [
        titleOf(region),
        depth,
        operations.map((each) => graph.operations[each].id).join(', '),
      ]),
    },
  ];
  return (
    <Viewport
      tables={tables}
      width={width}
      height={boxes[0].height + 12}
      focus={holder && { x: 0, y: holder.top }}
    >
      {boxes.map((box, at) => {
        const { region, operations, depth, top, height } = box;
        const left = INSET * Math.min(depth + 1, 10);
        const title = fitted(titleOf(region), width - 2 * left - 12, 12);
        const names = listed(
          operations.map((each) => graph.operations[each].id),
          'and',
          6,
        );
        const room = width - 2 * left - 22 - 8.2 * title.length;
        return (
          <g
            key={at}
            data-subject={operations.length > 0 ? operationSubject(operations[0]) : undefined}
            className={classes(
              'node bar',
              STYLES[region.kind],
              box === holder && 'current',
              isLit(...operations.slice(0, 500).map(operationSubject)) && 'lit',
            )}
          >
            <rect
              className="shape"
              x={left}
              y={top}
              width={width - 2 * left}
              height={height}
              rx={5}
            />
            <text x={left + 7} y={top + 15} fontSize={12} fontWeight={700}>
              {title}
            </text>
            {operations.length > 0 && room > 30 && (
              <text
                className="name"
                x={width - left - 7}
                y={top + 15}
                fontSize={11}
                textAnchor="end"
              >
                {fitted(
                  7 * names.length < room ? names : counted(operations.length, 'op'),
                  room,
                  11,
                )}
              </text>
            )}
          </g>
        );
      })}
    </Viewport>
  );
}

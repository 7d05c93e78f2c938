import type { ReactNode } from 'react';
import { clamp, greatest } from '../../../../engine/core/arrays';
import type { Fragment } from '../../../../engine/power/subword/fragments';
import { fragmentName } from '../../../../engine/power/subword/rewrite';
import { fitted, textWidth } from '../../../../pictures/geometry';
import { classes } from '../../../../pictures/palette';
import { usePane } from '../../../../pictures/Pane';
import { useLit } from '../../../../pictures/selection';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import type { Whole } from './data';
import { fragmentFormula, pieceSubject } from './names';

const HEAD = 22;
const MARGIN = 12;
const TEXT = 14;

interface Props {
  readonly whole: Whole;
  readonly fragments: readonly Fragment[];
  readonly current?: string;
}

/** An operation as long addition or multiplication: each fragment under the bits that it gives. */
export function Fragments({ whole, fragments, current }: Props): ReactNode {
  const pane = usePane();
  const isLit = useLit();
  const bits = greatest(fragments.map(({ low, width }) => low + width));
  const pitch = clamp((pane.height - HEAD - 4) / fragments.length, 24, 44);
  const { width } = pane;
  const xOf = (bit: number): number => width - MARGIN - (bit * (width - 2 * MARGIN)) / bits;
  const edges = [...new Set([...fragments.map(({ low }) => low), bits])].sort((a, b) => a - b);
  const height = HEAD + fragments.length * pitch + 4;
  const thickness = pitch - TEXT - 3;
  const tables = (): Table[] => [
    {
      head: ['Fragment', 'Is', 'Lowest bit', 'Bits'],
      rows: fragments.map(({ low, width: own }, at) => [
        fragmentName(whole.id, fragments, at),
        fragmentFormula(whole, fragments, at),
        low,
        own,
      ]),
    },
  ];
  return (
    <Viewport tables={tables} {...{ width, height }}>
      {edges.map((bit, at) => (
        <g key={bit}>
          <path className="grid" d={`M${xOf(bit)},${HEAD - 4}V${height - 2}`} />
          {(at === 0 || xOf(edges[at - 1]) - xOf(bit) > 16) && (
            <text className="axis middle" x={xOf(bit)} y={HEAD - 8}>
              {bit}
            </text>
          )}
        </g>
      ))}
      {fragments.map(({ role, low, width: own, operands }, at) => {
        const name = fragmentName(whole.id, fragments, at);
        const label = fitted(
          `${name} = ${fragmentFormula(whole, fragments, at)}`,
          width - MARGIN,
          11,
        );
        const half = textWidth(label, 11) / 2;
        const subject = pieceSubject(name);
        return (
          <g
            key={name}
            transform={`translate(0,${HEAD + at * pitch})`}
            data-subject={subject}
            className={classes(
              'node bar',
              role === 'sum' ? 'placed' : 'ready',
              subject === current && 'current',
              isLit(subject) && 'lit',
            )}
          >
            <text
              className="middle halo"
              fontSize={11}
              x={clamp(xOf(low + own / 2), half + 2, width - half - 2)}
              y={TEXT - 3}
            >
              {label}
            </text>
            <rect
              className="shape"
              x={xOf(low + own)}
              y={TEXT}
              width={xOf(low) - xOf(low + own)}
              height={thickness}
              rx={3}
            />
            {role === 'digit' && operands.length > 2 && (
              <path
                className="edge strong"
                d={`M${xOf(low) + 12},${TEXT + thickness / 2}h-10m4,-3l-4,3l4,3`}
              />
            )}
          </g>
        );
      })}
    </Viewport>
  );
}

import type { ReactNode } from 'react';
import type { Range } from '../../../engine/behavior/ranges';
import { type Box, within } from '../../../engine/condition/box';
import type { Dag, Leaf } from '../../../engine/condition/dag';
import { signTest } from '../../../engine/condition/interval';
import { clamp } from '../../../engine/core/arrays';
import { fitted, textWidth } from '../../../pictures/geometry';
import { usePane } from '../../../pictures/Pane';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import { numberText, RELATION_SIGNS } from '../words';
import { intervalRows } from './interval-rows';
import { type Section, shareAt } from './window';

const MARGIN = 12;
const BAR = 10;
const LEAST_PITCH = 36;
const MOST_PITCH = 64;
const LEAST_LENGTH = 3;
const MOST_DIGITS = 6;

interface Props {
  readonly dag: Dag;
  readonly leaf: Leaf;
  readonly box: Box;
  readonly section: Section;
}

function valuesText(values: Range): string {
  const [least, most] = values.map((value) => numberText(value, MOST_DIGITS));
  return values[0] === values[1] ? least : `[${least}, ${most}]`;
}

/** Interval arithmetic on one box: a bar for each part of the expression, with a tick at 0. */
export function Intervals({ dag, leaf, box, section }: Props): ReactNode {
  const { width, height } = usePane();
  // Of a long expression, the last parts.
  const rows = intervalRows(dag, leaf, box, section).slice(-Math.max(2, height / LEAST_PITCH - 1));
  const pitch = clamp(height / (rows.length + 1), LEAST_PITCH, MOST_PITCH);
  const test = `“${RELATION_SIGNS[leaf.relation]} 0”`;
  const length = width - 2 * MARGIN;
  const truth = signTest(leaf.relation, rows[rows.length - 1].values);
  const bottom = pitch * (rows.length - 1) + 58;
  const verdict =
    truth === 'unknown' ? `This does not decide ${test}` : `So ${test} is ${truth} here`;
  const tables = (): Table[] => [
    {
      title: verdict,
      head: ['Part', 'Least', 'Most'],
      rows: intervalRows(dag, leaf, box, section).map(({ text, values }) => [text, ...values]),
    },
  ];
  return (
    <Viewport tables={tables} width={width} height={bottom + 12}>
      {rows.map(({ text, values, scale }, row) => {
        const xOf = (value: bigint): number => length * shareAt(scale, value);
        const shown = valuesText(values);
        const span = Math.max(LEAST_LENGTH, xOf(values[1] + 1n) - xOf(values[0]));
        return (
          <g key={row} transform={`translate(${MARGIN} ${pitch * row + 26})`}>
            <title>{text}</title>
            <text y={-6}>{fitted(text, 1.15 * (length - textWidth(shown, 11)))}</text>
            <text className="axis" textAnchor="end" x={length} y={-6}>
              {shown}
            </text>
            <path className="zero" d={`M0 ${BAR / 2}h${length}`} />
            <rect
              className={`region is-${row === rows.length - 1 ? truth : 'unknown'}`}
              x={Math.min(xOf(values[0]), length - span)}
              width={span}
              height={BAR}
            />
            {within(0n, scale) === 0n && (
              <path className="curve" d={`M${(xOf(0n) + xOf(1n)) / 2} -1v${BAR + 2}`} />
            )}
          </g>
        );
      })}
      <text className={`tint middle is-${truth}`} x={width / 2} y={bottom}>
        {verdict}
      </text>
    </Viewport>
  );
}

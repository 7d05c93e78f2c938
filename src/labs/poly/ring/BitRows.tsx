import type { ReactNode } from 'react';
import { abs } from '../../../engine/algebra/fraction';
import { clamp, greatest, indices } from '../../../engine/core/arrays';
import { clipped } from '../../../engine/core/words';
import { bitLength } from '../../../engine/behavior/ranges';
import { textWidth, windowAround } from '../../../pictures/geometry';
import { classes } from '../../../pictures/palette';
import { usePane } from '../../../pictures/Pane';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';

export interface BitRow {
  readonly label: string;
  readonly coefficient: bigint;
  /** The low bits that a canonical form may use. */
  readonly live: number;
  /** A class that sets its color. */
  readonly style?: string;
  readonly isCurrent?: boolean;
}

const HEAD = 26;
const LEAST_PITCH = 17;

/** The size of each coefficient in binary, over the bits that its monomial leaves alive. */
export function BitRows({ rows: all, bits }: { rows: readonly BitRow[]; bits: number }): ReactNode {
  const pane = usePane();
  const room = pane.height - HEAD - 22;
  const current = Math.max(
    0,
    all.findIndex(({ isCurrent }) => isCurrent),
  );
  const [from, to] = windowAround(current, Math.max(4, Math.floor(room / LEAST_PITCH)), all.length);
  const rows = all.slice(from, to);
  const pitch = clamp(room / rows.length, LEAST_PITCH, 52);
  const font = clamp(pitch * 0.45, 12, 17);
  const left = 26 + greatest(rows.map(({ label }) => textWidth(label, font)));
  const right = 24 + textWidth('−'.padEnd(1 + Math.min(12, Math.ceil(0.31 * bits)), '0'), font);
  const cell = clamp((pane.width - left - right) / bits, 1, 1.6 * pitch);
  const xOf = (bit: number): number => left + (bits - 1 - bit) * cell;
  const stride = 2 ** Math.max(0, Math.ceil(Math.log2(22 / cell)));
  const bottom = HEAD + pitch * rows.length;
  const tables = (): Table[] => [
    {
      head: ['Monomial', 'Coefficient', 'Binary', 'Live bits'],
      rows: all.map(({ label, coefficient, live }) => [
        label,
        coefficient,
        coefficient.toString(2),
        live,
      ]),
    },
  ];
  return (
    <Viewport tables={tables} width={left + bits * cell + right} height={bottom + 22}>
      <text className="axis" x={left - 10} y={HEAD - 8} textAnchor="end">
        bit
      </text>
      {indices(Math.ceil(bits / stride)).map((at) => (
        <text key={at} className="axis middle" x={xOf(at * stride) + cell / 2} y={HEAD - 8}>
          {at * stride}
        </text>
      ))}
      {rows.map(({ label, coefficient, live, style = 'c0', isCurrent }, at) => {
        const [y, height] = [HEAD + at * pitch + 2, pitch - 4];
        const ones = indices(bitLength(abs(coefficient))).filter(
          (bit) => (abs(coefficient) >> BigInt(bit)) & 1n,
        );
        const baseline = y + height / 2 + font / 3;
        return (
          <g key={from + at} className={style}>
            <text
              className={classes(coefficient === 0n && 'faded')}
              x={left - 10}
              y={baseline}
              fontSize={font}
              textAnchor="end"
            >
              {label}
            </text>
            <rect className="waste" x={left} width={(bits - live) * cell} {...{ y, height }} />
            <rect className="well" x={xOf(live - 1)} width={live * cell} {...{ y, height }} />
            {ones.map((bit) => (
              <g key={bit} className={classes(bit >= live && 'alarm')}>
                <rect
                  className="shape"
                  x={xOf(bit) + cell / 12}
                  width={(5 * cell) / 6}
                  y={y + 1}
                  height={height - 2}
                  rx={Math.min(3, cell / 6)}
                />
                {cell >= 14 && (
                  <text
                    className="tint middle"
                    x={xOf(bit) + cell / 2}
                    y={baseline}
                    fontSize={font - 1}
                  >
                    1
                  </text>
                )}
              </g>
            ))}
            <text
              className={classes(coefficient === 0n && 'faded')}
              x={left + bits * cell + 10}
              y={baseline}
              fontSize={font}
            >
              {clipped(String(coefficient), 13).replace('-', '−')}
            </text>
            {isCurrent && (
              <rect
                className="ring"
                x={left - 2}
                width={bits * cell + 4}
                y={y - 1}
                height={height + 2}
                rx={4}
              />
            )}
          </g>
        );
      })}
      {rows.length < all.length && (
        <text className="axis" x={left} y={bottom + 14}>
          Rows {from + 1} to {to} of {all.length}
        </text>
      )}
    </Viewport>
  );
}

import type { ReactNode } from 'react';
import { wordValue } from '../../../engine/arith/words';
import { clamp, greatest, indices } from '../../../engine/core/arrays';
import type { Posed } from '../../../engine/error/pose';
import { type Pattern, sampleAt } from '../../../engine/error/problem';
import { fitted, textWidth } from '../../../pictures/geometry';
import { classes } from '../../../pictures/palette';
import { usePane } from '../../../pictures/Pane';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import { numberText } from '../words';

const ROW = 24;
const MOST_OPERANDS = 3;

export function worstInputHeight({ operands }: Posed): number {
  return ROW * (Math.min(MOST_OPERANDS, operands.length) + 2) + 18;
}

/** An input written as a sum on paper, with the output's wrong bits marked. */
export function WorstInput({ posed, pattern }: { posed: Posed; pattern: Pattern }): ReactNode {
  const pane = usePane();
  const { operands, problem } = posed;
  const { actual, exact } = sampleAt(problem, pattern);
  const { name, ports } = problem.output;
  const rows = [
    ...operands
      .slice(0, MOST_OPERANDS)
      .map((word) => ({
        label: word.name,
        bits: word.ports.length,
        value: wordValue(word, pattern),
        wrong: 0n,
      })),
    { label: 'exact', bits: ports.length, value: exact, wrong: 0n },
    { label: name, bits: ports.length, value: actual, wrong: actual ^ exact },
  ];
  const texts = rows.map(({ value }) => numberText(Number(value)));
  const columns = greatest(rows.map(({ bits }) => bits));
  const [left, right] = [56, 18 + greatest(texts.map((text) => textWidth(text, 12)))];
  const pitch = clamp((pane.width - left - right) / columns, 1, 22);
  const end = left + columns * pitch;
  const ruleY = 6 + (rows.length - 2) * ROW + 2;
  const tables = (): Table[] => [
    {
      head: ['Word', 'Value', 'Binary', 'Wrong bits'],
      rows: rows.map(({ label, bits, value, wrong }) => [
        label,
        value,
        BigInt.asUintN(bits, value).toString(2).padStart(bits, '0'),
        indices(bits)
          .filter((bit) => (wrong >> BigInt(bit)) & 1n)
          .join(', '),
      ]),
    },
  ];
  return (
    <Viewport tables={tables} width={end + right} height={worstInputHeight(posed)}>
      <line className="edge thin" x1={left} x2={end} y1={ruleY} y2={ruleY} />
      {rows.map(({ label, bits, value, wrong }, row) => (
        <g key={row} transform={`translate(0,${6 + row * ROW + (row < rows.length - 2 ? 0 : 7)})`}>
          <text className="name" x={left - 7} y={14} textAnchor="end" fontSize={12}>
            {fitted(label, left - 10, 12)}
          </text>
          {indices(bits).map((bit) => {
            const [isOne, isWrong] = [value, wrong].map(
              (word) => ((word >> BigInt(bit)) & 1n) === 1n,
            );
            const x = end - (bit + 1) * pitch;
            const hasDigits = pitch >= 11;
            const style = isWrong ? 'alarm' : isOne && 'ready';
            // Without room for its digit, a 0 is a low stub.
            const y = hasDigits || isOne ? 0 : 14;
            return (
              <g key={bit} className={classes('bar', style)}>
                <rect
                  className={style ? 'shape' : 'well'}
                  x={x + pitch * 0.08}
                  y={y}
                  width={pitch * 0.84}
                  height={ROW - 5 - y}
                  rx={2}
                />
                {hasDigits && (
                  <text className="middle" x={x + pitch / 2} y={14} fontSize={12}>
                    {Number(isOne)}
                  </text>
                )}
              </g>
            );
          })}
          <text x={end + right - 8} y={14} textAnchor="end" fontSize={12}>
            {texts[row]}
          </text>
        </g>
      ))}
    </Viewport>
  );
}

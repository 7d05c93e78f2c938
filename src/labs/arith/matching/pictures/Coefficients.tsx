import type { ReactNode } from 'react';
import { fraction, toNumber } from '../../../../engine/algebra/fraction';
import { polynomialText, shortNumber } from '../../../../engine/arith/matching/algebra';
import type { Formula } from '../../../../engine/arith/matching/specification';
import { labelOf } from '../../../../engine/arith/matching/word-function';
import { clamp, greatest } from '../../../../engine/core/arrays';
import { fitted, textWidth } from '../../../../pictures/geometry';
import { usePane } from '../../../../pictures/Pane';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import { minusSign } from '../words';

const [HEAD, MOST_TERMS] = [24, 40];

/** Each coefficient, by the text of its product of words. */
function termsOf({ operands, polynomial }: Formula): Map<string, { size: number; text: string }> {
  return new Map(
    polynomial.terms.map(({ powers, coefficient }) => {
      const product = powers.flatMap((power, at) =>
        power > 0
          ? polynomialText({ terms: [{ powers: [power], coefficient: 1n }], denominator: 1n }, [
              labelOf(operands[at]),
            ])
          : [],
      );
      const value = fraction(coefficient, polynomial.denominator);
      return [
        product.sort().join('*') || '1',
        { size: Math.abs(toNumber(value)), text: minusSign(shortNumber(value)) },
      ];
    }),
  );
}

/** The sizes of two polynomials' coefficients, back to back, each row on a scale of its own. */
export function Coefficients({ wanted, found }: { wanted: Formula; found: Formula }): ReactNode {
  const pane = usePane();
  const sides = [termsOf(wanted), termsOf(found)];
  const products = [...new Set(sides.flatMap((side) => [...side.keys()]))].slice(0, MOST_TERMS);
  const width = Math.max(260, pane.width);
  const gap = 8 + Math.min(45, greatest(products.map((product) => textWidth(product, 12))) / 2);
  const reach = Math.max(
    8,
    width / 2 -
      gap -
      12 -
      greatest(sides.flatMap((side) => [...side.values()].map(({ text }) => textWidth(text, 11)))),
  );
  const pitch = clamp((pane.height - HEAD - 6) / Math.max(1, products.length), 15, 30);
  const tables = (): Table[] => [
    {
      head: ['Term', 'Wanted', 'Circuit'],
      rows: products.map((product) => [
        product,
        ...sides.map((side) => side.get(product)?.text ?? 0),
      ]),
    },
  ];
  return (
    <Viewport tables={tables} width={width} height={HEAD + pitch * products.length + 6}>
      <g transform={`translate(${width / 2},0)`}>
        <text className="tint c1" x={-gap} y={16} textAnchor="end" fontSize={12}>
          wanted
        </text>
        <text className="tint c0" x={gap} y={16} fontSize={12}>
          circuit
        </text>
        {products.map((product, row) => {
          const terms = sides.map((side) => side.get(product) ?? { size: 0, text: '0' });
          const most = Math.max(terms[0].size, terms[1].size, Number.MIN_VALUE);
          return (
            <g key={product} transform={`translate(0,${HEAD + pitch * row})`}>
              <text className="table-number" y={pitch / 2 + 4}>
                {fitted(product, 2 * gap - 12, 12)}
              </text>
              {terms.map(({ size, text }, side) => {
                const length = (reach * size) / most;
                const style = side === 0 ? 'c1' : text === terms[0].text ? 'c0' : 'alarm';
                return (
                  <g key={side} className={`bar ${style}`}>
                    <rect
                      className="shape"
                      x={side ? gap : -gap - length}
                      y={pitch * 0.15}
                      width={length}
                      height={pitch * 0.7}
                      rx={2}
                    />
                    <text
                      className="axis"
                      x={(side ? 1 : -1) * (gap + length + 5)}
                      y={pitch / 2 + 4}
                      textAnchor={side ? 'start' : 'end'}
                    >
                      {text}
                    </text>
                  </g>
                );
              })}
            </g>
          );
        })}
      </g>
    </Viewport>
  );
}

import type { ReactNode } from 'react';
import { superscript } from '../../../../engine/algebra/field';
import type { GaloisField } from '../../../../engine/algebra/galois-field';
import { greatest, indices } from '../../../../engine/core/arrays';
import { elementText } from '../../../../engine/diagrams/modd/expression';
import { type Point, textWidth, windowAround } from '../../../../pictures/geometry';
import { colorClass } from '../../../../pictures/palette';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';

const MOST_SPOKES = 16;
const NODE_RADIUS = 15;

/** The powers of the generator round a circle, up to `exponent`. A large field shows a stretch of them. */
export function PowerWheel({
  field,
  exponent,
}: {
  field: GaloisField;
  exponent: number;
}): ReactNode {
  const period = field.size - 1;
  const count = Math.min(period, MOST_SPOKES);
  const [from] = windowAround(exponent % period, count, period);
  const base = field.name(field.generator);
  const spokes = indices(count).map((at) => {
    const power = field.power(field.generator, from + at);
    const raised = (base.includes('+') ? `(${base})` : base) + superscript(from + at);
    const isPlain = [elementText(field, power), raised].includes(field.name(power));
    return {
      exponent: from + at,
      power,
      text: isPlain ? raised : `${raised} = ${field.name(power)}`,
    };
  });
  const radius = Math.max(70, 10 * count);
  const width = 2 * (radius + 30 + greatest(spokes.map(({ text }) => textWidth(text, 12))));
  const height = 2 * radius + 100;
  const slots = count < period ? count + 2 : count;
  const place = (at: number, distance: number): Point => ({
    x: width / 2 + distance * Math.sin((2 * Math.PI * at) / slots),
    y: height / 2 - distance * Math.cos((2 * Math.PI * at) / slots),
  });
  const tables = (): Table[] => [
    {
      head: ['Power', 'Element'],
      rows: spokes
        .filter((spoke) => spoke.exponent <= exponent)
        .map(({ text, power }) => [text, elementText(field, power)]),
    },
  ];
  return (
    <Viewport tables={tables} {...{ width, height }}>
      <circle className="edge thin" cx={width / 2} cy={height / 2} r={radius} />
      <text className="axis middle" x={width / 2} y={height / 2 + 4}>
        × {base} ↻
      </text>
      {spokes.map(({ power, text, exponent: own }, at) => {
        const { x, y } = place(at, radius);
        const outside = place(at, radius + NODE_RADIUS + 11);
        const side = Math.round(outside.x - width / 2);
        const isKnown = own <= exponent;
        return (
          <g key={own} className={isKnown ? colorClass(power) : 'waiting'}>
            {own === exponent % period && (
              <circle className="ring" cx={x} cy={y} r={NODE_RADIUS + 4} />
            )}
            <circle className="shape" cx={x} cy={y} r={NODE_RADIUS} />
            {isKnown && (
              <>
                <text className="middle" x={x} y={y + 4.5}>
                  {elementText(field, power)}
                </text>
                <text
                  className="name"
                  x={outside.x}
                  y={outside.y + 4 + (side === 0 ? Math.sign(outside.y - y) * 6 : 0)}
                  fontSize={12}
                  textAnchor={side === 0 ? 'middle' : side > 0 ? 'start' : 'end'}
                >
                  {text}
                </text>
              </>
            )}
          </g>
        );
      })}
    </Viewport>
  );
}

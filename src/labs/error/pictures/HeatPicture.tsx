import { type ReactNode, useMemo } from 'react';
import { clamp, greatest, indices } from '../../../engine/core/arrays';
import { type Axis, type HeatMap, placeOn, valueOn } from '../../../engine/error/heat-map';
import type { Pattern } from '../../../engine/error/problem';
import { fitted, textWidth } from '../../../pictures/geometry';
import { classes } from '../../../pictures/palette';
import { usePane } from '../../../pictures/Pane';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import { numberText } from '../words';
import { opacityOf, SHADES, shadingOf, signStyle } from './heat-layout';

const TOP = 26;
const BOTTOM = 42;
const LEGEND_WIDTH = 14;
const CELL_MEANINGS = {
  exact: 'The error of each input',
  binned: 'The worst error from these operands up to the next',
  sampled: 'The error of one random input from these operands up to the next',
};

function labelOn(axis: Axis, place: number): string {
  return numberText(Number(valueOn(axis, place)), 5);
}

/** Evenly spaced cells, as many as have room for a label. */
function ticksOn({ bits }: Axis, side: number, pitch: number): number[] {
  const count = 2 ** clamp(Math.floor(Math.log2(side / pitch)), 0, bits);
  return indices(count).map((at) => (at * 2 ** bits) / count);
}

/** The errors written into the cells, where those are large enough. */
function CellLabels({ map, side }: { map: HeatMap; side: number }): ReactNode {
  const [columns, rows] = map.axes.map(({ bits }) => 2 ** bits);
  if (columns * rows > 256) return null;
  const texts = [...map.errors].map((error) => (error === 0 ? '' : numberText(error, 4)));
  if (greatest(texts.map((text) => textWidth(text, 12))) > side / columns || side / rows < 15)
    return null;
  return texts.map((text, cell) => (
    <text
      key={cell}
      className="middle heat-label"
      fontSize={12}
      x={(((cell % columns) + 0.5) * side) / columns}
      y={side - ((Math.floor(cell / columns) + 0.5) * side) / rows + 4}
    >
      {text}
    </text>
  ));
}

function Legend({ most, signs, side }: { most: number; signs: number[]; side: number }): ReactNode {
  const [top, bottom] = [signs.includes(1) ? SHADES : 0, signs.includes(-1) ? -SHADES : 0];
  const pitch = Math.min(18, side / (top - bottom + 1));
  return indices(top - bottom + 1).map((at) => {
    const shade = top - at;
    const value = Math.sign(shade) * most * (shade / SHADES) ** 2;
    return (
      <g key={shade} transform={`translate(0,${at * pitch})`}>
        <rect
          className={shade === 0 ? 'well' : classes('heat', signStyle(shade))}
          fillOpacity={shade === 0 ? 1 : opacityOf(shade)}
          width={LEGEND_WIDTH}
          height={pitch}
        />
        {shade % (SHADES / 2) === 0 && (
          <text className="axis" x={LEGEND_WIDTH + 5} y={pitch / 2 + 4}>
            {numberText(value, 5)}
          </text>
        )}
      </g>
    );
  });
}

/** The error over two operands, with a ring around one input. */
export function HeatPicture({ map, marked }: { map: HeatMap; marked?: Pattern }): ReactNode {
  const pane = usePane();
  const { most, paths } = useMemo(() => shadingOf(map), [map]);
  const [x, y] = map.axes;
  const [columns, rows] = [2 ** x.bits, 2 ** y.bits];
  const widthOn = (axis: Axis): number =>
    greatest(ticksOn(axis, 16, 1).map((place) => textWidth(labelOn(axis, place), 11)));
  const left = 18 + widthOn(y);
  const right = 42 + greatest([1, 4].map((part) => textWidth(numberText(-most / part, 5), 11)));
  const side = Math.max(120, Math.min(pane.width - left - right, pane.height - TOP - BOTTOM));
  const across = (place: number): number => ((place + 0.5) * side) / columns;
  const up = (place: number): number => side - ((place + 0.5) * side) / rows;
  const isOne = (input: number): boolean => marked?.[input] === true;
  const cells = useMemo(
    () =>
      [...paths].map(([shade, d]) => (
        <path
          key={shade}
          className={classes('heat', signStyle(shade))}
          fillOpacity={opacityOf(shade)}
          d={d}
        />
      )),
    [paths],
  );
  const tables = (): Table[] => [
    {
      title: CELL_MEANINGS[map.kind],
      head: [
        `${y.word.name} down, ${x.word.name} across`,
        ...indices(columns).map((place) => valueOn(x, place)),
      ],
      rows: indices(rows).map((row) => [
        valueOn(y, row),
        ...map.errors.subarray(row * columns, (row + 1) * columns),
      ]),
    },
  ];
  return (
    <Viewport tables={tables} width={left + side + right} height={TOP + side + BOTTOM}>
      <g transform={`translate(${left},${TOP})`}>
        <rect className="well" width={side} height={side} />
        <g transform={`scale(${side / columns},${side / rows})`}>{cells}</g>
        <CellLabels {...{ map, side }} />
        {ticksOn(x, side, widthOn(x) + 16).map((place) => (
          <text key={place} className="axis middle" x={across(place)} y={side + 16}>
            {labelOn(x, place)}
          </text>
        ))}
        {ticksOn(y, side, 28).map((place) => (
          <text key={place} className="axis" textAnchor="end" x={-7} y={up(place) + 4}>
            {labelOn(y, place)}
          </text>
        ))}
        <text className="name middle" x={side / 2} y={side + 34}>
          {fitted(x.word.name, side)}
        </text>
        <text className="name" x={8 - left} y={-10}>
          {fitted(y.word.name, side)}
        </text>
        {marked && (
          <circle
            className="heat-mark"
            cx={across(placeOn(x, isOne))}
            cy={up(placeOn(y, isOne))}
            r={Math.max(7, (0.42 * side) / Math.max(columns, rows))}
          />
        )}
        <g transform={`translate(${side + 14},0)`}>
          <text className="axis" y={-10}>
            error
          </text>
          <Legend {...{ most, side }} signs={[...paths.keys()].map(Math.sign)} />
        </g>
      </g>
    </Viewport>
  );
}

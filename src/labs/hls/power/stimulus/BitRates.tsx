import type { ReactNode } from 'react';
import { clamp, greatest, indices } from '../../../../engine/core/arrays';
import { flipsOf } from '../../../../engine/stimulus/stimulus';
import { fitted, textWidth } from '../../../../pictures/geometry';
import { classes } from '../../../../pictures/palette';
import { usePane } from '../../../../pictures/Pane';
import { useLit } from '../../../../pictures/selection';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import type { StimulusStudy } from './study';
import { inputSubject, MOST_LANES } from './Waveforms';

const AXIS = 26;
const GAP = 7;

/** How often each bit of each input toggles. The bits that toggle in one run are filled in. */
export function BitRates({ study, run }: { study: StimulusStudy; run?: number }): ReactNode {
  const pane = usePane();
  const isLit = useLit();
  const inputs = study.inputs.slice(0, MOST_LANES);
  const bits = greatest(inputs.map(({ type }) => type.bits));
  const width = Math.max(pane.width, 200);
  const pitch = clamp((pane.height - AXIS - 4) / inputs.length, 40, 220);
  const left = clamp(18 + greatest(inputs.map(({ name }) => textWidth(name))), 36, 80);
  const cell = Math.min(30, (width - left - 38) / bits);
  const xOf = (bit: number): number => left + (bits - 1 - bit) * cell;
  const top = Math.max(0.6, greatest(study.rates.flat()));
  const heightOf = (rate: number): number => ((pitch - 2 * GAP) * rate) / top;
  const labelled = 2 ** Math.max(0, Math.ceil(Math.log2(20 / cell)));
  const tables = (): Table[] => [
    {
      title: 'The share of the runs in which a bit toggles',
      head: ['Bit', ...inputs.map(({ name }) => name)],
      rows: indices(bits).map((bit) => [
        bit,
        ...inputs.map((_, input) => study.rates[input].at(bit)?.toFixed(3)),
      ]),
    },
  ];
  return (
    <Viewport tables={tables} width={width} height={AXIS + pitch * inputs.length}>
      <text className="axis" x={left - 10} y={17} textAnchor="end">
        bit
      </text>
      {indices(bits)
        .filter((bit) => bit % labelled === 0)
        .map((bit) => (
          <text key={bit} className="axis middle" x={xOf(bit) + cell / 2} y={17}>
            {bit}
          </text>
        ))}
      {inputs.map(({ name, type }, input) => {
        const flips = flipsOf(study.stimulus, run ?? 0, input, type.bits);
        const [floor, half] = [pitch - GAP, pitch - GAP - heightOf(0.5)];
        return (
          <g
            key={input}
            transform={`translate(0,${AXIS + input * pitch})`}
            data-subject={inputSubject(input)}
          >
            <rect
              className={classes(
                'band',
                isLit(inputSubject(input)) ? 'now' : input % 2 === 0 && 'odd',
              )}
              width={width}
              height={pitch}
            />
            <text className="italic" x={left - 10} y={pitch / 2 + 4} textAnchor="end">
              {fitted(name, left - 14)}
            </text>
            {study.rates[input].map((rate, bit) => (
              <rect
                key={bit}
                className={classes('rate', flips.includes(bit) && 'toggling')}
                x={xOf(bit) + cell * 0.1}
                y={floor - Math.max(1, heightOf(rate))}
                width={cell * 0.8}
                height={Math.max(1, heightOf(rate))}
              >
                <title>{`Bit ${bit} of ${name} toggles in ${Math.round(100 * rate)}% of the runs`}</title>
              </rect>
            ))}
            <line
              className="edge thin dashed"
              x1={xOf(type.bits - 1)}
              x2={xOf(-1)}
              y1={half}
              y2={half}
            />
            <text className="axis" x={xOf(-1) + 4} y={half + 4}>
              50%
            </text>
          </g>
        );
      })}
    </Viewport>
  );
}

import { scaleLinear } from 'd3';
import { type ReactNode, useMemo } from 'react';
import { clamp, greatest } from '../../../../engine/core/arrays';
import { grouped } from '../../../../engine/core/words';
import { fitted, textWidth } from '../../../../pictures/geometry';
import { classes } from '../../../../pictures/palette';
import { usePane } from '../../../../pictures/Pane';
import { useLit } from '../../../../pictures/selection';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import type { StimulusStudy } from './study';
import { waveOf } from './wave-layout';

const AXIS = 26;
const GAP = 7;
export const MOST_LANES = 48;

export const inputSubject = (input: number): string => `input:${input}`;

/** Each input over all runs, each on a scale of its own, with a cursor at one run. */
export function Waveforms({ study, run }: { study: StimulusStudy; run?: number }): ReactNode {
  const { stimulus } = study;
  const pane = usePane();
  const isLit = useLit();
  const inputs = useMemo(() => study.inputs.slice(0, MOST_LANES), [study]);
  const width = Math.max(pane.width, 300);
  const pitch = clamp((pane.height - AXIS - 4) / inputs.length, 40, 220);
  const digits = greatest(inputs.map(({ type }) => Math.ceil(type.bits * Math.log10(2)) + 1));
  const right = 14 + Math.min(digits, 11) * textWidth('0', 11);
  const left = clamp(18 + greatest(inputs.map(({ name }) => textWidth(name))), right, 120);
  const span = width - left - right;
  const waves = useMemo(
    () =>
      inputs.map((_, input) => waveOf(stimulus, input, { width: span, height: pitch - 2 * GAP })),
    [inputs, stimulus, span, pitch],
  );
  const x = scaleLinear([0.5, stimulus.length + 0.5], [left, left + span]);
  const height = AXIS + pitch * inputs.length;
  const number = (value: bigint): string =>
    String(value).length > 11 ? Number(value).toExponential(3) : String(value);
  const tables = (): Table[] => [
    {
      head: ['Run', ...study.inputs.map(({ name }) => name)],
      rows: stimulus.map((values, at) => [at + 1, ...values]),
    },
  ];
  return (
    <Viewport
      tables={tables}
      {...{ width, height }}
      rows={inputs.map(({ name }, at) => ({ at: AXIS + (at + 0.5) * pitch, text: name }))}
    >
      <text className="axis" x={left - 10} y={17} textAnchor="end">
        run
      </text>
      {x
        .ticks(span / 90)
        .filter(Number.isInteger)
        .map((tick) => (
          <text key={tick} className="axis middle" x={x(tick)} y={17}>
            {grouped(tick)}
          </text>
        ))}
      {waves.map(({ path, least, most, y }, input) => (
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
            {...{ width }}
            height={pitch}
          />
          <text
            className="italic"
            x={left - 10}
            y={pitch / 2 + (run === undefined ? 4 : -3)}
            textAnchor="end"
          >
            {fitted(inputs[input].name, left - 14)}
          </text>
          {[...new Set([most, least])].map((value) => (
            <text
              key={value}
              className="axis"
              x={left + span + 6}
              y={clamp(GAP + y(value) + 4, 15, pitch - 6)}
            >
              {number(value)}
            </text>
          ))}
          <g className="ready" transform={`translate(${left},${GAP})`}>
            {least < 0n && most > 0n && <line className="grid" x2={span} y1={y(0n)} y2={y(0n)} />}
            <path className="wave" d={path} />
            {run !== undefined && (
              <>
                <circle
                  className="tint"
                  cx={x(run + 1) - left}
                  cy={y(stimulus[run][input])}
                  r={3.5}
                />
                <text className="tint" fontSize={11} x={-10} y={pitch / 2 + 4} textAnchor="end">
                  {number(stimulus[run][input])}
                </text>
              </>
            )}
          </g>
        </g>
      ))}
      {run !== undefined && (
        <line className="edge dashed" x1={x(run + 1)} x2={x(run + 1)} y1={AXIS} y2={height} />
      )}
    </Viewport>
  );
}

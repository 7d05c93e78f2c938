import type { ReactNode } from 'react';
import {
  type Claim,
  comparisonsOf,
  type Run,
} from '../../../../engine/arith/matching/sequential/trace';
import type { Word } from '../../../../engine/arith/words';
import { clamp, greatest, indices } from '../../../../engine/core/arrays';
import { clipped } from '../../../../engine/core/words';
import { textWidth } from '../../../../pictures/geometry';
import { classes } from '../../../../pictures/palette';
import { usePane } from '../../../../pictures/Pane';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import { decimalText, integerText } from '../words';

interface Props {
  readonly inputs: readonly Word[];
  readonly claim: Claim;
  readonly run: Run;
  /** The last cycle that has happened. Without it the run is only a sample, and is cut to fit. */
  readonly now?: number;
}

interface Row {
  readonly label: string;
  readonly cells: readonly ({ readonly text: string; readonly style: string } | undefined)[];
}

const [HEAD, SLOPE, MOST_INPUTS] = [26, 5, 12];

function rowsOf({ inputs, claim, run }: Props): Row[] {
  const compared = comparisonsOf({ inputs }, claim, run);
  const judged = (cycle: number): string =>
    compared[cycle] ? (compared[cycle].holds ? 'fine' : 'alarm') : 'plain';
  return [
    ...inputs
      .slice(0, MOST_INPUTS)
      .map(({ name }, at) => ({
        label: clipped(name, 12),
        cells: run.sequence.map((point) => ({ text: integerText(point[at]), style: 'c0' })),
      })),
    {
      label: clipped(claim.output.name, 12),
      cells: run.outputs.map((value, cycle) => ({
        text: integerText(value),
        style: judged(cycle),
      })),
    },
    {
      label: 'wanted',
      cells: compared.map((each) => each && { text: decimalText(each.expected), style: 'c1' }),
    },
    {
      label: 'error',
      cells: compared.map(
        (each, cycle) => each && { text: decimalText(each.error), style: judged(cycle) },
      ),
    },
  ];
}

/** A run as a timing diagram, with what the specification wants below the output. */
export function Waveform(props: Props): ReactNode {
  const { run, claim, now } = props;
  const pane = usePane();
  const rows = rowsOf(props);
  const left =
    22 +
    greatest(
      rows.map(({ label }) => textWidth(label)),
      textWidth('cycle'),
    );
  const needed =
    16 +
    greatest(
      rows.flatMap(({ cells }) => cells.map((cell) => textWidth(cell?.text ?? '', 12))),
      20,
    );
  const room = Math.max(1, Math.floor((pane.width - left - 8) / needed));
  const count = Math.min(run.sequence.length, room);
  const last = Math.min(
    run.sequence.length,
    Math.max(count, now === undefined ? claim.from + 3 : now + 1),
  );
  const cycles = indices(count).map((at) => last - count + at);
  const pitch = clamp((pane.width - left - 8) / count, needed, Math.max(needed, 120));
  const height = clamp((pane.height - HEAD - 8) / rows.length, 26, 46);
  const [top, bottom, middle] = [4, height - 4, height / 2];
  const outline = `M0,${middle}L${SLOPE},${top}H${pitch - SLOPE}L${pitch},${middle}L${pitch - SLOPE},${bottom}H${SLOPE}Z`;
  const whole = HEAD + height * rows.length + 6;
  const tables = (): Table[] => [
    {
      head: ['cycle', ...rows.map(({ label }) => label)],
      rows: indices(now === undefined ? run.sequence.length : now + 1).map((cycle) => [
        cycle,
        ...rows.map(({ cells }) => cells[cycle]?.text),
      ]),
    },
  ];
  return (
    <Viewport tables={tables} width={left + pitch * count + 8} height={whole}>
      <text className="axis" x={left - 10} y={18} textAnchor="end">
        cycle
      </text>
      {rows.map(({ label }, row) => (
        <text key={row} className="row-name" x={left - 10} y={HEAD + height * row + middle + 4}>
          {label}
        </text>
      ))}
      {cycles.map((cycle, column) => (
        <g key={cycle} transform={`translate(${left + pitch * column},0)`}>
          <rect
            className={classes('band', cycle === now ? 'now' : cycle % 2 === 1 && 'odd')}
            width={pitch}
            height={whole}
          />
          <text className="axis middle" x={pitch / 2} y={18}>
            {cycle}
          </text>
          {rows.map(({ cells }, row) => {
            const cell = cycle <= (now ?? cycle) ? cells[cycle] : undefined;
            return (
              <g
                key={row}
                transform={`translate(0,${HEAD + height * row})`}
                className={cell?.style}
              >
                {cell ? (
                  <path className="shape" d={outline} />
                ) : (
                  <line className="edge thin dashed" x2={pitch} y1={middle} y2={middle} />
                )}
                <text className="table-number" x={pitch / 2} y={middle + 4}>
                  {cell?.text}
                </text>
              </g>
            );
          })}
        </g>
      ))}
    </Viewport>
  );
}

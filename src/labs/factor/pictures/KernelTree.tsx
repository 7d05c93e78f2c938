import type { ReactNode } from 'react';
import { clamp, greatest } from '../../../engine/core/arrays';
import { fitted, textWidth, windowAround } from '../../../pictures/geometry';
import { classes } from '../../../pictures/palette';
import { usePane } from '../../../pictures/Pane';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import { spellingOf } from '../spelling';
import { kernelInWords } from '../story/kernels';
import type { Played } from './scene';

const LINE = 26;
const INDENT = 16;
const LONGEST_LISTED_KERNEL = 400;

/** The calls of the search, one to a line and each under its caller, with co-kernel and kernel. */
export function KernelTree({ data, recording, move }: Played): ReactNode {
  const pane = usePane();
  const spelling = spellingOf(data);
  const { kernels } = recording;
  const lines = Math.max(6, Math.floor((pane.height / 0.85 - 34) / LINE));
  const [from, to] = windowAround(Math.max(0, move - 1), lines, kernels.length);
  const calls = kernels
    .slice(from, to)
    .map((note) => ({
      note,
      x: 12 + INDENT * Math.min(note.depth, 10),
      label: fitted(
        note.literal === undefined ? data.names[note.node] : `÷ ${spelling.literal(note.literal)}`,
        90,
      ),
      cokernel: fitted(spelling.cube(note.cokernel), 130),
    }));
  const second = 26 + greatest(calls.map(({ x, label }) => x + textWidth(label)));
  const third =
    second +
    16 +
    greatest(
      calls.map(({ cokernel }) => textWidth(cokernel)),
      52,
    );
  const scale = clamp(pane.height / (40 + LINE * calls.length), 0.85, 1.25);
  const width = Math.max(pane.width / scale, third + 150);
  const y = (at: number): number => 30 + at * LINE;
  const tables = (): Table[] => [
    {
      head: ['Call', 'Depth', 'Co-kernel', 'Kernel'],
      rows: kernels
        .slice(0, move)
        .map((note) => [
          note.literal === undefined
            ? data.names[note.node]
            : `÷ ${spelling.literal(note.literal)}`,
          note.depth,
          spelling.cube(note.cokernel),
          note.kind === 'repeat'
            ? 'found before'
            : kernelInWords(data, recording, note, LONGEST_LISTED_KERNEL),
        ]),
    },
  ];
  return (
    <Viewport tables={tables} width={width} height={y(calls.length) + 6}>
      <text className="axis" x={second} y={19}>
        co-kernel
      </text>
      <text className="axis" x={third} y={19}>
        kernel
      </text>
      {calls.map(({ note, x, label, cokernel }, at) => {
        const caller = calls.findLastIndex(
          (other, before) => before < at && other.note.depth < note.depth,
        );
        const isDone = from + at < move;
        const room = width - third - 8;
        const kernel =
          note.kind === 'repeat'
            ? 'found before'
            : kernelInWords(data, recording, note, room / 7.5 - 10);
        return (
          <g key={from + at} className={isDone ? undefined : 'faded'}>
            {from + at === move - 1 && (
              <rect
                className="band now"
                x={4}
                y={y(at) - 1}
                width={width - 8}
                height={LINE - 1}
                rx={5}
              />
            )}
            {note.depth > 0 && (
              <path
                className="edge thin"
                d={`M${x - INDENT + 7},${caller < 0 ? y(0) - 4 : y(caller) + 21}V${y(at) + 11}H${x}`}
              />
            )}
            <g
              className={classes(note.depth === 0 && 'plain', note.kind === 'repeat' && 'waiting')}
            >
              <rect
                className="shape"
                x={x}
                y={y(at) + 1}
                width={textWidth(label) + 10}
                height={20}
                rx={note.depth === 0 ? 3 : 10}
              />
              <text
                className="middle"
                x={x + 5 + textWidth(label) / 2}
                y={y(at) + 15.5}
                fontWeight={note.depth === 0 ? 700 : undefined}
              >
                {label}
              </text>
            </g>
            {isDone && (
              <g className={note.kind === 'repeat' ? 'italic' : undefined}>
                <text x={second} y={y(at) + 15.5}>
                  {cokernel}
                </text>
                <text x={third} y={y(at) + 15.5}>
                  {fitted(kernel, room)}
                </text>
              </g>
            )}
          </g>
        );
      })}
    </Viewport>
  );
}

import { type ReactNode, useMemo } from 'react';
import { Wire } from '../../../../pictures/gates/Wire';
import { layOutWiring } from '../../../../pictures/gates/wiring';
import { classes } from '../../../../pictures/palette';
import { useLit } from '../../../../pictures/selection';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import { ARM_PITCH, type WordPart } from './schematics';

function Multiplexer({
  part: { arms = [], inset = 0, width, label },
}: {
  part: WordPart;
}): ReactNode {
  const half = (ARM_PITCH * arms.length) / 2 + 6;
  const middle = (inset + width) / 2;
  const leads = arms.map(({ y, text }) => `M${text ? inset - 9 : 0} ${y}H${inset}`);
  return (
    <>
      <path className="edge thin" d={`${leads.join('')}M${middle} 0V${half + 7}`} />
      <path
        className="shape"
        d={`M${inset} ${-half}L${width} ${12 - half}V${half - 12}L${inset} ${half}Z`}
      />
      {arms.map(({ y, text, label: values }) => (
        <g key={y}>
          <text x={inset - 12} y={y + 4.5} textAnchor="end">
            {text}
          </text>
          <text className="name" x={inset + 4} y={y + 3.5} fontSize={10}>
            {values}
          </text>
        </g>
      ))}
      <text
        className="italic"
        x={label.length > 4 ? width : middle}
        y={half + 19}
        textAnchor={label.length > 4 ? 'end' : 'middle'}
      >
        {label}
      </text>
    </>
  );
}

function Box({ part: { shape, width, label, name } }: { part: WordPart }): ReactNode {
  const half = shape === 'port' ? 10 : 17;
  return (
    <>
      <rect
        className={classes('shape', shape)}
        y={-half}
        width={width}
        height={2 * half}
        rx={shape === 'port' ? half : 5}
      />
      <text className="middle sign" x={width / 2} y={4.5}>
        {label}
      </text>
      <text className="middle name" x={width / 2} y={-half - 5} fontSize={11}>
        {name}
      </text>
    </>
  );
}

interface Props {
  readonly parts: readonly WordPart[];
  readonly current?: string;
  /** The subjects of the parts that are still to come. */
  readonly waiting?: ReadonlySet<string>;
}

/** Blocks or multiplexers, and the wires between them. Each wire carries an element of the field. */
export function WordSchematic({ parts, current, waiting }: Props): ReactNode {
  const isLit = useLit();
  const { width, height, parts: placed } = useMemo(() => layOutWiring(parts), [parts]);
  const focus = placed[parts.findIndex(({ subject }) => subject && subject === current)];
  const tables = (): Table[] => [
    {
      head: ['Part', 'Kind', 'Label', 'Name', 'Reads parts', 'Arms'],
      rows: parts.map(({ shape, label, name, fanins, arms }, at) => [
        at + 1,
        shape,
        label,
        name,
        fanins.map((fanin) => fanin + 1).join(', '),
        arms?.map((arm) => `${arm.label}: ${arm.text || 'wire'}`).join('; '),
      ]),
    },
  ];
  return (
    <Viewport tables={tables} {...{ width, height }} focus={focus ?? placed.at(-1)}>
      {placed.map(({ segments, junctions }, at) => {
        const { subject } = parts[at];
        const className = classes(
          isLit(subject) && 'lit',
          subject && subject === current && 'high',
        );
        return <Wire key={at} {...{ segments, junctions, subject, className }} />;
      })}
      {placed.map(({ x, y }, at) => {
        const part = parts[at];
        const { subject } = part;
        return (
          <g
            key={at}
            transform={`translate(${x},${y})`}
            data-subject={subject}
            className={classes(
              'node gate',
              subject &&
                (subject === current ? 'current ready' : waiting?.has(subject) && 'waiting'),
              isLit(subject) && 'lit',
            )}
          >
            {part.shape === 'multiplexer' ? <Multiplexer part={part} /> : <Box part={part} />}
          </g>
        );
      })}
    </Viewport>
  );
}

import { type ReactNode, useMemo } from 'react';
import { grouped } from '../../../engine/core/words';
import { classes, colorClass } from '../../../pictures/palette';
import { useFocus, useLit } from '../../../pictures/selection';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import { type Drawing, excerptOf, nameSubject } from './drawing';
import {
  layOutNetwork,
  LEAF_TEXT,
  type PlacedBlock,
  RADIUS,
  SLOT_FOOT,
  SMALL_TEXT,
} from './network-layout';
import './network.css';

function BlockShape({ placed, isLit }: { placed: PlacedBlock; isLit: boolean }): ReactNode {
  const { block, x, y, label, name, halfWidth, isLast } = placed;
  const { note, isMarked, isCritical, color } = block;
  const isNameBeside = !!name && !isLast;
  const tint = colorClass(color) ?? (isMarked ? 'ready' : isCritical && 'placed');
  return (
    <g
      className={classes('node', tint, isLit && 'lit')}
      transform={`translate(${x} ${y})`}
      data-subject={block.subject}
    >
      {block.hover && <title>{block.hover}</title>}
      {label && (
        <rect
          className="shape"
          x={-halfWidth}
          y={-RADIUS}
          width={2 * halfWidth}
          height={2 * RADIUS}
          rx={label.length > 1 ? 5 : RADIUS}
        />
      )}
      <text
        className="middle"
        y={label.length > 1 ? 4.5 : 5.5}
        fontSize={label.length > 1 ? 13 : 17}
      >
        {label}
      </text>
      {isLast && name && <path className="edge" d={`M0 ${RADIUS}v10`} />}
      {name && (
        <text
          className={classes(isLast && 'middle', block.isOutput ? 'output' : 'italic')}
          x={isLast ? 0 : halfWidth + 4}
          y={isLast ? RADIUS + 24 : note ? -1 : 4}
        >
          {name}
        </text>
      )}
      {note && (
        <text className="axis" x={halfWidth + 4} y={isNameBeside ? 12 : 4} fontSize={SMALL_TEXT}>
          {note}
        </text>
      )}
    </g>
  );
}

interface Props {
  /** Keep it the same object between renders: it is laid out when it changes. */
  readonly drawing: Drawing;
  /** The subject to keep in view. */
  readonly subject?: string;
  /** The number of blocks in all, if the drawing is already an excerpt. */
  readonly total?: number;
}

/** A network of components, or the operations of a formula. It goes in a `Pane`. */
export function NetworkPicture({ drawing, subject, total = drawing.length }: Props): ReactNode {
  const { blocks, width, height } = useMemo(() => layOutNetwork(excerptOf(drawing)), [drawing]);
  const isLit = useLit();
  const wanted = useFocus(subject);
  const focus =
    blocks.findLast(({ block }) => block.isMarked) ??
    blocks.find(({ block }) => wanted !== undefined && block.subject === wanted) ??
    blocks.at(-1);
  const tables = (): Table[] => [
    {
      head: ['Block', 'Is', 'Reads', 'Gives', 'Note', 'Critical'],
      rows: drawing.map(({ label, operands, name, note, isCritical }, at) => [
        at + 1,
        label || 'wire',
        operands.map((each) => (typeof each === 'string' ? each : `block ${each + 1}`)).join(', '),
        name,
        note,
        !!isCritical && 'yes',
      ]),
    },
  ];
  return (
    <>
      <Viewport tables={tables} {...{ width, height, focus }}>
        <g className="network">
          {blocks.map(({ block, y, wires, leaves }, at) => (
            <g key={at}>
              {wires.map(({ path, from, isCritical }, port) => (
                <path
                  key={port}
                  d={path}
                  className={classes(
                    'edge',
                    from === undefined && 'thin',
                    isCritical && 'critical',
                    from !== undefined && isLit(block.subject, blocks[from].block.subject) && 'lit',
                  )}
                />
              ))}
              {leaves.map(({ x, text, fullText }, port) => (
                <text
                  key={port}
                  className={classes('italic middle', isLit(nameSubject(fullText)) && 'lit')}
                  {...{ x, y: y - SLOT_FOOT - 3, fontSize: LEAF_TEXT }}
                  data-subject={nameSubject(fullText)}
                >
                  {text}
                </text>
              ))}
            </g>
          ))}
          {blocks.map((placed, at) => (
            <BlockShape key={at} {...{ placed }} isLit={isLit(placed.block.subject)} />
          ))}
        </g>
      </Viewport>
      {blocks.length < total && (
        <p className="network-excerpt">
          {grouped(blocks.length)} of {grouped(total)} components are drawn.
        </p>
      )}
    </>
  );
}

import type { ReactNode } from 'react';
import { fitted, textWidth } from '../../../pictures/geometry';
import { classes, colorClass } from '../../../pictures/palette';
import { operationSubject } from '../subjects';
import { type FlowItem, type FlowLayout, labelSize, nameOf, sideLeaves } from './flow-layout';

/** How an operation is drawn at the current move. */
export interface Look {
  readonly step: number;
  readonly note?: string;
  readonly color?: number;
  /** The subject of its unit or register. */
  readonly track?: string;
  readonly style?: string;
  /** The first and last step in which it could start. */
  readonly frame?: readonly [number, number];
}

function Operands({
  item: { node },
  layout: { radius, compact },
}: {
  item: FlowItem;
  layout: FlowLayout;
}): ReactNode {
  if (compact) {
    return (
      sideLeaves(node) && (
        <text className="italic" fontSize={labelSize(true)} x={-radius - 5} y={5} textAnchor="end">
          {sideLeaves(node)}
        </text>
      )
    );
  }
  const count = node.leaves.length;
  return node.leaves.map((leaf, at) => {
    const side = count === 1 ? -1 : (2 * at) / (count - 1) - 1;
    const x = side * (count > 2 ? 24 : 17);
    return (
      leaf && (
        <g key={at}>
          <line className="edge thin" x1={side * 10} y1={-radius + 2} x2={x} y2={-radius - 8} />
          <text
            className="italic halo"
            x={x - side * 2}
            y={-radius - 12}
            textAnchor={side < 0 ? 'end' : side > 0 ? 'start' : 'middle'}
          >
            {side === 0 ? fitted(leaf, 42) : leaf}
          </text>
        </g>
      )
    );
  });
}

interface NodeProps {
  readonly item: FlowItem;
  readonly look: Look;
  readonly layout: FlowLayout;
  readonly sign: string;
  /** From the center of its first step to that of its last. */
  readonly length: number;
  readonly isCurrent: boolean;
  readonly isLit: boolean;
  readonly hasConsumer: boolean;
}

export function OperationNode({
  item,
  look,
  layout,
  sign,
  length,
  isCurrent,
  isLit,
  hasConsumer,
}: NodeProps): ReactNode {
  const { radius, compact, xOf, yOf } = layout;
  const { node, operation } = item;
  const capsule = (size: number): object => ({
    x: -size,
    y: -size,
    width: 2 * size,
    height: 2 * size + length,
    rx: size,
  });
  const lines = [
    { text: nameOf(item, compact), style: 'name' },
    { text: look.note, style: look.color === undefined ? 'axis' : 'tint' },
    { text: node.guard, style: 'italic' },
  ].filter(({ text }) => text);
  const signSize = Math.min(
    sign.length > 2 ? 13 : sign.length > 1 ? 15 : 20,
    (radius * 1.8 * 13) / textWidth(sign),
  );
  return (
    <g
      className={classes('node glides', colorClass(look.color), look.style, isLit && 'lit')}
      style={{ transform: `translate(${xOf.get(operation)}px, ${yOf(look.step)}px)` }}
      data-subject={operationSubject(operation)}
      tabIndex={0}
      role="img"
      aria-label={`${item.id}, ${sign}, step ${look.step} ${look.note ?? ''}`}
    >
      <Operands {...{ item, layout }} />
      {isCurrent && <rect className="ring" {...capsule(radius + 4)} />}
      <rect className="shape" {...capsule(radius)} />
      <text className="sign middle" fontSize={signSize} y={length / 2 + signSize / 3}>
        {sign}
      </text>
      {lines.map(({ text, style }, at) => (
        <text
          key={style}
          className={style}
          fontSize={labelSize(compact)}
          x={radius + 7}
          y={4 + 14 * (at - (lines.length - 1) / 2)}
        >
          {text}
        </text>
      ))}
      {!compact && node.results && (
        <>
          <line
            className="edge thin"
            x1={hasConsumer ? 8 : 0}
            y1={length + radius - (hasConsumer ? 2 : 0)}
            x2={hasConsumer ? 13 : 0}
            y2={length + radius + 7}
          />
          <text
            className="italic halo"
            x={hasConsumer ? 12 : 0}
            y={length + radius + 19}
            textAnchor={hasConsumer ? 'start' : 'middle'}
          >
            {node.results}
          </text>
        </>
      )}
    </g>
  );
}

import { type ReactNode, useMemo } from 'react';
import type { Net } from '../../../engine/circuit/circuit';
import { counted } from '../../../engine/core/words';
import { netNameOf, netSubject } from '../../../pictures/gates/subjects';
import { classes } from '../../../pictures/palette';
import { Pane } from '../../../pictures/Pane';
import { useFocus, useLit } from '../../../pictures/selection';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import { arrowPath, BOX_HEIGHT, layOutNetwork } from './network-layout';
import type { Recorded } from './scene';

interface Props extends Recorded {
  readonly time: number;
  readonly focus?: Net;
  readonly styleOf: (node: Net) => string | undefined;
  readonly grow?: number;
}

export function NetworkPane({ data, recording, time, focus, styleOf, grow }: Props): ReactNode {
  const isLit = useLit();
  const chosen = data.names.indexOf(netNameOf(useFocus(undefined)) ?? '');
  const center = chosen >= 0 ? chosen : focus;
  const layout = useMemo(
    () => layOutNetwork({ data, recording }, time, center),
    [data, recording, time, center],
  );
  const { boxes, arrows, omitted } = layout;
  const caption =
    omitted > 0
      ? `${boxes.length} of ${counted(boxes.length + omitted, 'node')}. A click moves the view.`
      : undefined;
  const subjectOf = (node: Net): string => netSubject(data.names[node]);
  const tables = (): Table[] => [
    {
      head: ['Node', 'Edges to'],
      rows: boxes.map(({ node }) => [
        data.names[node],
        arrows
          .flatMap(([from, to]) => (from.node === node ? data.names[to.node] : []))
          .join(', ') || 'none',
      ]),
    },
  ];
  return (
    <Pane title="Network" {...{ grow, caption }}>
      <Viewport tables={tables} {...layout} focus={boxes.find(({ node }) => node === center)}>
        {arrows.map(([from, to]) => (
          <path
            key={`${from.node} ${to.node}`}
            className={classes(
              'edge thin',
              isLit(subjectOf(from.node), subjectOf(to.node)) && 'lit',
            )}
            d={arrowPath(from, to)}
          />
        ))}
        {boxes.map(({ node, text, x, y, width }) => (
          <g
            key={node}
            data-subject={subjectOf(node)}
            className={classes(
              'node glides',
              styleOf(node) ?? (node < data.givenNets && 'plain'),
              isLit(subjectOf(node)) && 'lit',
            )}
            style={{ transform: `translate(${x}px, ${y}px)` }}
          >
            <rect
              className="shape"
              x={-width / 2}
              width={width}
              height={BOX_HEIGHT}
              rx={node < data.givenNets ? 3 : 13}
            />
            <text className="middle" y={17} fontSize={12}>
              {text}
            </text>
          </g>
        ))}
      </Viewport>
    </Pane>
  );
}

import { type ReactNode, useMemo } from 'react';
import { classes } from '../palette';
import { usePane } from '../Pane';
import { choose, useLit } from '../selection';
import { Viewport } from '../Viewport';
import type { Diagram, DiagramNode, NodeId } from './diagram';
import { diagramTables } from './diagram-tables';
import { type Box, holds, LABEL_SIZE, layOutDiagram, shortLabel, spread } from './layout';
import { pathOf, type Route, routeEdges } from './routes';
import './diagram.css';

export interface DiagramProps {
  readonly diagram: Diagram;
  /**
   * All nodes and roots of all moves, which fixes their places. Keep it the same object from move to
   * move. Without it, the places follow `diagram`.
   */
  readonly places?: Diagram;
  /** The node that the move is about. It gets a ring and stays in view. */
  readonly current?: NodeId;
  /** The node to keep in view, if that is another. */
  readonly focus?: NodeId;
  /** The row that the move is about. */
  readonly currentRow?: number;
}

function EdgeEnds({ route: { edge, labelAt, dotAt, end } }: { route: Route }): ReactNode {
  return (
    <>
      {edge.complemented && (
        <circle
          className={classes('complement', edge.lit && 'lit')}
          cx={dotAt.x}
          cy={dotAt.y}
          r={3.4}
        />
      )}
      {labelAt && (
        <text
          className={classes('edge-label middle', edge.lit && 'lit')}
          x={labelAt.x}
          y={labelAt.y + 4}
          fontSize={LABEL_SIZE}
        >
          {shortLabel(edge.label ?? '')}
        </text>
      )}
      {end?.tag && (
        <g className={classes('tag', edge.lit ? 'ready' : 'plain')}>
          <rect className="shape" x={end.x - 6.5} y={end.y - 6} width={13} height={13} rx={2} />
          <text className="middle" x={end.x} y={end.y + 4} fontSize={10}>
            {end.tag}
          </text>
        </g>
      )}
      {end && !end.tag && <path className="loose-end" d={`M${end.x},${end.y - 2}l5,9h-10z`} />}
    </>
  );
}

function Node({
  node,
  box,
  isCurrent,
  isLit,
}: {
  node: DiagramNode;
  box: Box;
  isCurrent: boolean;
  isLit: boolean;
}): ReactNode {
  const { label, note, shape, subject, style } = node;
  const outline = (margin: number): Record<string, number> => ({
    x: -box.width / 2 - margin,
    y: -box.height / 2 - margin,
    width: box.width + 2 * margin,
    height: box.height + 2 * margin,
    rx: (shape === 'terminal' ? 3 : box.height / 2) + margin,
  });
  const plainStyle = shape === 'terminal' ? 'placed' : shape === 'xor' ? 'c1' : undefined;
  return (
    <g
      className={classes('node glides', style ?? plainStyle, isLit && 'lit')}
      style={{ transform: `translate(${box.x}px, ${box.y}px)` }}
      data-subject={subject}
      tabIndex={subject ? 0 : undefined}
      onKeyDown={({ key }) => key === 'Enter' && choose(subject)}
    >
      {shortLabel(label) !== label && <title>{label}</title>}
      {isCurrent && <rect className="ring" {...outline(4)} />}
      <rect className="shape" {...outline(0)} />
      <text className="middle sign" y={note ? -2 : 4.5}>
        {shortLabel(label)}
      </text>
      {note && (
        <text className="middle name" y={11} fontSize={10}>
          {shortLabel(note)}
        </text>
      )}
    </g>
  );
}

/** Draws all of a diagram. `DiagramPane` also copes with one that is too large for that. */
export function DiagramPicture({
  diagram,
  places,
  current,
  currentRow,
  focus = current,
}: DiagramProps): ReactNode {
  const isLit = useLit();
  const fixed = useMemo(() => places && layOutDiagram(places), [places]);
  const pane = usePane();
  const natural = useMemo(
    () => (fixed && holds(fixed, diagram) ? fixed : layOutDiagram(diagram)),
    [fixed, diagram],
  );
  const layout = useMemo(() => spread(natural, pane), [natural, pane]);
  const routes = useMemo(() => routeEdges(diagram, layout), [diagram, layout]);
  const { width, height, rowY, pitch } = layout;
  const rows = rowY.slice(1).map((at, row) => ({ at, text: shortLabel(diagram.rows[row] ?? '') }));
  const inView = layout.nodes.get(focus ?? diagram.roots.at(0)?.to ?? '');
  return (
    <Viewport
      tables={() => diagramTables(diagram, current)}
      {...{ width, height, rows }}
      focus={inView}
    >
      {rows.map(({ at, text }, row) => (
        <g key={row}>
          <rect
            className={classes('band', row === currentRow ? 'now' : row % 2 === 0 && 'odd')}
            y={at - pitch / 2}
            width={width}
            height={pitch}
          />
          <text className="axis" x={8} y={at + 4}>
            {text}
          </text>
        </g>
      ))}
      {routes.map(({ key, edge, points, subject }) => (
        <path
          key={key}
          className={classes(
            'edge follows',
            edge.dashed && 'dashed',
            (edge.lit || isLit(subject)) && 'lit',
          )}
          d={pathOf(points)}
        />
      ))}
      {routes.map((route) => (
        <EdgeEnds key={route.key} route={route} />
      ))}
      {diagram.roots.map(({ name, subject, lit }) => {
        const { x = 0, y = 0 } = layout.roots.get(name) ?? {};
        return (
          <text
            key={name}
            className={classes('root middle', (lit || isLit(subject)) && 'lit')}
            {...{ x }}
            y={y + 4}
            data-subject={subject}
          >
            {shortLabel(name)}
          </text>
        );
      })}
      {diagram.nodes.map((node) => {
        const box = layout.nodes.get(node.id);
        return (
          box && (
            <Node
              key={node.id}
              {...{ node, box }}
              isCurrent={node.id === current}
              isLit={isLit(node.subject)}
            />
          )
        );
      })}
    </Viewport>
  );
}

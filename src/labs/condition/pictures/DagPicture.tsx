import { type ReactNode, useMemo } from 'react';
import { fitted, textWidth } from '../../../pictures/geometry';
import { classes } from '../../../pictures/palette';
import { useLit } from '../../../pictures/selection';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import { type ConditionData, nodeSubject } from '../data';
import { JUNCTION_SIGNS } from '../words';
import { LABEL_WIDTH, layOutDag, nodesAround, PLANE } from './dag-layout';
import { pathOf, rectangleOf, Regions } from './Regions';
import type { Scene } from './scene';
import type { Section } from './window';

/** For the curves of all nodes together. */
const CURVE_WORK = 50_000;
const SIZE = { width: PLANE, height: PLANE };

interface Props {
  readonly data: ConditionData;
  readonly scene: Scene;
  readonly section: Section;
  /** What to write above a simple condition. */
  readonly labelOf: (node: number) => string;
}

/** The DAG of a condition, with a small plane at each node. */
export function DagPicture({ data, scene, section, labelOf }: Props): ReactNode {
  const { dag, labels, polynomials } = data;
  const isLit = useLit();
  const shown = useMemo(() => nodesAround(dag, scene.node).join(), [dag, scene.node]);
  const layout = useMemo(() => {
    const widthOf = (node: number): number =>
      Math.min(
        LABEL_WIDTH,
        0.85 * Math.max(textWidth(labels[node]), textWidth(`${polynomials[node]} < 0`)),
      );
    const widths = dag.nodes.map(({ kind }, node) => (kind === 'leaf' ? widthOf(node) : 0));
    return layOutDag(dag, shown.split(',').map(Number), widths);
  }, [dag, labels, polynomials, shown]);
  const current = dag.nodes[scene.node];
  const [left, right] = current.kind === 'leaf' || scene.met.length === 0 ? [] : current.operands;
  const outline = (node: number): string => {
    const boxes =
      node === right ? scene.met : node === left || node === scene.node ? scene.changed : [];
    return pathOf(boxes.flatMap((box) => rectangleOf(section, box, SIZE, 3) ?? []));
  };
  const focus = layout.places.get(scene.node);
  const tables = (): Table[] => [
    {
      head: ['Node', 'Is', 'Of nodes', 'Boxes'],
      rows: [...layout.places.keys()]
        .sort((a, b) => a - b)
        .map((node) => {
          const own = dag.nodes[node];
          const isLeaf = own.kind === 'leaf';
          return [
            node + 1,
            isLeaf ? labelOf(node) : own.kind,
            !isLeaf && own.operands.map((each) => each + 1).join(', '),
            scene.patchesOf(node).length,
          ];
        }),
    },
  ];
  return (
    <Viewport
      tables={tables}
      {...layout}
      focus={focus && { x: focus.x + PLANE / 2, y: focus.y + PLANE / 4 }}
    >
      {layout.edges.map(({ to, path }, at) => (
        <path key={at} className={classes('edge', to === scene.node && 'strong')} d={path} />
      ))}
      {[...layout.places].map(([node, { x, y }]) => {
        const { kind } = dag.nodes[node];
        const isMarked = isLit(nodeSubject(node)) || node === scene.node;
        return (
          <g
            key={node}
            className="small-plane"
            transform={`translate(${x} ${y})`}
            data-subject={nodeSubject(node)}
          >
            <title>{labels[node]}</title>
            <Regions
              {...{ dag, node, section }}
              {...SIZE}
              patches={scene.patchesOf(node)}
              work={CURVE_WORK / layout.places.size}
            />
            <path className={node === right ? 'met' : 'ring'} d={outline(node)} />
            {isMarked && (
              <rect className="chosen" x={-3} y={-3} width={PLANE + 6} height={PLANE + 6} rx={3} />
            )}
            {kind === 'leaf' ? (
              <text className="middle" x={PLANE / 2} y={-9}>
                {fitted(labelOf(node), LABEL_WIDTH / 0.85)}
              </text>
            ) : (
              <text className="sign" x={PLANE / 2 + (kind === 'not' ? 12 : 0)} y={-8}>
                {JUNCTION_SIGNS[kind]}
              </text>
            )}
          </g>
        );
      })}
    </Viewport>
  );
}

import { type ReactNode, useMemo, useState } from 'react';
import type { Diagram, DiagramNode } from '../../../../pictures/diagram/diagram';
import { DiagramPane } from '../../../../pictures/diagram/DiagramPane';
import { netSubject } from '../../../../pictures/gates/subjects';
import { Pane, Panes } from '../../../../pictures/Pane';
import { type Chip, Chips } from '../../../practice/Chips';
import type { BoardProps } from '../../../practice/game';
import { DONE } from '../../../practice/handing-in';
import { nodeSubject } from '../../bdd/drawing';
import { EDGE_LEGEND } from '../../bdd/stages/legends';
import { NodePicker } from '../NodePicker';
import {
  applied,
  childrenOf,
  moveOf,
  nextRule,
  nodesOf,
  rowOf,
  startOf,
  type State,
  type Tree,
  valueOf,
} from './rules';

/** With more nodes on the lowest level, their edges to the merged leaves cannot be told apart. */
const MOST_WITHOUT_TAGS = 3;

function isCrowded({ variables, leaves }: Tree, state: State): boolean {
  const countIn = (row: number): number =>
    nodesOf(state).filter((node) => rowOf(node) === row).length;
  return (
    countIn(variables.length) === new Set(leaves).size &&
    countIn(variables.length - 1) > MOST_WITHOUT_TAGS
  );
}

function drawingOf(
  tree: Tree,
  state: State,
  styleOf?: (node: number) => string | undefined,
): Diagram {
  const nodes = nodesOf(state).map((id): DiagramNode => {
    const [value, style] = [valueOf(tree, id), styleOf?.(id)];
    const common = { id, row: rowOf(id), subject: nodeSubject(id), style };
    if (value !== undefined) return { ...common, label: value, shape: 'terminal', edges: [] };
    const edges = childrenOf(state, id).map((to, edge) => ({
      to,
      dashed: edge === 0,
      lit: !!style,
    }));
    return { ...common, label: tree.variables[common.row], note: String(id), edges };
  });
  return {
    rows: [...tree.variables, ''],
    nodes,
    roots: [{ name: tree.name, to: state.into[1], subject: netSubject(tree.name) }],
    isTagged: isCrowded(tree, state),
    isTree: state.into.slice(0, tree.leaves.length).every((into, node) => into === node),
  };
}

export function Board({
  board: tree,
  state,
  subject,
  refused,
  play,
}: BoardProps<Tree, State>): ReactNode {
  const [chosen, setChosen] = useState<number>();
  const nodes = nodesOf(state);
  const tests = nodes.filter((node) => valueOf(tree, node) === undefined);
  const held = nodes.find((node) => node === chosen);
  const told = nodes.find((node) => nodeSubject(node) === subject);
  const hasTwinLeaves = nodes.length - tests.length > new Set(tree.leaves).size;
  const diagram = drawingOf(tree, state, (node) =>
    node === held ? 'ready' : refused && node === told ? 'alarm' : undefined,
  );
  // The nodes stay in their places in the tree, until the diagram is reduced.
  const { isTagged } = diagram;
  const places = useMemo(() => {
    const start = startOf(tree);
    return {
      ...drawingOf(tree, hasTwinLeaves ? start : applied(tree, start, { kind: 'leaves' })),
      isTagged,
    };
  }, [tree, hasTwinLeaves, isTagged]);
  const make = (move: string): void => {
    setChosen(undefined);
    play(move);
  };
  const pick = (node: number): void => {
    if (held === undefined) return setChosen(node);
    if (node === held) return make(moveOf({ kind: 'drop', node }));
    const value = valueOf(tree, node);
    if (value !== undefined && value === valueOf(tree, held))
      return make(moveOf({ kind: 'leaves' }));
    return make(moveOf({ kind: 'merge', node: held, other: node }));
  };
  const isTest = held !== undefined && tests.includes(held);
  const actions: Chip[] = [
    { label: 'Merge leaves', done: !hasTwinLeaves, act: () => make(moveOf({ kind: 'leaves' })) },
    { label: 'Hand in', act: () => make(DONE) },
    ...(isTest
      ? [{ label: `Drop node ${held}`, act: () => make(moveOf({ kind: 'drop', node: held })) }]
      : []),
  ];
  return (
    <Panes
      urgent
      wide
      main={
        <NodePicker {...{ diagram }} onPick={({ id }) => pick(Number(id))}>
          <DiagramPane
            title="Your diagram"
            caption={`Click two nodes to merge them, or one twice to drop it. ${EDGE_LEGEND}`}

            current={held ?? told}
            places={nextRule(tree, state) && places}
            {...{ diagram }}
          />
        </NodePicker>
      }
      side={
        <Pane title="Your move">
          <div className="scrolls">
            <Chips
              label={isTest ? `Merge node ${held} with` : 'Choose a node'}
              chips={tests.map((node) => ({
                label: String(node),
                note: tree.variables[rowOf(node)],
                subject: nodeSubject(node),
                pressed: node === held,
                act: () =>
                  isTest && node !== held
                    ? make(moveOf({ kind: 'merge', node: held, other: node }))
                    : setChosen(node === held ? undefined : node),
              }))}
            />
            <Chips label="Or" chips={actions} />
          </div>
        </Pane>
      }
    />
  );
}

import { type ReactNode, useMemo } from 'react';
import type { Graph } from '../../../engine/behavior/graph';
import { indices } from '../../../engine/core/arrays';
import { counted } from '../../../engine/core/words';
import { Pane } from '../../../pictures/Pane';
import { useFocus } from '../../../pictures/selection';
import { operationOf } from '../subjects';
import type { FlowItem } from './flow-layout';
import { type FlowNode, flowNodes, neighborhood } from './flow-model';
import { FlowGraph, type FlowProps } from './FlowGraph';
import { FlowOverview } from './FlowOverview';

const MOST_DRAWN = 90;
const NEIGHBORS = 11;

export type Extent = Pick<FlowItem, 'first' | 'last' | 'note' | 'frame'>;

interface Props extends Pick<FlowProps, 'data' | 'lookOf' | 'latency' | 'scheduled' | 'step'> {
  readonly title: string;
  readonly caption?: string;
  readonly subject?: string;
  /** The room that an operation needs over all moves. It must keep its identity between moves. */
  readonly extentOf: (operation: number) => Extent;
}

function itemsOf(
  graph: Graph,
  nodes: readonly FlowNode[],
  drawn: readonly number[],
  extentOf: Props['extentOf'],
): FlowItem[] {
  return drawn.map((operation) => ({
    operation,
    id: graph.operations[operation].id,
    node: nodes[operation],
    ...extentOf(operation),
  }));
}

/** The whole graph if it can be read; else an overview, and the neighborhood of one operation. */
export function FlowPanes({ title, caption, subject, extentOf, ...shared }: Props): ReactNode {
  const { data, lookOf, scheduled } = shared;
  const { graph } = data.binding.timeline;
  const count = graph.operations.length;
  const starts = scheduled ? data.schedule.starts : undefined;
  const nodes = useMemo(() => flowNodes(graph, starts), [graph, starts]);
  const focused = operationOf(useFocus(subject));
  const focus = focused !== undefined && focused < count ? focused : undefined;
  const center =
    count > MOST_DRAWN
      ? (focus ??
        Math.max(
          0,
          nodes.findIndex(({ edges }) => edges.length > 1),
        ))
      : undefined;
  const drawn = useMemo(
    () => (center === undefined ? indices(count) : neighborhood(nodes, center, NEIGHBORS)),
    [nodes, count, center],
  );
  const steady = useMemo(
    () => (center === undefined ? itemsOf(graph, nodes, drawn, extentOf) : []),
    [graph, nodes, drawn, center, extentOf],
  );
  const current = operationOf(subject);
  if (center === undefined) {
    return (
      <Pane {...{ title, caption }}>
        <FlowGraph {...shared} {...{ current, focus }} items={steady} />
      </Pane>
    );
  }
  const asNow = (operation: number): Extent => {
    const { step, note = '' } = lookOf(operation);
    return { first: step, last: step + data.problem.cycles[operation] - 1, note };
  };
  return (
    <>
      <Pane title={`${title}: all ${counted(count, 'operation')}`} grow={1}>
        <FlowOverview {...{ count, lookOf }} near={drawn} focus={center} />
      </Pane>
      <Pane
        title={`Around ${graph.operations[center].id}`}
        grow={2.2}
        caption="Click an operation here or in the overview to look around it."
      >
        <FlowGraph
          {...shared}
          lookOf={(operation) => ({ ...lookOf(operation), frame: undefined })}
          current={current}
          focus={center}
          items={itemsOf(graph, nodes, drawn, asNow)}
        />
      </Pane>
    </>
  );
}

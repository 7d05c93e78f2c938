import { type ReactNode } from 'react';
import { trackName } from '../../../engine/bind/pool';
import { ModelView } from '../../../pictures/ModelView';
import { Message } from '../../../pictures/Pane';
import { Plot } from '../../../pictures/Plot';
import { type BindState } from '../bind-state';
import type { HlsData } from '../data';
import { bindLog } from '../moves';
import { CostTable } from './CostTable';

export interface MethodProps {
  readonly data: HlsData;
  readonly state: BindState;
  readonly stage: 'units' | 'registers';
  readonly move: number;
}

function CostPlot({ data, stage, move }: MethodProps): ReactNode {
  const points = bindLog(data, stage).moves.flatMap((each, at) =>
    each.kind === 'improve' ? { x: at + 1, y: each.cost } : [],
  );
  return (
    <Plot
      xLabel="move"
      yLabel="cost"
      domain={points}
      series={[{ label: '', style: 'ready', dotted: true, points: points.slice(0, move) }]}
    />
  );
}

/** How a binder searches: its ILP, its table of costs, or the cost so far. */
export default function SearchPicture({
  model,
  ...props
}: MethodProps & { model?: HlsData['binding']['models'][number] }): ReactNode {
  const { data, state, stage } = props;
  const { current, focus, tracks } = state;
  const { pools } = data.binding;
  if (model) {
    const about =
      focus &&
      `b(${pools[focus.pool].items[focus.item].name},${trackName(pools[focus.pool], tracks[focus.pool][focus.item])})`;
    return <ModelView model={model.model} about={about} />;
  }
  if (bindLog(data, stage).moves[0]?.kind !== 'cluster') return <CostPlot {...props} />;
  return current?.kind === 'cluster' && current.table.length > 0 ? (
    <CostTable data={data} move={current} />
  ) : (
    <Message>Each move shows the cheapest items here, with the cost of every cluster.</Message>
  );
}

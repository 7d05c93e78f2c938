import { lazy, type ReactNode, Suspense, useState } from 'react';
import { type Pool } from '../../../engine/bind/pool';
import { writeLp } from '../../../engine/formats/lp';
import { download } from '../../../pictures/export';
import { Pane } from '../../../pictures/Pane';
import { bindLog } from '../moves';
import { ConflictPane } from './ConflictPane';
import type { MethodProps } from './SearchPicture';

const SearchPicture = lazy(() => import('./SearchPicture'));

/** The picture that explains the method, with the conflict graph one click away. */
export function MethodPane(props: MethodProps): ReactNode {
  const { data, state, stage } = props;
  const [showsGraph, setShowsGraph] = useState(false);
  const holds: Pool['holds'] = stage === 'units' ? 'operations' : 'values';
  const { models, pools } = data.binding;
  const kind = bindLog(data, stage).moves[0]?.kind;
  const own =
    models.find(({ name }) => name === 'joint' || name === pools[state.pool ?? 0].name) ??
    models.at(0);
  const model = stage === 'units' || own?.name === 'joint' ? own : undefined;
  const title = model
    ? 'The ILP'
    : kind === 'cluster'
      ? 'Cost table'
      : kind === 'improve'
        ? 'Cost'
        : undefined;
  if (!title) return <ConflictPane {...{ data, state, holds }} grow={1.15} />;
  if (showsGraph)
    return (
      <ConflictPane
        {...{ data, state, holds }}
        grow={1.15}
        tools={<button onClick={() => setShowsGraph(false)}>{title}</button>}
      />
    );
  const tools = (
    <>
      <button onClick={() => setShowsGraph(true)}>Conflicts</button>
      {model && (
        <button onClick={() => download(`${model.name}.lp`, writeLp(model.model))}>LP file</button>
      )}
    </>
  );
  return (
    <Pane {...{ title, tools }} grow={1.15}>
      <Suspense>
        <SearchPicture {...props} model={model} />
      </Suspense>
    </Pane>
  );
}

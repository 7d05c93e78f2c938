import type { ReactNode } from 'react';
import { isExercise, stageOf } from '../labs/exercises';
import type { StageInfo } from '../labs/lab';
import { stagesUnder } from '../labs/stages';
import { openHandoff } from './opening';
import { goToStage, openDesign } from './session';
import { labOf, useApp } from './store';

/** The stages there are, or in an exercise the exercises, and the one that the open stage is or is a view of. */
function useStages(): { stages: StageInfo[]; current: string; parent: string } {
  const lab = useApp(labOf);
  const settings = useApp((state) => state.design.settings);
  const current = useApp((state) => state.position.stage);
  const stages = stagesUnder(lab, settings).filter(
    ({ id }) => isExercise(id) === isExercise(current),
  );
  return { stages, current, parent: stages.find(({ id }) => id === current)?.within ?? current };
}

function StageTabs(): ReactNode {
  const { stages, parent } = useStages();
  const watched = useApp(labOf).exercises?.find(({ kind }) => stageOf(kind) === parent)?.after;
  return (
    <nav className="stages" aria-label={watched ? 'Exercises' : 'Stages'}>
      {watched && (
        <button className="stage" onClick={() => goToStage(watched)}>
          ← Watch the algorithm
        </button>
      )}
      {stages
        .filter(({ within }) => !within)
        .map(({ id, title, onDemand }) => (
          <button
            key={id}
            className={onDemand ? 'study' : 'stage'}
            aria-current={id === parent ? 'step' : undefined}
            onClick={() => goToStage(id)}
          >
            {title}
          </button>
        ))}
    </nav>
  );
}

function ViewTabs(): ReactNode {
  const { stages, current, parent } = useStages();
  const views = stages.filter(({ id, within }) => (within ?? id) === parent);
  if (views.length < 2) return null;
  return (
    <nav className="stages views" aria-label="Views">
      {views.map(({ id, title, viewTitle }) => (
        <button
          key={id}
          aria-current={id === current ? 'page' : undefined}
          onClick={() => goToStage(id)}
        >
          {viewTitle ?? title}
        </button>
      ))}
    </nav>
  );
}

/** The ways into other labs, and the way back from one. */
function Handoffs(): ReactNode {
  const origin = useApp((state) => state.origin);
  const lab = useApp((state) => state.design.lab);
  const stage = useApp((state) => state.position.stage);
  const handoffs = useApp((state) => state.shown?.output.handoffs);
  const isCurrent = useApp(({ shown, design }) => shown?.design === design);
  return (
    <>
      {origin && (
        <button className="handoff" onClick={() => openDesign(origin)}>
          ← Back to{' '}
          {origin.design.lab === lab ? origin.design.sources[0].name : labOf(origin).title}
        </button>
      )}
      {handoffs
        ?.filter(({ offeredAt = stage }) => offeredAt === stage)
        .map((handoff) => (
          <button
            key={handoff.label}
            className="handoff onward"
            disabled={!isCurrent}
            onClick={() => void openHandoff(handoff)}
          >
            {handoff.label}
          </button>
        ))}
    </>
  );
}

export function StageBar(): ReactNode {
  return (
    <div className="stage-bar">
      <StageTabs />
      <ViewTabs />
      <Handoffs />
    </div>
  );
}

/** The presenter mode: large type, no controls but the player, and a clicker's keys. */
import { clamp } from '../engine/core/arrays';
import { isExercise } from '../labs/exercises';
import { stagesUnder } from '../labs/stages';
import { goToMove, goToStage } from './session';
import { labOf, useApp } from './store';

/** The pictures are laid out for a window of about this size, and then enlarged to the real one. */
const STAGE = { width: 1060, height: 660 };

export function enlargement(): number {
  return clamp(Math.min(innerWidth / STAGE.width, innerHeight / STAGE.height), 1, 4);
}

export function present(presenting: boolean): void {
  useApp.setState({ presenting, showsSource: false });
  // Where the full screen is refused, the window serves.
  if (presenting) document.documentElement.requestFullscreen?.().catch(() => undefined);
  else if (document.fullscreenElement) document.exitFullscreen().catch(() => undefined);
}

/** A clicker has two keys, so past the end of a stage they lead into the next. Studies are left out. */
export function turnStage(by: 1 | -1): void {
  const state = useApp.getState();
  const all = stagesUnder(labOf(state), state.design.settings);
  const {
    id,
    within = id,
    onDemand,
  } = all.find((stage) => stage.id === state.position.stage) ?? all[0];
  const stages = all.filter((stage) =>
    onDemand ? (stage.within ?? stage.id) === within : !stage.onDemand,
  );
  const next = stages[stages.findIndex((stage) => stage.id === id) + by];
  if (!next || isExercise(id)) return;
  goToStage(next.id);
  if (by > 0) goToMove(0);
}

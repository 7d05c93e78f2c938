import { isExercise } from '../../labs/exercises';
import { studiesAt } from '../../labs/stages';
import { type AppState, labOf, useApp } from '../store';

/** Only a finished result of the design that is on the screen can be pinned. */
export function canPin({ shown, design, progress, position }: AppState): boolean {
  return shown?.design === design && progress === undefined && !isExercise(position.stage);
}

export function pin(): void {
  const state = useApp.getState();
  const { shown, design, position } = state;
  if (shown && canPin(state))
    useApp.setState({
      pinned: { ...shown, studies: studiesAt(labOf(state), design.settings, position.stage) },
    });
}

export function unpin(): void {
  useApp.setState({ pinned: undefined });
}

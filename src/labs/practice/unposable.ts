import { InputError } from '../../engine/core/diagnostics';

/** The error for a design that poses no exercise: the reason, and a way out. */
export function unposable(reason: string): InputError {
  return new InputError(`${reason} Change it, or take a fresh exercise from the Learn menu.`);
}

import { Budget } from '../../core/budget';
import type { Design, Execution } from './execution';
import { FloorForms } from './floors';
import { NormalForms } from './normal-form';
import { OutOfWork } from './terms';

const FLOOR_WORK = 5_000_000;

/** A datapath that joins fragments needs floors too. If they are too much work, gates remain. */
export function formsOf({ datapath }: Design, { terms }: Execution): NormalForms {
  const joins = datapath.registers.some(({ feeds }) => feeds.some(({ below }) => below?.length));
  let floors: FloorForms | undefined;
  try {
    if (joins) floors = new FloorForms(terms, new Budget(FLOOR_WORK));
  } catch (error) {
    if (!(error instanceof OutOfWork)) throw error;
  }
  return new NormalForms(terms, floors);
}

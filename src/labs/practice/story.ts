import type { Output, Telling } from '../lab';
import type { PracticeData } from './data';

export function tell({ data: { turns } }: Output<PracticeData>, _: string, move: number): Telling {
  const { sentence, subject } = turns[Math.min(move, turns.length - 1)];
  return { sentence, subject };
}

import { tellByFolder } from '../folders';
import type { Output, StoryModule, Telling } from '../lab';
import type { PolyData } from './part';
import { folderOf } from './parts';

const STORIES = import.meta.glob<StoryModule>('./*/story.ts', { eager: true });

export function tell(output: Output<PolyData>, stage: string, move: number): Telling {
  if (!output.moves[stage]) return { sentence: [] };
  const kind = folderOf(stage);
  const path = `./${kind}/story.ts`;
  const ofPart: StoryModule = {
    tell: () => STORIES[path].tell(output.data.parts[kind], stage, move),
  };
  return tellByFolder({ [path]: ofPart })({ ...output, data: { kind } }, stage, move);
}

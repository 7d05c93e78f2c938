import { Random } from '../engine/core/random';
import { stageOf } from './exercises';
import { designOf } from './known';
import type { Handoff, Lab, Source } from './lab';
import type { Settings } from './settings';

/** What an exercise's `generate.ts` exports. */
export interface GeneratorModule {
  readonly generate: (size: number, random: Random) => { source: Source; settings: Settings };
}

const GENERATORS = import.meta.glob<GeneratorModule>('./*/practice/*/generate.ts');

const MOST_DRAWN_SEED = 9999;

/** The same size and seed always give the same design, and its file's name keeps both. */
export async function freshExercise(
  lab: Lab,
  kind: string,
  size: number,
  seed = Math.ceil(Math.random() * MOST_DRAWN_SEED),
): Promise<Handoff> {
  const { generate } = await GENERATORS[`./${lab.id}/practice/${kind}/generate.ts`]();
  const { source, settings } = generate(size, new Random(seed));
  const name = source.name.replace(/\.\w+$/, `-${size}-${seed}$&`);
  return {
    ...designOf(lab, { source: { ...source, name }, settings }),
    label: 'New exercise',
    stage: stageOf(kind),
  };
}

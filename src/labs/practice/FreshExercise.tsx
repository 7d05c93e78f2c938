import { type ReactNode, useState } from 'react';
import { indices } from '../../engine/core/arrays';
import { freshExercise } from '../fresh-exercise';
import { findLab } from '../known';
import type { Handoff } from '../lab';

interface Props {
  readonly lab: string;
  readonly kind: string;
  readonly handOff: (handoff: Handoff) => void;
}

/** Makes another exercise of this kind. */
export function FreshExercise({ lab: id, kind, handOff }: Props): ReactNode {
  const lab = findLab(id);
  const range = lab?.exercises?.find((each) => each.kind === kind)?.size;
  const [chosen, setChosen] = useState<number>();
  const [seed, setSeed] = useState('');
  if (!lab || !range) return null;
  const size = chosen ?? range.usual;
  const open = (): void =>
    void freshExercise(lab, kind, size, seed ? Number(seed) : undefined).then(handOff);
  return (
    <details className="fresh-exercise">
      <summary>New exercise</summary>
      <div className="card">
        <select
          aria-label="Size of a new exercise"
          value={size}
          onChange={({ target }) => setChosen(Number(target.value))}
        >
          {indices(range.most - range.least + 1).map((at) => (
            <option key={at} value={range.least + at}>
              {range.least + at} {range.of}
            </option>
          ))}
        </select>
        <input
          aria-label="Seed of a new exercise"
          title="The same size and seed give the same exercise. Without a seed, one is drawn"
          placeholder="seed"
          inputMode="numeric"
          maxLength={9}
          value={seed}
          onChange={({ target }) => setSeed(target.value.replace(/\D/g, ''))}
        />
        <button onClick={open}>Make it</button>
      </div>
    </details>
  );
}

import { useEffect, useState } from 'react';
import type { Output } from '../../labs/lab';
import { stagesUnder, studiesAt } from '../../labs/stages';
import { type AppState, labOf } from '../store';
import { JobClient } from '../worker/client';

export type Pinned = NonNullable<AppState['pinned']>;

/** The pinned design's output at a stage, or why there is none. A study is worked out beside the open design's. */
export function usePinnedOutput(pinned: Pinned, stage: string): Output | string {
  const { design, output } = pinned;
  const lab = labOf(pinned);
  const exists = stagesUnder(lab, design.settings).some(({ id }) => id === stage);
  const studies = studiesAt(lab, design.settings, stage).join();
  const isReady = studies === pinned.studies.join();
  const [late, setLate] = useState<{ pinned: Pinned; studies: string; answer: Output | string }>();
  useEffect(() => {
    if (isReady || !exists) return undefined;
    const give = (answer: Output | string): void => setLate({ pinned, studies, answer });
    const client = new JobClient({
      onProgress: () => undefined,
      onResult: (_, result) => give(result.output ?? result.diagnostics[0].message),
      onFailure: give,
    });
    client.submit({ design: pinned.design, studies: studies ? [studies] : [] });
    return () => client.close();
  }, [pinned, studies, isReady, exists]);
  if (!exists) return 'The pinned settings have no such stage.';
  if (isReady) return output;
  return late?.pinned === pinned && late.studies === studies ? late.answer : 'Working…';
}

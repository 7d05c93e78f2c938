/** Runs a lesson's designs in a worker of their own, so that the student's edits never cancel them. */
import type { Result } from '../../labs/lab';
import { remembering, type Run } from '../../lessons/staging';
import { WorkerHandle } from '../worker/handle';

interface Runner {
  readonly run: Run;
  readonly stop: () => void;
}

let runner: Runner | undefined;

function startRunner(): Runner {
  let fail: ((error: Error) => void) | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  const death = new Promise<Result>((_, reject) => (fail = reject));
  death.catch(() => undefined);
  const stop = (): void => {
    worker.terminate();
    fail?.(new Error('The worker that does the computing has stopped.'));
  };
  const worker = new WorkerHandle(() => undefined, stop);
  const run: Run = (design, studies) => {
    const result = Promise.race([death, queue.then(() => worker.service.run(design, studies))]);
    queue = result.catch(() => undefined);
    return result;
  };
  return { run: remembering(run), stop };
}

export const run: Run = (design, studies) => (runner ??= startRunner()).run(design, studies);

/** Frees the worker, and forgets its results and its failures. */
export function stopRunner(): void {
  runner?.stop();
  runner = undefined;
}

import { proxy, type Remote, wrap } from 'comlink';
import type { Progress } from '../../labs/lab';
import type { Service } from './service';

/** One worker. `onDeath` is called at most once, and never after `terminate`. */
export class WorkerHandle {
  readonly service: Remote<Service>;
  private readonly worker: Worker;
  private ended = false;

  constructor(
    onProgress: (handle: WorkerHandle, progress: Progress) => void,
    onDeath: (handle: WorkerHandle) => void,
  ) {
    this.worker = new Worker(new URL('../../../workers/job.ts', import.meta.url), {
      type: 'module',
      name: 'synthscope-job',
    });
    this.service = wrap<Service>(this.worker);
    const died = (): void => {
      if (this.ended) return;
      this.terminate();
      onDeath(this);
    };
    this.worker.addEventListener('error', died);
    this.worker.addEventListener('messageerror', died);
    const lock = `synthscope-worker-${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;
    this.service.listen(proxy((progress: Progress) => onProgress(this, progress))).catch(died);
    this.service
      .holdLock(lock)
      .then((held) => (held ? navigator.locks.request(lock, died) : undefined))
      .catch(died);
  }

  terminate(): void {
    this.ended = true;
    this.worker.terminate();
  }
}

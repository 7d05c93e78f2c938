import { DEFAULT_SECONDS } from '../../engine/core/budget';
import type { Design, Progress, Result } from '../../labs/lab';
import { WorkerHandle } from './handle';

/** A job this young is left to finish, which is quicker than starting over in a cold worker. */
const GRACE_MS = 120;
/** Beyond its time limit, a worker that has said nothing for this long counts as dead. */
const SILENCE_MS = 60_000;

/** The spare starts once the result has been drawn. */
const SPARE_DELAY_MS = 500;

export interface Request {
  readonly design: Design;
  readonly studies: readonly string[];
}

export interface Listeners {
  readonly onProgress: (request: Request, progress: Progress) => void;
  readonly onResult: (request: Request, result: Result) => void;
  readonly onFailure: (message: string) => void;
}

const DIED =
  'The worker that does the computing stopped unexpectedly. A new one takes over, and your text is untouched.';

/** Runs the newest request in a worker. Nothing about an older request is ever passed on. */
export class JobClient {
  private readonly listeners: Listeners;
  private active?: WorkerHandle;
  private spare?: WorkerHandle;
  private running?: { readonly request: Request; readonly since: number };
  private waiting?: Request;
  private takeover?: number;
  private watchdog?: number;
  private spareTimer?: number;

  constructor(listeners: Listeners) {
    this.listeners = listeners;
  }

  submit(request: Request): void {
    if (!this.running) return this.start(request);
    this.waiting = request;
    window.clearTimeout(this.takeover);
    this.takeover = window.setTimeout(
      () => {
        this.cancel();
        this.start(request);
      },
      this.running.since + GRACE_MS - performance.now(),
    );
  }

  /** A busy worker cannot listen, so it is terminated, and the spare takes its place. */
  cancel(): void {
    if (this.running) this.discardActive();
    this.settle();
  }

  /** Ends its workers for good. */
  close(): void {
    window.clearTimeout(this.spareTimer);
    this.settle();
    this.active?.terminate();
    this.spare?.terminate();
    this.active = this.spare = undefined;
  }

  private discardActive(): void {
    this.active?.terminate();
    [this.active, this.spare] = [this.spare, undefined];
  }

  private settle(): void {
    window.clearTimeout(this.takeover);
    window.clearTimeout(this.watchdog);
    this.running = this.waiting = undefined;
  }

  private spawn(): WorkerHandle {
    return new WorkerHandle(
      (handle, progress) => {
        if (handle !== this.active || !this.running || this.waiting) return;
        this.watch(this.running.request);
        this.listeners.onProgress(this.running.request, progress);
      },
      (handle) => {
        if (handle === this.spare) this.spare = undefined;
        else if (handle === this.active) this.fail(DIED);
      },
    );
  }

  private fail(message: string): void {
    const { waiting } = this;
    this.discardActive();
    this.settle();
    this.listeners.onFailure(message);
    if (waiting) this.start(waiting);
  }

  private watch({ design }: Request): void {
    const { timeLimit } = design.settings;
    window.clearTimeout(this.watchdog);
    const seconds = typeof timeLimit === 'number' ? timeLimit : DEFAULT_SECONDS;
    this.watchdog = window.setTimeout(() => this.fail(DIED), 1000 * seconds + SILENCE_MS);
  }

  private start(request: Request): void {
    const running = (this.running = { request, since: performance.now() });
    this.active ??= this.spawn();
    this.watch(request);
    this.active.service.run(request.design, request.studies).then(
      (result) => {
        if (this.running !== running) return;
        const { waiting } = this;
        this.settle();
        if (waiting) return this.start(waiting);
        this.listeners.onResult(request, result);
        this.spareTimer = window.setTimeout(
          () => this.keepSpare(request.design.lab),
          SPARE_DELAY_MS,
        );
      },
      (error: unknown) => {
        if (this.running !== running) return;
        this.fail(
          `Synthscope could not finish this design: ${error instanceof Error ? error.message : String(error)}. Your text is untouched.`,
        );
      },
    );
  }

  private keepSpare(lab: string): void {
    if (this.spare) return;
    this.spare = this.spawn();
    // If this fails, the job that needs the lab will say so.
    this.spare.service.warmUp(lab).catch(() => undefined);
  }
}

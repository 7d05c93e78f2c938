/** The safety net of a search whose user gave no time limit. */
export const DEFAULT_SECONDS = 20;

const WORK_BETWEEN_CLOCK_READS = 50_000;

/** The wall-clock limit of one job, shared by all its searches. */
export class Deadline {
  /** An explicit limit lifts the bounds on work: searches may use all of the time. */
  readonly explicit: boolean;
  /** Whether a search was cut short by the clock, so that its result depends on the machine. */
  hit = false;
  private readonly endMs: number;

  constructor(seconds: number | null = null) {
    this.explicit = seconds !== null;
    this.endMs = performance.now() + 1000 * (seconds ?? DEFAULT_SECONDS);
  }

  get secondsLeft(): number {
    return Math.max(0, this.endMs - performance.now()) / 1000;
  }

  passed(): boolean {
    if (this.secondsLeft === 0) this.hit = true;
    return this.hit;
  }
}

/**
 * Bounds a search by work done, in elementary steps, so that it ends in the same place on every
 * machine. The deadline only catches what the count does not.
 */
export class Budget {
  private left: number;
  private untilClockRead = 0;
  private readonly deadline?: Deadline;

  constructor(work: number, deadline?: Deadline) {
    this.left = work;
    this.deadline = deadline;
  }

  /** Counts work, and says whether the search may go on. */
  spend(work: number): boolean {
    this.left -= work;
    this.untilClockRead -= work;
    if (this.untilClockRead <= 0) {
      this.untilClockRead = WORK_BETWEEN_CLOCK_READS;
      if (this.left > 0 && this.deadline?.passed()) this.left = 0;
    }
    return this.left > 0;
  }

  get spent(): boolean {
    return this.left <= 0;
  }
}

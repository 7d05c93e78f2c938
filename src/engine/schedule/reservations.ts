import { buckets } from '../core/arrays';
import { capacityOf, concurrency, type ScheduleProblem } from './problem';

/** Which units are taken in which steps, while a schedule is being built. */
export class Reservations {
  /** The units of each resource. A scheduler that adds units raises these. */
  readonly capacity: number[];
  private readonly problem: ScheduleProblem;
  private readonly counts: number[][];
  /** Who holds them, which matters only if some tasks exclude each other. */
  private readonly holders?: number[][][];

  /** Pinned tasks hold their places from the start. */
  constructor(problem: ScheduleProblem) {
    this.problem = problem;
    this.capacity = problem.resources.map((_, resource) => capacityOf(problem, resource));
    this.counts = buckets(problem.resources.length);
    if (problem.arms.length > 1) this.holders = buckets(problem.resources.length);
    problem.tasks.forEach(({ pinnedStep }, task) => pinnedStep && this.take(task, pinnedStep));
  }

  /** The resource that keeps `task` from starting in `start`, or −1 if it can. */
  obstacle(task: number, start: number): number {
    const { problem, holders } = this;
    const end = start + problem.occupancy[task];
    for (const resource of problem.resourcesOf[task]) {
      const counts = this.counts[resource];
      const capacity = this.capacity[resource];
      for (let step = start; step < end; step++) {
        if ((step < counts.length ? counts[step] : 0) < capacity) continue;
        const others = holders?.[resource][step];
        if (!others || concurrency(problem, [...others, task]) > capacity) return resource;
      }
    }
    return -1;
  }

  take(task: number, start: number): void {
    const end = start + this.problem.occupancy[task];
    for (const resource of this.problem.resourcesOf[task]) {
      const counts = this.counts[resource];
      while (counts.length < end) counts.push(0);
      for (let step = start; step < end; step++) {
        counts[step]++;
        if (this.holders) (this.holders[resource][step] ??= []).push(task);
      }
    }
  }
}

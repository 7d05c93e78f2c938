/**
 * Chooses the samples of a file that a design keeps, in bounded memory and in one pass. A long file
 * is thinned to stretches of consecutive samples, spread evenly, so that each of its phases counts
 * and neighbors stay neighbors.
 */
import { clamp, indices } from '../core/arrays';
import { counted, grouped } from '../core/words';

const STRETCH = 128;
/** A file of up to this many stretches is kept whole, and a longer one is thinned to fewer. */
const WHOLE_STRETCHES = 80;
const THINNED_STRETCHES = 32;
/** Two stimuli of this size fit in a saved design that can still be opened. */
const MOST_CHARACTERS = 3_000_000;

export class Keeper<Sample> {
  offered = 0;
  private readonly first: number;
  private readonly isCapped: boolean;
  private readonly room: number;
  private stretches: Sample[][] = [];
  /** One stretch in this many is kept. */
  private stride = 1;

  /** `width` is the length of a sample as text. With `runs`, the first that many are kept. */
  constructor(width: number, runs: number | null) {
    const most = Math.ceil(MOST_CHARACTERS / Math.max(1, width));
    this.first = runs === null ? Infinity : Math.min(runs, most);
    this.isCapped = (runs ?? 0) > most;
    this.room =
      runs === null ? 2 * clamp(Math.floor(most / STRETCH / 2), 1, WHOLE_STRETCHES / 2) : Infinity;
  }

  /** Whether the rest of the file can be left unread. */
  get isFull(): boolean {
    return this.offered >= this.first;
  }

  /** The sample is made only if it is kept for now. */
  offer(make: () => Sample): void {
    if (this.isFull) return;
    const at = this.offered++;
    if (at === this.room * this.stride * STRETCH) {
      this.stretches = this.stretches.filter((_, index) => index % 2 === 0);
      this.stride *= 2;
    }
    const stretch = Math.floor(at / STRETCH) / this.stride;
    if (Number.isInteger(stretch)) (this.stretches[stretch] ??= []).push(make());
  }

  /** `noun` is what a sample is called. */
  result(noun: string): { kept: Sample[]; notes: string[] } {
    const { stretches, offered } = this;
    const capped = `Only the first ${counted(offered, noun)} are kept: more would make the design too large.`;
    if (this.stride === 1)
      return { kept: stretches.flat(), notes: this.isFull && this.isCapped ? [capped] : [] };
    const count = Math.min(THINNED_STRETCHES, stretches.length);
    const kept = indices(count).flatMap(
      (at) => stretches[Math.floor(((at + 0.5) * stretches.length) / count)],
    );
    const note =
      `Of ${counted(offered, noun)}, ${grouped(kept.length)} are kept, in ${counted(count, 'stretch', 'stretches')} spread over the file. ` +
      'Give a number of runs to take that many from its start instead.';
    return { kept, notes: [note] };
  }
}

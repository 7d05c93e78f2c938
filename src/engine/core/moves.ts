/**
 * Receives an algorithm's decisions. Call it as `record?.({ ... })`, so that no move is even
 * built when nobody listens.
 */
export type Recorder<Move> = (move: Move) => void;

/** The first moves of a run, and how many there were in all. */
export interface MoveLog<Move> {
  readonly moves: Move[];
  total: number;
}

export const MOST_MOVES = 5000;

/** A log and the recorder that fills it; with `wanted` false, an empty log and no recorder. */
export function openLog<Move>(wanted: boolean): [MoveLog<Move>, Recorder<Move> | undefined] {
  const log: MoveLog<Move> = { moves: [], total: 0 };
  const record: Recorder<Move> = (move) => {
    if (log.total++ < MOST_MOVES) log.moves.push(move);
  };
  return [log, wanted ? record : undefined];
}

/** The basis and its pairs after some moves of Buchberger's algorithm. */
import type { Origin } from '../../../../engine/algebra/groebner/buchberger';
import type { BasisChapter } from '../data';

export type Fate = 'waiting' | 'coprime' | 'chain' | 'zero' | 'new';

export interface PairState {
  readonly first: number;
  readonly second: number;
  readonly fate: Fate;
  /** The member that it brought. */
  readonly member?: number;
}

export interface BasisState {
  /** How many members have joined. */
  readonly joined: number;
  /** Those of them that have not left. */
  readonly basis: ReadonlySet<number>;
  readonly pairs: readonly PairState[];
}

export function stateAt({ members, moves }: BasisChapter, made: number): BasisState {
  const basis = new Set<number>();
  const pairs = new Map<string, PairState>();
  const settle = ({ first, second }: Omit<PairState, 'fate'>, fate: Fate, member?: number) =>
    pairs.set(`${first},${second}`, { first, second, fate, member });
  let joined = 0;
  for (const move of moves.slice(0, made)) {
    if (move.kind === 'retire') basis.delete(move.member);
    else if (move.kind === 'coprime' || move.kind === 'chain') settle(move, move.kind);
    else if (move.kind === 'vanish' && move.origin.kind === 'pair') settle(move.origin, 'zero');
    else if (move.kind === 'join') {
      const { origin } = members[joined++];
      if (origin.kind === 'pair') settle(origin, 'new', move.member);
      if (origin.kind === 'member') basis.delete(origin.member);
      else for (const first of basis) settle({ first, second: move.member }, 'waiting');
      basis.add(move.member);
    }
  }
  return { joined, basis, pairs: [...pairs.values()] };
}

/** What a move is about: the polynomial that it divides, or the pair or the member that it drops. */
export function originAt({ members, moves }: BasisChapter, made: number): Origin | undefined {
  if (made === 0) return undefined;
  const move = moves[made - 1];
  if (move.kind === 'vanish') return move.origin;
  if (move.kind === 'join') return members[move.member].origin;
  if (move.kind === 'retire') return { kind: 'member', member: move.member };
  return { kind: 'pair', first: move.first, second: move.second };
}

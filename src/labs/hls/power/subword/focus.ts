/** What the smaller pictures are about: the user's choice, or else the move's. */
import { leastBy } from '../../../../engine/core/arrays';
import { Metric } from '../../../../engine/power/subword/patterns';
import type { SubwordData } from './data';
import type { Compared } from './Distance';
import { pieceSubject } from './names';
import type { SubwordState } from './state';

/** The operation that a subject is, or is a fragment of. Otherwise the first that is cut. */
export function focusOf(
  { wholes, draft }: SubwordData,
  { plan, fragments }: SubwordState,
  subject?: string,
): number | undefined {
  const whole = wholes.findIndex((each) => each.subject === subject);
  if (whole >= 0) return whole;
  const piece = [...plan.pieces, ...draft.pieces].find(({ id }) => pieceSubject(id) === subject);
  return piece?.operation ?? [...fragments.keys()].at(0);
}

/** The two patterns whose distance decides the move. For a whole operation, it and the nearest. */
export function comparedAt(
  data: SubwordData,
  state: SubwordState,
  subject?: string,
): [Compared, Compared] | undefined {
  const { families, draft, wholes, windows, moves } = data;
  const { current } = state;
  const ofPiece = (at: number): Compared => ({
    name: draft.pieces[at].id,
    pattern: draft.patterns[at],
    crossed: moves.some((move) => move.kind === 'bind' && move.piece === at && move.crossed),
  });
  if (current?.kind === 'bind' && current.follows !== undefined)
    return [ofPiece(current.follows), ofPiece(current.piece)];

  const operation = focusOf(data, state, subject) ?? 0;
  const found = families.slice(0, state.families);
  const isMeant = ({ name }: Compared): boolean => pieceSubject(name) === subject;
  const family =
    found.find((members) => members.some(isMeant)) ??
    found.findLast((members) => members.some((member) => member.operation === operation));
  if (family) {
    const [seed, ...others] = family;
    const own = others.find((member) => member.operation === operation && !isMeant(seed));
    return [seed, others.find(isMeant) ?? own ?? others[others.length - 1]];
  }
  const metric = new Metric(windows.map(({ weight }) => weight));
  const whole = wholes.at(operation);
  const nearest = leastBy(
    wholes.filter((each) => each !== whole && each.kind === whole?.kind && each.operands[0]),
    ({ pattern }) => metric.distance(pattern, wholes[operation].pattern),
  );
  if (!whole || !nearest) return undefined;
  return [
    { name: whole.id, pattern: whole.pattern },
    { name: `${nearest.id}, the nearest`, pattern: nearest.pattern },
  ];
}

import type { BasisMove, Origin } from '../../../../engine/algebra/groebner/buchberger';
import { monomialLcm } from '../../../../engine/algebra/monomial';
import { clipped, counted, listed } from '../../../../engine/core/words';
import type { Pseudocode, Telling } from '../../../lab';
import { say } from '../../../sentence';
import type { BasisChapter } from '../data';
import { memberName, orderText, prettyMonomial } from '../words';

const code: Pseudocode = {
  title: 'Buchberger’s algorithm',
  lines: [
    'for each generator, then each pair',
    '  s ← the generator, or the S-polynomial',
    '  r ← remainder of s by the basis',
    '  if r ≠ 0: add r, and pair it with each',
    '    skip pairs with coprime leads',
    '    skip pairs that a third one links',
    '    retire what LT(r) divides',
    'reduce each member by the others',
  ],
};

export function originText(origin: Origin, { generators }: BasisChapter): string {
  if (origin.kind === 'generator') return clipped(generators[origin.generator].name, 30);
  if (origin.kind === 'member') return memberName(origin.member);
  return `S(${memberName(origin.first)}, ${memberName(origin.second)})`;
}

function tellMove(chapter: BasisChapter, move: BasisMove): [sentence: string, lines: number[]] {
  const { members } = chapter;
  const { ring } = chapter.generators[0].polynomial;
  const leadOf = (member: number) => members[member].polynomial.terms[0].monomial;
  const lead = (member: number): string => prettyMonomial(leadOf(member), ring);
  if (move.kind === 'retire') {
    const reason = `${lead(move.by)} of ${memberName(move.by)} divides its leading monomial ${lead(move.member)}`;
    return [`${memberName(move.member)} leaves the basis: ${reason}.`, [6]];
  }
  if (move.kind === 'vanish') {
    const how = move.steps > 0 ? `divides to 0 in ${counted(move.steps, 'subtraction')}` : 'is 0';
    return [`${originText(move.origin, chapter)} ${how}, so it brings nothing new.`, [2]];
  }
  if (move.kind === 'join') {
    const { origin, divisors } = members[move.member];
    const [from, name] = [originText(origin, chapter), memberName(move.member)];
    const by = listed(divisors.map(memberName), 'and', 4);
    if (origin.kind === 'member')
      return [`The later terms of ${from} are divided by ${by}. ${name} takes its place.`, [7]];
    const what = by ? `Divided by ${by}, ${from} leaves a remainder, which` : from;
    return [`${what} joins the basis as ${name}, leading with ${lead(move.member)}.`, [2, 3]];
  }
  const { first, second } = move;
  const pair = `${memberName(first)} and ${memberName(second)}`;
  const lcm = prettyMonomial(monomialLcm(leadOf(first), leadOf(second)), ring);
  if (move.kind === 'select')
    return [
      `${pair} are next, as the pair of least sugar (degree ${move.sugar}). Both are multiplied to lead with ${lcm}, which cancels.`,
      [0, 1],
    ];
  if (move.kind === 'coprime')
    return [
      `Skip ${pair}: ${lead(first)} and ${lead(second)} share no variable, so the remainder would be 0.`,
      [4],
    ];
  return [
    `Skip ${pair}: ${lead(move.via)} of ${memberName(move.via)} divides their lcm ${lcm}, so its pairs with the two cover this one.`,
    [5],
  ];
}

export function tellBasis(chapter: BasisChapter, made: number): Telling {
  const { generators, moves } = chapter;
  if (made === 0) {
    const order = orderText(generators[0].polynomial.ring);
    const sentence = say`Buchberger’s algorithm starts from ${counted(generators.length, 'generator')}, ordered by ${order}.`;
    return { sentence, code, lines: [0] };
  }
  const [sentence, lines] = tellMove(chapter, moves[made - 1]);
  return { sentence: [sentence], code, lines };
}

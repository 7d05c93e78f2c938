/**
 * The game that all of this lab's exercises are: every item gets a place, which is a step, a unit,
 * a register or an offset. A move is `v3 in 2`, or `v3 out` to take the item off again.
 */
import { clipped } from '../../../engine/core/words';
import type { Mention, Sentence } from '../../lab';
import { itemNamed, spelling } from '../../practice/attempt';
import type { Advice, Game, Goal, Played } from '../../practice/game';
import { unposable } from '../../practice/unposable';
import { say } from '../../sentence';

/** The place of each item that has one so far. */
export type Places = readonly (number | undefined)[];

export interface Completion {
  /** A place for every item, or none. */
  readonly places?: readonly number[];
  /** Without places: whether it is certain that there are none. */
  readonly proved?: boolean;
}

export interface Rules extends Pick<Goal, 'measure' | 'bound'> {
  readonly items: readonly Mention[];
  /** What an item, a place and an answer are called, and the word between item and place. */
  readonly words: Readonly<Record<'item' | 'place' | 'answer' | 'preposition', string>>;
  readonly pins: Places;
  /** The best answer known. */
  readonly best: readonly number[];
  /** The place that a word of a move stands for, or why it stands for none. */
  read(item: number, word: string): number | string;
  write(item: number, place: number): string;
  /** The place as a sentence has it. */
  mention(item: number, place: number): Mention | string;
  /** The checker, on the items that have a place. */
  faultOf(places: Places): string | undefined;
  /** The checker, on a whole answer. */
  verify(places: readonly number[]): string | undefined;
  valueOf(places: Places): number;
  /** "3 registers". */
  amount(value: number): string;
  /** The best answer that keeps the given places. */
  complete(places: Places): Completion | Promise<Completion>;
  /** Of the items without a place, a hint takes the one that ranks lowest. */
  rank(item: number, places: Places, answer: readonly number[]): number;
  /** An answer that is as good, and whose moves the board offers when they come in `order`. */
  tidy?(answer: readonly number[], places: Places, order: readonly number[]): readonly number[];
  /** What a hint can add about the item's choices. */
  reason?(item: number, places: Places): Sentence;
}

const MOVE = /^(\S+) (?:(?:in|on|at) (?:step |bit )?(\S+)|out|off)$/;

const namesOf = ({ items }: Rules): string[] => items.map(({ text }) => text);

function spell(rules: Rules, item: number, place: number | undefined): string {
  const words =
    place === undefined ? 'out' : `${rules.words.preposition} ${rules.write(item, place)}`;
  return `${spelling(namesOf(rules), item)} ${words}`;
}

function where(rules: Rules, item: number, place: number): Sentence {
  return say`${rules.words.preposition} ${rules.mention(item, place)}`;
}

function play(rules: Rules, places: Places, text: string): Played<Places> {
  const { items, words, pins } = rules;
  const [, name, word] = MOVE.exec(text) ?? [];
  if (name === undefined) {
    const first = rules.read(0, '1');
    const example = spell(rules, 0, typeof first === 'number' ? first : 0);
    return { sentence: say`“${clipped(text, 30)}” is no move. A move is like “${example}”.` };
  }
  const item = itemNamed(namesOf(rules), name);
  if (item === undefined) return { sentence: say`there is no ${words.item} ${clipped(name, 20)}.` };
  const [who, pin] = [items[item], pins[item]];
  const refuse = (reason: Sentence | string): Played<Places> => ({
    sentence: say`${reason}.`,
    subject: who.subject,
  });
  const place = word === undefined ? undefined : rules.read(item, word);
  if (typeof place === 'string') return refuse(place);
  if (pin !== undefined) return refuse(say`${who} is pinned to ${rules.mention(item, pin)}`);
  if (place === places[item])
    return refuse(
      place === undefined
        ? say`${who} has no ${words.place} yet`
        : say`${who} is ${where(rules, item, place)} already`,
    );
  const state = places.with(item, place);
  const fault = rules.faultOf(state);
  if (fault) return refuse(fault);
  return {
    state,
    subject: who.subject,
    spelled: spell(rules, item, place),
    sentence:
      place === undefined
        ? say`${who} has no ${words.place} again.`
        : say`${who} goes ${where(rules, item, place)}.`,
  };
}

async function advise(rules: Rules, places: Places): Promise<Advice> {
  const { items, words, best } = rules;
  const open = places.flatMap((place, item) => (place === undefined ? item : []));
  const isOnCourse = places.every((place = -1, item) => place < 0 || place === best[item]);
  const { places: answer, proved }: Completion = isOnCourse
    ? { places: best }
    : open.length === 0
      ? { places: places.map(Number) }
      : await rules.complete(places);
  if (!answer) {
    const how = proved ? 'keeps' : 'was found that keeps';
    const why = say`no ${words.answer} ${how} your moves within the limits. Undo a move, or change one.`;
    return { moves: [], why };
  }
  const [reached, least] = [rules.valueOf(answer), rules.valueOf(best)];
  const outlook =
    reached > least ? ` To reach ${rules.amount(least)}, change an earlier move.` : '';
  if (open.length === 0)
    return { moves: [], why: say`every ${words.item} has its ${words.place}.${outlook}` };
  const order = open.toSorted(
    (a, b) => rules.rank(a, places, answer) - rules.rank(b, places, answer),
  );
  const [next] = order;
  const advised = rules.tidy?.(answer, places, order) ?? answer;
  const reason = rules.reason?.(next, places) ?? [];
  return {
    moves: order.map((item) => spell(rules, item, advised[item])),
    subject: items[next].subject,
    why: say`put ${items[next]} ${where(rules, next, advised[next])}.${reason} From there the rest can be done with ${rules.amount(reached)}.${outlook}`,
  };
}

export function placingGame<Board>(
  rules: Rules,
  posed: Pick<Game<Board>, 'task' | 'summary' | 'marks' | 'problem' | 'board'>,
): Game<Board, Places> {
  const { items, words, pins, measure, best, bound } = rules;
  const countOpen = (places: Places): number => places.filter((each) => each === undefined).length;
  if (countOpen(pins) === 0)
    throw unposable(`The pins of this design give every ${words.item} its ${words.place}.`);
  return {
    ...posed,
    goal: { measure, best: rules.valueOf(best), bound },
    start: pins,
    length: countOpen(pins),
    play: (places, move) => play(rules, places, move),
    advise: (places) => advise(rules, places),
    standing: (places) => ({
      complete: countOpen(places) === 0,
      progress: `${items.length - countOpen(places)} of ${items.length} placed`,
      value: rules.valueOf(places),
    }),
    verify: (places) => {
      const fault = rules.verify(places.map(Number));
      return [{ name: `The ${words.answer} is legal`, passed: !fault, detail: fault }];
    },
  };
}

/** The whole number that a word is, if it lies in the range. */
export function numberIn(word: string, least: number, most: number): number | undefined {
  const number = /^\d+$/.test(word) ? Number(word) : NaN;
  return number >= least && number <= most ? number : undefined;
}

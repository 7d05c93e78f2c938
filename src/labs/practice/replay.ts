/** Plays an attempt from its start. Every exercise knows `undo`, `hint` and `finish`. */
import { counted } from '../../engine/core/words';
import type { Sentence } from '../lab';
import { say } from '../sentence';
import type { Game } from './game';

const OPENING = 'Make your first move. An illegal one is explained here, and costs nothing.';

/** The legal moves that stand, as a stack. */
interface Line {
  readonly state: unknown;
  /** The student's moves that hints did not spell out, and those that we made or gave away. */
  readonly own: number;
  readonly helped: number;
  readonly before?: Line;
}

export interface Turn {
  readonly kind: 'start' | 'move' | 'refused' | 'undo' | 'hint' | 'finish';
  /** As the attempt has it. */
  readonly text: string;
  readonly sentence: Sentence;
  readonly subject?: string;
  readonly line: Line;
  /** The moves that hints and finishing have shown so far. Undoing does not hide them again. */
  readonly shown: ReadonlySet<string>;
}

export function firstTurn({ start }: Game): Turn {
  const line = { state: start, own: 0, helped: 0 };
  return { kind: 'start', text: '', sentence: [OPENING], line, shown: new Set() };
}

async function finish(game: Game, last: Turn, text: string): Promise<Turn> {
  const { line } = last;
  const { moves, why } = await game.advise(line.state);
  if (moves.length === 0) return { ...last, kind: 'hint', text, sentence: why, subject: undefined };
  let { state } = line;
  for (const move of moves) {
    state = game.play(state, move).state;
    if (state === undefined) throw new Error(`the advised move "${move}" is illegal`);
  }
  return {
    kind: 'finish',
    text,
    sentence: say`Synthscope finished from here in ${counted(moves.length, 'move')}.`,
    line: { state, own: line.own, helped: line.helped + moves.length, before: line },
    shown: new Set([...last.shown, ...moves]),
  };
}

export async function nextTurn(game: Game, last: Turn, text: string): Promise<Turn> {
  const { line, shown } = last;
  const word = text.toLowerCase();
  if (word === 'finish') return finish(game, last, text);
  if (word === 'undo') {
    const sentence = [line.before ? 'The last move is taken back.' : 'There is nothing to undo.'];
    return { kind: 'undo', text, sentence, line: line.before ?? line, shown };
  }
  if (word === 'hint') {
    const { moves, why, subject } = await game.advise(line.state);
    const given = new Set([...shown, ...moves.slice(0, 1)]);
    return { kind: 'hint', text, sentence: say`Hint: ${why}`, subject, line, shown: given };
  }
  const { state, sentence, subject, spelled = text } = game.play(line.state, text);
  if (state === undefined)
    return { kind: 'refused', text, sentence: say`Not allowed: ${sentence}`, subject, line, shown };
  const isHelped = Number(shown.has(spelled));
  const after = {
    state,
    own: line.own + 1 - isHelped,
    helped: line.helped + isHelped,
    before: line,
  };
  return { kind: 'move', text, sentence, subject, line: after, shown };
}

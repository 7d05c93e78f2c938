/**
 * Reads a value change dump (IEEE 1364, clause 18) piece by piece, and keeps nothing of it but the
 * declarations. It also takes the digits of VHDL's std_logic, which GHDL writes.
 */
import { InputError } from '../core/diagnostics';
import { clipped } from '../core/words';

export interface VcdVariable {
  readonly scopes: readonly string[];
  /** With any index or range, as in `data[7:0]`. */
  readonly reference: string;
  readonly size: number;
  readonly code: string;
}

export interface VcdListener {
  /** The variables whose changes it wants to hear of. */
  readonly codes: readonly string[];
  /** `watched` is a position in `codes`. The digits are `0`, `1` and `x`, as many as the size. */
  change(watched: number, digits: string): void;
  /** All changes of a time stamp have been told. */
  settle(time: string): void;
}

const LONGEST_WORD = 2 ** 20;
const MOST_VARIABLES = 1_000_000;
const MOST_DECLARATION_WORDS = 64;
const WITHOUT_BITS = /^(?:real|realtime|shortreal|real_parameter|string|event)$/;
const SCALAR = new Set('01xXzZuUwWhHlL-');
const UNWATCHED = -1;

export function looksLikeVcd(head: string): boolean {
  return /^\s*\$(?:date|version|timescale|comment|scope|var|attrbegin)\s/m.test(head);
}

export class VcdReader {
  /** Set at the end if the file stops in the middle of a change. */
  isCut = false;
  private readonly listen: (variables: readonly VcdVariable[]) => VcdListener;
  private listener?: VcdListener;
  private readonly variables: VcdVariable[] = [];
  private readonly sizes = new Map<string, number>();
  private readonly watched = new Map<string, number>();
  private scopes: readonly string[] = [];
  /** The keyword whose `$end` has not come yet, and the words since. */
  private section?: string[];
  /** A vector's value, which waits for its code. */
  private value?: string;
  private time = '0';
  private rest = '';
  private line = 1;

  /** `listen` is called when the declarations end. */
  constructor(listen: VcdReader['listen']) {
    this.listen = listen;
  }

  push(piece: string): void {
    const text = this.rest + piece;
    let from = 0;
    for (let at = this.rest.length; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 32) continue;
      if (at > from) this.take(text.slice(from, at));
      if (code === 10) this.line++;
      from = at + 1;
    }
    this.rest = text.slice(from);
    if (this.rest.length > LONGEST_WORD) this.fail('This word is far too long for a VCD file.');
  }

  end(): void {
    try {
      this.push(' ');
    } catch (error) {
      // A simulation that was stopped leaves half a word behind.
      if (!(error instanceof InputError) || !this.listener) throw error;
      this.isCut = true;
    }
    this.isCut ||= this.value !== undefined;
    if (!this.listener) this.fail('The file ends before $enddefinitions, so it has no values.');
    this.listener.settle(this.time);
  }

  private fail(message: string): never {
    throw Object.assign(new InputError(message), { line: this.line });
  }

  private take(word: string): void {
    const { section, listener, value } = this;
    if (value !== undefined) {
      this.value = undefined;
      this.change(word, value);
    } else if (section) {
      if (word === '$end') this.close(section);
      else if (section.length < MOST_DECLARATION_WORDS) section.push(word);
    } else if (word[0] === '$') {
      if (word !== '$end' && !word.startsWith('$dump')) this.section = [word];
    } else if (listener) {
      this.takeInBody(word, listener);
    }
  }

  private takeInBody(word: string, listener: VcdListener): void {
    const [first] = word;
    if (first === '#') this.advance(word.slice(1), listener);
    else if (SCALAR.has(first)) this.change(word.slice(1), `b${first}`);
    else if ('bBrRsS'.includes(first)) this.value = word;
    else this.fail(`"${clipped(word, 30)}" is no time stamp and no value change.`);
  }

  private advance(time: string, listener: VcdListener): void {
    const now = Number(time);
    if (time === '' || !(now >= 0)) this.fail(`"#${clipped(time, 30)}" is no time stamp.`);
    if (now < Number(this.time)) this.fail(`Time goes back here, from ${this.time} to ${time}.`);
    if (time !== this.time) listener.settle(this.time);
    this.time = time;
  }

  private change(code: string, value: string): void {
    const watched = this.watched.get(code);
    if (watched === UNWATCHED) return;
    if (watched === undefined) this.fail(`No variable has the code "${clipped(code, 30)}".`);
    this.listener?.change(watched, this.digitsOf(value, this.sizes.get(code) ?? 0));
  }

  private digitsOf(value: string, size: number): string {
    let digits = value.slice(1);
    if (!/^b[01]+$/i.test(value)) {
      if (!/^b[-01xzuwhl]+$/i.test(value)) this.fail(`"${clipped(value, 30)}" is no binary value.`);
      digits = digits.replace(/h/gi, '1').replace(/l/gi, '0').replace(/[^01]/g, 'x');
    }
    if (digits.length > size) this.fail(`"${clipped(value, 30)}" has more than its ${size} bits.`);
    return digits.padStart(size, digits[0] === 'x' ? 'x' : '0');
  }

  private close([keyword, ...words]: readonly string[]): void {
    this.section = undefined;
    if (this.listener) return;
    if (keyword === '$scope') this.scopes = [...this.scopes, words.slice(1).join(' ')];
    else if (keyword === '$upscope') this.scopes = this.scopes.slice(0, -1);
    else if (keyword === '$var') this.declare(words);
    else if (keyword === '$enddefinitions') {
      this.listener = this.listen(this.variables);
      this.listener.codes.forEach((code, at) => this.watched.set(code, at));
    }
    if (this.scopes.length > MOST_DECLARATION_WORDS * 4) this.fail('The scopes nest too deep.');
  }

  private declare([type, bits, code, ...reference]: readonly string[]): void {
    const size = Number(bits);
    if (reference.length === 0 || !Number.isInteger(size) || size > LONGEST_WORD)
      this.fail('A variable is declared as in: $var wire 8 ! data [7:0] $end');
    if (this.variables.length >= MOST_VARIABLES)
      this.fail('The trace has over a million variables. Dump only the scope that matters.');
    this.watched.set(code, UNWATCHED);
    if (WITHOUT_BITS.test(type) || size < 1) return;
    this.sizes.set(code, size);
    this.variables.push({ scopes: this.scopes, reference: reference.join(''), size, code });
  }
}

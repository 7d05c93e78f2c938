import { type Diagnostic, InputError, spanning } from '../../core/diagnostics';
import { type Dialect, type Token, tokenize } from './lexer';

const MOST_TOKENS = 1_000_000;
const MOST_MACRO_TOKENS = 1000;
const MOST_MACRO_DEPTH = 100;
const OUR_PRAGMAS = new Set(['output', 'step', 'unit']);

/** What `stdbool.h`, `stdint.h` and `limits.h` would define. */
function standardMacros(): Map<string, readonly Token[]> {
  const bodies = new Map(Object.entries({ true: '1', false: '0' }));
  const sizes = { INT8: 8, INT16: 16, INT32: 32, INT64: 64, SHRT: 16, INT: 32, LONG: 64 };
  for (const [name, bits] of Object.entries(sizes)) {
    const most = (1n << BigInt(bits - 1)) - 1n;
    bodies.set(`${name}_MAX`, `${most}`);
    bodies.set(`${name}_MIN`, `(-${most} - 1)`);
    bodies.set(`U${name}_MAX`, `${2n * most + 1n}${bits >= 32 ? 'u' : ''}`);
  }
  return new Map([...bodies].map(([name, body]) => [name, [...tokenize(body)]]));
}

const STANDARD_MACROS = standardMacros();

function expand(use: Token, macros: ReadonlyMap<string, readonly Token[]>): Token[] {
  const out: Token[] = [];
  let visited = 0;
  const visit = (token: Token, open: readonly string[]): void => {
    if (++visited > MOST_MACRO_TOKENS || open.length > MOST_MACRO_DEPTH) {
      throw new InputError(
        `${use.text} expands to more than ${MOST_MACRO_TOKENS} tokens, or through more than ` +
          `${MOST_MACRO_DEPTH} macros. Define it as a plain number.`,
        use,
      );
    }
    const body = token.kind === 'name' && !open.includes(token.text) && macros.get(token.text);
    if (body) for (const inner of body) visit(inner, [...open, token.text]);
    else out.push({ ...token, from: use.from, to: use.to, expanded: true });
  };
  visit(use, []);
  return out;
}

/** Runs the directives and expands the macros. Our own pragmas stay, each as one token. */
export function preprocess(text: string, warnings: Diagnostic[], dialect?: Dialect): Token[] {
  const macros = new Map(STANDARD_MACROS);
  const expanded = (token: Token): Token[] =>
    token.kind === 'name' && macros.has(token.text) ? expand(token, macros) : [token];
  const out: Token[] = [];

  const run = (line: readonly Token[]): void => {
    if (line.length === 1) return;
    const [hash, command, name, ...rest] = line;
    const span = spanning(hash, line[line.length - 1]);
    if (command.text === 'pragma' && OUR_PRAGMAS.has(name?.text)) {
      out.push({ kind: 'pragma', text: name.text, words: rest.flatMap(expanded), ...span });
    } else if (command.text === 'pragma') {
      const message = 'This pragma is ignored. The known ones are output, step and unit.';
      warnings.push({ severity: 'warning', message, span });
    } else if (command.text !== 'define' && command.text !== 'undef') {
      throw new InputError(
        `#${command.text} is not supported. Keep only the lines you need.`,
        span,
      );
    } else if (name?.kind !== 'name') {
      throw new InputError(`#${command.text} needs a name, as in #define TAPS 8.`, span);
    } else if (command.text === 'undef') {
      macros.delete(name.text);
    } else if (rest[0]?.text === '(' && rest[0].from === name.to) {
      throw new InputError('Macros with parameters are not supported. Write a function.', span);
    } else {
      macros.set(name.text, rest);
    }
  };

  let directive: Token[] | undefined;
  for (const token of tokenize(text, dialect)) {
    if (token.kind === 'directive') {
      directive = [token];
    } else if (!directive) {
      out.push(...expanded(token));
    } else if (token.kind === 'newline') {
      run(directive);
      directive = undefined;
    } else {
      directive.push(token);
    }
    if (out.length + (directive?.length ?? 0) > MOST_TOKENS) {
      throw new InputError('The source has more than a million tokens. Split the design.', token);
    }
  }
  const end = out.at(-1)?.to ?? 0;
  out.push({ kind: 'end', text: 'the end of the file', from: end, to: end });
  return out;
}

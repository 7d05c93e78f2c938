/** A plain reading of a whole VCD file, to judge the streaming reader and the counts of toggles. */

export interface PlainVariable {
  /** With its scopes, and with any index or range that the file gives. */
  readonly path: string;
  readonly size: number;
  readonly code: string;
}

/** Each code's digits as the file has them, without the extension to its size. */
export type PlainState = ReadonlyMap<string, string>;

export interface PlainVcd {
  readonly variables: readonly PlainVariable[];
  /** At the end of each time stamp. */
  readonly states: readonly PlainState[];
}

export function readPlainVcd(text: string): PlainVcd {
  const [header, body] = text.split(/\$enddefinitions\s+\$end/);
  const scopes: string[] = [];
  const variables: PlainVariable[] = [];
  for (const [, keyword, rest] of header.matchAll(/\$(scope|upscope|var)\s(.*?)\$end/gs)) {
    const words = rest.trim().split(/\s+/);
    if (keyword === 'scope') scopes.push(words[1]);
    else if (keyword === 'upscope') scopes.pop();
    else {
      const path = [...scopes, words.slice(3).join('')].join('.');
      variables.push({ path, size: Number(words[1]), code: words[2] });
    }
  }
  const state = new Map<string, string>();
  const states: PlainState[] = [];
  for (const line of body.split('\n').map((each) => each.trim())) {
    if (line.startsWith('#')) states.push(new Map(state));
    else if (/^b/i.test(line)) state.set(line.split(' ')[1], line.split(' ')[0].slice(1));
    else if (/^[01xzu]/i.test(line)) state.set(line.slice(1), line[0]);
  }
  return { variables, states: [...states, state] };
}

/** All the digits of a variable, with `x` for any that is not 0 or 1. */
export function digitsIn(state: PlainState, { code, size }: PlainVariable): string {
  const digits = (state.get(code) ?? 'x').replace(/[^01]/g, 'x');
  return digits.padStart(size, digits[0] === 'x' ? 'x' : '0');
}

/** The states just before each rising edge of a clock. */
export function statesAtEdges({ states }: PlainVcd, { code }: PlainVariable): PlainState[] {
  return states.filter((state, at) => state.get(code) === '0' && states[at + 1]?.get(code) === '1');
}

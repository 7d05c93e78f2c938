/**
 * Designs are text, so binary AIGER becomes ASCII AIGER as it is opened. This only respells what is
 * there: the reader finds the faults, such as gates that the header promises and the file lacks.
 */
import { InputError } from '../../core/diagnostics';

function headerOf(bytes: Uint8Array): RegExpExecArray | null {
  return /^aig((?: +\d+)+)\s*?\n/.exec(new TextDecoder().decode(bytes.subarray(0, 200)));
}

/** Undefined unless the bytes are binary AIGER. `most` limits the text's length. */
export function asciiAiger(bytes: Uint8Array, most: number): string | undefined {
  const decode = (from: number, to?: number): string =>
    new TextDecoder().decode(bytes.subarray(from, to));
  const header = headerOf(bytes);
  if (!header) return undefined;
  const [, inputs, latches, outputs, ands, bad = 0, constraints = 0] = header[1]
    .trim()
    .split(/ +/)
    .map(Number);
  let text = `aag${header[1]}\n`;
  let at = header[0].length;
  let literal = 0;
  const add = (line: string): void => {
    if ((text += `${line}\n`).length > most)
      throw new InputError(
        `As ASCII AIGER this file passes the limit of ${most / 2 ** 20} MB. Open a part of the design.`,
      );
  };
  while (literal < 2 * inputs) add(`${(literal += 2)}`);
  for (let line = 0; line < latches + outputs + bad + constraints; line++) {
    const end = bytes.indexOf(10, at);
    if (end < 0) return text;
    add((line < latches ? `${(literal += 2)} ` : '') + decode(at, end));
    at = end + 1;
  }
  /** Seven bits a byte, the lowest first. */
  const delta = (): number => {
    let value = 0;
    for (let weight = 1; ; weight *= 128) {
      const byte = bytes[at++];
      value += (byte & 127) * weight;
      if (!(byte > 127)) return value;
    }
  };
  for (let gate = 0; gate < ands; gate++) {
    const left = (literal += 2) - delta();
    const right = left - delta();
    if (at > bytes.length) return text;
    add(`${literal} ${left} ${right}`);
  }
  // The comments are left out: ABC keeps binary data there.
  const rest = decode(at);
  const symbols = rest.slice(0, rest.search(/^(?![ilobc]\d+ .*\r?\n)/m));
  if (/^[^c]/.test(rest.slice(symbols.length).trim())) {
    throw new InputError(
      `This binary AIGER file is cut short or damaged after its gates, at byte ${at + symbols.length}.`,
    );
  }
  return text + symbols;
}

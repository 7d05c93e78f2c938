/** Writes a form without calls as a C function, in integers or in fixed point. */
import { abs, floorOf, type Fraction, fraction, plus, times } from '../../algebra/fraction';
import { KEYWORDS } from '../../behavior/c/cursor';
import { InputError } from '../../core/diagnostics';
import { inAscii, Names } from '../../formats/names';
import { type DagNode, dagOf } from '../dag';
import { numberText } from '../decimal';
import type { Form } from '../expression';

export const MOST_WORD_BITS = 64;
/** A product of two words must fit the widest type. */
export const MOST_FIXED_POINT_BITS = 32;

export interface WordFormat {
  readonly bits: number;
  readonly signed: boolean;
  /** With 0, all arithmetic is exact modulo 2^bits. */
  readonly fractionBits: number;
  /** The inputs that are narrower unsigned integers. */
  readonly widths: ReadonlyMap<string, number>;
}

/** A C expression, with how tightly its outermost operator binds. */
interface Code {
  readonly text: string;
  readonly binds: 'sum' | 'product' | 'atom';
}

const atom = (text: string): Code => ({ text, binds: 'atom' });

function literal(value: bigint, bits: number): Code {
  const wrapped = BigInt.asIntN(bits, value);
  // C has no literal for the least 64-bit number.
  if (wrapped === -(2n ** 63n)) return atom(`${-wrapped}ull`);
  return atom(wrapped < 0n ? `(${wrapped})` : String(wrapped));
}

function scaled(value: Fraction, { bits, fractionBits }: WordFormat): bigint {
  const nearest = floorOf(
    plus(times(value, fraction(1n << BigInt(fractionBits))), fraction(1n, 2n)),
  );
  if (fractionBits === 0 ? value.denominator === 1n : abs(nearest) < 1n << BigInt(bits - 1))
    return nearest;
  throw new InputError(
    fractionBits === 0
      ? `The constant ${numberText(value)} needs fraction bits.`
      : `The constant ${numberText(value)} does not fit ${bits} bits with ${fractionBits} for the fraction.`,
  );
}

function checkFormat({ bits, fractionBits }: WordFormat): void {
  const most = fractionBits > 0 ? MOST_FIXED_POINT_BITS : MOST_WORD_BITS;
  if (bits > most)
    throw new InputError(
      `${fractionBits > 0 ? 'Fixed-point words' : 'Words'} have at most ${most} bits.`,
    );
  if (fractionBits >= bits) throw new InputError('The word needs more bits than its fraction.');
}

function headOf({ bits, fractionBits }: WordFormat): string {
  if (fractionBits === 0) return `// Arithmetic is modulo 2^${bits}.`;
  const reach = 2 ** (bits - 1 - fractionBits);
  return `// Fixed point: a word holds its value times 2^${fractionBits}. Products are rounded down.\n// Every value, inner ones too, must stay within ±${reach}.`;
}

/** `remarks` has a comment for some of the lines, by name. */
export function writeC(
  form: Form,
  format: WordFormat,
  remarks: ReadonlyMap<string, string>,
): string {
  checkFormat(format);
  const { bits, fractionBits } = format;
  const word = `${format.signed ? '' : 'u'}int${bits}_t`;
  const scope = new Names([...KEYWORDS, 'poly', 'true', 'false', 'default', 'asm', 'typeof']);
  const claim = (name: string): string => scope.claim(inAscii(name).replace(/_t$/, '_t_'));
  const { nodes, lines } = dagOf(form);
  const parameters: string[] = [];
  const known = new Map<number, Code>();
  for (const [at, node] of nodes.entries()) {
    if (node.kind !== 'input') continue;
    const name = claim(node.name);
    const width = fractionBits === 0 ? (format.widths.get(node.name) ?? bits) : bits;
    parameters.push(`${width < bits ? `uint${width}_t` : word} ${name}`);
    known.set(at, atom(width < bits && bits > 32 ? `(${word})${name}` : name));
  }

  const enclosed = ({ text, binds }: Code, loose: readonly Code['binds'][]): string =>
    loose.includes(binds) ? `(${text})` : text;
  const isWhole = (node: DagNode): boolean =>
    node.kind === 'constant' && node.value.denominator === 1n;
  const codeOf = (at: number, isFactor = false): Code => {
    const node = nodes[at];
    if (node.kind === 'constant')
      return literal(
        isFactor && isWhole(node) ? node.value.numerator : scaled(node.value, format),
        bits,
      );
    const code = known.get(at);
    if (node.kind === 'input') return code ?? atom(node.name);
    if (code) return code;
    const [a, b] = node.operands;
    if (node.operator !== 'multiply') {
      const sign = node.operator === 'add' ? '+' : '-';
      return { text: `${codeOf(a).text} ${sign} ${enclosed(codeOf(b), ['sum'])}`, binds: 'sum' };
    }
    // A whole factor needs no scale, and so no shift.
    const whole = node.operands.findIndex((operand) => isWhole(nodes[operand]));
    const left = enclosed(codeOf(a, whole === 0), ['sum']);
    const right = enclosed(codeOf(b, whole === 1), ['sum', 'product']);
    if (fractionBits === 0 || whole >= 0) return { text: `${left} * ${right}`, binds: 'product' };
    const wide = bits > 16 ? 'int64_t' : 'int32_t';
    return atom(`(${word})((${wide})${left} * ${right} >> ${fractionBits})`);
  };

  const read = new Set(nodes.flatMap(({ operands }) => operands));
  const ports = new Map(
    lines.flatMap(({ name, isOutput }) => (isOutput ? [[name, claim(name)]] : [])),
  );
  const body = lines.flatMap(({ name, node }) => {
    const port = ports.get(name);
    const remark = remarks.has(name) ? ` // ${remarks.get(name)}` : '';
    const { text } = codeOf(node);
    if (port && (!read.has(node) || known.has(node))) return `*${port} = ${text};${remark}`;
    const local = claim(name);
    known.set(node, atom(local));
    return [`${word} ${local} = ${text};${remark}`, ...(port ? [`*${port} = ${local};`] : [])];
  });
  for (const port of ports.values()) parameters.push(`${word} *${port}`);
  return [
    '#include <stdint.h>\n',
    headOf(format),
    `void poly(${parameters.join(', ')}) {`,
    ...body.map((statement) => `  ${statement}`),
    '}\n',
  ].join('\n');
}

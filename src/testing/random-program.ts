import type { IntType } from '../engine/behavior/types';
import { indices } from '../engine/core/arrays';
import { Random } from '../engine/core/random';

/** One piece of C in two spellings: ours, and one that means the same to a C compiler. */
interface Both {
  readonly ours: string;
  readonly gcc: string;
}

interface Kind extends IntType {
  readonly name: string;
  /** A width that C has no name for. The compiler gets a bit-field in its place. */
  readonly odd?: boolean;
}

interface Variable {
  readonly name: string;
  readonly kind: Kind;
  readonly length?: number;
  readonly fixed?: boolean;
}

export interface RandomProgram extends Both {
  readonly inputs: readonly Kind[];
  /** The pointer parameters, and last the return value. */
  readonly outputs: readonly Kind[];
}

const sized = (bits: number, signed: boolean, odd?: boolean): Kind => ({
  name: `${signed ? '' : 'u'}int${bits}_t`,
  bits,
  signed,
  odd,
});
const PLAIN: readonly Kind[] = [
  ...[8, 16, 32, 64].flatMap((bits) => [sized(bits, true), sized(bits, false)]),
  { name: 'bool', bits: 1, signed: false },
  { name: 'int', bits: 32, signed: true },
  { name: 'unsigned short', bits: 16, signed: false },
  { name: 'long long', bits: 64, signed: true },
];
const ODD = [1, 3, 5, 7, 11, 13, 19, 27].flatMap((bits) => [
  sized(bits, true, true),
  sized(bits, false, true),
]);
const CONSTANTS =
  '0 1 2 3 5 7 15 100 255 -1 -128 0x7fff 0xffffffff 40000u 3000000000 077 1LL'.split(' ');
const INFIX = '+ + - - * * & | ^ < <= > >= == != && ||'.split(' ');

/** Gives the cases that C leaves open the results that we document. */
export const GCC_PRELUDE = `#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#define DIV(x, y) ({ __auto_type a_ = (x) + 0; __auto_type b_ = (y) + 0; typeof(a_ + b_) n_ = a_, d_ = b_; \\
  (typeof(n_))(d_ == 0 ? -1 : d_ < 0 && d_ == -1 ? -n_ : n_ / d_); })
#define REM(x, y) ({ __auto_type a_ = (x) + 0; __auto_type b_ = (y) + 0; typeof(a_ + b_) n_ = a_, d_ = b_; \\
  (typeof(n_))(d_ == 0 ? n_ : d_ < 0 && d_ == -1 ? 0 : n_ % d_); })
#define SHL(x, y) ({ __auto_type a_ = (x) + 0; __auto_type b_ = (y) + 0; \\
  (typeof(a_))(b_ < 0 || b_ >= 8 * sizeof a_ ? 0 : (uint64_t)a_ << b_); })
#define SHR(x, y) ({ __auto_type a_ = (x) + 0; __auto_type b_ = (y) + 0; \\
  (typeof(a_))(b_ < 0 || b_ >= 8 * sizeof a_ ? (a_ < 0 ? -1 : 0) : a_ >> b_); })
`;

function both(parts: TemplateStringsArray, ...holes: readonly (Both | string | number)[]): Both {
  const spell = (side: keyof Both): string =>
    parts
      .map(
        (part, at) => part + (typeof holes[at] === 'object' ? holes[at][side] : (holes[at] ?? '')),
      )
      .join('');
  return { ours: spell('ours'), gcc: spell('gcc') };
}

function joined(pieces: readonly Both[], separator: string): Both {
  return {
    ours: pieces.map(({ ours }) => ours).join(separator),
    gcc: pieces.map(({ gcc }) => gcc).join(separator),
  };
}

class Writer {
  scope: Variable[] = [];
  helpers: { name: string; arity: number }[] = [];
  private names = 0;
  private loops = 0;
  private readonly random: Random;
  private readonly control: boolean;

  constructor(random: Random, control: boolean) {
    this.random = random;
    this.control = control;
  }

  declare(prefix = ''): Both {
    const { random } = this;
    const name = `n${this.names++}`;
    const length = this.control && random.chance(0.2) ? random.pick([2, 4]) : undefined;
    const kind = random.pick(!length && random.chance(0.35) ? ODD : PLAIN);
    const first = (): Both =>
      prefix ? both`${random.pick(CONSTANTS)}` : this.expression(length ? 1 : 2);
    const value = length ? both`{${joined(indices(length).map(first), ', ')}}` : first();
    this.scope.push({ name, kind, length });
    const plain = both`${prefix}${kind.name} ${name}${length ? `[${length}]` : ''} = ${value};`;
    const field = `${prefix}struct { ${kind.signed ? 'signed' : 'unsigned'} v : ${kind.bits}; } ${name} = {${value.gcc}};`;
    return kind.odd ? { ...plain, gcc: field } : plain;
  }

  expression(depth: number): Both {
    const { random } = this;
    if (depth === 0 || random.chance(0.1))
      return random.chance(0.2)
        ? both`(${random.pick(CONSTANTS)})`
        : this.place(random.pick(this.scope));
    const inner = (): Both => this.expression(depth - 1);
    const roll = random.below(20);
    if (roll < 11) return both`(${inner()} ${random.pick(INFIX)} ${inner()})`;
    if (roll < 15) {
      const [sign, macro] = random.pick([
        ['/', 'DIV'],
        ['%', 'REM'],
        ['<<', 'SHL'],
        ['>>', 'SHR'],
        ['>>', 'SHR'],
      ]);
      const [a, b] = [
        inner(),
        random.pick([inner, () => both`${random.below(12)}`, () => both`(${inner()} & 7)`])(),
      ];
      return { ours: `(${a.ours} ${sign} ${b.ours})`, gcc: `${macro}(${a.gcc}, ${b.gcc})` };
    }
    if (roll < 16) return both`(${random.pick(['-', '~', '!'])}${inner()})`;
    if (roll < 17) return both`((${random.pick(PLAIN).name})${inner()})`;
    if (roll < 19 || this.helpers.length === 0) return both`(${inner()} ? ${inner()} : ${inner()})`;
    const { name, arity } = random.pick(this.helpers);
    return both`${name}(${joined(indices(arity).map(inner), ', ')})`;
  }

  statements(count: number, depth: number): Both {
    return joined(
      indices(count).map(() => this.statement(depth)),
      '\n',
    );
  }

  private place({ name, kind, length }: Variable): Both {
    if (!length) return kind.odd ? { ours: name, gcc: `${name}.v` } : both`${name}`;
    const scalar = this.random.pick(this.scope.filter((each) => !each.length));
    return this.random.chance(0.5)
      ? both`${name}[${this.random.below(length)}]`
      : both`${name}[${this.place(scalar)} & ${length - 1}]`;
  }

  private block(depth: number, counter?: Variable): Both {
    const outer = this.scope;
    this.scope = counter ? [...outer, counter] : [...outer];
    this.loops += counter ? 1 : 0;
    const body = this.statements(1 + this.random.below(3), depth - 1);
    this.loops -= counter ? 1 : 0;
    this.scope = outer;
    return both`{\n${body}\n}`;
  }

  private loop(depth: number): Both {
    const { random } = this;
    const name = `i${this.names++}`;
    const count = random.chance(0.5)
      ? both`${1 + random.below(3)}`
      : both`(${this.expression(1)} & 3)`;
    const body = this.block(depth, { name, kind: PLAIN[4], fixed: true });
    const shape = random.below(3);
    if (shape === 0) return both`for (int ${name} = 0; ${name} < ${count}; ${name}++) ${body}`;
    if (shape === 1) return both`{ int ${name} = ${count}; while (${name}-- > 0) ${body} }`;
    return both`{ int ${name} = 0; do ${body} while (++${name} < ${count}); }`;
  }

  private statement(depth: number): Both {
    const { random } = this;
    const roll = random.below(this.control && depth > 0 ? 19 : 10);
    const target = (): Both => this.place(random.pick(this.scope.filter(({ fixed }) => !fixed)));
    if (roll < 3) return this.declare();
    if (roll < 8)
      return both`${target()} ${random.pick('= = = += -= *= ^= |= &='.split(' '))} ${this.expression(2)};`;
    if (roll < 9) return both`${target()}${random.pick(['++', '--'])};`;
    if (roll < 10)
      return both`${this.expression(1)} ${random.pick(['&&', '||'])} (${target()} += ${this.expression(1)});`;
    if (roll < 14)
      return both`if (${this.expression(1)}) ${this.block(depth)}${random.chance(0.6) ? both` else ${this.block(depth)}` : ''}`;
    if (roll < 17) return this.loop(depth);
    const exit =
      this.loops > 0 && random.chance(0.8)
        ? both`${random.pick(['break', 'continue'])}`
        : both`return ${this.expression(1)}`;
    return both`if (${this.expression(1)}) ${exit};`;
  }
}

/** A seeded function `top`, of mixed widths and signs, with state; with `control`, of the whole subset. */
export function randomProgram(seed: number, control: boolean, size = 6): RandomProgram {
  const random = new Random(seed);
  const writer = new Writer(random, control);
  const parameters = (count: number): [Kind[], string] => {
    const kinds = indices(count).map(() => random.pick(PLAIN));
    writer.scope = kinds.map((kind, at) => ({ name: `p${at}`, kind }));
    return [kinds, kinds.map((kind, at) => `${kind.name} p${at}`).join(', ')];
  };
  const helpers = indices(control ? random.below(3) : 0).map((at) => {
    const [{ length: arity }, list] = parameters(1 + random.below(2));
    const text = both`${random.pick(PLAIN).name} helper${at}(${list}) {\n${writer.statements(1 + random.below(2), 1)}\nreturn ${writer.expression(1)};\n}`;
    writer.helpers.push({ name: `helper${at}`, arity });
    return text;
  });
  const [inputs, list] = parameters(2 + random.below(3));
  const outputs = indices(1 + random.below(3)).map(() => random.pick(PLAIN));
  const pointers = outputs.slice(0, -1).map((kind, at) => `, ${kind.name} *o${at}`);
  const state = indices(random.below(4)).map(() => writer.declare('static '));
  const write = (at: number): Both => both`*o${at} = ${writer.expression(1)};`;
  const early = pointers.map((_, at) => write(at));
  const body = writer.statements(size, 2);
  const late = pointers.flatMap((_, at) => (random.chance(0.7) ? write(at) : []));
  const lines = joined(
    [...state, ...early, body, ...late, both`return ${writer.expression(2)};`],
    '\n',
  );
  const top = both`${outputs[outputs.length - 1].name} top(${list}${pointers.join('')}) {\n${lines}\n}\n`;
  return { ...joined([...helpers, top], '\n'), inputs, outputs };
}

import { indices } from '../../../engine/core/arrays';
import type { Random } from '../../../engine/core/random';

const INPUTS = 'a b c d e f g h'.split(' ');

/** The level of each operation. Every level has one, and the early levels have most of the rest. */
function levelsOf(size: number, random: Random): number[] {
  const depth = Math.round(Math.sqrt(1.5 * size));
  const early = (): number => Math.min(random.below(depth), random.below(depth));
  return indices(size)
    .map((at) => (at < depth ? at : early()))
    .toSorted((a, b) => a - b);
}

export interface Statement {
  readonly name: string;
  readonly left: string;
  readonly sign: string;
  readonly right: string;
}

export function lineOf({ name, left, sign, right }: Statement): string {
  return `${name} = ${left} ${sign} ${right};\n`;
}

/**
 * Statements with one operation each, in a graph that is wide enough for its units to be
 * fought over. Each operation reads the level before it, and results that are unused come first.
 */
export function randomStatements(size: number, random: Random): Statement[] {
  const levels = levelsOf(size, random);
  const inputs = INPUTS.slice(0, 3 + (size >> 2));
  const name = (at: number): string => `t${at + 1}`;
  const used = new Set<string>();
  const made = new Set<string>();
  return levels.map((level, at) => {
    const within = (from: number): string[] =>
      levels.flatMap((each, before) => (each >= from && each < level ? name(before) : []));
    const unused = (names: string[]): string[] => names.filter((each) => !used.has(each));
    const take = (...choices: string[][]): string => {
      const operand = random.pick(choices.find((names) => names.length > 0) ?? inputs);
      used.add(operand);
      return operand;
    };
    const left = take(unused(within(level - 1)), within(level - 1));
    const right = take(
      random.chance(0.7) ? unused(within(0)) : [],
      inputs.filter((each) => each !== left),
    );
    const keyOf = (sign: string): string => [left, right, sign].toSorted().join();
    const signs = ['*', '*', '+', '-'].filter((sign) => !made.has(keyOf(sign)));
    const sign = signs.length > 0 ? random.pick(signs) : '^';
    made.add(keyOf(sign));
    return { name: name(at), left, sign, right };
  });
}

/** The statements depth first and named anew, so that their order is not that of their steps. */
export function scrambled(statements: readonly Statement[], random: Random): Statement[] {
  const renamed = new Map<string, string>();
  const order: Statement[] = [];
  const visit = (name: string): string => {
    const statement = statements.find((each) => each.name === name);
    if (statement && !renamed.has(name)) {
      const [left, right] = [visit(statement.left), visit(statement.right)];
      renamed.set(name, `t${order.length + 1}`);
      order.push({ ...statement, name: `t${order.length + 1}`, left, right });
    }
    return renamed.get(name) ?? name;
  };
  while (order.length < statements.length) visit(random.pick(statements).name);
  return order;
}

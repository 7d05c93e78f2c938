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

/**
 * Bare statements with one operation each, in a graph that is wide enough for its units to be
 * fought over. Each operation reads the level before it, and results that are unused come first.
 */
export function randomStatements(size: number, random: Random): string {
  const levels = levelsOf(size, random);
  const inputs = INPUTS.slice(0, 3 + (size >> 2));
  const name = (at: number): string => `t${at + 1}`;
  const used = new Set<string>();
  const made = new Set<string>();
  const lines = levels.map((level, at) => {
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
    return `${name(at)} = ${left} ${sign} ${right};\n`;
  });
  return lines.join('');
}

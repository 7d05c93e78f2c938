import { indices } from '../../../../engine/core/arrays';
import { letterOf, type Letters } from '../../../../engine/power/subword/patterns';
import type { Table } from '../../../../pictures/tables';
import type { SubwordData } from './data';

/** A row for each operand in each window, with a letter for each bit from the highest down. */
export function letterTable(
  title: string,
  operands: readonly Letters[],
  bits: number,
  windows: SubwordData['windows'],
  spell: (level: number) => string = letterOf,
): Table {
  const places = indices(bits).reverse();
  return {
    title,
    head: ['Operand and window', ...places.map((bit) => `bit ${bit}`)],
    rows: operands.flatMap((letters, port) =>
      windows.map(({ name }, window) => [
        `operand ${port + 1}, ${name}`,
        ...places.map((bit) => spell(letters.at(bit * windows.length + window) ?? 0)),
      ]),
    ),
  };
}

import { clipped, grouped } from '../../../engine/core/words';
import type { Figure } from '../../lab';
import type { BinaryData } from './data';

const MOST_DIGITS = 12;

/** "1,500", or past twelve digits "≈ 1.84e19". */
export function largeNumber(value: bigint): string {
  const digits = String(value < 0n ? -value : value);
  if (digits.length <= MOST_DIGITS) return value.toLocaleString('en-US');
  return `≈ ${value < 0n ? '-' : ''}${digits[0]}.${digits.slice(1, 3)}e${digits.length - 1}`;
}

/** The number of assignments to so many variables. */
export function assignments(variables: number): string {
  return variables <= 16 ? grouped(2 ** variables) : `2^${variables}`;
}

export function figuresOf({
  kind,
  sizes,
  solutions,
  range,
  diagram,
  followed,
}: BinaryData): Figure[] {
  const isBdd = kind === 'bdd';
  const figures: Figure[] = [
    {
      label: 'Nodes',
      value: grouped(sizes.nodes),
      quality: isBdd ? 'as papers count' : 'with terminals',
      help: isBdd
        ? 'The size as papers give it: with complemented edges, and with one constant node'
        : 'Decision nodes and terminals',
    },
    {
      label: 'Decision nodes',
      value: grouped(sizes.decisionNodes),
      quality: isBdd ? 'as textbooks draw' : undefined,
      help: 'The round nodes of a textbook’s picture: no complemented edges, and no terminals',
    },
  ];
  if (solutions) {
    figures.push({
      label: `Solutions of ${clipped(diagram.roots[followed].name, 14)}`,
      value: largeNumber(solutions.counts[followed]),
      quality: `of ${assignments(solutions.over)}`,
      help: 'The assignments to the remaining inputs that make this output 1',
    });
  }
  if (range) {
    figures.push({
      label: 'Values',
      value: grouped(sizes.terminals),
      quality: `from ${largeNumber(range[0])} to ${largeNumber(range[1])}`,
      help: 'The distinct values of the output word, each a terminal',
    });
  }
  return figures;
}

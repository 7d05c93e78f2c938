/** The two families of systems by which programs for Gröbner bases are usually compared. */
import { indices } from '../core/arrays';

/** In n variables: the sums of all cyclic products of 1, …, n − 1 neighbors are 0, and of all n, 1. */
export function cyclic(size: number): string[] {
  const product = (from: number, length: number): string =>
    indices(length)
      .map((at) => `x${((from + at) % size) + 1}`)
      .join('*');
  const sums = indices(size - 1).map((at) =>
    indices(size)
      .map((from) => product(from, at + 1))
      .join(' + '),
  );
  return [...sums, `${product(0, size)} - 1`];
}

/** In n + 1 variables, with u(−i) = u(i): the u(i) add up to 1, and u is its own convolution. */
export function katsura(size: number): string[] {
  const range = indices(2 * size + 1).map((at) => at - size);
  const u = (at: number): string => `u${Math.abs(at)}`;
  const convolution = (at: number): string =>
    range
      .filter((other) => Math.abs(at - other) <= size)
      .map((other) => `${u(other)}*${u(at - other)}`)
      .join(' + ');
  const linear = indices(size + 1).map((at) => (at === 0 ? u(at) : `2*${u(at)}`));
  return [
    `${linear.join(' + ')} - 1`,
    ...indices(size).map((at) => `${convolution(at)} - ${u(at)}`),
  ];
}

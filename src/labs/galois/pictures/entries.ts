import { nameOf, type Net, type Netlist } from '../../../engine/galois/netlist';
import type { Size } from '../../../pictures/geometry';
import { sumAt } from '../naming';
import { sumLabel } from './scene';
import { CELL_HEIGHT, widthFor } from './Sheet';

/** Up to this degree every entry is measured. Above it, cells have room for the longest label. */
const MOST_MEASURED = 16;
/** A cell holds two lines of two terms. */
const MOST_TERMS = 4;
const TALL = 34;

/** Labels the entries of a matrix of sums: by their terms where those fit, and else by their wires. */
export function entryLabels(
  netlist: Netlist,
  letter: string,
  bits: readonly Net[],
  matrix: readonly (readonly Net[])[],
): Size & { labelOf: (net: Net) => string } {
  const { degree } = netlist;
  const labelOf = (net: Net): string => {
    const sum = sumAt(netlist, bits, net);
    return sum && sum.length <= MOST_TERMS ? sumLabel(letter, sum) : nameOf(netlist, net);
  };
  const labels =
    degree <= MOST_MEASURED
      ? matrix.flat().map(labelOf)
      : [sumLabel(letter, [degree, degree, degree, degree])];
  const height = labels.some((label) => label.includes('\n')) ? TALL : CELL_HEIGHT;
  return { labelOf, width: widthFor(...labels), height };
}

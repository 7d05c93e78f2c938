import { nameOf, type Net, type Netlist } from '../../../engine/galois/netlist';
import { sumAt } from '../naming';
import { MOST_TERMS, sumLabel } from './scene';
import { widthFor } from './Sheet';

/** Up to this degree every entry is measured. Above it, cells have room for two terms. */
const MOST_MEASURED = 16;

/** Labels the entries of a matrix of sums: by their terms where those fit, and else by their wires. */
export function entryLabels(
  netlist: Netlist,
  letter: string,
  bits: readonly Net[],
  matrix: readonly (readonly Net[])[],
): { labelOf: (net: Net) => string; width: number } {
  const { degree } = netlist;
  const isSmall = degree <= MOST_MEASURED;
  const most = degree <= 8 ? MOST_TERMS : 2;
  const labelOf = (net: Net): string => {
    const sum = sumAt(netlist, bits, net);
    return sum && sum.length <= most ? sumLabel(letter, sum) : nameOf(netlist, net);
  };
  const longest = isSmall ? matrix.flat().map(labelOf) : [sumLabel('b', [degree, degree])];
  return { labelOf, width: widthFor(...longest) };
}

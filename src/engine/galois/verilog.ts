/**
 * A netlist as Verilog-2001, with one operator for each gate. Gates that have a name or several
 * readers get a wire; the rest are written in place, so that a transposition reads as one bracket.
 */
import { indices } from '../core/arrays';
import { type Basis, PORTS, type Ports } from './basis';
import { fanoutsOf, nameOf, type Net, type Netlist } from './netlist';
import { hexText, inputText, type Polynomial } from './polynomial';

/** An expression longer than this gets a wire of its own. */
const LONGEST_IN_PLACE = 40;
/** Lines are joined in batches, which keeps the memory for millions of gates small. */
const BATCH = 2000;
/** Up to this degree, an element is spelled out as a polynomial. */
const MOST_SPELLED = 16;

/** What the bits of a port mean, in ASCII. */
export function basisText({ kind, elements }: Basis): string {
  const spell = elements.length <= MOST_SPELLED ? inputText : hexText;
  if (kind === 'polynomial') return 'polynomial basis: bit i is the coefficient of x^i';
  if (kind === 'normal')
    return `normal basis: bit i is the coefficient of beta^(2^i), with beta = ${spell(elements[0])}`;
  const first = elements.slice(0, MOST_SPELLED).map(spell).join(', ');
  return `dual basis: from bit 0 up, the coefficients of ${first}${elements.length > MOST_SPELLED ? ', ...' : ''}`;
}

export interface Heading {
  readonly title: string;
  readonly polynomial: Polynomial;
  readonly bases: Ports<Basis>;
}

function headerOf({ title, polynomial, bases }: Heading, degree: number): string[] {
  const isCut = bases.a.kind === 'dual' && degree > MOST_SPELLED;
  return [
    `// ${title}`,
    `// p = a * b in GF(2^${degree}), modulo ${inputText(polynomial)}`,
    ...PORTS.map((port) => `// ${port} is in the ${basisText(bases[port])}`),
    ...(isCut ? bases.a.elements.map((each, bit) => `//   dual bit ${bit}: ${hexText(each)}`) : []),
    'module gf_mul (',
    `  input wire [${degree - 1}:0] a,`,
    `  input wire [${degree - 1}:0] b,`,
    `  output wire [${degree - 1}:0] p`,
    ');',
  ];
}

export function writeMultiplier(netlist: Netlist, heading: Heading): string {
  const { degree, left, right, isAnd, outputs, names } = netlist;
  const fanouts = fanoutsOf(netlist);
  const isOutput = new Set(outputs);
  const inPlace = new Map<Net, string>();
  const take = (net: Net): string => {
    const text = inPlace.get(net);
    if (text === undefined) return nameOf(netlist, net);
    inPlace.delete(net);
    return `(${text})`;
  };
  const batches: string[] = [];
  const lines = [
    ...headerOf(heading, degree),
    ...indices(degree).map((bit) => `  wire a${bit} = a[${bit}], b${bit} = b[${bit}];`),
  ];
  for (let net = 2 * degree; net < left.length; net++) {
    const text = `${take(left[net])} ${isAnd[net] ? '&' : '^'} ${take(right[net])}`;
    const needsWire = fanouts[net] !== 1 || names.has(net) || isOutput.has(net);
    if (!needsWire && text.length <= LONGEST_IN_PLACE) inPlace.set(net, text);
    else if (lines.push(`  wire ${nameOf(netlist, net)} = ${text};`) >= BATCH)
      batches.push(lines.splice(0).join('\n'));
  }
  const ports = outputs.map((net, bit) => `  assign p[${bit}] = ${nameOf(netlist, net)};`);
  return [...batches, ...lines, ...ports, 'endmodule', ''].join('\n');
}

/** The field, a product, the deepest path and the proof in words. */
import { sum } from '../../../engine/core/arrays';
import { counted } from '../../../engine/core/words';
import { exponentsOf, hasTerm, typeset } from '../../../engine/galois/polynomial';
import type { Telling } from '../../lab';
import { say } from '../../sentence';
import type { GaloisData } from '../data';
import { subjectOf, wire } from '../naming';
import { bitsText, elementText, fieldName, portsText, powerText } from '../words';
import { PROOF_CODE } from './pseudocode';

export function tellField({ polynomial, degree, powers }: GaloisData, move: number): Telling {
  if (move === 0)
    return {
      sentence: say`${elementText(polynomial)} is irreducible, so the polynomials below degree ${degree} form the field ${fieldName(degree)}. A product reaches ${powerText(2 * degree - 2)}, and must be folded back.`,
    };
  const exponent = degree + move - 1;
  const reason =
    move === 1
      ? 'f counts as 0, so its first term equals the others'
      : hasTerm(powers[exponent - 1], degree - 1)
        ? `the row above moves up one power, and its ${powerText(degree)} is replaced`
        : 'the row above moves up one power, and nothing overflows';
  return { sentence: say`${powerText(exponent)} = ${elementText(powers[exponent])}: ${reason}.` };
}

export function tellProduct(data: GaloisData, move: number): Telling {
  const { degree, bases, coreBases, core, plan, netlist, polynomial, product } = data;
  const { bits, elements, expected, values } = product;
  if (move === 0)
    return {
      sentence: say`Two elements go through the gates, with ${portsText(bases)}. Type others in the settings, or click their bits.`,
    };
  if (move === 1) {
    const [a, b] = (['a', 'b'] as const).map((port) => {
      const [number, element] = [bitsText(bits[port]), elementText(elements[port])];
      return `${port} = ${number}${number === element ? '' : ` stands for ${element}`}`;
    });
    return { sentence: say`${a}, and ${b}. Every wire now has a value.` };
  }
  if (move > degree + 1) {
    const verdict = elements.p === expected ? 'as' : `but ${elementText(expected)} is what`;
    const element = elementText(elements.p);
    return {
      sentence: say`p = ${bitsText(bits.p)}${element === bitsText(bits.p) ? '' : ` stands for ${element}`}, ${verdict} multiplying the polynomials modulo ${data.taps.length > 8 ? 'f' : typeset(polynomial)} gives.`,
    };
  }
  const bit = move - 2;
  const value = values[core.p[bit]];
  const where = coreBases.p.kind === bases.p.kind ? '' : ` in the ${coreBases.p.kind} basis`;
  const terms = plan.kind === 'terms' ? plan.sums[bit] : undefined;
  const reason =
    terms && plan.kind === 'terms'
      ? `${terms.join(' + ')} = ${terms.map((name) => values[plan.nets[name]]).join(' + ')}`
      : `an ${value ? 'odd' : 'even'} number of its products are 1`;
  return {
    sentence: say`Bit ${bit} of the product${where} is ${value}, because ${reason}.`,
    subject: subjectOf(netlist, core.p[bit]),
  };
}

export function tellPath({ netlist, measurement }: GaloisData, move: number): Telling {
  const { path, and, xor, xorDepth } = measurement;
  const net = path[move];
  const subject = subjectOf(netlist, net);
  if (move === 0)
    return {
      subject,
      sentence: say`The netlist has ${counted(and, 'AND')} and ${counted(xor, 'XOR')}. A deepest path starts at ${wire(netlist, net)}.`,
    };
  const depth = path.slice(1, move + 1).filter((each) => !netlist.isAnd[each]).length;
  const [first, second] = [netlist.left[net], netlist.right[net]].map((each) =>
    wire(netlist, each),
  );
  const gate = say`${wire(netlist, net)} = ${first} ${netlist.isAnd[net] ? 'AND' : 'XOR'} ${second}`;
  return {
    subject,
    sentence:
      move < path.length - 1
        ? say`${gate}. The path has passed ${counted(depth, 'XOR')}.`
        : say`${gate} is p${netlist.outputs.indexOf(net)}. The delay is that of one AND and ${counted(xorDepth, 'XOR')}, and no path is deeper.`,
  };
}

export function tellProof({ degree, proof, proofMoves }: GaloisData, move: number): Telling {
  if (move === 0)
    return {
      code: PROOF_CODE,
      lines: [0, 1],
      sentence: say`Each wire carries a set of products in place of a value. If every bit of p holds just the products that the field asks for, the netlist is right for all inputs.`,
    };
  const { bit, carried } = proofMoves[move - 1];
  const count = sum(carried.map((row) => exponentsOf(row).length));
  const held = carried.length < degree ? 'the products' : `the ${counted(count, 'product')}`;
  const isLast = move === proofMoves.length;
  return {
    code: PROOF_CODE,
    lines: [2, 3, 4, 5],
    sentence:
      isLast && proof.verdict === 'refuted'
        ? say`p${bit} differs from the field in a${proof.i}·b${proof.j}, so it is wrong when only those two bits are 1.`
        : say`p${bit} holds just ${held} that the field asks for.${isLast ? ` So do all ${degree} bits, which proves the netlist for every a and b.` : ''}`,
  };
}

/** The comparison, the LUTs and the Verilog in words. */
import { counted, listed } from '../../../engine/core/words';
import { contentOf, gatesIn } from '../../../engine/galois/lut-cover';
import { leavesOf, MOST_MAPPED_GATES } from '../../../engine/galois/luts';
import type { Output, Sentence, Telling } from '../../lab';
import { say, series } from '../../sentence';
import type { GaloisData } from '../data';
import { subjectOf, wire } from '../naming';
import { CONTENT_LABELS, costTexts, portsText, printedXorsText } from '../words';
import { LUT_CODE } from './pseudocode';

export function rivalSubject(index: number): string {
  return `rival:${index}`;
}

export function tellComparison({ rivals, degree }: GaloisData, move: number): Telling {
  const rival = move > 0 ? rivals?.[move - 1] : undefined;
  if (!rival)
    return {
      sentence: say`Each method is built, proved and measured on this field. In the formulas w counts the terms of f, C_N those of h, and t the rounds of feedback; lg is log₂ rounded up.`,
    };
  const { label, cost, formulas, luts, refusal = '' } = rival;
  const subject = rivalSubject(move - 1);
  if (!cost) return { subject, sentence: say`${refusal}` };
  const printed = rival.method === 'normal' ? ` ${printedXorsText(degree, cost.and / degree)}` : '';
  const mapped = luts === undefined ? [] : [counted(luts, 'LUT')];
  return {
    subject,
    sentence: say`${{ text: label, subject }}: ${listed([...costTexts(cost, formulas), ...mapped])}.${printed}`,
  };
}

function tellGrouping({ grouping = [] }: GaloisData): Sentence {
  const [plain, paired] = grouping;
  if (!paired?.luts || !plain.luts || !paired.contents || !plain.contents)
    return say`${paired?.refusal ?? plain?.refusal ?? ''}`;
  const change = Math.round((100 * Math.abs(plain.luts - paired.luts)) / plain.luts);
  const verdict =
    change === 0 ? 'about as many' : `${change}% ${paired.luts < plain.luts ? 'fewer' : 'more'}`;
  return say`Ungrouped, a times K takes ${counted(plain.luts, 'LUT')}, and ${plain.contents.at(-1) ?? 0} of them only add operand bits. Grouped, the product takes ${paired.luts}, ${verdict}: ${paired.contents[0]} are filled by a transposition each.`;
}

export function tellLuts({ data, moves }: Output<GaloisData>, move: number): Telling {
  const { luts, netlist } = data;
  const last = moves.luts?.[0];
  if (move === 0 || !moves.luts)
    return {
      code: LUT_CODE,
      lines: [0, 1, 2],
      sentence: say`An FPGA is made of look-up tables. One of them computes any function of four wires, so what counts is how well the gates fall into groups with four inputs.`,
    };
  if (!luts)
    return {
      sentence: say`Netlists of more than ${MOST_MAPPED_GATES} gates are not mapped. ${tellGrouping(data)}`,
    };
  const { mapping } = luts;
  if (move === last)
    return {
      code: LUT_CODE,
      sentence: say`${counted(mapping.roots.length, 'LUT')} in ${counted(mapping.depth, 'level')} cover this netlist. ${tellGrouping(data)}`,
    };
  const lut = move - 1;
  const root = mapping.roots[lut];
  const leaves = series(leavesOf(mapping, lut).map((net) => wire(netlist, net)));
  const gates = counted(gatesIn(netlist, mapping, lut)?.length ?? 0, 'gate');
  return {
    code: LUT_CODE,
    lines: [3, 4],
    subject: subjectOf(netlist, root),
    sentence: say`LUT ${move} makes ${wire(netlist, root)} from ${leaves}. It holds ${CONTENT_LABELS[contentOf(netlist, mapping, lut)]}, in ${gates}.`,
  };
}

export function tellVerilog({ bases }: GaloisData): Telling {
  return {
    sentence: say`The module gf_mul has one operator for each gate, with ${portsText(bases)}. Export saves it.`,
  };
}

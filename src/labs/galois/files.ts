/** What leaves the lab: files, and designs for other labs. Each text is written when first read. */
import { writeBlif } from '../../engine/formats/blif/write';
import { lutCircuit } from '../../engine/galois/circuit';
import { Modulus } from '../../engine/galois/modulus';
import { reference } from '../../engine/galois/multiplier';
import { gateCount } from '../../engine/galois/netlist';
import { writeMultiplier } from '../../engine/galois/verilog';
import type { Artifact, Handoff, Source } from '../lab';
import type { GaloisData } from './data';
import { METHOD_LABELS } from './settings';

/** A larger multiplier is written only when its Verilog is asked for. */
export const MOST_ALWAYS_WRITTEN = 700_000;
/** Beyond this, the other labs would refuse the file or take too long to read it. */
export const MOST_HANDED_ON = 250_000;
const MOST_LUTS_ALWAYS_WRITTEN = 2000;
const MOST_LUTS_WRITTEN = 100_000;

const written = new WeakMap<object, Map<string, string>>();

export function filesOf(
  data: GaloisData,
  studies: readonly string[],
): { artifacts: Artifact[]; handoffs: Handoff[] } {
  const { method, netlist, polynomial, bases, luts } = data;
  const texts = written.get(netlist) ?? new Map<string, string>();
  written.set(netlist, texts);
  const file = (
    id: string,
    title: string,
    name: string,
    write: () => string,
  ): Artifact & Source => ({
    id,
    title,
    name,
    file: name,
    get text() {
      const text = texts.get(id) ?? write();
      texts.set(id, text);
      return text;
    },
  });
  const heading = (title: string): Parameters<typeof writeMultiplier>[1] => ({
    title,
    polynomial,
    bases,
  });
  const own = file('verilog', 'Verilog', 'gf_mul.v', () =>
    writeMultiplier(netlist, heading(`${METHOD_LABELS[method]} multiplier`)),
  );
  const plain = file('reference', 'Reference Verilog', 'reference.v', () =>
    writeMultiplier(reference(new Modulus(polynomial), bases), heading('Schoolbook multiplier')),
  );
  const gates = gateCount(netlist);
  const artifacts = [
    ...(gates <= MOST_ALWAYS_WRITTEN || studies.includes('verilog') ? [own] : []),
    ...(gates <= MOST_HANDED_ON || studies.includes('verilog') ? [plain] : []),
  ];
  const mostLuts = studies.includes('luts') ? MOST_LUTS_WRITTEN : MOST_LUTS_ALWAYS_WRITTEN;
  if (luts && luts.mapping.roots.length <= mostLuts)
    artifacts.push(
      file('luts', 'LUTs as BLIF', 'gf_mul.blif', () =>
        writeBlif(lutCircuit(netlist, luts.mapping)),
      ),
    );
  const sourceOf = (from: Source): Source => ({
    name: from.name,
    get text() {
      return from.text;
    },
  });
  const handoffs = [
    { label: 'Equivalence', lab: 'equiv', sources: [own, plain].map(sourceOf), settings: {} },
    { label: 'Factor', lab: 'factor', sources: [sourceOf(own)], settings: {} },
  ];
  return { artifacts, handoffs: gates <= MOST_HANDED_ON ? handoffs : [] };
}

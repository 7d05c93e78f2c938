/** A mapping as C, for synthesis. */
import { InputError } from '../../../engine/core/diagnostics';
import { approximateCalls } from '../../../engine/poly/approximate/approximate';
import { partsOf } from '../../../engine/poly/expression';
import { formOfNetwork, type Network, wireNames } from '../../../engine/poly/mapping/network';
import { type WordFormat, writeC } from '../../../engine/poly/onward/to-c';
import type { Output } from '../../lab';
import type { SettingsOf } from '../../settings';
import type { PartInput } from '../part';
import type { RING_FIELDS, WORD_FIELDS } from './part';

/** Table I prices 16-bit components. A fixed-point word needs room on both sides of its point. */
const [INTEGER_BITS, FIXED_POINT_BITS] = [16, 32];

function formatOf({ settings, source: { widths } }: PartInput, isWhole: boolean): WordFormat {
  // Settings are checked against the schema on their way in.
  const { moduloBits, wordBits, fractionBits } = settings as SettingsOf<
    typeof RING_FIELDS & typeof WORD_FIELDS
  >;
  if (moduloBits !== null) return { bits: moduloBits, signed: false, fractionBits: 0, widths };
  const isInteger = fractionBits === null ? isWhole : fractionBits === 0;
  const bits = wordBits ?? (isInteger ? INTEGER_BITS : FIXED_POINT_BITS);
  return { bits, signed: true, fractionBits: fractionBits ?? (isInteger ? 0 : bits >> 1), widths };
}

/** A component that is a function becomes its polynomial, since the C has no such functions. */
export function onwardOf(
  network: Network,
  input: PartInput,
): Pick<Output, 'artifacts' | 'handoffs' | 'notes'> {
  try {
    const { form, approximations } = approximateCalls(
      formOfNetwork(network),
      input.source.ranges,
      input.series,
    );
    const isWhole = form
      .flatMap(({ expr }) => partsOf(expr))
      .every((part) => part.kind !== 'number' || part.value.denominator === 1n);
    const format = formatOf(input, isWhole && approximations.length === 0);
    const remarks = new Map(
      wireNames(network).map((name, at) => [name, network.instances[at].component.name]),
    );
    const text = writeC(form, format, remarks);
    const name = `${input.design.sources[0].name.replace(/\.[^.]*$/, '')}.c`;
    const label = format.fractionBits > 0 ? 'Synthesize in fixed point' : 'Synthesize';
    return {
      artifacts: [{ id: 'c', title: 'Mapping as C', file: name, text }],
      handoffs: [{ lab: 'hls', label, sources: [{ name, text }], settings: {} }],
      notes: [],
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { artifacts: [], notes: [`The mapping has no form in C. ${error.message}`] };
  }
}

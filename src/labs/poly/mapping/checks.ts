/** Judges the mappings that were found. */
import { counted } from '../../../engine/core/words';
import { type Form, pruned } from '../../../engine/poly/expression';
import type { InexactMatch } from '../../../engine/poly/mapping/accuracy';
import type { MappingProblem } from '../../../engine/poly/mapping/mapper';
import { formOfNetwork, type Mapping } from '../../../engine/poly/mapping/network';
import {
  type Comparison,
  compareWithForms,
  costFault,
  rangeFault,
  wiringFault,
} from '../../../engine/poly/mapping/verify';
import { ringOf } from '../../../engine/poly/ring/expand';
import { compareModulo } from '../../../engine/poly/ring/verify';
import type { Check } from '../../lab';
import type { PartInput } from '../part';
import { sizeText } from './words';

function checkOf(name: string, faults: readonly (string | undefined)[], detail?: string): Check {
  const fault = faults.find(Boolean);
  return { name, passed: !fault, detail: fault ?? detail };
}

function agreementOf({ follows, isProof, rounding }: Comparison): string {
  const forms = [...follows.values()];
  if (forms.includes(-1)) return 'differs from the source';
  const what = forms.some((form) => form > 0) ? 'a reduced form of the source' : 'the source';
  if (!isProof) return `agrees with ${what} in a test, being too large to multiply out`;
  return rounding > 0
    ? `equals ${what}, but for a rounding of its decimals by at most ${sizeText(rounding)}`
    : `equals ${what}`;
}

/** Runs the network beside the source as it is written, in words of m bits. */
function moduloCheck({ network }: Mapping, { source, settings }: PartInput): Check {
  const ring = ringOf(source, Number(settings.moduloBits));
  const only = (form: Form, name: string): Form =>
    pruned(form.map((line) => ({ ...line, isOutput: line.name === name })));
  const built = formOfNetwork(network);
  const agreements = network.outputs.map(({ name }) =>
    compareModulo(only(source.lines, name), only(built, name), ring),
  );
  return {
    name: `The mapping is the source modulo 2^${ring.bits}`,
    passed: agreements.every(({ mismatch }) => !mismatch),
    detail: agreements.every(({ isProof }) => isProof) ? 'proved' : 'tested',
  };
}

/** The first mapping is the chosen one, and `agreement` is said of it. */
export function judge(
  mappings: readonly Mapping[],
  matches: readonly InexactMatch[],
  { form, offers, library }: MappingProblem,
  input: PartInput,
): { checks: Check[]; agreement: string } {
  const sound = checkOf(
    'The networks are made of the library, and their costs add up',
    mappings.map((one) => wiringFault(one.network, form, library) ?? costFault(one)),
  );
  if (!sound.passed) return { checks: [sound], agreement: 'is miswired' };
  const comparisons = mappings.map(({ network }) => compareWithForms(network, [form, ...offers]));
  const wrong = comparisons.flatMap(({ follows }) => [...follows].filter(([, at]) => at < 0));
  const isProof = comparisons.every((comparison) => comparison.isProof);
  const checks = [
    sound,
    ...(matches.length > 0
      ? [checkOf('Inexact matches keep to their error', matches.map(rangeFault), 'sampled')]
      : []),
    ...(offers.length > 0 ? [moduloCheck(mappings[0], input)] : []),
    checkOf(
      isProof ? 'Expands back to the source' : 'Agrees with the source in a test',
      wrong.map(([name]) => `${name} differs`),
      counted(mappings.length, 'mapping'),
    ),
  ];
  return { checks, agreement: agreementOf(comparisons[0]) };
}

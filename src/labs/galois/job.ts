import { Deadline } from '../../engine/core/budget';
import { type Diagnostic, InputError } from '../../engine/core/diagnostics';
import { catalogOf } from '../../engine/galois/catalog';
import { Inapplicable } from '../../engine/galois/method';
import { Modulus } from '../../engine/galois/modulus';
import { cheapestMethod, type Options } from '../../engine/galois/multiplier';
import { gateCount } from '../../engine/galois/netlist';
import { readField } from '../../engine/galois/parse';
import type { Design, JobContext, Remedy, Result } from '../lab';
import type { GaloisData, Rival } from './data';
import { type Entrant, entrant, entrantsOf, make, mapped, rivalOf, summarized } from './making';
import { multiplyThrough, normalElementOf } from './operands';
import { outputOf } from './output';
import type { GaloisSettings } from './settings';

/** A larger netlist is mapped to LUTs only when that study is asked for. */
const MOST_ALWAYS_MAPPED = 25_000;

/** Keeps the last value under a name, so that a change of operands does not build everything anew. */
function kept<T>(
  { memory }: JobContext,
  name: string,
  given: readonly unknown[],
  work: () => T,
): T {
  const [slot, key] = [`galois ${name}`, given.join(' ')];
  const last = memory?.get(slot) as { key: string; value: T } | undefined;
  if (last?.key === key) return last.value;
  memory?.delete(slot);
  const value = work();
  memory?.set(slot, { key, value });
  return value;
}

function dataOf(
  field: Modulus,
  isOffered: boolean,
  settings: GaloisSettings,
  context: JobContext,
  deadline: Deadline,
): GaloisData {
  const { polynomial, degree, taps } = field;
  const { recording, studies, report } = context;
  const options: Options = {
    basis: settings.basis === 'usual' ? undefined : settings.basis,
    normalElement: normalElementOf(settings, field),
    trees: settings.trees,
  };
  const common = [polynomial, options.normalElement, options.trees];
  const own = [...common, settings.method, settings.basis, recording];
  const made = kept(context, 'multiplier', own, () => {
    report?.({ message: 'Building and proving the multiplier' });
    if (settings.method !== 'auto') return make(settings.method, field, options, recording);
    const ports = { ...options, basis: options.basis ?? 'polynomial' };
    return make(cheapestMethod(field, ports), field, ports, recording);
  });
  const luts =
    studies.includes('luts') || gateCount(made.netlist) <= MOST_ALWAYS_MAPPED
      ? kept(context, 'luts', own, () => mapped(made.netlist))
      : undefined;
  const rival = (who: Entrant): Rival =>
    kept(context, who.label, common, () => {
      report?.({ message: `Building, proving and mapping: ${who.label}` });
      return rivalOf(who, field, options);
    });
  const rivals = (): Rival[] =>
    entrantsOf(field).flatMap((who, at) =>
      at > 0 && deadline.explicit && deadline.passed() ? [] : rival(who),
    );
  const grouping = (): Rival[] => {
    const pair = [entrant('triangular'), entrant('transpositional')].map(rival);
    const isAmong =
      made.bases.a.kind === 'polynomial' && pair.some(({ method }) => method === made.method);
    const itself = { ...entrant(made.method), label: 'This netlist' };
    return isAmong ? pair : [...pair, summarized(itself, made, luts)];
  };
  return {
    ...made,
    polynomial,
    degree,
    taps,
    isOffered,
    catalog:
      isOffered || recording
        ? kept(context, 'catalog', [degree], () => catalogOf(degree))
        : undefined,
    powers: field.powers(),
    product: multiplyThrough(made, field, settings),
    luts,
    rivals: studies.includes('compare') ? rivals() : undefined,
    grouping: studies.includes('luts') ? grouping() : undefined,
  };
}

const ANY_METHOD: Remedy = { label: 'Use a method that applies', settings: { method: 'auto' } };
const ANY_ELEMENT: Remedy = { label: 'Find a normal element', settings: { normalElement: '' } };
const IN_ELEMENT = { span: undefined, setting: 'normalElement' };
const CUT_SHORT: Diagnostic = {
  severity: 'warning',
  message: 'The time ran out, so the comparison leaves out some methods.',
  setting: 'timeLimit',
};

export async function runJob(design: Design, context: JobContext): Promise<Result<GaloisData>> {
  // Settings are checked against the schema on their way in.
  const settings = design.settings as GaloisSettings;
  const deadline = new Deadline(settings.timeLimit);
  const { polynomial, isOffered, span } = readField(design.sources[0].text);
  const field = new Modulus(polynomial);
  try {
    const data = dataOf(field, isOffered, settings, context, deadline);
    const output = outputOf(data, span, context.studies);
    const hasFailed = output.checks.some(({ passed }) => !passed);
    const status = hasFailed ? 'failed' : deadline.hit ? 'unknown' : 'done';
    return { status, diagnostics: deadline.hit ? [CUT_SHORT] : [], output };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const isMethod = error instanceof Inapplicable;
    return {
      status: 'invalid',
      diagnostics: [{ ...error.diagnostic, ...(isMethod ? { span } : IN_ELEMENT) }],
      remedies: [isMethod ? ANY_METHOD : ANY_ELEMENT],
    };
  }
}

/**
 * Checks a mapping with none of the code that found it: multiplies the network out, compares that
 * with the specification, and adds up the costs again.
 */
import { toNumber } from '../../algebra/fraction';
import { degreeOf } from '../../algebra/monomial';
import { areEqual, type Polynomial, subtract } from '../../algebra/polynomial';
import { ONE } from '../../algebra/ring';
import { greatest, indices, sum } from '../../core/arrays';
import { nestedPolynomial } from '../approximate/approximate';
import { taylorCoefficients } from '../approximate/taylor';
import { Expander } from '../expand';
import {
  constant,
  type Expr,
  type Form,
  inputsOf,
  type Line,
  named,
  pruned,
  substituted,
  sumOf,
} from '../expression';
import { FUNCTIONS, type FunctionName } from '../functions';
import type { Library } from '../library';
import { agreeAtPoints } from '../verify';
import type { InexactMatch } from './accuracy';
import { unlessTooLarge } from './decomposition';
import type { Costs, Instance, Mapping, Network, Operand } from './network';

export interface Comparison {
  /** For each output, the index of the first form that it equals; −1 if there is none. */
  readonly follows: ReadonlyMap<string, number>;
  /** False if it was too large to multiply out, and was tested at some points instead. */
  readonly isProof: boolean;
  /** The largest difference in a coefficient that was put down to the rounding of a series. */
  readonly rounding: number;
}

/** The share of the coefficients of one degree by which a series and its rounding may differ. */
const ROUNDING_SLACK = 0.02;
const SAMPLES = 333;

const isAboutOne = (fn: FunctionName): boolean =>
  ['ln', 'log2', 'sqrt', 'rsqrt', 'recip'].includes(fn);

/** The first fault in how the network is put together. */
export function wiringFault(
  { instances, outputs }: Network,
  form: Form,
  library: Library,
): string | undefined {
  const inputs = new Set(inputsOf(form));
  const isKnown = (operand: Operand, before: number): boolean =>
    operand.kind === 'constant' ||
    (operand.kind === 'input'
      ? inputs.has(operand.name)
      : operand.index >= 0 && operand.index < before);
  for (const [at, { component, operands, seriesDegree }] of instances.entries()) {
    const what = `Instance ${at + 1}, ${component.name},`;
    if (!library.includes(component)) return `${what} is not in the library.`;
    if (operands.length !== component.inputs.length)
      return `${what} has ${operands.length} operands.`;
    if (!operands.every((operand) => isKnown(operand, at)))
      return `${what} reads what is not there yet.`;
    if (seriesDegree !== undefined && !component.fn) return `${what} has no series.`;
  }
  const wanted = form.filter(({ isOutput }) => isOutput);
  const missing = wanted.find(({ name }) =>
    outputs.every((output) => output.name !== name || !isKnown(output.operand, instances.length)),
  );
  return missing && `Nothing gives ${missing.name}.`;
}

/** The network's formulas, with the series put back where a function stands for it. */
export function linesOf({ instances, outputs }: Network): Line[] {
  const wire = (operand: Operand): Expr =>
    operand.kind === 'constant'
      ? constant(operand.value)
      : named(operand.kind === 'input' ? operand.name : `@${operand.index}`);
  const own = ({ component: { fn, expr, inputs }, operands, seriesDegree }: Instance): Expr => {
    const values = operands.map(wire);
    if (!fn || seriesDegree === undefined)
      return substituted(expr, new Map(inputs.map((port, at) => [port, values[at]])));
    const series = taylorCoefficients(fn, seriesDegree, isAboutOne(fn) ? ONE : undefined);
    const distance = sumOf([values[0], constant(isAboutOne(fn) ? -1n : 0n)]);
    return substituted(nestedPolynomial(series, 'z'), new Map([['z', distance]]));
  };
  return [
    ...instances.map((instance, at) => ({ name: `@${at}`, expr: own(instance), isOutput: false })),
    ...outputs.map(({ name, operand }) => ({ name, expr: wire(operand), isOutput: true })),
  ];
}

/** Only a specification that has decimals can be a rounding. */
function isRoundingOf(given: Polynomial, exact: Polynomial): boolean {
  const isDecimal = (bottom: bigint): boolean => bottom % 5n === 0n && 10n ** 400n % bottom === 0n;
  if (!given.terms.some(({ coefficient }) => isDecimal(coefficient.denominator))) return false;
  const sizeAt = ({ terms }: Polynomial, degree: number): number =>
    sum(
      terms.map(({ coefficient, monomial }) =>
        degreeOf(monomial) === degree ? Math.abs(toNumber(coefficient)) : 0,
      ),
    );
  const difference = subtract(given, exact);
  // Where the terms of one degree cancel, their roundings need not.
  const least =
    1e-3 * greatest(given.terms.map(({ coefficient }) => Math.abs(toNumber(coefficient))));
  const degrees = new Set(difference.terms.map(({ monomial }) => degreeOf(monomial)));
  return [...degrees].every(
    (degree) =>
      sizeAt(difference, degree) <= ROUNDING_SLACK * Math.max(least, sizeAt(given, degree)),
  );
}

function compareExpanded(lines: Form, forms: readonly Form[], isInexact: boolean): Comparison {
  const all = [...forms, lines];
  const expander = new Expander(
    [...new Set(all.flatMap(inputsOf))],
    all.flat().map(({ expr }) => expr),
  );
  const [built, ...wanted] = [lines, ...forms].map((form) => {
    expander.forget();
    const outputs = new Map<string, Polynomial>();
    for (const { name, expr, isOutput } of pruned(form)) {
      const polynomial = expander.expand(expr);
      expander.defined.set(name, polynomial);
      if (isOutput) outputs.set(name, polynomial);
    }
    return outputs;
  });
  const matches = (given: Polynomial | undefined, own: Polynomial): boolean =>
    given !== undefined && (areEqual(given, own) || (isInexact && isRoundingOf(given, own)));
  const follows = new Map<string, number>();
  let rounding = 0;
  for (const [name, own] of built) {
    const at = wanted.findIndex((outputs) => matches(outputs.get(name), own));
    const { terms } = subtract(wanted[at]?.get(name) ?? own, own);
    rounding = greatest(
      terms.map(({ coefficient }) => Math.abs(toNumber(coefficient))),
      rounding,
    );
    follows.set(name, at);
  }
  return { follows, isProof: true, rounding };
}

/** The wiring must have no fault. */
export function compareWithForms(network: Network, forms: readonly Form[]): Comparison {
  const lines = linesOf(network);
  const isInexact = network.instances.some(({ seriesDegree }) => seriesDegree !== undefined);
  const proof = unlessTooLarge(() => compareExpanded(lines, forms, isInexact));
  if (proof) return proof;
  const only = (form: Form, name: string): Form =>
    form.map((line) => ({ ...line, isOutput: line.name === name }));
  const follows = network.outputs.map(
    ({ name }) =>
      [
        name,
        forms.findIndex((form) => agreeAtPoints(only(form, name), only(lines, name))),
      ] as const,
  );
  return { follows: new Map(follows), isProof: false, rounding: 0 };
}

export function costFault({ network: { instances }, costs }: Mapping): string | undefined {
  const ready: number[] = [];
  for (const { component, operands } of instances) {
    const times = operands.map((operand) =>
      operand.kind === 'instance' ? ready[operand.index] : 0,
    );
    ready.push(greatest(times) + component.delay);
  }
  const [area, power] = [
    sum(instances.map((one) => one.component.area)),
    sum(instances.map((one) => one.component.power)),
  ];
  const delay = greatest(ready);
  const counted: Costs = { components: instances.length, area, delay, power, pdp: power * delay };
  const wrong = (['components', 'area', 'delay', 'power', 'pdp'] as const).find(
    (figure) => !(Math.abs(counted[figure] - costs[figure]) <= 1e-9 * counted[figure]),
  );
  return wrong && `The figure for ${wrong} is ${costs[wrong]}, but comes to ${counted[wrong]}.`;
}

/** Samples the function and its series over the range that is claimed. */
export function rangeFault({ fn, degree, low, high, error }: InexactMatch): string | undefined {
  const center = Number(isAboutOne(fn));
  const series = taylorCoefficients(fn, degree, center ? ONE : undefined).map(toNumber);
  const outside = indices(SAMPLES + 1)
    .map((at) => low + ((high - low) * at) / SAMPLES)
    .find((z) => {
      const value = sum(series.map((coefficient, power) => coefficient * (z - center) ** power));
      return !(Math.abs(value - FUNCTIONS[fn](z)) <= 1.001 * error + 1e-12 * (1 + Math.abs(value)));
    });
  return outside === undefined
    ? undefined
    : `At ${outside}, ${fn} is further than ${error} from its series.`;
}

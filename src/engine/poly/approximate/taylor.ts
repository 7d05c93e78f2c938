/**
 * Taylor coefficients, by each function's recurrence. They are exact where the function's value at
 * the center is a short decimal, as for sin at 0 or ln at 1; otherwise they are as good as a double.
 */
import {
  type Fraction,
  fraction,
  minus,
  negated,
  over,
  plus,
  times,
  toNumber,
} from '../../algebra/fraction';
import { indices } from '../../core/arrays';
import { decimalValue } from '../decimal';
import { type FunctionName, FUNCTIONS } from '../functions';

const [ZERO, ONE] = [fraction(0n), fraction(1n)];
const whole = (value: number): Fraction => fraction(BigInt(value));

/** The first coefficients, and the rule that gives coefficient k from those before it. */
type Recurrence = [start: Fraction[], next: (before: readonly Fraction[], k: number) => Fraction];

function recurrenceOf(fn: FunctionName, center: Fraction): Recurrence {
  const valueOf = (name: FunctionName): Fraction =>
    decimalValue(String(FUNCTIONS[name](toNumber(center))));
  const value = valueOf(fn);
  /** From f″ = ±f. */
  const wave = (slope: Fraction, sign: number): Recurrence => [
    [value, slope],
    (a, k) => over(a[k - 2], whole(sign * k * (k - 1))),
  ];
  /** From x·f′ = α·f. */
  const binomial = (start: Fraction[], alpha: Fraction): Recurrence => [
    start,
    (a, k) => over(times(a[k - 1], minus(alpha, whole(k - 1))), times(center, whole(k))),
  ];
  /** From f′ = 1 ± f². */
  const tangent = (combine: typeof plus): Recurrence => [
    [value],
    (a, k) => {
      const square = indices(k).map((i) => times(a[i], a[k - 1 - i]));
      return over(
        square.reduce((total, part) => combine(total, part), k === 1 ? ONE : ZERO),
        whole(k),
      );
    },
  ];
  switch (fn) {
    case 'exp':
      return [[value], (a, k) => over(a[k - 1], whole(k))];
    case 'sin':
      return wave(valueOf('cos'), -1);
    case 'cos':
      return wave(negated(valueOf('sin')), -1);
    case 'sinh':
      return wave(valueOf('cosh'), 1);
    case 'cosh':
      return wave(valueOf('sinh'), 1);
    case 'tan':
      return tangent(plus);
    case 'tanh':
      return tangent(minus);
    case 'ln':
      return binomial([value, over(ONE, center)], ZERO);
    case 'log2':
      return binomial([value, over(decimalValue(String(Math.LOG2E)), center)], ZERO);
    case 'sqrt':
      return binomial([value], fraction(1n, 2n));
    case 'rsqrt':
      return binomial([value], fraction(-1n, 2n));
    case 'recip':
      return binomial([over(ONE, center)], fraction(-1n));
    default: {
      // For atan, from (1 + x²)·f′ = 1.
      const scale = plus(ONE, times(center, center));
      return [
        [value, over(ONE, scale)],
        (a, k) =>
          over(
            plus(times(times(center, whole(2 * k - 2)), a[k - 1]), times(whole(k - 2), a[k - 2])),
            times(scale, whole(-k)),
          ),
      ];
    }
  }
}

/** Of the powers 0 to `degree` of x − center. The function must be smooth at the center. */
export function taylorCoefficients(fn: FunctionName, degree: number, center = ZERO): Fraction[] {
  const [coefficients, next] = recurrenceOf(fn, center);
  for (let k = coefficients.length; k <= degree; k++) coefficients.push(next(coefficients, k));
  return coefficients.slice(0, degree + 1);
}

import { describe, expect, it } from 'vitest';
import { fraction, fractionText } from '../../algebra/fraction';
import { FUNCTION_NAMES } from '../functions';
import { formText } from '../print';
import { readPoly } from '../read';
import { approximateCalls } from './approximate';
import { fitFunction } from './fit';
import { taylorCoefficients } from './taylor';
import { outputErrors, staysWithinError } from './verify';

function approximated(text, options = { series: 'chebyshev', degree: 6 }, isWanted) {
  const source = readPoly(text);
  return { source, ...approximateCalls(source.lines, source.ranges, options, isWanted) };
}

describe('series', () => {
  it.each([
    ['sin', 0n, '0 1 0 -1/6 0 1/120'],
    ['cos', 0n, '1 0 -1/2 0 1/24 0'],
    ['exp', 0n, '1 1 1/2 1/6 1/24 1/120'],
    ['tan', 0n, '0 1 0 1/3 0 2/15'],
    ['tanh', 0n, '0 1 0 -1/3 0 2/15'],
    ['atan', 0n, '0 1 0 -1/3 0 1/5'],
    ['ln', 1n, '0 1 -1/2 1/3 -1/4 1/5'],
    ['sqrt', 4n, '2 1/4 -1/64 1/512 -5/16384 7/131072'],
    ['rsqrt', 1n, '1 -1/2 3/8 -5/16 35/128 -63/256'],
  ])('gives the Taylor coefficients of %s', (fn, center, wanted) => {
    expect(taylorCoefficients(fn, 5, fraction(center)).map(fractionText).join(' ')).toBe(wanted);
  });

  it.each(FUNCTION_NAMES)('converges for %s, and Chebyshev’s is the closer', (fn) => {
    const range = { low: 0.6, high: 1.1 };
    const fit = (series, degree) => fitFunction(fn, range, { series, degree });
    expect(fit('taylor', 14).error).toBeLessThan(1e-6);
    expect(fit('chebyshev', 14).error).toBeLessThan(1e-9);
    expect(fit('chebyshev', 4).error).toBeLessThan(fit('taylor', 4).error / 4);
    expect([fit('taylor', 5), fit('chebyshev', 20)].every(staysWithinError)).toBe(true);
  });

  it('reaches the error that theory gives for exp', () => {
    // The Chebyshev weights of exp are twice the Bessel values I(k, 1); those from 4 on add up so.
    const { error } = fitFunction('exp', { low: -1, high: 1 }, { series: 'chebyshev', degree: 3 });
    expect(error).toBeCloseTo(0.00607, 4);
  });

  it('keeps enough digits on a range far from 0', () => {
    const fit = fitFunction('ln', { low: 1000, high: 1001 }, { series: 'chebyshev', degree: 3 });
    expect(fit.error).toBeLessThan(1e-12);
    expect(staysWithinError(fit)).toBe(true);
  });

  it('notices a wrong coefficient, and an error that is too small', () => {
    const fit = fitFunction('sin', { low: -1, high: 1 }, { series: 'taylor', degree: 5 });
    const coefficients = fit.coefficients.with(5, fraction(1n, 100n));
    expect(staysWithinError({ ...fit, coefficients })).toBe(false);
    expect(staysWithinError({ ...fit, error: fit.error / 2 })).toBe(false);
  });
});

describe('calls in a source', () => {
  it('become Horner forms, with a line for an argument', () => {
    const { form } = approximated('y = cos(a + b)\na, b in [-1, 1]', {
      series: 'taylor',
      degree: 4,
    });
    expect(formText(form)).toBe('let u1 = a + b\nlet u2 = u1^2\ny = 1 + (-1/2 + 1/24*u2)*u2');
  });

  it('share the square of an argument, if they are even or odd', () => {
    const { form } = approximated('s = sin(x)\nc = cos(x)\nx in [-1, 1]', {
      series: 'taylor',
      degree: 5,
    });
    expect(formText(form)).toBe(
      'let u1 = x^2\ns = (1 + (-1/6 + 1/120*u1)*u1)*x\nc = 1 + (-1/2 + 1/24*u1)*u1',
    );
  });

  it.each([
    ['z = 1/sqrt(x^2 + y^2 + 1)\nx, y in [-1, 2]', [1, 9]],
    ['z = ln(x^2 + y^2)\ny^2 + x^2 in [1, 2]', [1, 2]],
    ['let c = x*y\nz = 1/(c + 1)\nc in [0, 3]', [1, 4]],
    ['z = exp(sin(x))', [-1, 1]],
  ])('have the range of their argument: %s', (text, range) => {
    const { low, high, isRangeAssumed } = approximated(text).approximations.at(-1);
    expect([low, high, isRangeAssumed]).toEqual([...range, false]);
  });

  it('have a range that is tighter than one pass of intervals gives', () => {
    const [{ low }] = approximated('z = ln(x^2 - 2*x + 2)\nx in [0, 2]').approximations;
    expect(low).toBeGreaterThan(0.98);
    expect(low).toBeLessThanOrEqual(1);
  });

  it('warn of a range that is assumed, and stay if they are not wanted', () => {
    const { form, warnings } = approximated('y = ln(x) + cos(x)', undefined, (fn) => fn === 'ln');
    expect(warnings[0].message).toContain('x in [0.5, 2]');
    expect(formText(form)).toMatch(/^[^l]*cos\(x\)$/);
  });

  it.each([
    ['y = ln(x)\nx in [-1, 1]', /no finite value/],
    ['y = tan(x)\nx in [0, 2]', /no finite value/],
    ['y = exp(x)\nx in [0, 1000]', /no finite value/],
    ['y = a/x', /Division by x is no polynomial/],
  ])('are refused in %s', (text, message) => {
    expect(() => approximated(text)).toThrow(message);
  });

  it('pass their error on to the outputs', () => {
    const { source, form, approximations } = approximated('y = 10*exp(x)\nx in [-1, 1]');
    const [[name, error]] = outputErrors(source, form);
    expect(name).toBe('y');
    expect(error / approximations[0].error).toBeCloseTo(10, 1);
  });
});

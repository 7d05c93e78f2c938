import { describe, expect, it } from 'vitest';
import { InputError, placeOf } from '../core/diagnostics';
import { costOf } from './cost';
import { dagOf } from './dag';
import { operatorOf, readLibrary } from './library';
import { formText, prettyText } from './print';
import { readPoly } from './read';

const reread = (text) => formText(readPoly(text).lines);

function faultOf(read, text) {
  try {
    read(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { line, column } = placeOf(text, error.span?.from ?? 0);
    return `${line}:${column} ${error.message}`;
  }
  return 'no fault';
}

describe('the .poly reader', () => {
  it.each([
    ['s = 1 - .5*x0^2 + .041667*x0^4', 's = 1 - 1/2*x0^2 + 0.041667*x0^4'],
    ['y = 2.5e-3 x + 1E2', 'y = 1/400*x + 100'],
    ['y = 3×a² − b·c ÷ 4 + ½x₁', 'y = 3*a^2 - b*c*(1/4) + 1/2*x1'],
    ['y := x**2; z := y*x;', 'y = x^2\nz = y*x'],
    ['f(x, y) = x(x - 1)(y + 2) # why\n/* a\nb */ g = f // c', 'f = x*(x - 1)*(y + 2)\ng = f'],
    ['y = -x^2 - (a - b) + 2^-2', 'y = -x^2 - (a - b) + 1/4'],
    ['y = a +\n b\n - c\n+ d', 'y = a + b - c + d'],
    ['x^2 - 1\n-x + y\nx*y = 2', 'p1 = x^2 - 1\np2 = -x + y\np3 = x*y - 2'],
    ['let c = x^2\nz = 1/(2*sqrt(c))', 'let c = x^2\nz = 1/2*rsqrt(c)'],
    ['z = 1/√x + log(x) + a/x + sqrt(4)', 'z = rsqrt(x) + ln(x) + a*recip(x) + 2'],
    ['y = e^(-x) + x^0.5 + (a + b)^(-1/2) + e^2', 'y = exp(-x) + sqrt(x) + rsqrt(a + b) + e^2'],
    ['y = 0.0000000025*x + 1e-7 - -a*b', 'y = 2.5e-9*x + 1e-7 - (-a*b)'],
    ['constructor = __proto__ * toString', 'constructor = __proto__*toString'],
  ])('reads %s', (text, written) => {
    expect(reread(text)).toBe(written);
    expect(reread(written)).toBe(written);
    expect(reread(prettyText(written))).toBe(written);
  });

  it('tells definitions from relations, and reads ranges and widths', () => {
    const source = readPoly('y = a*b\na = b^2\nt = t + 1\na, b ∈ [-1, 1/2]\na: 8 bits\nq: 3 bits');
    expect(source.lines.map(({ kind }) => kind)).toEqual(['named', 'relation', 'relation']);
    expect(source.inputs).toEqual(['a', 'b', 't']);
    expect(source.ranges.map(({ high }) => high.denominator)).toEqual([2n, 2n]);
    expect(source.widths.get('a')).toBe(8);
    expect(source.warnings.map(({ message }) => message)).toEqual([expect.stringMatching(/^q is/)]);
  });

  it('reads a range between two signs as it reads one in brackets', () => {
    const { ranges } = readPoly('y = a*b\n- 1 <= a, b ≤ 2\na in [-1, 2]');
    const texts = ranges.map(
      ({ of, low, high }) => `${low.numerator} ${of.name} ${high.numerator}`,
    );
    expect(texts).toEqual(['-1 a 2', '-1 b 2', '-1 a 2']);
  });

  it.each([
    ['y = a +\nz = b', '1:7 The line ends too early'],
    ['y = (a + b', '1:5 This "(" is not closed'],
    ['y = a + b)', '1:10 This ")" closes nothing'],
    ['y = x^0.3', '1:7 An exponent must be a whole number'],
    ['y = x^100000', '1:7 An exponent may be at most'],
    ['y = 9^9^9^9', '1:7 A number here has more than'],
    ['y = 1e999999999', '1:5 A number here has more than'],
    ['y = x/(1 - 1)', '1:8 This divides by zero'],
    ['y = 0,5*x', '1:6 Write decimals with a point'],
    ['y = 0x1F', '1:5 Write numbers in decimal'],
    ['y = 1 000', '1:7 Expected an operator'],
    ['y = x\nz = floor(y)', '2:5 There is no function floor'],
    ['y = a % b', '1:7 A polynomial has no "%"'],
    ['y = x\nx in [1, 0]', '2:1 The lower end'],
    ['y = x\nx <= 1', '2:1 Give both ends'],
    ['y = x\nx: 0 bits', '2:1 A width must be'],
    ['# nothing', '1:1 There is no polynomial'],
    [`y = ${'('.repeat(50_000)}x`, '1:205 The formula is nested'],
  ])('places fault %#', (text, start) => {
    expect(faultOf(readPoly, text).slice(0, start.length)).toBe(start);
  });
});

describe('libraries', () => {
  it('has table I by default, with what the table lacks marked', () => {
    const byName = Object.fromEntries(readLibrary('').map((each) => [each.name, each]));
    expect(byName.MAC).toMatchObject({ area: 9.45, delay: 2.29, inputs: ['a', 'b', 'c'] });
    expect(byName.Cosine).toMatchObject({ fn: 'cos', assumed: ['power'] });
    expect(byName.Exp.assumed).toEqual(['area', 'delay', 'power']);
  });

  it.each([
    'plus = x + y, area 2, delay 3, power 4',
    'plus: y + x  delay=3 area=2 power=4',
    'name,polynomial,area,delay,power\nplus,x+y,2,3,4',
    '"Name","Computes","Delay","Area"\n"plus","x + y",3,2,4',
    'Name\tComputes\tPower\tDelay\tArea\nplus\tx + y\t4\t3\t2',
  ])('reads %s, and adds a subtracter', (text) => {
    const library = readLibrary(text);
    expect(library.map(operatorOf)).toEqual(['add', 'subtract']);
    expect(library[1]).toMatchObject({ area: 2, delay: 3, power: 4, assumed: [] });
  });

  it.each([
    ['A = a + b, area 1', '1:1 The delay is missing'],
    ['A = a + b, area -1, delay 1', '1:17 Expected the area'],
    ['A = a + b, 1, 1\nA = a*b, 1, 1', '2:1 There is already'],
    ['G = exp(-a^2), 1, 1', '1:5 A component is a polynomial'],
    ['# empty', '1:1 The library has no component'],
  ])('refuses %s', (text, start) => {
    expect(faultOf(readLibrary, text).slice(0, start.length)).toBe(start);
  });
});

describe('the cost of a form as it is written', () => {
  it.each([
    // The first three have the counts and the areas of the plain mappings in the paper’s table II.
    ['y = a^2 - b^2', 3, 18.68, 2.35],
    ['y = b^3 + b*c*a^2', 6, 45.2, 3.7],
    ['y = 1 - x0^2/2 + x0^4/24 + x0 + x1*x2', 11, 65.88, 7.05],
    ['y = -a*b + c', 2, 9.84, 2.35],
    ['y = -3*a - b', 2, 9.84, 2.35],
    ['y = -a', 1, 1, 1],
    ['let t = a + b\nlet idle = t*t*t\ny = cos(t)*t', 3, 51.12, 8.37],
  ])('of %s', (text, components, area, delay) => {
    const cost = costOf(dagOf(readPoly(text).lines), readLibrary(''));
    expect(cost).toMatchObject({ components, area, delay });
  });
});

it.each([
  ['f = x^2 + 2*xy + y^2', ['xy']],
  ['f = ax^2 + bx + c', ['ax', 'bx']],
  ['f = re^2 + im^2', []],
  ['f = x + dx + dy', []],
  ['f = a*vx + b*x', []],
])('warns of the names in %s that look like products', (text, names) => {
  const marked = readPoly(text).warnings.map(({ span }) => text.slice(span.from, span.to));
  expect(marked).toEqual(names);
});

import { describe, expect, it } from 'vitest';
import { Budget } from '../../core/budget';
import { Random } from '../../core/random';
import { costOf } from '../cost';
import { dagOf } from '../dag';
import { readLibrary } from '../library';
import { formText } from '../print';
import { readPoly } from '../read';
import { agreeAtPoints, expandAlike } from '../verify';
import { REWRITE_NAMES, REWRITES, rewrittenForms } from './rewrites';

const ROUNDS = process.env.SYNTHSCOPE_THOROUGH ? 1000 : 40;

const library = readLibrary('');
const read = (text) => readPoly(text).lines;
const cost = (form) => costOf(dagOf(form), library);

function rewritten(text, names, order = [], record) {
  return names.reduce(
    (form, name) => REWRITES[name](form, { library, order, budget: new Budget(5e6) }, record),
    read(text),
  );
}

/** Lines of nested formulas, in a syntax that JavaScript reads too. */
function randomSource(random) {
  const names = ['a', 'b', 'c'];
  const formula = (depth) => {
    const inner = () => formula(depth - 1);
    if (depth === 0 || random.chance(0.15))
      return random.chance(0.8) ? random.pick(names) : random.pick(['2', '3', '0.5', '(-1)', '0']);
    return random.pick([
      () => `(${inner()} + ${inner()} - ${inner()})`,
      () => `(${inner()} - ${inner()})`,
      () => `(${inner()} * ${inner()})`,
      () => `(${random.pick(names)} * ${inner()} * ${random.pick(names)})`,
      () => `(-${inner()})`,
      () => `(${formula(Math.min(1, depth - 1))} ** ${2 + random.below(2)})`,
      () => (random.chance(0.3) ? `cos(a**4 + ${random.pick(names)})` : inner()),
    ])();
  };
  const lines = ['let t', 'y', 'z'].map((head, at) => {
    const line = `${head} = ${formula(at === 0 ? 1 : 3 - Number(at === 2))}`;
    names.push(head.at(-1));
    return line;
  });
  return lines.join('\n');
}

/** JavaScript's own arithmetic is the judge. */
function run(text) {
  const body = text.replaceAll('^', '**').replace(/-(\w+\*\*|\(|cos)/g, '-1*$1');
  const lines = body.replace(/^(let )?/gm, 'const ');
  // oxlint-disable-next-line typescript/no-implied-eval -- the text is the test's own
  return new Function('a', 'b', 'c', 'cos', `${lines}\nreturn [y, z]`)(0.75, -0.5, 1.25, Math.cos);
}

describe('every rewrite', () => {
  it.each(REWRITE_NAMES)('%s keeps the outputs, after every move', (name) => {
    const random = new Random(7);
    let moves = 0;
    for (let round = 0; round < ROUNDS; round++) {
      const text = randomSource(random);
      const source = read(text);
      const result = rewritten(text, [name], [], ({ form }) => {
        moves++;
        expect(agreeAtPoints(source, form()), text).toBe(true);
      });
      expect(expandAlike(source, read(formText(result))), text).toBe(true);
      const wanted = run(text);
      for (const [at, value] of run(formText(result)).entries())
        expect(Math.abs(value - wanted[at]), text).toBeLessThan(1e-7 * (1 + Math.abs(value)));
    }
    expect(moves).toBeGreaterThan(0);
  });

  it.each([
    ['height', 'delay'],
    ['share', 'area'],
    ['substitute', 'area'],
  ])('%s never raises the %s', (name, figure) => {
    const random = new Random(8);
    for (let round = 0; round < ROUNDS; round++) {
      const text = randomSource(random);
      const [before, after] = [read(text), rewritten(text, [name])].map(
        (form) => cost(form)[figure],
      );
      expect(after, text).toBeLessThanOrEqual(before);
    }
  });

  it('is checked by code that sees wrong answers', () => {
    const source = read('y = (a + b)^2\nz = cos(a + b)');
    const verdicts = (text) => [expandAlike(source, read(text)), agreeAtPoints(source, read(text))];
    expect(verdicts('let t = b + a\nz = cos(t)\ny = t*t')).toEqual([true, true]);
    for (const wrong of [
      'y = a^2 + b^2\nz = cos(a + b)',
      'y = (a + b)^2\nz = sin(a + b)',
      'y = (a + b)^2\nz = cos(a - b)',
      'y = (a + b)^2',
    ])
      expect(verdicts(wrong), wrong).toEqual([false, false]);
  });
});

describe('known forms', () => {
  it.each([
    ['expand', 'y = a + a + a', 'y = 3*a'],
    ['expand', 'let t = a + b\ny = t*(a - b)', 'y = a^2 - b^2'],
    ['horner', 'y = 2*x^3 - x^2 + 5*x + 7', 'y = 7 + (5 + (2*x - 1)*x)*x'],
    ['horner', 'y = cos(x^2 + x)', 'y = cos((x + 1)*x)'],
    ['factor', 'y = a^2 - b^2', 'y = (a - b)*(a + b)'],
    ['factor', 'y = a*c + a*d + b*c + b*d + e', 'y = (a + b)*(c + d) + e'],
    ['factor', 'y = a^2 + 2*a*b + b^2 + x^2 + 2*x*z + z^2 + 1', 'y = (a + b)^2 + (x + z)^2 + 1'],
    ['height', 'y = a + b + c + d', 'y = (a + b) + (c + d)'],
    ['eliminate', 'let t = a + b\ny = t*c', 'y = (a + b)*c'],
    ['substitute', 'y = a^2 + 2*a*b + b^2 + c\ns = a + b', 's = a + b\ny = c + s^2'],
    ['substitute', 'u = x + y\nv = x*y\nw = x^3 + y^3', 'u = x + y\nv = x*y\nw = (u^2 - 3*v)*u'],
    ['substitute', 'let u = x + y\nw = x^2 + 2*x*y + y^2', 'let u = x + y\nw = u^2'],
    ['substitute', 'u = x + y\nw = cos(2*x + 2*y)', 'u = x + y\nw = cos(2*u)'],
    ['share', 'y = a - b + c\nz = d + b - a', 'let t1 = a - b\ny = t1 + c\nz = d - t1'],
    ['share', 'y = x^8', 'let t1 = x^2\nlet t2 = t1^2\ny = t2^2'],
  ])('%s of %s', (name, text, wanted) => {
    expect(formText(rewritten(text, [name]))).toBe(wanted);
  });

  it('nests Horner’s form in the order that is given', () => {
    const text = 'p = x^2*y + x*y + x*y^2 + y';
    expect(formText(rewritten(text, ['horner'], ['x', 'y']))).toBe('p = y + ((x + y + 1)*y)*x');
    expect(formText(rewritten(text, ['horner'], ['y']))).toBe('p = (1 + (x + y + 1)*x)*y');
  });

  it('makes the two outputs of the paper’s figure 9 parallel', () => {
    const text = 'X = a*b*c + d\nY = X + e*f';
    const result = rewritten(text, ['eliminate', 'height', 'share']);
    expect([cost(read(text)).delay, cost(result).delay]).toEqual([4.7, 3.7]);
    expect(formText(result)).toContain('let t1 = a*b*c');
  });

  it('balances a sum as well as any tree can', () => {
    const fastest = (times) =>
      times.length === 1
        ? times[0]
        : Math.min(
            ...times.flatMap((a, i) =>
              times
                .slice(0, i)
                .map((b, j) =>
                  fastest([Math.max(a, b) + 1, ...times.filter((_, k) => k !== i && k !== j)]),
                ),
            ),
          );
    const random = new Random(3);
    const shapes = [
      ['a', 0],
      ['a*b', 1.35],
      ['a^4', 2.7],
      ['sqrt(a)', 2.84],
    ];
    for (let round = 0; round < 20; round++) {
      const terms = Array.from({ length: 6 }, () => random.pick(shapes));
      const result = rewritten(`y = ${terms.map(([term]) => term).join(' + ')}`, ['height']);
      expect(cost(result).delay).toBeCloseTo(fastest(terms.map(([, time]) => time)));
    }
  });

  it('multiplies out where that is faster', () => {
    expect(cost(rewritten('y = a*(b*c*d + e)', ['height'])).delay).toBe(3.7);
  });

  it('gives a search distinct forms of the same outputs', () => {
    const source = read('y = b^3 + b*a^2*c');
    const forms = rewrittenForms(source, library, new Budget(1e6)).map(({ form }) => form);
    expect(forms.every((form) => expandAlike(source, form))).toBe(true);
    expect(new Set(forms.map(formText)).size).toBe(forms.length);
    expect(Math.min(...forms.map((form) => cost(form).multipliers))).toBe(4);
  });
});

describe('large input', () => {
  const doubling = [
    'let t0 = a + b',
    ...Array.from({ length: 60 }, (_, at) => `let t${at + 1} = t${at}*t${at} + a`),
  ];

  it.each([
    ['expand', 'y = (a + b + c + d + e + f)^100', /Multiplied out/],
    ['expand', 'y = (x^500)^500', /degree above/],
    ['eliminate', `${doubling.join('\n')}\ny = t60`, /too large/],
  ])('is refused by %s', (name, text, message) => {
    expect(() => rewritten(text, [name])).toThrow(message);
  });

  it('is factored by Horner’s rule once the work is spent', () => {
    const form = REWRITES.factor(read('y = x^3 + x^2 + 1'), { library, budget: new Budget(1) });
    expect(formText(form)).toBe('y = 1 + (x + 1)*x^2');
  });

  it('nests to the highest degree without running out of stack', () => {
    const text = `y = ${Array.from({ length: 513 }, (_, power) => `x^${power}`).join(' + ')}`;
    const result = rewritten(text, ['horner', 'share']);
    expect(cost(result)).toMatchObject({ adders: 512, multipliers: 511 });
    expect(expandAlike(read(text), result)).toBe(true);
  });
});

/** The values of Imaña's thesis (2003, chapters 7 to 9), with its misprints put right. */
import { describe, expect, it } from 'vitest';
import { fieldOf, proved } from '../../testing/galois';
import { indices, sum } from '../core/arrays';
import { coordinatesOf, elementOf } from './basis';
import { allOneOf, hasAllOne, trinomialsOf } from './catalog';
import { isIrreducible } from './factor';
import { printedNormalXors } from './formulas';
import { cyclesOf, termsIn } from './methods/terms';
import { measure, simulate } from './netlist';
import { chooseNormalBasis, normalBasisOf } from './normal-basis';
import { readPolynomial } from './parse';
import { exponentsOf, fromExponents, inputText } from './polynomial';

const costOf = ({ and, xor, xorDepth }) => [and, xor, xorDepth];
const lg = (count) => Math.ceil(Math.log2(count));
const cycleText = (term, degree) =>
  cyclesOf(term, degree)
    .map((cycle) => `(${cycle.join(',')})`)
    .join('');

/** The bits of b that a net adds up, highest first. */
function termsAt({ netlist }, net) {
  const has = (bit) => simulate(netlist, 0n, 1n << BigInt(bit)).values[net];
  return indices(netlist.degree).filter(has).toReversed().join('');
}

describe('Yeh and Mastrovito', () => {
  it.each(['yeh', 'mastrovito'])('%s multiplies by the columns a·x^k', (method) => {
    const { netlist, plan, times } = proved(method, 'x^4 + x + 1');
    const { values } = simulate(netlist, 0b1011n, 0n);
    const columns = plan.columns.map((nets) =>
      nets
        .map((net) => values[net])
        .toReversed()
        .join(''),
    );
    expect(columns).toEqual(['1011', '0101', '1010', '0111']);
    expect(times(0b1011n, 0b0110n)).toBe(0b1111n);
    expect(proved(method, '0x11D').times(0x57n, 0x83n)).toBe(0x31n);
  });

  it('has the XOR counts of table 7.5', () => {
    const trinomials = ['2 1', '3 1', '4 1', '5 2', '6 1', '7 1', '9 4', '10 3', '11 2', '15 1'];
    const others = ['8 5 3 2', '12 8 5 1', '13 7 6 1', '14 9 7 2', '16 11 6 5'];
    const xors = (method, list) => list.map((exponents) => proved(method, `${exponents} 0`).xor);
    const least = trinomials.map((exponents) => parseInt(exponents) ** 2 - 1);
    expect(xors('yeh', trinomials)).toEqual(least);
    expect(xors('mastrovito', trinomials)).toEqual(least);
    expect(xors('yeh', others)).toEqual([77, 165, 192, 221, 285]);
    expect(sum(xors('yeh', [...trinomials, ...others]))).toBe(1596);
  });

  it.each(['8 5 3 2 0', '8 4 3 2 0'])('has the printed delays for %s', (source) => {
    expect(costOf(proved('yeh', source, { trees: 'balanced' }))).toEqual([64, 77, 7]);
    expect(proved('yeh', source).xorDepth).toBe(6);
    expect(proved('mastrovito', source, { trees: 'balanced' }).xorDepth).toBe(5);
  });
});

describe('Massey-Omura', () => {
  const basisOf = (source, element) => normalBasisOf(fieldOf(source), readPolynomial(element));
  const termsOf = ({ h }) => h.flatMap((row, i) => row.map((j) => `${i}${j}`)).join(' ');

  it('has the printed functions h', () => {
    expect(termsOf(basisOf('4 3 0', 'x'))).toBe('01 03 10 13 22 23 30 31 32');
    expect(termsOf(basisOf('8 7 6 1 0', 'x'))).toBe(
      '01 04 05 06 10 12 13 17 21 23 24 25 31 32 40 42 45 47 50 52 54 57 60 66 71 74 75',
    );
    expect(termsOf(basisOf('8 7 6 1 0', '1 + x'))).toBe(
      '05 06 13 15 24 25 26 27 31 34 42 43 50 51 52 56 60 62 65 66 72',
    );
    expect(chooseNormalBasis(fieldOf('8 7 6 1 0'))).toMatchObject({
      complexity: 21,
      isLeast: true,
    });
    const { times } = proved('normal', '4 3 0', { normalElement: 2n });
    expect(times(0b1011n, 0b0110n)).toBe(0b1001n);
    expect(times(0b1011n, 0b1111n)).toBe(0b1011n);
  });

  it('knows the normal elements of 0x11D, and what they cost', () => {
    for (const element of ['x', '1 + x', 'x^3', '1 + x^3', 'x + x^3'])
      expect(basisOf('0x11D', element), element).toBeUndefined();
    const field = fieldOf('0x11D');
    expect(normalBasisOf(field, field.reduce(1n << 253n))).toBeUndefined();
    const rows = ['x^5', '1 + x^5', 'x + x^5'].map((element) => {
      const built = proved('normal', '0x11D', { normalElement: readPolynomial(element) });
      const { complexity } = built.plan.basis;
      return [complexity, ...costOf(built), printedNormalXors(8, complexity).value];
    });
    expect(rows).toEqual([
      [31, 248, 240, 5, 217],
      [29, 232, 224, 5, 203],
      [27, 216, 208, 5, 189],
    ]);
  });
});

describe('the dual basis', () => {
  it('is the printed one for 0x11D', () => {
    const core = proved('dual', '0x11D', { basis: 'dual' });
    const { a: basis } = core.bases;
    expect(basis.elements.map(inputText).join(', ')).toBe(
      'x^2, x, x^2 + 1, x^7 + x^3, x^6, x^5, x^4, x^3',
    );
    expect(basis.ofPowers.map((row) => exponentsOf(row).join('')).join(' ')).toBe(
      '02 1 0 7 6 5 4 37',
    );
    expect(coordinatesOf(basis, 0x57n)).toBe(0x56n);
    expect(core.times(0x56n, 0x83n)).toBe(0x65n);
    expect(elementOf(basis, 0x65n)).toBe(0x31n);
    expect([...costOf(core), core.formulas.xorDepth.value]).toEqual([64, 77, 6, 7]);
    const whole = proved('dual', '0x11D');
    expect([...costOf(whole), whole.formulas.xorDepth.value]).toEqual([64, 81, 8, 9]);
  });

  it('is only wiring for a trinomial', () => {
    const { plan, xor } = proved('dual', '7 3 0');
    expect(plan.basis.ofPowers.flatMap(exponentsOf)).toEqual([2, 1, 0, 6, 5, 4, 3]);
    expect(xor).toBe(48);
  });
});

describe('the triangular basis', () => {
  it('is right for all 224 irreducible polynomials of degree 2 to 10', () => {
    const all = indices(2048).map(BigInt).slice(4).filter(isIrreducible);
    expect(all.map((polynomial) => proved('triangular', polynomial))).toHaveLength(224);
  });

  it('has the printed h and K', () => {
    const built = proved('triangular', '0x1F');
    const { h, rows, layers } = built.plan;
    expect(h.map((terms) => terms.toReversed().join('')).join(' ')).toBe('3 32 21 10 0 3 32');
    expect(rows.map((row) => row.map((net) => termsAt(built, net)).join(' '))).toEqual([
      '3 2 1 0',
      '32 31 30 3',
      '21 20 2 32',
      '10 1 31 21',
    ]);
    expect(layers).toEqual([
      [[4], [4], [4], [4]],
      [[0, 5], [1, 6], [2], [3]],
    ]);
  });
});

describe('all-one polynomials', () => {
  const DEGREES = [2, 4, 10, 12, 18, 28, 36, 52, 58, 60, 66, 82, 100];

  it.each(['polynomial', 'normal'])(
    'cost m², m² − 1 and 1 + lg(m − 1) in the %s basis',
    (basis) => {
      expect(indices(101).slice(2).filter(hasAllOne)).toEqual(DEGREES);
      for (const m of DEGREES) {
        const built = proved('transpositional', allOneOf(m), { basis });
        const published = [m * m, m * m - 1, m === 2 ? 2 : 1 + lg(m - 1)];
        expect(costOf(built)).toEqual(published);
        expect(costOf(built.formulas).map(({ value }) => value)).toEqual(published);
      }
    },
  );

  it('have the printed cycles', () => {
    const { plan, times } = proved('transpositional', '0x1F');
    const cycles = Object.fromEntries(plan.terms.map((term) => [term.alias, cycleText(term, 4)]));
    expect(cycles).toEqual({
      E0: '(2)(1,3)',
      O1: '(0)(2,3)',
      E2: '(3)(0,1)',
      O3: '(1)(0,2)',
      M: '(0,3)(1,2)',
    });
    const aliasOf = (name) => plan.terms.find((term) => term.name === name).alias;
    expect(plan.sums.map((names) => names.map(aliasOf).join('+'))).toEqual([
      'E0+O1',
      'E0+E2',
      'E0+O3',
      'E0+M',
    ]);
    expect(times(0b1011n, 0b0110n)).toBe(0b0100n);
    const term = proved('transpositional', allOneOf(10)).plan.terms.find(
      ({ alias }) => alias === 'E2',
    );
    expect(cycleText(term, 10)).toBe('(6)(0,1)(3,9)(4,8)(5,7)');
  });

  it('shuffle the wires of a normal basis of type I', () => {
    const { plan, times } = proved('transpositional', '0x1F', { basis: 'normal' });
    expect(plan.positions).toEqual([0, 1, 3, 2]);
    expect(times(0b1011n, 0b0110n)).toBe(0b1111n);
    expect(proved('normal', allOneOf(10)).xor).toBe(2 * 100 - 2 * 10);
  });
});

describe('trinomials', () => {
  it('are right for all 105 up to degree 40, and so are the layers of K', () => {
    const all = indices(41).slice(2).flatMap(trinomialsOf);
    expect(all).toHaveLength(105);
    for (const polynomial of all) {
      const [, n, m] = exponentsOf(polynomial);
      expect(proved('transpositional', polynomial).xor).toBe(m * m - (2 * n === m ? n : 1));
      // Our layers leave out the terms that cancel, which some do where m − n divides n.
      if (m > 20 || m === 2 || (n < m - 1 && n % (m - n) === 0)) continue;
      const [first, ...layers] = proved('triangular', polynomial).plan.layers;
      const T = (i) => (i <= m - 2 ? [m + i] : []);
      const gap = m - n;
      expect(first).toEqual(indices(m).map((i) => [i, ...T(i)]));
      expect(layers).toEqual(
        indices(Math.ceil((m - 1) / gap)).map((j) =>
          indices(m).map((i) => T(i < n ? i + (j + 1) * gap : i - n + j * gap)),
        ),
      );
    }
  });

  const ODD = { 3: 3, 5: 4, 7: 5, 9: 5, 15: 6, 41: 8, 63: 8, 65: 8, 71: 9 };
  const CHAINED = [2, 3, 4, 6, 7, 9, 15, 22, 28, 30, 46, 60, 63];
  const BY_ONE = [2, 3, 3, 4, 5, 5, 6, 7, 7, 7, 8, 8, 8];

  it.each([
    ['m − 1', (m) => m - 1, (m) => m - 2, Object.fromEntries(CHAINED.map((m) => [m, m])), 295],
    ['(m + 1)/2', (m) => (m + 1) / 2, (m) => (m - 1) / 2, ODD, 56],
    ['(m − 1)/2', (m) => (m - 1) / 2, (m) => (m - 3) / 2, ODD, 56],
    ['m/2', (m) => m / 2, () => 0, { 2: 2, 6: 4, 18: 6, 54: 7 }, 19],
    ['1', () => 1, () => 0, Object.fromEntries(CHAINED.map((m, at) => [m, BY_ONE[at]])), 73],
  ])(
    'have the published costs for n = %s, up to degree 100',
    (_, middle, groups, delays, total) => {
      const trinomial = (m) => fromExponents([m, middle(m), 0]);
      const degrees = indices(101).filter(
        (m) => m > 1 && Number.isInteger(middle(m)) && isIrreducible(trinomial(m)),
      );
      const measured = degrees.map((m) => {
        const built = proved('transpositional', trinomial(m));
        expect([built.and, built.xor]).toEqual([m * m, m * m - (2 * middle(m) === m ? m / 2 : 1)]);
        expect(costOf(built.formulas).map(({ value }) => value)).toEqual(costOf(built));
        expect(built.plan.groups).toHaveLength(groups(m));
        return [m, built.xorDepth];
      });
      expect(Object.fromEntries(measured)).toEqual(delays);
      expect(sum(measured.map(([, delay]) => delay))).toBe(total);
    },
  );

  it.each([
    ['6 5 0', '01234 1234 234 34 4 01234', [36, 35, 6], 0x1dn],
    ['7 4 0', '03 14 25 3 403 514 25', [49, 48, 5], 0x55n],
    ['7 3 0', '04 15 2 304 415 52 3', [49, 48, 5], 0x54n],
    ['6 3 0', '03 14 2 0 1 2', [36, 33, 4], 0x0dn],
    ['6 1 0', '0 10 21 32 43 4', [36, 35, 4], 0x0en],
  ])('work out %s as printed', (source, overflows, cost, product) => {
    const { plan, netlist, times } = proved('transpositional', source);
    const terms = plan.sums.map((names) => names.flatMap((name) => termsIn(plan, name)));
    expect(terms.map(([first]) => first)).toEqual(terms.map((_, bit) => `S${bit + 1}`));
    expect(terms.map((names) => names.slice(1).join('').replaceAll('T', '')).join(' ')).toBe(
      overflows,
    );
    expect(costOf(measure(netlist))).toEqual(cost);
    expect(times(0x2bn, 0x36n)).toBe(product);
  });

  it('have the printed cycles for degree 6', () => {
    const { terms } = proved('transpositional', '6 5 0').plan;
    expect(terms.map((term) => cycleText(term, 6)).join('; ')).toBe(
      '(0); (0,1); (1)(0,2); (0,3)(1,2); (2)(0,4)(1,3); (0,5)(1,4)(2,3); (3)(1,5)(2,4); (2,5)(3,4); (4)(3,5); (4,5); (5)',
    );
    expect([terms[2].alias, terms[10].alias]).toEqual(['O30', 'E41']);
  });
});

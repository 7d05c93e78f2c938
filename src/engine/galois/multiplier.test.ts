import { describe, expect, it } from 'vitest';
import { abcVerdicts, hasAbc, runAbc } from '../../testing/abc';
import { fieldOf, proved, slowElement, slowProduct } from '../../testing/galois';
import { hasJudge, isThorough, runIcarus, runYosys } from '../../testing/judges';
import { indices } from '../core/arrays';
import { Random } from '../core/random';
import { readCircuit } from '../formats/circuit';
import { writeBlif } from '../formats/blif/write';
import { excerptOf, lutCircuit } from './circuit';
import { isIrreducible } from './factor';
import { countContents, isCover } from './lut-cover';
import { mapToLuts } from './luts';
import { Inapplicable, METHODS } from './method';
import { hasEquations } from './methods/terms';
import { cheapestMethod, claimOf, generate, reference } from './multiplier';
import { fanoutsOf, gateCount, simulate } from './netlist';
import { prove } from './proof/prove';
import { writeMultiplier } from './verilog';

const BASES = ['polynomial', 'normal', 'dual'];
const methodsFor = (source) =>
  METHODS.filter((method) => method !== 'transpositional' || hasEquations(fieldOf(source)));
const verilogOf = (source, { netlist, bases }) =>
  writeMultiplier(netlist, { title: 'Test', polynomial: fieldOf(source).polynomial, bases });

function isRightAt({ polynomial }, netlist, bases, a, b) {
  const product = slowProduct(
    slowElement(bases.a.elements, a),
    slowElement(bases.b.elements, b),
    polynomial,
  );
  return slowElement(bases.p.elements, simulate(netlist, a, b).p) === product;
}

describe('every method, with its ports in every basis', () => {
  const small = indices(isThorough ? 1024 : 128)
    .map(BigInt)
    .slice(4)
    .filter(isIrreducible);
  const larger = ['0x11B', '13 7 6 1 0', '22 21 0', '18 9 0', 'x^28 + ... + 1', '33 13 0'];

  it.each(BASES)('is proved, multiplies, and keeps to its formulas: %s', (basis) => {
    const random = new Random(1);
    for (const source of [...small, ...larger]) {
      const field = fieldOf(source);
      const normalElement =
        basis === 'normal' ? generate('normal', field).bases.a.elements[0] : undefined;
      for (const method of methodsFor(source)) {
        const built = proved(method, source, { basis, normalElement });
        const { netlist, bases, formulas } = built;
        const place = `${method} ${source}`;
        const [a, b] = [random.bits(field.degree), random.bits(field.degree)];
        expect(isRightAt(field, netlist, bases, a, b), place).toBe(true);
        expect(fanoutsOf(netlist).includes(0), place).toBe(false);
        const missed = Object.entries(formulas).filter(([key, formula]) => {
          const excess = formula && built[key] - formula.value;
          return formula?.bound === 'most'
            ? excess > 0
            : formula?.bound === 'least'
              ? excess < 0
              : excess;
        });
        expect(missed, place).toEqual([]);
        expect(prove(reference(field, bases), claimOf(field, bases)).verdict, place).toBe('proved');
      }
    }
  });

  it.each(isThorough ? ['233 74 0', '571 10 5 2 0'] : ['89 38 0'])(
    'is proved for %s',
    (source) => {
      const { degree } = fieldOf(source);
      for (const method of methodsFor(source)) expect(proved(method, source).and % degree).toBe(0);
    },
    120_000,
  );

  it.each([
    ['0xB', 'normal'],
    ['0x25', 'normal'],
    ['0x2F', 'normal'],
    ['0x7FF', 'normal'],
    ['0x3B', 'polynomial'],
    ['0x11D', 'dual'],
  ])('has no rival with fewer gates than the cheapest, in %s with %s ports', (source, basis) => {
    const gatesOf = (method) => gateCount(generate(method, fieldOf(source), { basis }).netlist);
    expect(gatesOf(cheapestMethod(fieldOf(source), { basis }))).toBe(
      Math.min(...methodsFor(source).map(gatesOf)),
    );
  });

  it('says what would apply, and picks the cheapest', () => {
    expect(() => generate('transpositional', fieldOf('10 4 3 1 0'))).toThrow(
      /5 terms.*x\^10 \+ x\^3 \+ 1 or x\^10 \+ x\^9 \+ \.\.\./,
    );
    expect(() => generate('transpositional', fieldOf('0x11B'))).toThrow(/Degree 8 has neither/);
    expect(() => generate('normal', fieldOf('0x11D'), { normalElement: 2n })).toThrow(
      /not a normal element/,
    );
    const dense = new Random(1).bits(400) | (1n << 400n) | 1n;
    expect(() => generate('mastrovito', fieldOf(dense))).toThrow(Inapplicable);
    expect(['7 4 0', '15 1 0', '0x11D'].map((source) => cheapestMethod(fieldOf(source)))).toEqual([
      'transpositional',
      'mastrovito',
      'yeh',
    ]);
  });
});

describe('the checker', () => {
  it.each(METHODS.flatMap((method) => BASES.map((basis) => [method, basis])))(
    'proves a changed %s netlist with %s ports only if it is still right',
    (method, basis) => {
      const field = fieldOf('4 3 0');
      const { netlist, bases } = generate(method, field, { basis });
      const random = new Random(7);
      const verdicts = indices(60).map((round) => {
        const changed = structuredClone(netlist);
        const net = 8 + random.below(netlist.left.length - 8);
        if (round % 6 === 0) changed.isAnd[net] ^= 1;
        else if (round % 6 === 1) changed.outputs[random.below(4)] = net;
        else changed[random.pick(['left', 'right'])][net] = random.below(net);
        const proof = prove(changed, claimOf(field, bases));
        const isRight = (a, b) => isRightAt(field, changed, bases, BigInt(a), BigInt(b));
        const isSound =
          proof.verdict === 'refuted'
            ? !isRight(1 << proof.i, 1 << proof.j)
            : proof.verdict === 'unknown' ||
              indices(256).every((row) => isRight(row & 15, row >> 4));
        expect(isSound, `${round}`).toBe(true);
        return proof.verdict;
      });
      expect(verdicts).toEqual(expect.arrayContaining(['refuted', 'unknown']));
    },
  );

  it('rejects a wrong field, wrong bases and a loop', () => {
    const field = fieldOf('0x11D');
    const { netlist, bases } = generate('normal', field);
    const claim = claimOf(field, bases);
    const verdictOf = (changed, of = netlist) => prove(of, { ...claim, ...changed }).verdict;
    const other = generate('normal', field, { normalElement: 32n }).bases;
    expect(verdictOf({})).toBe('proved');
    expect(verdictOf({ modulus: 0x11bn })).toBe('refuted');
    expect(verdictOf(claimOf(field, other))).toBe('refuted');
    expect(verdictOf({ b: claim.b.toReversed() })).toBe('refuted');
    expect(
      verdictOf({}, { ...netlist, outputs: netlist.outputs.with(7, netlist.outputs[6]) }),
    ).toBe('refuted');
    expect(verdictOf({ p: claim.p.with(0, claim.p[1]) })).toBe('unknown');
    expect(verdictOf({ modulus: 0x13n })).toBe('unknown');
    const last = netlist.left.length - 1;
    expect(verdictOf({}, { ...netlist, left: netlist.left.with(last, last) })).toBe('unknown');
  });
});

describe('the Verilog', () => {
  const CASES = [
    ...METHODS.map((method) => ['7 4 0', method]),
    ['2 1 0', 'transpositional'],
    ['0x7FF', 'transpositional', 'normal'],
    ['0x11D', 'dual', 'dual'],
    ['0x11B', 'normal', 'polynomial'],
    ['17 3 0', 'yeh', 'dual'],
    ...(isThorough ? [['233 74 0', 'transpositional']] : []),
  ].map(([source, method, basis]) => ({ source, ...proved(method, source, { basis }) }));
  const design = CASES.map((built, at) =>
    verilogOf(built.source, built).replace('gf_mul', `gf_mul${at}`),
  ).join('');

  it('has one operator for each gate, and names the bases', () => {
    for (const built of CASES) {
      const code = verilogOf(built.source, built).replaceAll(/\/\/.*/g, '');
      expect([code.match(/&/g).length, code.match(/\^/g).length]).toEqual([built.and, built.xor]);
    }
    expect(design).toMatch(
      /a is in the dual basis.*\n.*b is in the polynomial basis.*\n.*p is in the dual/,
    );
  });

  it.runIf(hasJudge('iverilog'))(
    'multiplies under Icarus, with no warning',
    () => {
      const random = new Random(3);
      const rows = CASES.flatMap(({ netlist: { degree } }, at) =>
        indices(20).map(() => ({ at, a: random.bits(degree), b: random.bits(degree) })),
      );
      const units = CASES.map(
        ({ netlist: { degree } }, at) =>
          `reg [${degree - 1}:0] a${at}, b${at}; wire [${degree - 1}:0] p${at}; gf_mul${at} u${at}(.a(a${at}), .b(b${at}), .p(p${at}));`,
      );
      const literal = (at, bits) => `${CASES[at].netlist.degree}'h${bits.toString(16)}`;
      const steps = rows.map(
        ({ at, a, b }) =>
          `a${at} = ${literal(at, a)}; b${at} = ${literal(at, b)}; #1 $display("%h", p${at});`,
      );
      const printed = runIcarus(
        design,
        ['module tb;', ...units, 'initial begin', ...steps, 'end endmodule\n'].join('\n'),
      );
      const products = printed
        .trim()
        .split('\n')
        .map((line, row) => slowElement(CASES[rows[row].at].bases.p.elements, BigInt(`0x${line}`)));
      expect(products).toEqual(
        rows.map(({ at, a, b }) => {
          const { bases, source } = CASES[at];
          return slowProduct(
            slowElement(bases.a.elements, a),
            slowElement(bases.b.elements, b),
            fieldOf(source).polynomial,
          );
        }),
      );
    },
    200_000,
  );

  it.runIf(hasJudge('yosys'))(
    'passes Yosys with no warning',
    () => expect(runYosys(design, false)).toBe(''),
    200_000,
  );
});

describe('LUTs', () => {
  const lutsOf = (method, source) =>
    mapToLuts(generate(method, fieldOf(source)).netlist).roots.length;

  it('are fewer with grouping, where the thesis found the most gain', () => {
    for (const source of ['0x1F', '0x7FF', 'x^18 + ... + 1', '7 6 0', '15 14 0', '7 4 0', '9 5 0'])
      expect(lutsOf('transpositional', source), source).toBeLessThan(lutsOf('triangular', source));
    const { netlist } = generate('transpositional', fieldOf('0x7FF'));
    // Each of the 45 pairs i < j is one transposition.
    expect(countContents(netlist, mapToLuts(netlist))[0]).toBe(45);
  });

  it('are refused if they do not cover the netlist', () => {
    const { netlist } = generate('yeh', fieldOf('0x13'));
    const mapping = mapToLuts(netlist);
    const { roots, leaves } = mapping;
    expect(isCover(netlist, mapping)).toBe(true);
    expect(isCover(netlist, { roots, leaves: leaves.with(0, -1) })).toBe(false);
    expect(isCover(netlist, { roots: roots.slice(1), leaves: leaves.slice(4) })).toBe(false);
    expect(isCover(netlist, { roots: roots.slice(0, -1), leaves })).toBe(false);
  });

  it.runIf(hasAbc)('compute what the Verilog does, and are about as few as ABC finds', () => {
    const built = METHODS.map((method) => proved(method, '6 5 0'));
    const mappings = built.map(({ netlist }) => mapToLuts(netlist));
    const pairs = built.map((each, at) => [
      lutCircuit(each.netlist, mappings[at]),
      readCircuit({ name: 'gf_mul.v', text: verilogOf('6 5 0', each) }),
    ]);
    expect(abcVerdicts(pairs)).toEqual(built.map(() => true));
    const gates = built.map(({ netlist }, at) => [
      `${at}.blif`,
      writeBlif(excerptOf(netlist, indices(netlist.left.length).slice(12)).circuit),
    ]);
    const script = gates
      .map(([name]) => `read_blif ${name}; strash; if -K 4 -a; print_stats`)
      .join('\n');
    const counts = [...runAbc(script, Object.fromEntries(gates)).matchAll(/nd =\s*(\d+)/g)];
    expect(
      counts.map(([, count], at) => mappings[at].roots.length <= 1.05 * Number(count)),
    ).toEqual(built.map(() => true));
  });
});

import { expect, test } from 'vitest';
import { readLibrary } from '../library';
import { readPoly } from '../read';
import { inexactMatches } from './accuracy';
import { priced } from './network';
import { compareWithForms, costFault, rangeFault, wiringFault } from './verify';

const LIBRARY = readLibrary('');
const wire = (at) =>
  typeof at === 'number' ? { kind: 'instance', index: at } : { kind: 'input', name: at };

/** Each row is a component, its operands, and perhaps the degree of its series. */
function networkOf(...rows) {
  const instances = rows.map(([name, operands, seriesDegree]) => ({
    component: LIBRARY.find((component) => component.name === name),
    operands: operands.map(wire),
    seriesDegree,
  }));
  return { instances, outputs: [{ name: 'f', operand: wire(rows.length - 1) }] };
}

const SQUARES = networkOf(['Add', ['a', 'b']], ['Sub', ['a', 'b']], ['Mult', [0, 1]]);
const COSINE = networkOf(['Cosine', ['x'], 4]);

test.each([
  [SQUARES, 'f = a^2 - b^2', true],
  [SQUARES, 'f = b^2 - a^2', false],
  [SQUARES, 'f = 1.0001*a^2 - b^2', false],
  [COSINE, 'f = 1 - x^2/2 + x^4/24', true],
  [COSINE, 'f = 1 - x^2/2 + .041667*x^4', true],
  [COSINE, 'f = 1 - x^2/2 + .0427*x^4', false],
  [COSINE, 'f = 1 - x^2/2 + 10*x^4/239', false],
  [COSINE, 'f = 1 - x^2/2 + x^4/24 + .0001*x^3', false],
  [COSINE, 'f = cos(x)', false],
])('comparison %# has the right verdict', (network, text, isEqual) => {
  const { follows, isProof } = compareWithForms(network, [readPoly(text).lines]);
  expect([follows.get('f'), isProof]).toEqual([isEqual ? 0 : -1, true]);
});

test.each([
  [networkOf(['Add', ['a', 0]]), /not there yet/],
  [networkOf(['Add', ['a', 'z']]), /not there yet/],
  [networkOf(['MAC', ['a', 'b']]), /2 operands/],
  [networkOf(['Add', ['a', 'b'], 3]), /no series/],
  [{ ...SQUARES, outputs: [] }, /Nothing gives f/],
])('wrong wiring %# is found', (network, fault) => {
  expect(wiringFault(network, readPoly('f = a^2 - b^2').lines, LIBRARY)).toMatch(fault);
});

test('a component from another library is found', () => {
  expect(wiringFault(SQUARES, readPoly('f = a*b').lines, LIBRARY.slice(1))).toMatch(/library/);
});

test.each(['components', 'area', 'delay', 'power', 'pdp'])('a wrong %s is found', (figure) => {
  const { network, costs } = priced(SQUARES);
  expect(costFault({ network, costs })).toBeUndefined();
  expect(costFault({ network, costs: { ...costs, [figure]: 2 } })).toContain(figure);
});

test('a range that is too wide is found', () => {
  const [match] = inexactMatches(COSINE, 0.01);
  expect(rangeFault(match)).toBeUndefined();
  expect(rangeFault({ ...match, high: 1.5 })).toMatch(/further/);
});

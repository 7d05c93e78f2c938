import { expect, it } from 'vitest';
import { indices } from '../../engine/core/arrays';
import { runDesign } from '../jobs';
import { designOf, findLab } from '../registry';
import { plainText } from '../sentence';
import { galois } from './lab';
import { layOutSheet, proofWindow } from './pictures/sheet-layout';
import { faults, toJson, toText } from './report';
import { tell } from './story';

const STUDIES = ['compare', 'luts', 'verilog'];

function run(text, settings = {}, context = {}) {
  const design = designOf(galois, { source: { name: 'f.gf', text }, settings });
  return runDesign(design, { recording: true, studies: [], ...context });
}

async function json(...given) {
  return toJson((await run(...given)).output);
}

it.each([
  ...galois.examples.filter(({ id }) => !id.startsWith('nist')),
  {
    id: 'the least field',
    source: { text: 'degree 2' },
    settings: { method: 'triangular', basis: 'dual' },
  },
  {
    id: 'a larger field',
    source: { text: 'degree 23' },
    settings: { method: 'normal', basis: 'polynomial' },
  },
])('tells every move of $id', async ({ source, settings }) => {
  const result = await run(source.text, settings, { studies: STUDIES });
  expect(result.status).toBe('done');
  const output = structuredClone(result.output);
  expect(Object.keys(output.moves)).toEqual(galois.stages.map(({ id }) => id));
  const told = Object.entries(output.moves).flatMap(([stage, [kept]]) =>
    indices(kept + 1).map((move) => plainText(tell(output, stage, move).sentence)),
  );
  const text = [...told, ...toText(output), JSON.stringify(toJson(output))].join('\n');
  expect(text).not.toMatch(/undefined|NaN|\[object/);
  expect(told).not.toContain('');
});

it('multiplies the user’s elements, given as bits or as polynomials', async () => {
  const aes = await json('0x11B', { a: '0x57', b: '131' });
  expect(aes).toMatchObject({
    product: { p: '0xC1' },
    verdict: 'proved',
    bases: { a: 'polynomial' },
  });
  const normal = await json('0x11B', { method: 'normal', a: 'x^6+x^4+x^2+x+1', b: 'x^7+x+1' });
  expect(normal).toMatchObject({
    product: { elements: { p: '0xC1' } },
    complexity: 21,
    thesisXor: 147,
  });
  const dual = await json('0x11D', { method: 'dual', basis: 'dual', a: '0x56', b: '0x83' });
  expect(dual).toMatchObject({
    bases: { a: 'dual', b: 'polynomial', p: 'dual' },
    product: { p: '0x65' },
  });
  const { output } = await run('0x13', { a: '1011', b: 'x +' });
  expect(faults(output)).toEqual([
    expect.stringContaining('after 0b'),
    expect.stringContaining('Expected a term'),
  ]);
});

it('offers the polynomials of a degree', async () => {
  expect((await json('degree 4', {}, { recording: false })).offered).toMatchObject({
    trinomials: ['x^4 + x + 1', 'x^4 + x^3 + 1'],
    allOne: 'x^4 + x^3 + x^2 + x + 1',
  });
});

it.each([
  [{ method: 'transpositional' }, 'needs a trinomial'],
  [{ method: 'normal', normalElement: 'x' }, 'not a normal element'],
  [{ basis: 'normal', normalElement: 'x^9' }, 'needs 10 bits'],
])('refuses %j, with a remedy that works', async (settings, words) => {
  const { status, diagnostics, remedies } = await run('0x11D', settings);
  expect([status, diagnostics[0].message]).toEqual(['invalid', expect.stringContaining(words)]);
  expect((await run('0x11D', { ...settings, ...remedies[0].settings })).status).toBe('done');
});

it('gives the same results from its memory', async () => {
  const memory = new Map();
  for (const [text, settings] of [
    ['0x13', { a: '3' }],
    ['0x13', { a: '5' }],
    ['0x19', { method: 'normal' }],
    ['0x19', { method: 'normal', normalElement: 'x' }],
    ['0x19', { method: 'yeh', trees: 'balanced', basis: 'dual' }],
  ])
    expect(await json(text, settings, { memory, studies: STUDIES })).toEqual(
      await json(text, settings, { studies: STUDIES }),
    );
});

it.each(['transpositional', 'normal', 'dual'])('hands the %s netlist on', async (method) => {
  const { output } = await run('x^5 + x^2 + 1', {
    method,
    basis: method === 'dual' ? 'dual' : 'usual',
  });
  const results = [];
  for (const {
    lab,
    sources: [source, second],
    settings,
  } of structuredClone(output.handoffs))
    results.push(
      await runDesign(designOf(findLab(lab), { source, second, settings }), { studies: [] }),
    );
  expect(results.map(({ status }) => status)).toEqual(['done', 'done']);
  expect(results[0].output.figures[0].verdict).toBe('proved');
});

it('leaves methods out of the comparison only when the time limit has passed', async () => {
  const compare = (timeLimit) => run('x^7 + x^4 + 1', { timeLimit }, { studies: ['compare'] });
  const [whole, cut] = [await compare(1000), await compare(0)];
  expect([whole.status, whole.output.data.rivals.length]).toEqual(['done', 6]);
  expect([cut.status, cut.output.data.rivals.length]).toEqual(['unknown', 1]);
  expect(cut.diagnostics).toMatchObject([{ setting: 'timeLimit' }]);
});

it.each([41, 73])('shows only products that the proof kept, in degree %i', async (degree) => {
  const { proofMoves } = (await run(`degree ${degree}`, { method: 'yeh' })).output.data;
  const margins = { left: 0, right: 0, top: 0, bottom: 0 };
  const shape = { rows: degree, columns: degree, pitch: { width: 30, height: 30 }, margins };
  const outside = proofMoves.flatMap((move) => {
    const { rows, columns } = layOutSheet(
      { ...shape, ...proofWindow(move, degree) },
      { width: 2000, height: 370 },
    );
    return [...rows, ...columns].filter((at) => move.carried[at - move.from] === undefined);
  });
  expect([proofMoves.length, outside]).toEqual([degree, []]);
});

it('keeps the focus of a large grid in a window that fits the pane', () => {
  const shape = {
    pitch: { width: 40, height: 29 },
    margins: { left: 40, right: 12, top: 37, bottom: 8 },
  };
  const pane = { width: 500, height: 300 };
  expect(layOutSheet({ ...shape, rows: 8, columns: 8 }, pane).isWhole).toBe(true);
  for (const at of indices(571)) {
    const { rows, columns, width, height } = layOutSheet(
      { ...shape, rows: 571, columns: 571, focus: { row: at, column: 570 - at } },
      pane,
    );
    expect([rows.includes(at), columns.includes(570 - at), width <= 630, height <= 380]).toEqual([
      true,
      true,
      true,
      true,
    ]);
  }
});

import { describe, expect, test } from 'vitest';
import { indices } from '../../../engine/core/arrays';
import { writeBlif } from '../../../engine/formats/blif/write';
import { randomCircuit } from '../../../testing/circuits';
import { runDesign } from '../../jobs';
import { designOf } from '../../registry';
import { plainText } from '../../sentence';
import { isExercise } from '../../exercises';
import { stagesUnder } from '../../stages';
import { ADD } from '../add/part';
import { diagram } from '../lab';
import { Names, orderText } from '../names';
import { faults, toJson } from '../report';
import { tell } from '../story';
import { callsOf } from './calls';
import { siftedUpTo, swappedUpTo, treeAfter } from './frames';
import { BDD } from './part';

async function run(text, settings = {}, context = {}) {
  const design = designOf(diagram, { source: { name: 'test', text }, settings });
  const result = await runDesign(design, {
    recording: true,
    hurried: true,
    studies: [],
    ...context,
  });
  return {
    ...result,
    design,
    json: result.output && toJson(result.output),
    data: result.output?.data,
  };
}

function sentencesOf({ output, design }) {
  const stages = stagesUnder(diagram, design.settings).filter(({ id }) => !isExercise(id));
  return stages.flatMap(({ id }) =>
    indices(output.moves[id][0] + 1).map((move) => plainText(tell(output, id, move).sentence)),
  );
}

const decisionsIn = ({ nodes }) => nodes.filter(({ shape }) => shape !== 'terminal').length;
const PAIRS = 'f = x1 x2 + x3 x4 + x5 x6';

describe('stories and pictures', () => {
  test.each([...BDD.examples, ...ADD.examples])('"$title" is checked and told', async (example) => {
    const result = await run(example.source.text, example.settings);
    expect([result.status, result.output.notes]).toEqual(['done', []]);
    expect(stagesUnder(diagram, result.design.settings).map(({ id }) => id)).toContain(
      example.stage,
    );
    expect(sentencesOf(result).filter((text) => !text || /undefined|NaN/.test(text))).toEqual([]);
  });

  test('on random circuits, the moves of each stage end at the result', async () => {
    for (const seed of indices(40)) {
      const text = writeBlif(
        randomCircuit(seed, { inputs: 1 + (seed % 4), outputs: 1 + (seed % 3) }),
      );
      const kind = seed % 5 < 2 ? 'add' : 'bdd';
      const result = await run(text, { kind, order: seed % 7 ? 'sift' : 'weights' });
      const { data } = result;
      expect(result.status).toBe('done');
      expect(sentencesOf(result).filter((each) => !each || /undefined|NaN/.test(each))).toEqual([]);
      expect(decisionsIn(data.diagram)).toBe(data.sizes.decisionNodes);
      expect(swappedUpTo(data, data.swaps, 0).order).toEqual(indices(data.inputs.length));
      const only = await run(text, { ...result.design.settings, only: kind === 'bdd' ? 'y0' : '' });
      expect(decisionsIn(treeAfter(only.data, only.data.reduction, Infinity))).toBe(
        only.data.sizes.decisionNodes,
      );
      if (!data.sifting) continue;
      const { moves, startSize } = data.sifting;
      const sifted = siftedUpTo(data, data.sifting, moves.length);
      expect([sifted.rows, decisionsIn(sifted)]).toEqual([
        data.diagram.rows,
        data.sizes.decisionNodes,
      ]);
      expect([data.swaps.startSize, moves.at(-1)?.size ?? startSize]).toEqual([
        startSize,
        data.sizes.nodes,
      ]);
    }
  });

  test('the recursion of the example meets the cache twice', async () => {
    const { source, settings } = BDD.examples.find(({ stage }) => stage === 'ite');
    const { all } = callsOf((await run(source.text, settings)).data.recursion);
    expect([all.length, all.filter(({ kind }) => kind === 'cached').length]).toEqual([11, 2]);
  });
});

describe('the order', () => {
  test('is the given one, or improves on it', async () => {
    const apart = await run(PAIRS, { order: 'given', variables: 'x1 x3, x5' });
    expect(apart.json).toMatchObject({
      nodes: 15,
      decisionNodes: 14,
      order: 'x1 x3 x5 x2 x4 x6'.split(' '),
    });
    expect((await run(PAIRS, { variables: 'x1,x3,x5' })).json).toMatchObject({
      nodes: 7,
      decisionNodes: 6,
    });
  });

  test('survives being written as a setting', () => {
    const names = ['a', 'b,c', 'd[0]', 'e'];
    for (const order of [
      [0, 1, 2, 3],
      [3, 2, 1, 0],
      [1, 0, 2, 3],
      [2, 0, 3, 1],
      [1, 3, 0, 2],
    ]) {
      const text = orderText(
        order.map((at) => names[at]),
        names,
      );
      expect(new Names(names, 'input').order(text)).toEqual(order);
    }
  });
});

describe('operations', () => {
  test.each([
    [{}, '5', 3],
    [{ restrict: 'c = 0' }, '1', 2],
    [{ exists: 'a' }, '3', 2],
    [{ forall: 'a, b' }, '1', 1],
    [{ compose: "c = a'b" }, '2', 2],
    [{ compose: 'c = 0' }, '1', 2],
    [{ compose: 'a = c; c = a', restrict: 'c=0' }, '2', 2],
    [{ exists: 'a', forall: 'c' }, '1', 1],
  ])(
    '%o leaves ab + c with %s solutions over %i variables',
    async (settings, solutions, countedOver) => {
      const { status, json, output } = await run('f = ab + c', settings);
      expect([status, faults(output)]).toEqual(['done', []]);
      expect(json).toMatchObject({ countedOver, outputs: [{ solutions }] });
    },
  );

  test('compose takes names that an equation cannot spell', async () => {
    const text =
      '.model m\n.inputs 1GAT(0) 11GAT(0) v<1>\n.outputs y\n.names 1GAT(0) v<1> y\n11 1\n.end\n';
    const { json, output } = await run(text, { compose: 'v<1> = 11GAT(0) ^ 1GAT(0)' });
    expect([faults(output), json.outputs[0].solutions, json.countedOver]).toEqual([[], '1', 2]);
  });

  test('compose takes names that are numbers, and tells 1 from 11', async () => {
    const text = 'INPUT(1)\nINPUT(2)\nINPUT(11)\nOUTPUT(y)\ny = AND(1, 2)\n';
    const { json, output } = await run(text, { compose: "1 = 11'" });
    expect([faults(output), json.outputs[0].solutions, json.countedOver]).toEqual([[], '1', 2]);
  });

  test('with many quantifiers, the check says what it covers', async () => {
    const names = indices(14).map((at) => `x${at}`);
    const { json, output } = await run(`f = ${names.join(' ')}`, { exists: names.slice(1).join() });
    expect(json.outputs[0].solutions).toBe('1');
    expect(output.checks.at(-1)).toMatchObject({
      name: expect.stringMatching(/before exists$/),
      passed: true,
    });
  });

  test.each([
    [{ variables: 'z' }, /variables names z, which is no input\. Use a, b or c\./],
    [{ restrict: 'a' }, /takes entries such as a=1/],
    [{ restrict: 'a=2' }, /takes 0 or 1 for a/],
    [{ compose: 'a = z' }, /compose names z/],
    [{ compose: 'a = b +' }, /compose cannot read "b \+"/],
    [{ only: 'g' }, /which is no output/],
  ])('%o is a fault', async (settings, message) => {
    expect(faults((await run('f = ab + c', settings)).output)).toEqual([
      expect.stringMatching(message),
    ]);
  });
});

test('an ADD reads the outputs in either direction, with or without a sign', async () => {
  const valueOf = async (settings) =>
    (await run('x = a\ny = b\nz = c', { kind: 'add', input: 'a, b', ...settings })).json.outputs[0]
      .value;
  const settings = [{}, { msbFirst: true }, { msbFirst: true, signed: true }, { only: 'z, x' }];
  expect(await Promise.all(settings.map(valueOf))).toEqual(['3', '6', '-2', '2']);
});

test('running out of nodes is unknown, and each remedy works', async () => {
  const text = `f = ${indices(9)
    .map((at) => `x${at} y${at}`)
    .join(' + ')}`;
  const settings = {
    order: 'given',
    variables: indices(9)
      .map((at) => `x${at}`)
      .join(),
    nodeLimit: 300,
  };
  const { status, output, remedies } = await run(text, settings);
  expect([status, output, remedies.length]).toEqual(['unknown', undefined, 2]);
  for (const remedy of remedies)
    expect((await run(text, { ...settings, ...remedy.settings })).status).toBe('done');
});

test('a new input builds nothing again', async () => {
  const messages = [];
  const context = { memory: new Map(), report: ({ message }) => messages.push(message) };
  await run(PAIRS, {}, context);
  const before = messages.length;
  expect((await run(PAIRS, { input: 'x3 x4' }, context)).json.outputs[0].value).toBe('1');
  expect([before > 0, messages.length]).toEqual([true, before]);
});

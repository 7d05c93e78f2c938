import { expect, test } from 'vitest';
import { solveIlp } from '../../../testing/run';
import { runDesign } from '../../jobs';
import { designOf, findLab } from '../../registry';
import { plainText } from '../../sentence';
import { toJson } from '../report';
import { tell } from '../story';
import { RING } from './part';
import { stateAt } from './state';

function run(lab, text, settings = {}) {
  const design = designOf(findLab(lab), { source: { name: 'test', text }, settings });
  return runDesign(design, { solveIlp, recording: true, studies: [] });
}

const follow = ({ lab, sources, settings }) => run(lab, sources[0].text, settings);

test.each(RING.examples)('$title is told, and its last picture is its result', async (example) => {
  const { status, output } = await run('poly', example.source.text, example.settings);
  expect(status).toBe(example.id === 'ring-differ' ? 'refuted' : 'done');
  const [last] = output.moves[example.stage];
  for (let move = 0; move <= last; move++)
    expect(plainText(tell(output, example.stage, move).sentence)).not.toMatch(/^$|undefined|NaN/);
  const { data } = output.data.parts.ring;
  expect(stateAt(data, data.moves.length).terms).toEqual(data.reductions.at(-1).after);
});

test('a counterexample tells two datapaths apart, and a narrower input makes them equal', async () => {
  const text = 'f = x^2 + y\ng = x + y';
  const settings = { moduloBits: 8, compare: 'f, g' };
  expect(toJson((await run('poly', text, settings)).output)).toMatchObject({
    verdict: 'refuted',
    counterexample: { x: '2', y: '0' },
    values: { f: '4', g: '2' },
  });
  expect(toJson((await run('poly', `x: 1 bit\n${text}`, settings)).output).verdict).toBe('proved');
  const { status, diagnostics } = await run('poly', text, { ...settings, compare: 'f,h' });
  expect([status, diagnostics[0].message]).toEqual(['invalid', expect.stringMatching(/f and g/)]);
});

test.each([
  [{}, 'A*B'],
  [{ spec: 'P = A * B' }, 'A*B'],
  [{ match: 'circuit' }, 'A*B'],
])('arith hands on its polynomial under %j', async (settings, expected) => {
  const { output } = await run('arith', 'generate array multiplier, 3 bits', settings);
  const [handoff] = output.handoffs;
  const mapped = await follow({ ...handoff, settings: { moduloBits: 6 } });
  expect(toJson(mapped.output).reduced).toEqual({ P: expected });
});

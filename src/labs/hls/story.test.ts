import { expect, test } from 'vitest';
import { indices } from '../../engine/core/arrays';
import { randomProgram } from '../../testing/random-program';
import { runExample, runHls, synthesized } from '../../testing/run';
import { plainText } from '../sentence';
import { bindStateAt } from './bind-state';
import { hls } from './lab';
import { scheduleStateAt } from './schedule-state';
import { schema } from './settings';
import { tell } from './story';

const sentenceOf = (output, stage, move) => plainText(tell(output, stage, move).sentence);

/** Every move that is not a whole sentence, or points at no line of its pseudocode. */
function badlyTold(output) {
  return Object.entries(output.moves).flatMap(([stage, [kept]]) =>
    indices(kept + 1).flatMap((move) => {
      const { sentence, code, lines = [] } = tell(output, stage, move);
      const text = plainText(sentence);
      const isWhole =
        /[.?]$/.test(text) &&
        !/undefined|NaN|Infinity|object| {2}| [,.]|: ,/.test(text.replace(', …', ''));
      return isWhole && lines.every((line) => line < code.lines.length)
        ? []
        : `${stage} ${move}: ${text}`;
    }),
  );
}

test.each(hls.examples)('every move of the example $id has its sentence', async ({ id }) => {
  expect(badlyTold(await runExample(id))).toEqual([]);
});

test('so has every move of every method, and the moves add up to the result', async () => {
  const [schedulers, binders, registers] = ['scheduler', 'binder', 'registers'].map((key) =>
    Object.keys(schema.fields[key].options),
  );
  for (let seed = 0; seed < 27; seed++) {
    const methods = {
      scheduler: schedulers[seed % 5],
      binder: binders[seed % 9],
      registers: registers[seed % 8],
    };
    const settings = {
      ...methods,
      cycles: { mul: 2 },
      ...(seed % 2 ? { units: { mul: 1, alu: 2 } } : { latency: 60 }),
    };
    const output = await synthesized(randomProgram(seed, seed % 3 > 0, 2).ours, settings, {
      studies: seed % 4 ? [] : ['bits', 'any-order', 'memory'],
    });
    const { data, moves } = output;
    expect(badlyTold(output), `seed ${seed}`).toEqual([]);
    expect(
      methods.binder === 'best' ||
        scheduleStateAt(data, moves.schedule[0]).placed.join() === data.schedule.starts.join(),
      `seed ${seed}`,
    ).toBe(true);
    for (const stage of ['units', 'registers']) {
      // One more move, which changes nothing, keeps the state from jumping to the final binding.
      const log = data.logs[data.logs[stage].total > 0 ? stage : 'units'];
      const padded = {
        ...data,
        logs: {
          ...data.logs,
          [stage]: { moves: [...log.moves, { kind: 'model' }], total: log.total + 1 },
        },
      };
      const { tracks } = bindStateAt(padded, stage, log.total);
      const own = (list) =>
        list.filter(
          (_, pool) => (data.binding.pools[pool].holds === 'values') === (stage === 'registers'),
        );
      expect(own(tracks), `seed ${seed} ${stage}`).toEqual(
        own(data.binding.sharings.map((sharing) => sharing.tracks)),
      );
    }
  }
});

test('sentences give the real reason', async () => {
  const output = await runExample('diffeq');
  expect(sentenceOf(output, 'units', 4)).toBe(
    'v5 (3 × y) goes to mul2: it conflicts with v3, which has mul1 in step 2.',
  );
  expect(sentenceOf(output, 'schedule', 4)).toBe(
    'v5 and v8 must wait: in step 1, v1 and v2 have every multiplier.',
  );
  expect(sentenceOf(output, 'datapath', 5)).toContain(
    'Done after 4 cycles: u1 = -37, y1 = 9, x1 = 3, c = 1.',
  );
  expect(sentenceOf(await runExample('gcd'), 'units', 8)).toContain(
    'with v7 in step 5, as they lie on alternative branches',
  );
});

test('a long run keeps its first moves and says so', async () => {
  const output = await synthesized(
    indices(3000)
      .map((at) => `y${at} = a * ${at};`)
      .join('\n'),
    { scheduler: 'list', units: { mul: 1 } },
  );
  expect(output.moves.schedule).toEqual([5000, 8999]);
  expect(sentenceOf(output, 'schedule', 5000)).toBe(
    'Of 8,999 moves only the first 5,000 are kept; this is the result of all.',
  );
});

test('recording changes no result', async () => {
  const { text } = hls.examples[1].source;
  const [told, silent] = await Promise.all(
    [true, false].map((recording) =>
      runHls(text, { latency: 20, binder: 'cluster' }, { recording }),
    ),
  );
  expect(silent.output.artifacts).toEqual(told.output.artifacts);
  expect(silent.output.moves.schedule).toEqual([0, 0]);
});

test.each([
  [
    '#pragma step 1\ny = a * b + c;',
    {},
    'pinned to step 1, but its operands are not ready before step 2',
  ],
  ['#pragma unit mul3\ny = a * b;', { units: { mul: 2 } }, 'Allow mul=3'],
  ['y = a * b;', { units: { mul: 0 } }, 'Allow mul=1'],
  [
    '#pragma step 1\ny = a * b;\n#pragma step 1\nz = a * c;',
    { units: { mul: 1 } },
    'Allow mul=2, or move a pin',
  ],
])(
  'the request %j is infeasible, with its place and a way out',
  async (text, settings, message) => {
    const { status, diagnostics } = await runHls(text, settings);
    expect([status, !!diagnostics[0].span, diagnostics[0].message]).toEqual([
      'infeasible',
      true,
      expect.stringContaining(message),
    ]);
  },
);

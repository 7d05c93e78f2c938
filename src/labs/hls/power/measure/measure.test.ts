import { expect, test } from 'vitest';
import { runHls, synthesized } from '../../../../testing/run';
import { plainText } from '../../../sentence';
import { DIFFEQ } from '../../examples/filters';
import { toJson, toText } from '../../report';

const measured = async (text, settings) => {
  const output = await synthesized(
    text,
    { runs: 16, ...settings },
    { studies: ['measure', 'stimulus'] },
  );
  return {
    ...output,
    json: toJson(output),
    text: toText(output),
    study: output.data.studies.measure,
  };
};

test('the low-power activity is what its datapath is counted to have', async () => {
  const { json, checks } = await measured(DIFFEQ, {
    binder: 'low-power',
    units: { mul: 2, alu: 2 },
  });
  expect(json.measured.map(({ binding }) => binding)).toEqual([
    'ordinary',
    'holding',
    'low-power',
    'subword',
  ]);
  const [ordinary, holding, lowPower] = json.measured;
  expect(lowPower.training.totals.unitInputs / 16).toBe(json.activity);
  expect(lowPower.training.totals.unitInputs).toBeLessThan(holding.training.totals.unitInputs);
  expect(lowPower.other.totals).not.toEqual(lowPower.training.totals);
  expect(holding.area).toBeGreaterThan(ordinary.area);
  expect(checks.map(({ name }) => name)).toContain('Counted toggles equal the predicted ones');
});

test('a lone adder has the area of its bits, and of what holds them', async () => {
  const { json } = await measured('y = a + b;', { width: 4 });
  expect(json.measured[0].areas).toEqual({ units: 4 * 20, registers: 4 * 8, multiplexers: 0 });
  expect(json.measured[1].areas).toEqual({
    units: 4 * 20,
    registers: 12 * 8,
    multiplexers: 16 * 2,
  });
});

test('both stimuli can be files, and their remarks are shown', async () => {
  const { json, notes, study, text } = await measured('y = a + b;', {
    stimulus: 'a,b\n1,2\n3,2\n',
    otherStimulus: '# Note: Mind the gap.\nb,a\n0,0\n7,1\n7,0\n',
  });
  expect(json.measured[1].training).toMatchObject({ runs: 2, units: [{ inputs: 1 }] });
  expect(json.measured[1].other).toMatchObject({ runs: 3, units: [{ inputs: 5 }] });
  expect(json.stimulus.inputs[0]).toEqual({ name: 'a', bits: 16, toggles: 1, values: ['1', '3'] });
  expect(text).toContain('    units: alu1 0.5/1.7');
  expect(notes).toContain('Mind the gap.');
  expect(study.tellings.map(({ sentence }) => plainText(sentence)).join()).not.toMatch(
    /NaN|undefined|Infinity/,
  );
});

test('a fault in a stimulus is placed in its setting', async () => {
  await expect(runHls('y = a + b;', { stimulus: 'a,b\n1,q\n' })).rejects.toMatchObject({
    setting: 'stimulus',
    span: { from: 6 },
  });
});

test('a design that ends on no run is still bound', async () => {
  const text = 'int f(int n) { while (n > 20) n = n | 32; return n; }';
  const { notes, study } = await measured(text, {
    stimulus: 'n\n40\n',
    runs: null,
    binder: 'low-power',
  });
  expect(study.declined).toContain('no run');
  expect(notes.join()).toContain('left edge bound it');
});

test.each([DIFFEQ, 'if (a == b) y = -a; else y = (a >> 2) / b;'])(
  'a datapath that holds its operands is proved',
  async (text) => {
    const { data } = await synthesized(
      text,
      { holdOperands: true, units: { mul: 1, alu: 1 } },
      { studies: ['proof', 'gates'] },
    );
    expect(data.datapath.holds).toBe(true);
    expect(data.studies.proof.figure.verdict).toBe('proved');
  },
);

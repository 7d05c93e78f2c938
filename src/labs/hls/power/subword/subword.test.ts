import { describe, expect, test } from 'vitest';
import { indices, sum } from '../../../../engine/core/arrays';
import { membersOf } from '../../../../engine/power/subword/board';
import { flipsBetween } from '../../../../engine/power/subword/planes';
import { UnitToggles } from '../../../../engine/power/subword/toggles';
import { countToggles } from '../../../../engine/power/toggles';
import { icarusToggles } from '../../../../testing/icarus-toggles';
import { hasJudge } from '../../../../testing/judges';
import { proofOf } from '../../../../testing/proofs';
import { runExample, runHls, synthesized } from '../../../../testing/run';
import { subwordsOf } from '../../../../testing/subwords';
import { plainText } from '../../../sentence';
import { DIFFEQ } from '../../examples/filters';
import { hls } from '../../lab';
import { designOf } from '../../studies/unrolled';
import { LATTICE, LMS } from '../measure/benchmarks';
import { toJson } from '../../report';
import { comparedAt, focusOf } from './focus';
import { PRODUCTS, SUBWORD_EXAMPLES } from './examples';
import { stateAt, timetableOf } from './state';

const [{ settings: PAPER }, { source: METER, settings: METER_SETTINGS }] = SUBWORD_EXAMPLES;
const QUICK = { binder: 'subword', scheduler: 'list', runs: 32, effort: 0.05 } as const;

describe("the paper's example", async () => {
  const output = await runExample('subword');
  const study = output.data.studies.subword;

  test('its patterns are spelled as the paper spells them', () => {
    const [first] = toJson(output).subword.patterns;
    expect(first).toMatchObject({
      a: ['AAAAAAAZ', 'AAAAAAAZ', 'AAAAZZZA'],
      b: ['AAAAAAZA', 'AAAAAAZA', 'ZZZZAAAA'],
    });
  });

  test('for its first final window, the high halves of the three sums are one pattern', async () => {
    const { subword } = await subwordsOf(PRODUCTS, { ...PAPER, windowGroup: '1a', similarity: 0 });
    const names = subword.draft.families.map((family) => family.map(({ name }) => name));
    expect(names).toContainEqual(['v1[7:4]', 'v2[7:4]', 'v3[7:4]']);
  });

  test('every move has a sentence, and pictures of what it is about', () => {
    const told = study.tellings.map((telling, move) => {
      return { ...telling, state: stateAt(study, move, move === study.moves.length) };
    });
    const ofKind = (kind) => {
      const alike = told.filter(({ state }) => state.current?.kind === kind);
      expect(alike.length).toBeGreaterThan(0);
      return alike;
    };
    for (const { sentence } of told) expect(plainText(sentence)).not.toMatch(/undefined|NaN| {2}/);
    for (const { state, subject } of [...ofKind('bind'), ...ofKind('start')])
      expect(timetableOf(study, state).bars.map((bar) => bar.subject)).toContain(subject);
    for (const { state, subject } of ofKind('common'))
      expect(`piece:${comparedAt(study, state, subject)[0].name}`).toBe(subject);
    for (const { state, subject } of ofKind('cut'))
      expect(focusOf(study, state, subject)).toBe(state.current.operation);
  });

  test('a group that does not exist is refused, with those that do', async () => {
    await expect(runHls(PRODUCTS, { ...PAPER, windowGroup: '7' })).rejects.toThrow('1a, 1b or 2a');
  });
});

test('a pattern is found at another alignment, and commuted', async () => {
  const source =
    'void f(uint8_t a, uint8_t b, uint8_t c, uint8_t d, uint8_t *p, uint8_t *q) { *p = a + b; *q = c + d; }';
  // The low halves of a and b are the high halves of d and c.
  const stimulus = 'a,b,c,d\n0x03,0x75,0x5f,0x3e\n0xf9,0x0c,0xc1,0x92\n';
  const settings = { stimulus, patternBits: 4, similarity: 0, latency: 2, refine: false };
  const { subword, synthesis, trace } = await subwordsOf(source, settings);
  const [family] = subword.draft.families;
  expect(family.map(({ name, crossed }) => [name, crossed])).toEqual([
    ['v1[3:0]', false],
    ['v2[7:4]', true],
  ]);
  // Within a run only the carry changes, twice; between the runs, two bits of each operand too.
  const { units } = countToggles(synthesis.datapath, trace.stimulus);
  const { unitOf } = subword.trials[subword.chosen].plan;
  expect(unitOf[0]).toBe(unitOf[3]);
  expect(units[unitOf[0]].inputs).toBeLessThanOrEqual(4 + 3);
});

describe('a design in which cuts pay', async () => {
  const built = await subwordsOf(METER.text, { ...METER_SETTINGS, runs: 64, effort: 0.2 });
  const { subword, synthesis, trace, ordinary } = built;
  const { trials, chosen, task } = subword;
  const counted = countToggles(synthesis.datapath, trace.stimulus);

  test('beats whole words, in the same steps and bits', () => {
    expect(trials[chosen].plan.cutting.cuts.flat().length).toBeGreaterThan(0);
    expect(trials[chosen].toggles).toBeLessThan(0.95 * trials[1].toggles);
    expect(synthesis.schedule.latency).toBeLessThanOrEqual(task.latency);
    const bitsOf = (units) => sum(units.map(({ width, bits }) => width ?? bits));
    expect(bitsOf(trials[chosen].plan.units)).toBeLessThanOrEqual(
      bitsOf(ordinary.synthesis.datapath.units),
    );
  });

  test('has the toggles that the search predicts', () => {
    expect(counted.totals.unitInputs).toBe(trials[chosen].toggles);
  });

  test.skipIf(!hasJudge('iverilog'))("and that Icarus's VCD shows, carries included", () => {
    const judged = icarusToggles(synthesis.datapath, trace.stimulus);
    const atInputs = ({ name }) =>
      sum(['a', 'b', 'c'].map((port) => judged.get(`${name}_${port}`) ?? 0));
    expect(counted.units.map(atInputs)).toEqual(counted.units.map(({ inputs }) => inputs));
    for (const { name, toggles } of counted.registers) expect(judged.get(name), name).toBe(toggles);
  });
});

test('the pieces that commute on a unit are the best of all choices', async () => {
  const { subword } = await subwordsOf(DIFFEQ, { ...QUICK, units: { mul: 1, alu: 1 } });
  const { cutting } = subword.trials[0].plan;
  for (const pieces of membersOf(subword.trials[0].plan)) {
    const togglesWith = (isCrossed) =>
      sum(
        pieces.flatMap((piece, at) => {
          const next = pieces[(at + 1) % pieces.length];
          const [before, after] = [piece, next].map((each) =>
            isCrossed(each) ? cutting.pieces[each].ports.toReversed() : cutting.pieces[each].ports,
          );
          return [0, 1].map((port) =>
            flipsBetween(before[port], after[port], 32, next === pieces[0] ? 1 : 0),
          );
        }),
      );
    const all = indices(2 ** pieces.length).map((mask) =>
      togglesWith((piece) => cutting.pieces[piece].commutes && (mask >> pieces.indexOf(piece)) & 1),
    );
    const crossed = new Set();
    expect(new UnitToggles(cutting, subword.task.samples).of(pieces, crossed)).toBe(
      Math.min(...all),
    );
    expect(togglesWith((piece) => crossed.has(piece))).toBe(Math.min(...all));
  }
});

describe('limits', () => {
  test('pins are kept, and what is pinned stays whole', async () => {
    const source =
      '#pragma step 3\n#pragma unit alu2\np = a + b;\nq = c + d;\nr = e - f;\ns = q + r;';
    for (const refine of [true, false]) {
      const output = await synthesized(source, { ...QUICK, refine, generator: 'small' });
      expect(toJson(output).operations[0]).toMatchObject({ id: 'v1', start: 3, unit: 'alu2' });
    }
  });

  test('a draft closes units to keep a limit, or gives way to the ordinary design', async () => {
    const within = (units) =>
      synthesized(
        PRODUCTS,
        { ...PAPER, similarity: 1, windowGroup: '1', latency: 16, units },
        { studies: ['subword'] },
      );
    const { moves, trials, chosen } = (await within({ mul: 1 })).data.studies.subword;
    expect(moves.map(({ kind }) => kind)).toContain('close');
    const multipliers = trials[chosen].units.filter(({ name }) => name.startsWith('mul'));
    expect([chosen, sum(multipliers.map(({ width }) => width)) <= 32]).toEqual([1, true]);
    const { notes, data } = await within({ mul: 1, alu: 1 });
    expect(notes.join()).toContain('does not fit');
    expect(data.counts.units).toEqual([1, 1]);
  });

  test.each([
    ['no operation', 'y = x;', ''],
    ['a DOT graph', 'digraph { a [label=add]; b [label=mul]; a -> b }', 'no values'],
    [
      'too many operations',
      `y = ${indices(502)
        .map(() => 'x')
        .join(' ^ ')};`,
      'up to 500',
    ],
  ])('there is an answer for %s', async (_, source, note) => {
    const { notes } = await synthesized(source, { ...QUICK, runs: 2 }, { studies: ['subword'] });
    expect(notes.join()).toContain(note);
  });
});

describe('the proof of a datapath with fragments', () => {
  const DRAFT = { ...QUICK, runs: 16, refine: false, latency: 40, generator: 'small' };
  const cutDesign = async (text) => {
    const { behavior, synthesis } = await subwordsOf(text, DRAFT);
    expect(behavior.graph.operations.some(({ id }) => id.endsWith('.lh'))).toBe(true);
    return designOf(behavior, synthesis);
  };

  test.each([
    ['signed products that are narrowed', LMS],
    ['negative constants', LATTICE],
    ['exclusive products', hls.examples.find(({ id }) => id === 'exclusive').source.text],
  ])('needs no gates for %s', async (_, text) => {
    const { verdict, byWords } = proofOf(await cutDesign(text));
    expect([verdict, byWords.includes(false)]).toEqual(['proved', false]);
  });

  test('fails if any slice is read one bit lower', async () => {
    const design = await cutDesign('int f(int16_t a, int16_t b) { return a * b + (b * b - a); }');
    const slices = design.datapath.units
      .flatMap(({ ports }) => ports.flat())
      .filter(({ wiring }) => wiring.from > 0);
    expect(slices.length).toBeGreaterThan(4);
    for (const feed of slices) {
      const { wiring } = feed;
      feed.wiring = { ...wiring, from: wiring.from - 1 };
      expect(proofOf(design).verdict).toBe('refuted');
      feed.wiring = wiring;
    }
  });
});

test('no bound is claimed for the fragments that would not hold for the source', async () => {
  const { figures, data } = await runExample('subword');
  expect([data.optimal, data.schedule.bound]).toEqual([false, 3]);
  const optimal = figures.filter(({ quality }) => quality === 'optimal');
  expect(optimal.map(({ label }) => label)).toEqual(['Registers']);
});

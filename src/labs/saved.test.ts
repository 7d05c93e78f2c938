import { expect, test } from 'vitest';
import { InputError } from '../engine/core/diagnostics';
import { Random } from '../engine/core/random';
import { solveIlp } from '../testing/run';
import { hls } from './hls/lab';
import { toJson } from './hls/report';
import { tell } from './hls/story';
import { runDesign } from './jobs';
import samples from './link-samples.json';
import { designOf } from './registry';
import { fromLink, restore, serialize, toLink } from './saved';
import { plainText } from './sentence';

const withText = (text) => ({
  design: designOf(hls, { source: { name: 'é.c', text }, settings: { units: { mul: 1 } } }),
  position: { stage: 'units', move: 3 },
});
const saved = withText('// 乘法 🙂\ny = a * b;\n');
const link = toLink(saved);
const document = JSON.parse(serialize(saved));

test.each([
  link,
  link.slice(1),
  `https://example.org/course/?a=1${link}`,
  `${link.slice(0, 70)}\n${link.slice(70)}`,
  `${link}).`,
])('link form %# gives back the design and the move', (form) => {
  expect(fromLink(form)).toEqual(saved);
});

test('every setting is spelled out', () => {
  expect(Object.keys(document.settings)).toEqual(Object.keys(hls.schema.fields));
});

test('a link that is cut anywhere, or changed anywhere, is refused', () => {
  for (let at = 1; at < link.length; at++) {
    expect(() => fromLink(link.slice(0, at))).toThrow('cut or damaged');
    expect(() =>
      fromLink(`${link.slice(0, at)}${link[at] === '7' ? '8' : '7'}${link.slice(at + 1)}`),
    ).toThrow(InputError);
  }
});

test('a design too big for a link has none, and a link that unpacks to too much is refused', () => {
  const random = new Random(1);
  expect(
    toLink(withText(Array.from({ length: 5000 }, () => random.word()).join())),
  ).toBeUndefined();
  expect(() => fromLink(toLink(withText(' '.repeat(9e6))))).toThrow('more than 8 MB');
});

test.each([
  [{ ...document, synthscope: 2 }, 'newer Synthscope'],
  [{ ...document, lab: 'x' }, 'no lab x'],
  [{ ...document, sources: [] }, 'lacks its'],
  [{ ...document, settings: { width: 1e9 } }, 'width takes a whole number from 2 to 64'],
  [{ ...document, settings: { scheduler: 'toString' } }, 'scheduler takes'],
  [{ ...document, settings: { units: [1] } }, 'units takes'],
  [{ ...document, settings: { shine: 1 } }, 'no setting shine'],
  [[], 'not a saved'],
])('wrong document %# is refused', (wrong, message) => {
  expect(() => restore(JSON.stringify(wrong))).toThrow(message);
});

// These were made by released versions. They may gain company, but must never be edited.
test.each(samples)(
  'the released link "$title" shows what it showed',
  async ({ link: released, shows, sentence }) => {
    const { design, position } = fromLink(released);
    const studies = hls.stages
      .filter(({ id, onDemand }) => onDemand && id === position.stage)
      .map(({ id }) => id);
    const { output } = await runDesign(design, { solveIlp, recording: true, studies });
    expect(toJson(output)).toMatchObject(shows);
    expect(plainText(tell(output, position.stage, position.move).sentence)).toBe(sentence);
  },
);

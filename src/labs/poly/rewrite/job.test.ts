import { describe, expect, it } from 'vitest';
import { readPoly } from '../../../engine/poly/read';
import { runDesign } from '../../jobs';
import { designOf } from '../../known';
import { plainText } from '../../sentence';
import { poly } from '../lab';
import { toJson } from '../report';
import { tell } from '../story';
import { EXAMPLES } from './examples';

function run(text, settings, ...studies) {
  const design = designOf(poly, { source: { name: 'p.poly', text }, settings });
  return runDesign(design, { recording: true, studies });
}

describe('the Rewrites and Functions stages', () => {
  it.each(EXAMPLES)('tell every move of $title', async ({ source, settings, stage }) => {
    const { status, diagnostics, output } = await run(source.text, settings, stage);
    expect(status).toBe('done');
    expect(diagnostics.filter(({ message }) => !message.includes('rounded'))).toEqual([]);
    const [kept] = output.moves[stage];
    expect(kept).toBeGreaterThan(1);
    for (let move = 0; move <= kept; move++) {
      const { sentence, code, lines = [] } = tell(structuredClone(output), stage, move);
      expect(plainText(sentence)).toMatch(/^(?!.*(NaN|undefined)).+\.$/);
      expect(lines.every((line) => line < code.lines.length)).toBe(true);
    }
    expect(readPoly(output.artifacts[0].text).inputs.toSorted()).toEqual(
      readPoly(source.text).inputs.toSorted(),
    );
  });

  it('rewrite the polynomials that stand for functions', async () => {
    const settings = { rewrite: 'expand', series: 'taylor', degree: 2 };
    const { output } = await run(
      'y = cos(a + b)\na, b in [-1, 1]',
      settings,
      'rewrite',
      'approximate',
    );
    expect(toJson(output).rewrite.lines).toEqual({ y: '-1/2*a^2 - a*b - 1/2*b^2 + 1' });
  });

  it('keep the range of a line that is eliminated, and the widths', async () => {
    const text = 'let c = a + b\ny = ln(c)\nc in [1, 2]\na: 4 bits';
    const { output } = await run(text, { rewrite: 'eliminate' }, 'rewrite');
    expect(output.artifacts[0].text).toBe('y = ln(a + b)\na + b in [1, 2]\na: 4 bits\n');
  });

  it('only test a form that is too large to expand, and say so', async () => {
    const { output } = await run('y = (a^400)^400 + a^400', { rewrite: 'share' }, 'rewrite');
    expect(output.checks).toMatchObject([
      { passed: true, detail: expect.stringContaining('test') },
    ]);
    expect(output.notes[0]).toContain('only tested');
  });

  it.each([
    ['y = a*b', { library: 'Add = a + b, 1, 1' }, 'rewrite', 'no component for “multiply”'],
    ['y = a*b', { library: ' ' }, 'rewrite', 'The library is empty'],
    ['y = a*b', { moduloBits: 8 }, 'rewrite', 'no use of the modulus'],
    ['y = tanh(x)\nx in [-4, 4]', { series: 'taylor' }, 'approximate', 'take Chebyshev’s series'],
  ])('have a note on %s with %o', async (text, settings, stage, note) => {
    const { output } = await run(text, settings, stage);
    expect(output.notes).toEqual([expect.stringContaining(note)]);
  });

  it.each([
    ['y = a', { rewrite: 'tidy' }, 'There is no rewrite "tidy"'],
    ['y = a\ny = b', {}, 'This line defines nothing'],
    ['y = a', { library: 'Add = a + b' }, 'The area is missing'],
  ])('refuse %s with %o', async (text, settings, message) => {
    const { status, diagnostics } = await run(text, settings, 'rewrite');
    expect([status, diagnostics[0].message]).toEqual(['invalid', expect.stringContaining(message)]);
  });
});

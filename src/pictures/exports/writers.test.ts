import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseCsv } from '../../engine/formats/csv';
import { inScratch } from '../../testing/judges';
import type { Drawing, Label, Mark } from './drawing';
import { readPath } from './path-data';
import { writeSvg } from './svg';
import { KNOWN_SIGNS, texText } from './tex-text';
import { asText, writeCsv } from './text-tables';
import { writeTikz } from './tikz';

const INK = { color: '#1b2333', opacity: 1 };
const ASCII = String.fromCharCode(...Array.from({ length: 128 }, (_, code) => code));
const AWKWARD = [
  '</text><script>alert("&")</script>',
  String.raw`}; \input{x} \end{tikzpicture} % $a_b^c$ #1 ^^5cinput`,
  'two\n\nlines\r',
  'Größe, año, Łódź, naïve, e\u0301\u0302 乘法 Жук 🙂 \ud800 \uffff',
  'x²⁺ⁿ + a₁₀ ≤ ½ Ａ',
  ASCII,
];

function label(text: string, y = 10): Label {
  return {
    kind: 'label',
    x: 5,
    y,
    anchor: 'start',
    angle: 0,
    runs: [{ text, ...INK, size: 12, family: 'sans' }],
  };
}

function drawingOf(marks: readonly Mark[], title = 'A picture'): Drawing {
  return { title, width: 900, height: 300, marks };
}

describe('SVG', () => {
  test.each(AWKWARD)('keeps %j as text', (text) => {
    const svg = writeSvg(drawingOf([label(text)], text));
    expect(svg.match(/<[^\s>]*/g)).toEqual([
      '<svg',
      '<title',
      '</title',
      '<rect',
      '<text',
      '</text',
      '</svg',
    ]);
    expect(svg).not.toMatch(/&(?!#\d+;)|[^\P{Cc}\n\t]|\p{Cs}|\uffff/u);
  });

  test('a box as round as it can be is a circle only if it is square', () => {
    const box = { kind: 'box', x: 0, y: 0, width: 10, height: 10, radius: 5, fill: INK } as const;
    const svg = writeSvg(drawingOf([box, { ...box, height: 30 }]));
    expect(svg).toContain('<circle cx="5" cy="5" r="5" fill="#1b2333"/>');
    expect(svg).toContain('<rect x="0" y="0" width="10" height="30" rx="5" fill="#1b2333"/>');
  });
});

describe('TikZ', () => {
  test.each([
    ['a_b & 50% #1', String.raw`a\_b\ \& 50\%\ \#1`],
    ['\\def{', String.raw`$\backslash$def$\{$`],
    ['x² ≤ a₁₂', String.raw`x\textsuperscript{2} $\leq$ a\textsubscript{12}`],
    ['señor--', String.raw`se\~{n}or{-}{-}`],
    ['乘', String.raw`\scalebox{0.4}[1]{[U+4E58]}`],
  ])('spells %s', (text, wanted) => expect(texText(text)).toBe(wanted));

  test('no text can open a command, a group, a formula or a comment', () => {
    const harmless = new Set(
      texText(KNOWN_SIGNS.join('') + AWKWARD[3] + 'x²y₁').match(/\\[a-z]{2,}/gi),
    );
    const piece = fc.oneof(
      fc.constantFrom(...ASCII.split(''), 'input', '＼', '｛', '％'),
      fc.string({ unit: 'binary', maxLength: 2 }),
    );
    fc.assert(
      fc.property(fc.array(piece), (pieces) => {
        const tex = texText(pieces.join(''));
        expect(tex).toMatch(/^[ -~]*$/);
        expect((tex.match(/\\[a-z]{2,}/gi) ?? []).filter((name) => !harmless.has(name))).toEqual(
          [],
        );
        let rest = tex.replace(/\\([a-z]+|.)/gi, '').replace(/\$[^$]*\$/g, '');
        while (/\{[^{}]*\}/.test(rest)) rest = rest.replace(/\{([^{}]*)\}/g, '$1');
        expect(rest).not.toMatch(/[{}$%#&_^~\\]/);
      }),
      { seed: 10, numRuns: 500 },
    );
  });

  test('a title stays in its comment', () => {
    const [first, second] = writeTikz(drawingOf([], 'a\n\\input{x}^^M')).split('\n');
    expect([first[0], second[0]]).toEqual(['%', '%']);
  });

  test.skipIf(spawnSync('pdflatex', ['-version']).error)(
    'pdflatex sets every sign and every kind of mark, at any size',
    () => {
      const stroke = { ...INK, opacity: 0.5, width: 2, dashes: [3], isRound: true };
      const [run] = label('a_1').runs;
      const marks: Mark[] = [
        ...[...AWKWARD, KNOWN_SIGNS.join(''), 'W'.repeat(5000)].map((text, at) =>
          label(text, 20 * at),
        ),
        {
          ...label(''),
          angle: -90,
          room: 12,
          runs: [
            run,
            {
              ...run,
              color: '#ff0000',
              size: 9,
              family: 'serif',
              isBold: true,
              isItalic: true,
              line: 'line-through',
              gap: 4,
            },
          ],
        },
        { kind: 'box', x: 1, y: 1, width: 8, height: 8, radius: 4, fill: INK, stroke },
        { kind: 'box', x: 1, y: 1, width: 80_000, height: 8, radius: 4, stroke },
        { kind: 'path', segments: readPath('M0,0A9,9 0 1 1 5,5L1e7,-1e7z'), stroke },
      ];
      const files = {
        'a.tex': writeTikz(drawingOf(marks, ASCII)),
        'b.tex': writeTikz({ ...drawingOf(marks), width: 90_000 }),
      };
      const compile = (name: string): string[] => [
        'pdflatex',
        '-halt-on-error',
        '-interaction=nonstopmode',
        `\\tracinglostchars=3\\input{${name}}`,
      ];
      const log = inScratch(files, ...Object.keys(files).map(compile));
      expect(log.match(/\(1 page/g)).toHaveLength(2);
    },
    60_000,
  );
});

test('CSV has rows of one length, no empty column, and no formula', () => {
  const table = asText({
    head: ['Name', 'Unused', 'Value'],
    rows: [['=1+1', false, 0.1 + 0.2], ['a,"b"\nc', undefined, -(2n ** 70n)], ['short']],
  });
  const csv = writeCsv([table]);
  expect(csv.endsWith('short,\n')).toBe(true);
  expect(parseCsv(csv.slice(1)).records.map((cells) => cells.map(({ text }) => text))).toEqual([
    ['Name', 'Value'],
    ["'=1+1", '0.3'],
    ['a,"b"\nc', '-1180591620717411303424'],
    ['short'],
  ]);
});

import { expect, test } from 'vitest';
import { inputPort, stimulusIn } from '../../testing/stimulus-files';
import { indices } from '../core/arrays';
import { placeOf } from '../core/diagnostics';

const XY = [inputPort('x', 16), inputPort('y', 16)];
const PLAIN = 'x,y\n1000,-2\n3,4\n';

test.each([
  ['plain', PLAIN],
  ['UTF-8 with a mark and CRLF', `\uFEFF${PLAIN.replaceAll('\n', '\r\n')}`],
  ['UTF-16 with tabs', Buffer.from(`\uFEFF${PLAIN.replaceAll(',', '\t')}`, 'utf16le')],
  ['Windows-1252', Buffer.from('x,y,größe\n1000,-2,ä\n3,4,ö', 'latin1')],
  ['old Mac line ends', PLAIN.replaceAll('\n', '\r')],
  ['semicolons and decimal commas', 'x;y\n1.000,00;-2,00\n3,00;4,00\n'],
  ['a sep line', 'sep=|\nx|y\n1000|-2\n3|4\n'],
  ['blanks', 'x   y\n1000 -2\n  3  4\n'],
  ['quotes, groups and a pasted minus', '"x","y"\n"1,000","−2"\n ="3" , 4.0 \n'],
  ['full-width digits and an accountant’s minus', 'x,y\n１０００,(2)\n3,4\n'],
  ['exponents', 'x,y\n1.00E+03,-2e0\n3,+4\n'],
  ['a title, empty rows and columns', 'My samples,,,\n,,,\n,x,y,\n,1000,-2,\n,,,\n,3,4,\n,,,\n'],
  [
    'other columns, in another order',
    'time,Y,"a ""long""\nnote",x_in\n0.5,-2,"a, b",1000\n1.5,4,,3\n',
  ],
  ['no names', '1000,-2\n3,4\n'],
  ["NumPy's names", '# y x\n-2.000000000000000000e+00 1.000000000000000000e+03\n4 3\n'],
  ['prefixes', "x,y\n0x3E8,0b1111111111111110\n8'b0000_0011,4h\n"],
  ['DEC2HEX and DEC2BIN', 'x (hex),y\n3E8,1111111111111110\n3,0000000000000100\n'],
])('reads %s', async (_, file) => {
  expect((await stimulusIn(file, XY)).rows).toEqual([
    [1000, -2],
    [3, 4],
  ]);
});

test('digits without a prefix take the radix that is given, or one that is guessed aloud', async () => {
  expect((await stimulusIn('x,y\n10,0b\n', XY, { radix: 'hex' })).rows).toEqual([[16, 11]]);
  const { rows, notes } = await stimulusIn('FF\n0A\n10\n', [inputPort('x')]);
  expect([rows.flat(), notes]).toEqual([[-1, 10, 16], [expect.stringContaining('read as hex')]]);
});

test('an input can take another column, or a constant', async () => {
  expect((await stimulusIn('a,b\n1,2\n', XY, { signals: 'x=b, y=-0x10' })).rows).toEqual([
    [2, -16],
  ]);
});

test.each([
  ['x,y\n1,2\n3,abc\n', 3, 3, 'not a whole number'],
  ['x,y\n1,2.5\n', 2, 3, 'not a whole number'],
  ['x,y\n1,0b1x0\n', 2, 3, 'unknown bits'],
  ['x,y\n,2\n', 2, 1, 'no value for x'],
  ['x,y\n1\n', 2, 1, 'no value for y'],
  ['x,y\n1,2,3\n', 2, 5, 'has 3 cells'],
  ['x,y\n70000,2\n', 2, 1, '-32768 to 32767'],
  ['x,z\n1,2\n', 1, 1, 'no column y'],
  ['x,y,x\n1,2,3\n', 1, 5, 'Two columns'],
  ['1,2,3\n', 1, 1, 'without names'],
  ['x,y\n', 1, 1, 'no runs'],
  ['x,y\n1,"2\n', 2, 3, 'never closed'],
])('refuses %j at its place', async (text, line, column, words) => {
  const error = await stimulusIn(text, XY).catch((thrown) => thrown);
  expect(error.message).toContain(words);
  expect(placeOf(text, error.span.from)).toEqual({ line, column });
});

test('a long file is thinned, and a fault in it keeps its line', async () => {
  const lines = ['x,y,note', ...indices(30_000).map((at) => `${at},1,"${'-'.repeat(30)}"`)];
  const { rows, notes } = await stimulusIn(lines.join('\r\n'), XY);
  expect(rows.length).toBeLessThan(5000);
  expect(notes[0]).toContain('stretches');
  const [last] = rows.at(-1);
  expect(last).toBeGreaterThan(28_000);
  await expect(stimulusIn(lines.with(last + 1, '1,?').join('\r\n'), XY)).rejects.toMatchObject({
    line: last + 2,
  });
});

test('a workbook is refused with the way out', async () => {
  await expect(stimulusIn('PK\x03\x04\x14\0\x06\0', XY)).rejects.toThrow('Save the sheet as CSV');
});

import { expect, test } from 'vitest';
import { decodeText, MOST_SOURCE_BYTES } from './text';

const text = '// µ\ny = a × b;\n';
const utf16 = (value) => Buffer.from(value, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
  ['UTF-16 LE', utf16(`\ufeff${text}`)],
  ['UTF-16 BE', utf16(`\ufeff${text}`).swap16()],
  ['UTF-16 without a mark', utf16(text)],
  ['Windows-1252', Buffer.from(text, 'latin1')],
  ['a closing Ctrl+Z', Buffer.from(`${text}\x1a`)],
])('%s reads as the plain text', (_, bytes) => {
  expect(decodeText(bytes)).toBe(text);
});

test('the dash of Windows-1252 is a dash', () => {
  expect(decodeText(Uint8Array.of(97, 0x96, 98))).toBe('a–b');
});

test('binary and oversized files are refused', () => {
  expect(() => decodeText(Uint8Array.of(0x7f, 69, 76, 70, 2, 1, 1, 0, 0, 0))).toThrow('not a text');
  expect(() => decodeText(new Uint8Array(MOST_SOURCE_BYTES + 1))).toThrow('the limit is 8 MB');
});

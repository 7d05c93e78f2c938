import { asciiAiger } from '../formats/aiger/binary';
import { InputError } from './diagnostics';

export const MOST_SOURCE_BYTES = 8 * 2 ** 20;

/** Refuses a file by its size, before anybody reads it. */
export function checkSourceSize(bytes: number): void {
  if (bytes <= MOST_SOURCE_BYTES) return;
  const megabytes = (count: number): string => `${Math.ceil(count / 2 ** 20)} MB`;
  throw new InputError(
    `The file has ${megabytes(bytes)}, and the limit is ${megabytes(MOST_SOURCE_BYTES)}. ` +
      'Open a smaller part of the design.',
  );
}

/** Every source is kept without a byte-order mark and with LF line ends; spans count on it. */
export function normalizeText(text: string): string {
  return text.replace(/^\uFEFF+/, '').replace(/\r+\n|\r/g, '\n');
}

export function sniffEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, UTF-16 shows in the zero half of each ASCII character.
  const head = bytes.subarray(0, 512);
  const zeros = [0, 0];
  head.forEach((byte, at) => byte === 0 && zeros[at % 2]++);
  if (zeros[1] > head.length / 4 && zeros[0] < zeros[1] / 8) return 'utf-16le';
  if (zeros[0] > head.length / 4 && zeros[1] < zeros[0] / 8) return 'utf-16be';
  return 'utf-8';
}

/**
 * Reads UTF-8 or UTF-16, with or without a mark, and any other text as Windows-1252. Binary AIGER
 * becomes ASCII AIGER.
 */
export function decodeText(bytes: Uint8Array): string {
  checkSourceSize(bytes.length);
  let text = asciiAiger(bytes, MOST_SOURCE_BYTES);
  try {
    text ??= new TextDecoder(sniffEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    // Streaming avoids a shortcut in Node 20 that reads this code page as Latin-1.
    text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
  if (text.includes('\0')) {
    throw new InputError('This is not a text file. Save the source as plain text in UTF-8.');
  }
  // DOS editors end a file with Ctrl+Z.
  return normalizeText(text.endsWith('\x1a') ? text.slice(0, -1) : text);
}

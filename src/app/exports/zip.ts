/** Writes a ZIP archive. fflate has a writer too, but as one module it would bring that into the first picture's script. */
import { deflateSync, strToU8 } from 'fflate';
import { indices, sum } from '../../engine/core/arrays';

const [LOCAL, CENTRAL, END] = [0x04034b50, 0x02014b50, 0x06054b50];
const [VERSION, UTF8_NAMES, DEFLATED] = [20, 0x800, 8];

const CRC_OF_BYTE = indices(256).map((byte) =>
  indices(8).reduce((crc) => (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0), byte),
);

function crc32(bytes: Uint8Array): number {
  return ~bytes.reduce((crc, byte) => CRC_OF_BYTE[(crc ^ byte) & 255] ^ (crc >>> 8), -1);
}

const shorts = (...values: number[]): number[] =>
  values.flatMap((each) => [each & 255, (each >>> 8) & 255]);
const longs = (...values: number[]): number[] =>
  values.flatMap((each) => shorts(each, each >>> 16));

export function writeZip(files: ReadonlyMap<string, Uint8Array>, now: Date): Blob {
  const time = (now.getHours() << 11) | (now.getMinutes() << 5);
  const day = ((now.getFullYear() - 1980) << 9) | ((now.getMonth() + 1) << 5) | now.getDate();
  const parts: ArrayLike<number>[] = [];
  const directory: number[] = [];
  const written = (): number => sum(parts.map(({ length }) => length));
  for (const [path, content] of files) {
    const [name, packed] = [strToU8(path), deflateSync(content)];
    const head = [
      ...shorts(VERSION, UTF8_NAMES, DEFLATED, time, day),
      ...longs(crc32(content), packed.length, content.length),
      ...shorts(name.length, 0),
    ];
    // After the head come a comment's length, a disk's number and two kinds of attributes.
    directory.push(
      ...longs(CENTRAL),
      ...shorts(VERSION),
      ...head,
      ...shorts(0, 0, 0),
      ...longs(0, written()),
      ...name,
    );
    parts.push([...longs(LOCAL), ...head, ...name], packed);
  }
  const end = [
    ...longs(END),
    ...shorts(0, 0, files.size, files.size),
    ...longs(directory.length, written()),
    ...shorts(0),
  ];
  return new Blob([...parts, directory, end].map((part) => Uint8Array.from(part)));
}

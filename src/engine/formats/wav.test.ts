import { expect, test } from 'vitest';
import { inputPort, stimulusIn } from '../../testing/stimulus-files';

function chunk(tag, body, size = body.length) {
  const header = Buffer.from(`${tag}....`);
  header.writeUInt32LE(size, 4);
  return Buffer.concat([header, body, Buffer.alloc(body.length % 2)]);
}

/** The samples are shares of full scale. */
function wav(
  samples,
  { channels = 1, bytes = 2, encoding = 1, extensible = false, size = NaN } = {},
) {
  const format = Buffer.alloc(extensible ? 40 : 16);
  [extensible ? 0xfffe : encoding, channels, 8000, 0, 0, 0, channels * bytes, 8 * bytes].forEach(
    (word, at) => format.writeUInt16LE(word, 2 * at),
  );
  if (extensible) format.writeUInt16LE(encoding, 24);
  const data = Buffer.alloc(samples.length * bytes);
  samples.forEach((sample, at) => {
    if (encoding === 3) data[bytes === 4 ? 'writeFloatLE' : 'writeDoubleLE'](sample, at * bytes);
    else if (bytes === 1) data[at] = 128 + 128 * sample;
    else data.writeIntLE(sample * 2 ** (8 * bytes - 1), at * bytes, bytes);
  });
  const tail = Number.isNaN(size) ? [chunk('id3 ', Buffer.from('title'))] : [];
  return chunk(
    'RIFF',
    Buffer.concat([
      Buffer.from('WAVE'),
      chunk('LIST', Buffer.from('odd')),
      chunk('fmt ', format),
      chunk('data', data, size || data.length),
      ...tail,
    ]),
  );
}

const SAMPLES = [0, 0.5, -1, -0.25];
const [X, Y] = [inputPort('x'), inputPort('y')];

test.each([
  { bytes: 1 },
  { bytes: 2 },
  { bytes: 3, extensible: true },
  { bytes: 4 },
  { bytes: 4, encoding: 3 },
  { bytes: 8, encoding: 3, extensible: true },
  { size: 0xffffffff },
])('reads %j', async (format) => {
  expect((await stimulusIn(wav(SAMPLES, format), [X])).rows.flat()).toEqual([0, 64, -128, -32]);
});

test('a wider input keeps the numbers, and one without a sign is centered', async () => {
  const rowsFor = async (port) => (await stimulusIn(wav(SAMPLES), [port])).rows.flat();
  expect(await rowsFor(inputPort('x', 32))).toEqual([0, 16384, -32768, -8192]);
  expect(await rowsFor(inputPort('x', 8, false))).toEqual([128, 192, 0, 96]);
});

test('inputs take a channel each, or the samples of one in turn', async () => {
  const stereo = wav(SAMPLES, { channels: 2 });
  const rowsOf = async (file, signals = '') => (await stimulusIn(file, [X, Y], { signals })).rows;
  expect(await rowsOf(stereo)).toEqual([
    [0, 64],
    [-128, -32],
  ]);
  expect(await rowsOf(stereo, 'x=right,y=7')).toEqual([
    [64, 7],
    [-32, 7],
  ]);
  expect(await rowsOf(stereo, 'x=right')).toEqual([[64, -32]]);
  expect(await rowsOf(wav(SAMPLES))).toEqual([
    [0, 64],
    [-128, -32],
  ]);
});

test('a damaged file is reported', async () => {
  expect((await stimulusIn(wav(SAMPLES, { size: 100 }), [X])).notes.join()).toContain(
    'ends sooner',
  );
  await expect(stimulusIn(wav(SAMPLES).subarray(0, 50), [X])).rejects.toThrow('no samples');
  await expect(stimulusIn(wav(SAMPLES, { encoding: 2 }), [X])).rejects.toThrow('compressed');
  await expect(stimulusIn(wav(SAMPLES, { channels: 0 }), [X])).rejects.toThrow('damaged');
});

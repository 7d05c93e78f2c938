import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CORPUS, hasCorpus } from '../../testing/corpus';
import { digitsIn, readPlainVcd, statesAtEdges } from '../../testing/plain-vcd';
import { inputPort, stimulusIn } from '../../testing/stimulus-files';
import { VcdReader } from './vcd';

const HEADER = `$comment $var is no variable here $end $timescale 1 ns $end
$scope module tb $end
$var reg 1 ! clk $end $var reg 1 v valid $end $var reg 8 o x [7:0] $end $var real 64 r level $end
$scope module dut $end
$var wire 1 ! clk $end $var wire 8 # x [7:0] $end $var wire 4 $ y_i [0:3] $end
$var wire 1 b0 split [0] $end $var wire 1 b1 split [1] $end
$upscope $end $upscope $end
$enddefinitions $end
`;
const TRACE = `${HEADER}#0 $dumpvars 0! 0v b0 o bx # b1 $ 1b0 0b1 r0.5 r $end
#5 1! b11 #
#10 0! $comment 1! $end 1v
#15 b11111110 # 1! b1000 $
#20 0! 0v
#25 1! b1z #
#30 0!
#35 1!
`;
const [X, Y] = [inputPort('x'), inputPort('y', 4, false)];
const read = (options = {}, text = TRACE) => stimulusIn(text, [X, Y], options);

test('samples the scope that has the inputs, just before each rising edge', async () => {
  const { rows, notes } = await read();
  expect(rows).toEqual([
    [3, 1],
    [-2, 8],
  ]);
  expect(notes).toEqual([
    'test is sampled at each rising edge of tb.dut.clk: x is tb.dut.x and y is tb.dut.y_i.',
    'Unknown bits (x or z) are in 2 of 4 samples, from time 5 on, in tb.dut.x. Those samples are left out.',
  ]);
});

test.each([
  [{ unknownBits: 'zero' }, [0, 3, -2, 2]],
  [{ unknownBits: 'hold' }, [3, -2, 2]],
  [{ edge: 'falling' }, [3, -2]],
  [{ edge: 'both' }, [3, 3, -2, -2]],
  [{ clock: 'none' }, [3, -2]],
  [{ clock: 'valid', edge: 'both' }, [3, -2]],
  [{ sampleWhen: 'valid' }, [3]],
  [{ sampleWhen: '!tb.valid' }, [-2]],
  [{ signals: 'x=x', runs: 3 }, [0, 0, 0]],
  [{ signals: 'x=/tb/dut/x[7:4]' }, [0, -1, 0]],
  [{ signals: 'x=y_i[0:1]' }, [0, 0, -2, -2]],
  [{ signals: 'x=unsigned(y_i[0:1])' }, [0, 0, 2, 2]],
  [{ signals: 'x=split' }, [1, 1, 1, 1]],
  [{ signals: 'x=-7' }, [-7, -7, -7, -7]],
])('with %j, x is %j', async (options, values) => {
  expect((await read(options)).rows.map(([x]) => x)).toEqual(values);
});

test.each([
  [{ unknownBits: 'refuse' }, 'At time 5, tb.dut.x has unknown bits'],
  [{ signals: 'x=spl' }, 'no signal spl. It has tb.dut.split'],
  [{ signals: 'x=split[2]' }, 'has the bits [1:0]'],
  [{ signals: 'q=x' }, 'no input'],
  [{ clock: 'dut.x' }, 'must be one bit'],
  [{ clock: 'split[0]' }, 'no rising edge'],
])('refuses %j', async (options, words) => {
  await expect(read(options)).rejects.toThrow(words);
});

test('an input without a signal is an error, and one that is too narrow a note', async () => {
  await expect(stimulusIn(TRACE, [inputPort('gain')])).rejects.toThrow('--signals gain=');
  expect((await stimulusIn(TRACE, [inputPort('y', 2)])).notes.join()).toContain('do not fit y');
  expect((await stimulusIn(TRACE, [inputPort('y')])).notes.join()).toContain('as a sign');
});

test.each([
  ['#40 1?', 'code "?"'],
  ['#1', 'goes back'],
  ['b12 #', 'no binary value'],
  ['b11111 $', 'more than its 4 bits'],
  ['goodbye', 'no value change'],
])('refuses the line %j', async (line, words) => {
  await expect(read({}, `${TRACE}${line}\n#50\n`)).rejects.toMatchObject({
    line: 17,
    message: expect.stringContaining(words),
  });
});

test('a trace that is cut off is read as far as it goes', async () => {
  expect((await read({}, `${TRACE}#40 b10`)).notes.at(-1)).toContain('middle of a change');
  await expect(read({}, HEADER.slice(0, 150))).rejects.toThrow('before $enddefinitions');
});

describe.each(hasCorpus ? readdirSync(`${CORPUS}/vcd`) : [])('%s', (file) => {
  const text = readFileSync(`${CORPUS}/vcd/${file}`, 'utf8');
  const plain = readPlainVcd(text);

  test('every variable has the values of a plain reading, however the file is cut into pieces', () => {
    const distinct = [...new Map(plain.variables.map((each) => [each.code, each])).values()];
    const now = distinct.map(({ size }) => 'x'.repeat(size));
    const states = [];
    const reader = new VcdReader((variables) => {
      expect(variables.map(({ scopes, reference }) => [...scopes, reference].join('.'))).toEqual(
        plain.variables.map((each) => each.path),
      );
      return {
        codes: distinct.map(({ code }) => code),
        change: (watched, digits) => (now[watched] = digits),
        settle: () => states.push(now.join()),
      };
    });
    for (let at = 0; at < text.length; at += 61) reader.push(text.slice(at, at + 61));
    reader.end();
    expect(states).toEqual(
      plain.states.slice(1).map((state) => distinct.map((each) => digitsIn(state, each)).join()),
    );
  });

  test('its busiest vector is sampled on the clock that is found by name', async () => {
    const changes = (each) => new Set(plain.states.map((state) => state.get(each.code))).size;
    const [vector] = plain.variables
      .filter(({ size }) => size > 1 && size <= 32)
      .toSorted((a, b) => changes(b) - changes(a));
    const { rows, notes } = await stimulusIn(text, [inputPort('a', vector.size, false)], {
      signals: `a=${vector.path}`,
    });
    const clock = plain.variables.find((each) => notes[0].includes(`edge of ${each.path}:`));
    expect(!clock).toBe(!/cl(oc)?k/.test(text));
    const all = (clock ? statesAtEdges(plain, clock) : plain.states).map((state) =>
      digitsIn(state, vector),
    );
    const known = all.filter(
      (digits, at) => !digits.includes('x') && (clock || digits !== all[at - 1]),
    );
    expect(rows.flat()).toEqual(known.map((digits) => parseInt(digits, 2)));
  });
});

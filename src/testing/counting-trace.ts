import { Random } from '../engine/core/random';

/** A VCD file in pieces: `a` is unknown at the first edge and then counts, beside a bus of noise. */
export function* countingTrace(cycles: number, noiseBits = 16): Generator<string> {
  const random = new Random(1);
  yield `$timescale 1ns $end
$scope module tb $end
$var reg 1 ! clk $end
$var reg 16 " a [15:0] $end
$var reg ${noiseBits} # noise [${noiseBits - 1}:0] $end
$upscope $end
$enddefinitions $end
#0
0!
bx "
b0 #
`;
  for (let cycle = 1; cycle <= cycles; cycle++) {
    const [count, noise] = [(cycle % 2 ** 16).toString(2), random.bits(noiseBits).toString(2)];
    yield `#${10 * cycle}\n1!\nb${count} "\nb${noise} #\n#${10 * cycle + 5}\n0!\n`;
  }
}

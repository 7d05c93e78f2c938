import { cpus } from 'node:os';
import { exact } from './exact';
import { interconnect } from './interconnect';
import { keystroke } from './keystroke';
import { packing } from './packing';
import { scaling } from './scaling';
import { markdown } from './table';

const BENCHMARKS = Object.entries({ exact, keystroke, scaling, interconnect, packing });
const asked = process.argv.slice(2);

if (asked.some((name) => !BENCHMARKS.some(([known]) => known === name))) {
  console.error(`The benchmarks are: ${BENCHMARKS.map(([name]) => name).join(' ')}`);
  process.exit(2);
}
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
for (const [name, run] of BENCHMARKS) {
  if (asked.length === 0 || asked.includes(name)) console.log(markdown(await run()));
}

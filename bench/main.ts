import { cpus } from 'node:os';
import { activityBounds, activityScaling } from './activity';
import { multiplierGrowth, multipliers } from './arith';
import { bdd } from './bdd';
import { exclusiveSharing, publishedConditions, rTree } from './condition';
import { equiv } from './equiv';
import { errorCorpus, errorRoutes, errorWideAdders } from './error';
import { exact } from './exact';
import { factoring, parallel } from './factor';
import { galoisGrouping, galoisMultipliers, galoisProofs } from './galois';
import { groebner } from './groebner';
import { interconnect } from './interconnect';
import { keystroke } from './keystroke';
import { mappingGrowth, mappingPublished, mappingSavings } from './mapping';
import { approximationBounds, approximationWidths, registerRemoval } from './matching';
import { packing } from './packing';
import { datapathProofs } from './proof';
import { reading } from './reading';
import { scaling } from './scaling';
import { disjointCubes, signatureChecks } from './signatures';
import { subwordToggles } from './subword';
import { measured, streaming } from './stimulus';
import { markdown } from './table';
import { wglFunctions, wglMultipliers } from './wgl';

const BENCHMARKS = Object.entries({
  exact,
  keystroke,
  scaling,
  interconnect,
  packing,
  activity: activityBounds,
  'activity-scaling': activityScaling,
  reading,
  factoring,
  parallel,
  bdd,
  equiv,
  signatures: signatureChecks,
  cubes: disjointCubes,
  multipliers,
  growth: multiplierGrowth,
  wgl: wglMultipliers,
  'wgl-functions': wglFunctions,
  approximation: approximationWidths,
  bounds: approximationBounds,
  registers: registerRemoval,
  subword: subwordToggles,
  proofs: datapathProofs,
  conditions: publishedConditions,
  'r-tree': rTree,
  exclusion: exclusiveSharing,
  error: errorCorpus,
  'error-wide': errorWideAdders,
  'error-routes': errorRoutes,
  mapping: mappingPublished,
  'mapping-savings': mappingSavings,
  'mapping-growth': mappingGrowth,
  galois: galoisMultipliers,
  'galois-proofs': galoisProofs,
  'galois-luts': galoisGrouping,
  groebner,
  streaming,
  toggles: measured,
});
const asked = process.argv.slice(2);

if (asked.some((name) => !BENCHMARKS.some(([known]) => known === name))) {
  console.error(`The benchmarks are: ${BENCHMARKS.map(([name]) => name).join(' ')}`);
  process.exit(2);
}
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n`);
for (const [name, run] of BENCHMARKS) {
  if (asked.length === 0 || asked.includes(name)) console.log(markdown(await run()));
}

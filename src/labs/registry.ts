import { arith } from './arith/lab';
import { condition } from './condition/lab';
import { diagram } from './diagram/lab';
import { equiv } from './equiv/lab';
import { error } from './error/lab';
import { factor } from './factor/lab';
import { galois } from './galois/lab';
import { hls } from './hls/lab';
import { introduce } from './known';
import type { Lab } from './lab';
import { poly } from './poly/lab';

/** A lab's id is the name of its folder. */
export const LABS: readonly Lab[] = [
  hls,
  factor,
  diagram,
  equiv,
  arith,
  error,
  poly,
  condition,
  galois,
];

introduce(LABS);

export { designOf, findLab } from './known';

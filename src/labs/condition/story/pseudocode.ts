import type { Pseudocode } from '../../lab';

export const FORM: Pseudocode = {
  title: 'Normal form',
  lines: [
    'for each simple condition left ~ right:',
    '  P ← left − right, expanded; the condition is P ~ 0',
    '  if the bounds of P decide it: fix its truth',
    'for each &&, || and !, from the leaves up:',
    '  try the telling values of each polynomial below it',
    '  if all give one truth: fix it',
  ],
};

export const PARTITION: Pseudocode = {
  title: 'Partition for P ~ 0',
  lines: [
    'queue ← the whole domain',
    'for each box in the queue:',
    '  cut off each slab on which the interval of P lacks 0',
    '  if a variable spans 0: queue the parts below, at and above 0',
    'extend the borders of the root spaces that are left',
    'give each box without a root the truth of one of its points',
    'give each root space the truth of its interval, or unknown',
    'merge neighbors of equal truth',
  ],
};

export const COMBINE: Pseudocode = {
  title: 'Combine through the DAG',
  lines: [
    'for each node, from the leaves up:',
    '  if it is !: swap true and false',
    '  else: put the right operand’s boxes in an R-tree',
    '    for each left box, and each right box that overlaps it:',
    '      their common part gets Kleene’s && or || of the two',
    '    merge neighbors of equal truth',
  ],
};

export const REFINE: Pseudocode = {
  title: 'Refinement',
  lines: [
    'while the budget lasts, take the largest unknown box:',
    '  if one half is decided: grow that half, and cut it off',
    '  else: halve the longest side',
    'merge neighbors of equal truth',
  ],
};

export const ANSWER: Pseudocode = {
  title: 'From cheap to dear',
  lines: [
    'try the normal form, and then boxes',
    'if a true or a false point is missing: search lines',
    'if that looks feasible: count the unknown boxes out',
    'if a point is still missing: ask the SAT solver',
    'if points are still unknown: count them on a BDD',
    'replay the witnesses on the source',
  ],
};

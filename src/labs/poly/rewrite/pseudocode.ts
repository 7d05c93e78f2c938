import type { RewriteName } from '../../../engine/poly/rewrite/rewrites';
import type { Pseudocode } from '../../lab';

export const REWRITE_CODE: Readonly<Record<RewriteName, Pseudocode>> = {
  expand: {
    title: 'Expand',
    lines: [
      'replace each name of a line by its formula',
      'for each operation, from the inputs down',
      '  multiply out products and powers of sums',
      '  add up like terms',
    ],
  },
  factor: {
    title: 'Factor',
    lines: [
      'add up the like terms of p',
      'if p has factors over the rationals',
      '  write p as their product',
      'else split p where its parts cost least',
      'go on inside each factor or part',
    ],
  },
  horner: {
    title: 'Horner’s form',
    lines: [
      'write p as a sum of products',
      'x ← the first variable that two terms have',
      'write p as r + xᵏ·q, with no x in r',
      'go on inside r and q',
    ],
  },
  height: {
    title: 'Tree-height reduction',
    lines: [
      'for each sum or product, from the inputs down',
      '  join the two earliest operands, until one is left',
      'while a term has a sum as a factor',
      '  multiply the latest such term out',
      'go back to the form that was fastest',
    ],
  },
  eliminate: {
    title: 'Elimination',
    lines: [
      'for each line',
      '  replace each name of a line by its formula',
      'drop what no output needs',
    ],
  },
  substitute: {
    title: 'Substitution',
    lines: [
      'for each line p, and other lines y = e, alone and together',
      '  reduce p by the Gröbner basis of their e − y',
      '  if the remainder costs less, it replaces p',
    ],
  },
  share: {
    title: 'Shared subexpressions',
    lines: [
      'repeat',
      '  find a formula that is written twice',
      '  or else the pair of operands that saves most',
      '  compute it once, and use its name',
    ],
  },
};

export const SERIES_CODE: Readonly<Record<'taylor' | 'chebyshev', Pseudocode>> = {
  taylor: {
    title: 'Taylor polynomial',
    lines: [
      'find the argument’s range, and its center c',
      'for k from 0 to the degree',
      '  add f⁽ᵏ⁾(c) / k! · (x − c)ᵏ',
      '  sample f − p on the range',
    ],
  },
  chebyshev: {
    title: 'Chebyshev polynomial',
    lines: [
      'find the argument’s range, and map it to t in [−1, 1]',
      'for k from 0 to the degree',
      '  add Tₖ(t), weighted by how much of it f holds',
      '  sample f − p on the range',
    ],
  },
};

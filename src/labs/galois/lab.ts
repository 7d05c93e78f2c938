import type { Lab } from '../lab';
import { EXAMPLES } from './examples';
import { FIELDS } from './settings';

export const galois: Lab = {
  id: 'galois',
  title: 'Galois multipliers',
  summary: 'build, prove and compare multipliers over GF(2^m)',
  extensions: ['.gf'],
  sourceFlag: {
    flag: 'polynomial',
    example: 'x^7+x^4+1',
    help: 'The irreducible polynomial of the field',
    shorthand: {
      flag: 'degree',
      help: 'List the polynomials of this degree, and take the usual one',
    },
  },
  schema: { fields: FIELDS },
  stages: [
    { id: 'field', title: 'Field' },
    { id: 'build', title: 'Build' },
    { id: 'multiply', title: 'Multiply' },
    { id: 'netlist', title: 'Netlist' },
    { id: 'proof', title: 'Proof' },
    { id: 'compare', title: 'Compare', onDemand: true },
    { id: 'luts', title: 'LUTs', onDemand: true },
    { id: 'verilog', title: 'Verilog', onDemand: true },
  ],
  outputs: {
    verilog: 'the multiplier as the Verilog module gf_mul',
    reference: 'a schoolbook multiplier with its ports in the same bases, as Verilog',
    luts: 'the network of 4-input LUTs as BLIF, up to 100,000 of them',
  },
  examples: EXAMPLES,
};

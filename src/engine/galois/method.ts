/** What every construction of a multiplier takes and gives. */
import { InputError } from '../core/diagnostics';
import type { Recorder } from '../core/moves';
import type { Builder } from './builder';
import type { Modulus } from './modulus';
import type { Net } from './netlist';

export const METHODS = [
  'transpositional',
  'mastrovito',
  'yeh',
  'triangular',
  'dual',
  'normal',
] as const;
export type Method = (typeof METHODS)[number];

/** One part of a construction is done. `index` counts the parts of its kind. */
export interface Step {
  readonly kind:
    | 'convert'
    | 'column'
    | 'conjugate'
    | 'dots'
    | 'coordinate'
    | 'extend'
    | 'row'
    | 'layer'
    | 'shuffle'
    | 'term'
    | 'group'
    | 'output';
  readonly index: number;
}

export interface Site {
  readonly field: Modulus;
  readonly gates: Builder;
  /** The operands, in the bases that the method works in. */
  readonly a: readonly Net[];
  readonly b: readonly Net[];
  readonly record?: Recorder<Step>;
}

/** The bits of the product, and what a picture needs to show how they came about. */
export interface Built<Plan> {
  readonly p: readonly Net[];
  readonly plan: Plan;
}

/** The method cannot be used on this polynomial. The message says why, and what can. */
export class Inapplicable extends InputError {}

/** Makes each bit of the product in turn. */
export function outputsBy({ field, gates, record }: Site, make: (bit: number) => Net): Net[] {
  const p: Net[] = [];
  for (let index = 0; index < field.degree; index++) {
    p.push(gates.named(`d${index}`, make(index)));
    record?.({ kind: 'output', index });
  }
  return p;
}

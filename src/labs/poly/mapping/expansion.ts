/** The value of each wire in the inputs, for showing how a network expands back. */
import { unlessTooLarge } from '../../../engine/poly/mapping/decomposition';
import { expandForm } from '../../../engine/poly/expand';
import { type Form, inputsOf } from '../../../engine/poly/expression';
import { type Network, wireNames } from '../../../engine/poly/mapping/network';
import { linesOf } from '../../../engine/poly/mapping/verify';
import type { Expansion } from './data';
import { equationOf } from './tree';

const MOST_INSTANCES = 400;

export function expansionOf(network: Network, form: Form): Expansion | undefined {
  if (network.instances.length > MOST_INSTANCES) return undefined;
  return unlessTooLarge(() => {
    const { lines } = expandForm(linesOf(network), inputsOf(form));
    return {
      values: wireNames(network).map((name, at) => equationOf(name, lines[at].polynomial)),
      specification: expandForm(form)
        .lines.filter(({ isOutput }) => isOutput)
        .map(({ name, polynomial }) => equationOf(name, polynomial)),
    };
  });
}

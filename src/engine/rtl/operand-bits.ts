import type { Graph, Operation } from '../behavior/graph';
import { isOperator, SIGN_DEPENDENT } from '../behavior/operators';
import { greatest } from '../core/arrays';

/** The bits of the narrowest unit that can run an operation. */
export function widthOf({ type, operands }: Operation): number {
  return greatest([type.bits, ...operands.map(({ wiring }) => wiring.type.bits)]);
}

/** Whether its unit must read the operands with a sign. */
export function readsSigned({ kind, operands }: Operation, { hasValues }: Graph): boolean {
  return (
    hasValues && isOperator(kind) && SIGN_DEPENDENT.has(kind) && operands[0].wiring.type.signed
  );
}

/**
 * In a datapath that holds its operands, an operation puts the same bits on a unit's inputs
 * whichever unit of its class runs it: each operand extended to this many bits, zeros above them,
 * and zeros on the inputs that it does not use. So the toggles between two operations do not depend
 * on the binding. An operation that reads a sign takes the widest word of its class.
 *
 * `tasks` are all the operations of one class, and the result has an entry for each.
 */
export function operandBits(graph: Graph, tasks: readonly number[]): number[] {
  const operations = tasks.map((task) => graph.operations[task]);
  const widest = greatest(operations.map(widthOf));
  return operations.map((each) => (readsSigned(each, graph) ? widest : widthOf(each)));
}

import { armsOf } from '../behavior/guards';
import { type Graph, operandsOf, type Operation, producersOf, TRANSFER } from '../behavior/graph';
import { groupBy, indices } from '../core/arrays';
import { InputError } from '../core/diagnostics';
import { scheduleProblem, type ScheduleProblem, type Task, type UnitClass } from './problem';

/** The class of the steps in which only registers move. It has no units. */
export const CONTROLLER: UnitClass = {
  name: 'controller',
  cycles: 1,
  pipelined: false,
  area: 0,
  limit: Infinity,
};

export interface Library {
  readonly classes: readonly UnitClass[];
  readonly classOf: (kind: string) => number;
}

function pinnedUnit({ id, pins }: Operation, { name }: UnitClass): number | undefined {
  if (!pins?.unit) return undefined;
  const { value, span } = pins.unit;
  const number = value.slice(name.length);
  if (value.startsWith(name) && /^[1-9]\d{0,2}$/.test(number)) return Number(number) - 1;
  throw new InputError(
    `${id} runs on ${name} units. Pin it to one of them, such as ${name}1.`,
    span,
  );
}

/**
 * One task for each operation. It waits for its operands, for the conditions of its guard, and
 * for the block before its own. `shares` says in which classes alternative arms share a unit.
 */
export function problemOf(
  graph: Graph,
  library: Library,
  latency?: number,
  shares: (unitClass: UnitClass) => boolean = () => true,
): ScheduleProblem {
  const { operations } = graph;
  const needsController = operations.some(({ kind }) => kind === TRANSFER);
  const classes = needsController ? [...library.classes, CONTROLLER] : library.classes;
  const classOf = ({ kind }: Operation): number =>
    kind === TRANSFER ? classes.length - 1 : library.classOf(kind);
  const producers = operations.map((operation) => producersOf(graph, operandsOf(operation)));
  const consumed = new Set(producers.flat());
  const lastOfBlock = groupBy(
    indices(operations.length).filter((task) => !consumed.has(task)),
    (task) => operations[task].block,
  );
  const [arms, armOf] = armsOf(
    operations.map((each) =>
      shares(classes[classOf(each)]) ? each : { block: each.block, guard: [] },
    ),
  );
  const tasks = operations.map((operation, task): Task => {
    const unitClass = classOf(operation);
    return {
      id: operation.id,
      unitClass,
      predecessors:
        producers[task].length > 0 ? producers[task] : (lastOfBlock.get(operation.block - 1) ?? []),
      arm: armOf[task],
      pinnedStep: operation.pins?.step?.value,
      pinnedUnit: pinnedUnit(operation, classes[unitClass]),
    };
  });
  return scheduleProblem(tasks, classes, latency, arms);
}

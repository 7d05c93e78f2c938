import { groupBy, indices } from '../core/arrays';
import type { Diagnostic } from '../core/diagnostics';
import {
  type Block,
  DONE,
  type Graph,
  type Operand,
  type Operation,
  type Site,
  TRANSFER,
  type Update,
} from './graph';
import type { DraftOperation } from './graph-builder';
import { liveness } from './liveness';
import type { Program } from './program';
import { BIT } from './types';

export interface Draft extends Graph {
  readonly operations: readonly DraftOperation[];
  readonly inputs: Program['inputs'];
}

/** The items that stay, and for each old index the new one. */
function renumber<T>(
  items: readonly T[],
  stays: (item: T, at: number) => boolean,
): [T[], number[]] {
  const kept: T[] = [];
  return [kept, items.map((item, at) => (stays(item, at) ? kept.push(item) - 1 : -1))];
}

function warnOfUnused(draft: Draft, warnings: Diagnostic[]): void {
  const { needed } = liveness(draft, []);
  const written = draft.operations.filter(({ implied }) => !implied);
  for (const copies of groupBy(written, ({ span }) => `${span.from} ${span.to}`).values()) {
    if (copies.some((operation) => needed.has(operation))) continue;
    const message = 'No output depends on this result. It still takes a unit and a step.';
    warnings.push({ severity: 'warning', message, span: copies[0].span });
  }
}

/** Drops the updates that nobody reads, and the blocks that are then left with nothing to do. */
function tidyBlocks(
  draft: Draft,
  busy: ReadonlySet<number>,
  liveOut: readonly ReadonlySet<number>[],
): { entry: Update[]; blocks: Block[]; numberOf: number[] } {
  const live = (updates: readonly Update[], block: number): Update[] =>
    updates.filter(({ variable }) => liveOut[block].has(variable));
  let entry = live(draft.entry, draft.blocks.length);
  const blocks = draft.blocks.map((block, at) => ({ ...block, updates: live(block.updates, at) }));
  // Transfers that open the run can happen on the clock edge that starts it.
  if (entry.length === 0 && !busy.has(0) && !blocks[0].branch && blocks[0].next === 1) {
    [entry, blocks[0].updates] = [blocks[0].updates, []];
  }
  const target = indices(blocks.length);
  let firstKept: number | undefined;
  for (let at = blocks.length - 1; at >= 0; at--) {
    const { updates, branch, next } = blocks[at];
    const onward = next === DONE ? DONE : target[next];
    // A run starts in the first block that stays, and a loop's jump back needs a block to make it.
    const passes = (next === DONE || next > at) && (at > 0 || onward === firstKept);
    if (passes && !busy.has(at) && updates.length === 0 && !branch) target[at] = onward;
    else firstKept = at;
  }
  const [kept, numberOf] = renumber(blocks, (_, at) => target[at] === at);
  const jump = (to: number): number =>
    to === DONE || target[to] === DONE ? DONE : numberOf[target[to]];
  const linked = kept.map(({ updates, region, next, branch }) => {
    return {
      updates,
      region,
      next: jump(next),
      branch: branch && { ...branch, to: jump(branch.to) },
    };
  });
  return { entry, blocks: linked, numberOf };
}

/** Labels name their operations; the others are v1, v2, … in order, around the labels. */
function nameOperations(operations: readonly Operation[]): string[] {
  const labels = new Set(operations.map(({ id }) => id));
  const used = new Set<string>();
  const counts = new Map<string, number>();
  return operations.map(({ id: label, kind }) => {
    const prefix = label ? `${label}_` : kind === TRANSFER ? 'copy' : 'v';
    let id = label;
    while (!id || used.has(id) || (id !== label && labels.has(id))) {
      counts.set(prefix, (counts.get(prefix) ?? (label ? 1 : 0)) + 1);
      id = `${prefix}${counts.get(prefix)}`;
    }
    used.add(id);
    return id;
  });
}

/** Removes what lowering made and nothing needs, gives each block a step, and names operations. */
export function tidy(draft: Draft, warnings: Diagnostic[]): Graph {
  warnOfUnused(draft, warnings);
  const live = liveness(
    draft,
    draft.operations.filter(({ implied }) => !implied),
  );
  const needed = draft.operations.filter((operation) => live.needed.has(operation));
  const busy = new Set(needed.map(({ block }) => block));
  const { entry, blocks, numberOf } = tidyBlocks(draft, busy, live.liveOut);
  const transfers = indices(numberOf.length)
    .filter((block) => numberOf[block] >= 0 && !busy.has(block))
    .map((block): Operation => {
      const { region } = draft.blocks[block];
      const { span } = draft.regions[region];
      return { id: '', kind: TRANSFER, operands: [], type: BIT, span, block, region, guard: [] };
    });
  const operations = [...needed, ...transfers].toSorted((a, b) => a.block - b.block);
  const position = new Map<Operation, number>(operations.map((operation, at) => [operation, at]));

  const read = new Set(live.liveIn.flatMap((variables) => [...variables]));
  const [merges, merge] = renumber(draft.merges, (each) => live.needed.has(each));
  const [inputs, input] = renumber(
    draft.inputs,
    (port, at) => !port.optional || live.inputs.has(at),
  );
  const [variables, variable] = renumber(draft.variables, (_, at) => read.has(at));
  const op = draft.operations.map((operation) => position.get(operation) ?? -1);
  const numbers = { op, merge, input, variable };
  const moved = ({ source, wiring }: Operand): Operand => ({
    source:
      source.kind === 'constant'
        ? source
        : { ...source, index: numbers[source.kind][source.index] },
    wiring,
  });
  const movedSite = ({ block, region, guard }: Site): Site => ({
    block: numberOf[block],
    region,
    guard: guard.map(({ condition, when }) => ({ condition: moved(condition), when })),
  });
  const movedUpdate = (update: Update): Update => {
    return { variable: variable[update.variable], operand: moved(update.operand) };
  };
  const ids = nameOperations(operations);
  return {
    name: draft.name,
    hasValues: true,
    regions: draft.regions,
    variables,
    inputs: inputs.map(({ name, type }) => ({ name, type })),
    operations: operations.map((operation, at) => {
      const { kind, type, span, name, pins } = operation;
      const operands = operation.operands.map(moved);
      return { id: ids[at], kind, operands, type, span, name, pins, ...movedSite(operation) };
    }),
    merges: merges.map((each) => {
      const [condition, yes, no] = [each.condition, each.yes, each.no].map(moved);
      return { ...each, condition, yes, no, ...movedSite(each) };
    }),
    entry: entry.map(movedUpdate),
    blocks: blocks.map(({ updates, region, next, branch }) => ({
      updates: updates.map(movedUpdate),
      region,
      next,
      branch: branch && { ...branch, condition: moved(branch.condition) },
    })),
    outputs: draft.outputs.map((output) => ({ ...output, operand: moved(output.operand) })),
  };
}

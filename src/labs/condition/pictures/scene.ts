/** What the pictures show after some moves of a stage. */
import {
  type Box,
  boxAround,
  overlaps,
  type Point,
  smallestPoint,
} from '../../../engine/condition/box';
import type { BoxMove, NodeMove, Patch } from '../../../engine/condition/moves';
import type { MoveLog } from '../../../engine/core/moves';
import { answerOf } from '../answer';
import { type ConditionData, rootOf } from '../data';

export interface Scene {
  /** The node in hand, and its boxes. */
  readonly node: number;
  readonly patches: readonly Patch[];
  /** The boxes of any node. */
  readonly patchesOf: (node: number) => readonly Patch[];
  /** The boxes that the move made, and those of the right operand that it met. */
  readonly changed: readonly Box[];
  readonly met: readonly Box[];
  /** The box to keep in sight. */
  readonly focus?: Box;
  /** The box whose intervals the move rests on. */
  readonly judged: Box;
  /** The points that the move evaluated or found. */
  readonly marks: readonly Point[];
  /** Where a close-up goes. */
  readonly center: Point;
}

type Told = Pick<Scene, 'node' | 'patchesOf'> & Partial<Scene>;

const NONE: readonly Patch[] = [];

function replay(start: readonly Patch[], moves: readonly BoxMove[]): Patch[] {
  const patches = new Set(start);
  for (const { from, to } of moves) {
    for (const patch of from) patches.delete(patch);
    for (const patch of to) patches.add(patch);
  }
  return [...patches];
}

function isPastKept({ moves, total }: MoveLog<unknown>, move: number): boolean {
  return move >= moves.length && total > moves.length;
}

function highlightsOf(move: BoxMove | undefined): Partial<Scene> {
  if (!move || move.kind === 'grid' || move.kind === 'negate') return {};
  if (move.kind === 'overlap')
    return {
      changed: [move.left.box],
      met: move.right.map(({ box }) => box),
      focus: move.left.box,
    };
  const made = move.kind === 'narrow' ? move.to.slice(0, 1) : move.to;
  const point = move.kind === 'evaluate' ? move.point : undefined;
  return {
    judged: point ? boxAround(point) : made[0].box,
    changed: made.map(({ box }) => box),
    focus: (move.kind === 'merge' ? move.to : move.from).at(0)?.box,
    marks: point ? [point] : [],
  };
}

function formScene(data: ConditionData, move: number): Told {
  const { domain, nodes } = data.dag;
  const node = move === 0 ? rootOf(data) : data.logs.form.moves[move - 1].node;
  const patchesOf = (at: number): readonly Patch[] => {
    const { fixed } = nodes[at];
    return fixed && move > 0 && at <= node ? [{ box: domain, truth: fixed }] : NONE;
  };
  return { node, patchesOf };
}

/** The leaves are partitioned in one stage, and the other nodes in the next. */
function nodeScene(data: ConditionData, stage: 'partition' | 'combine', move: number): Told {
  const { dag, partitions } = data;
  const log = data.logs[stage];
  const isOwn = (at: number): boolean =>
    (dag.nodes[at].kind === 'leaf') === (stage === 'partition');
  const isOver = isPastKept(log, move);
  const made: readonly NodeMove[] = isOver ? [] : log.moves.slice(0, move);
  const own = [...dag.nodes.keys()].filter(isOwn);
  const node = made.at(-1)?.node ?? own.at(isOver ? -1 : 0) ?? rootOf(data);
  const current = replay(
    [],
    made.filter((each) => each.node === node),
  );
  const patchesOf = (at: number): readonly Patch[] => {
    if (!isOwn(at)) return stage === 'combine' ? partitions[at] : NONE;
    return at < node || isOver ? partitions[at] : at === node ? current : NONE;
  };
  return { node, patchesOf, ...highlightsOf(made.at(-1)) };
}

function rootScene(data: ConditionData, patches: readonly Patch[]): Told {
  const node = rootOf(data);
  return { node, patchesOf: (at) => (at === node ? patches : data.partitions[at]) };
}

function refineScene(data: ConditionData, move: number): Told {
  const log = data.logs.refine;
  if (isPastKept(log, move)) return rootScene(data, data.cells);
  const made = log.moves.slice(0, move);
  const scene = rootScene(data, replay(data.partitions[rootOf(data)], made));
  // The last move shows the result, and so the whole domain.
  return {
    ...scene,
    ...highlightsOf(made.at(-1)),
    ...(move === log.moves.length && { focus: undefined }),
  };
}

function answerScene(data: ConditionData, move: number): Told {
  const { holds, witnesses } = data.attempts[Math.max(0, Math.min(move, data.attempts.length) - 1)];
  const proved = holds === 'always' ? 'true' : holds === 'never' ? 'false' : undefined;
  const patches = data.cells.map((cell) =>
    proved && move > 0 ? ({ ...cell, truth: proved } as const) : cell,
  );
  if (move === 0) return rootScene(data, patches);
  const witness = chiefWitness({ ...data, witnesses });
  // The verdict shows the box of its counterexample, which may be a speck in the domain.
  const counterexample =
    data.isAsked && move > data.attempts.length && answerOf(data).counterexample;
  const speck = counterexample ? boxAround(counterexample) : undefined;
  return {
    ...rootScene(data, patches),
    focus:
      speck &&
      (patches.find(({ box, truth }) => truth !== 'unknown' && overlaps(box, speck))?.box ?? speck),
    marks: Object.values(witnesses),
    ...(witness && holds === 'sometimes' && { judged: boxAround(witness) }),
  };
}

/** The witness that says most: the counterexample to the question, or else the rarer truth's. */
export function chiefWitness({
  witnesses,
  points,
  question,
  isAsked,
}: ConditionData): Point | undefined {
  const wantsTrue = isAsked ? question === 'exclusive' : points.true <= points.false;
  return wantsTrue ? (witnesses.true ?? witnesses.false) : (witnesses.false ?? witnesses.true);
}

const SCENES: Record<string, (data: ConditionData, move: number) => Told> = {
  form: formScene,
  partition: (data, move) => nodeScene(data, 'partition', move),
  combine: (data, move) => nodeScene(data, 'combine', move),
  refine: refineScene,
  answer: answerScene,
};

export function sceneAt(data: ConditionData, stage: string, move: number): Scene {
  const told = SCENES[stage](data, move);
  const center = told.focus
    ? smallestPoint(told.focus)
    : (chiefWitness(data) ?? smallestPoint(data.dag.domain));
  const patches = told.patchesOf(told.node);
  return { changed: [], met: [], marks: [], judged: data.dag.domain, center, patches, ...told };
}

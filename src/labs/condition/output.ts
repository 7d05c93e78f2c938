import { countsOf, sizeOf, type Truth, TRUTHS } from '../../engine/condition/box';
import { domainOf, tryPoints, verifyTiling, verifyWitnesses } from '../../engine/condition/verify';
import { counted } from '../../engine/core/words';
import type { Artifact, Check, Figure, Output, Result } from '../lab';
import { answerOf, CLAIMS } from './answer';
import type { ConditionData } from './data';
import { countText, pointsText, rangeText, shareText } from './words';

const POINT_LABELS: Record<Truth, string> = { true: 'True', false: 'False', unknown: 'Unknown' };

function figuresOf(data: ConditionData): Figure[] {
  const { holds, points, cells, dag, isAsked, question } = data;
  const { verdict } = answerOf(data);
  const size = sizeOf(dag.domain);
  const claim = {
    label: CLAIMS[question],
    value: verdict,
    verdict,
    help: 'The answer to the question',
  };
  const isExact = points.unknown === 0n;
  return [
    ...(isAsked ? [claim] : []),
    {
      label: 'Holds',
      value: holds,
      quality: holds === 'unknown' || isAsked ? undefined : 'proved',
      help: 'Whether the condition is true at all, some or none of the points',
    },
    ...TRUTHS.slice(0, isExact ? 2 : 3).map((truth) => ({
      label: POINT_LABELS[truth],
      value: countText(points[truth]),
      quality: truth === 'unknown' ? undefined : isExact ? 'exact' : 'at least',
      help: `${POINT_LABELS[truth]} points: ${points[truth].toLocaleString('en-US')}, or ${shareText(points[truth], size)} of the domain`,
    })),
    {
      label: 'Boxes',
      value: countText(BigInt(cells.length)),
      quality: `decide ${shareText(size - countsOf(cells).unknown, size)}`,
      help: 'The boxes after refinement and merging, and the share of the domain in true or false ones',
    },
  ];
}

function checksOf(data: ConditionData): Check[] {
  const { formula, cells } = data;
  const check = (name: string, fault?: string, detail?: string): Check => {
    return { name, passed: fault === undefined, detail: fault ?? detail };
  };
  const { points, isWhole, fault } = tryPoints(formula, cells, data);
  return [
    check('Boxes tile the domain', verifyTiling(domainOf(formula), cells)),
    check('Witnesses replay', verifyWitnesses(formula, data)),
    check(
      'Matches the source',
      fault,
      `${isWhole ? 'at all' : 'tested at'} ${counted(points, 'point')}`,
    ),
  ];
}

function csvOf({ formula, cells }: ConditionData): Artifact {
  const head = formula.variables.flatMap(({ name }) => [`${name}_least`, `${name}_most`]);
  const rows = [['truth', ...head], ...cells.map(({ box, truth }) => [truth, ...box.flat()])];
  const text = rows.map((row) => `${row.join()}\n`).join('');
  return { id: 'csv', title: 'Boxes as CSV', file: 'boxes.csv', text };
}

function statusOf(data: ConditionData, checks: readonly Check[]): Result['status'] {
  if (checks.some(({ passed }) => !passed)) return 'failed';
  if (data.isAsked && answerOf(data).verdict === 'refuted') return 'refuted';
  return data.holds === 'unknown' ? 'unknown' : 'done';
}

export function resultOf(
  data: ConditionData,
  { marks, notes }: Pick<Output, 'marks' | 'notes'>,
): Omit<Result<ConditionData>, 'diagnostics'> {
  const { formula, dag, logs, attempts } = data;
  const checks = checksOf(data);
  const counts = Object.entries({ ...logs }).map(
    ([stage, { moves, total }]) => [stage, [moves.length, total]] as const,
  );
  const output: Output<ConditionData> = {
    summary: `${counted(formula.variables.length, 'variable')} · ${pointsText(sizeOf(dag.domain))}`,
    figures: figuresOf(data),
    checks,
    notes,
    artifacts: [csvOf(data)],
    marks,
    words: formula.variables.map(({ name, range }) => [name, rangeText(range)]),
    moves: { ...Object.fromEntries(counts), answer: [attempts.length + 1, attempts.length + 1] },
    data,
  };
  return { status: statusOf(data, checks), output };
}

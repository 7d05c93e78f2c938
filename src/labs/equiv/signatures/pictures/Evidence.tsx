import type { ReactNode } from 'react';
import { hexDigits } from '../../../../engine/algebra/binary-field';
import { clamp, greatest } from '../../../../engine/core/arrays';
import type { EquivProblem } from '../../../../engine/equiv/problem';
import type { FixMove } from '../../../../engine/signature/counterexample';
import type { DifferMove, VerdictMove } from '../../../../engine/signature/verdict';
import { fitted, textWidth, windowAround } from '../../../../pictures/geometry';
import { Pane, usePane } from '../../../../pictures/Pane';
import type { Table } from '../../../../pictures/tables';
import { Viewport } from '../../../../pictures/Viewport';
import { netMention, outputMention, SIDES } from '../../words';
import type { EvidenceData } from '../evidence';
import { isVerdictMove } from '../evidence-story';
import { Chip, signatureWidth } from './Chip';

export interface EvidenceProps {
  readonly data: EvidenceData & { readonly moves: readonly { readonly kind: string }[] };
  readonly move: number;
  readonly problem: EquivProblem;
}

const PITCH = 26;
const LOOKS = {
  proved: { sign: '=', word: 'proved', style: 'fine' },
  probable: { sign: '=', word: 'probable', style: 'c4' },
  refuted: { sign: '≠', word: 'differs', style: 'alarm' },
  unknown: { sign: '?', word: 'unknown', style: 'waiting' },
};

function movesSoFar({ data, move }: EvidenceProps): VerdictMove[] {
  return data.moves.slice(0, move).filter(isVerdictMove);
}

function Outputs(props: EvidenceProps & { current?: number }): ReactNode {
  const { data, move, problem, current = 0 } = props;
  const pane = usePane();
  const compared =
    move >= data.moves.length
      ? data.outputs.length
      : movesSoFar(props).filter(({ kind }) => kind === 'compare').length;
  const chip = signatureWidth(data.bits);
  const left = 16 + clamp(greatest(problem.a.outputs.map(({ name }) => textWidth(name))), 8, 90);
  const cell = left + 2 * chip + 90;
  const columns = Math.max(1, Math.floor(pane.width / cell));
  const room = columns * Math.max(1, Math.floor((pane.height - 8) / PITCH));
  const [from, to] = windowAround(current, room, data.outputs.length);
  const rows = Math.ceil((to - from) / columns);
  const tables = (): Table[] => [
    {
      head: ['Output', 'Signatures in A', 'Signatures in B', 'Verdict'],
      rows: data.outputs.map(({ verdict, signatures }, at) => [
        outputMention(problem.a, at).text,
        ...signatures.map(
          (values) =>
            at < compared && values?.map((value) => hexDigits(value, data.bits)).join(' '),
        ),
        at < compared ? LOOKS[verdict].word : 'not compared yet',
      ]),
    },
  ];
  return (
    <Viewport
      tables={tables}
      width={cell * Math.ceil((to - from) / rows)}
      height={8 + PITCH * rows}
    >
      {data.outputs.slice(from, to).map(({ verdict, signatures }, at) => {
        const { text, subject } = outputMention(problem.a, from + at);
        const look = from + at < compared ? LOOKS[verdict] : undefined;
        const run = signatures[0]?.findIndex((each, point) => each !== signatures[1]?.[point]) ?? 0;
        const [x, y] = [cell * Math.floor(at / rows), 4 + PITCH * ((at % rows) + 0.5)];
        return (
          <g
            key={at}
            transform={`translate(${x},${y})`}
            data-subject={subject}
            className={look?.style}
          >
            <text x={left - 7} y={4.5} textAnchor="end">
              {fitted(text, left - 14)}
            </text>
            {signatures.map((values, side) => (
              <Chip
                key={side}
                x={left + side * (chip + 20)}
                y={0}
                width={chip}
                text={look && values ? hexDigits(values[Math.max(0, run)], data.bits) : SIDES[side]}
                style={look?.style ?? 'waiting'}
              />
            ))}
            <text className="middle" x={left + chip + 10} y={4.5}>
              {look?.sign}
            </text>
            <text className="tint" x={left + 2 * chip + 26} y={4} fontSize={11}>
              {look?.word}
            </text>
          </g>
        );
      })}
    </Viewport>
  );
}

/** Each output's two signatures, once they are compared. */
export function OutputsPane(props: EvidenceProps & { current?: number }): ReactNode {
  const { length } = props.data.outputs;
  return (
    <Pane title="Outputs in A and in B" fixedHeight={48 + PITCH * Math.min(4, length)}>
      <Outputs {...props} />
    </Pane>
  );
}

interface Descent {
  readonly start: DifferMove;
  readonly fixes: readonly FixMove[];
  readonly done: number;
}

const STEP = 50;

function Steps({ data, problem, start, fixes, done }: EvidenceProps & Descent): ReactNode {
  const pane = usePane();
  const [from, to] = windowAround(
    done,
    Math.max(3, Math.floor(pane.height / STEP) - 1),
    fixes.length,
  );
  const chip = signatureWidth(data.bits);
  const hex = (value: number): string => hexDigits(value, data.bits);
  const [middle, first] = [
    160 + chip,
    data.outputs[start.output].signatures.map((each) => each?.[start.run] ?? 0),
  ];
  const pair = (signatures: readonly number[] | undefined, y: number): ReactNode => (
    <>
      {SIDES.map((name, side) => (
        <Chip
          key={side}
          x={middle + (side === 0 ? -10 - chip : 10)}
          y={y}
          width={chip}
          text={signatures ? hex(signatures[side]) : name}
          style={signatures ? `c${side}` : 'waiting'}
        />
      ))}
      <text className="middle" x={middle} y={y + 4.5}>
        {signatures && '≠'}
      </text>
    </>
  );
  const tables = (): Table[] => [
    {
      head: ['Input', 'Was', 'Becomes', 'Signature in A', 'Signature in B'],
      rows: [
        ['at first', '', '', ...first.map(hex)],
        ...fixes
          .slice(0, done)
          .map(({ variable, value, signatures }) => [
            netMention(problem.a, problem.a.inputs[variable]).text,
            hex(start.point[variable]),
            Number(value),
            ...signatures.map(hex),
          ]),
      ],
    },
  ];
  return (
    <Viewport tables={tables} width={middle + chip + 74} height={44 + STEP * (to - from)}>
      {pair(from === 0 ? first : fixes[from - 1].signatures, 22)}
      {fixes.slice(from, to).map(({ variable, value, signatures }, at) => {
        const isDone = from + at < done;
        const { text, subject } = netMention(problem.a, problem.a.inputs[variable]);
        return (
          <g key={variable} transform={`translate(0,${22 + STEP * at})`} data-subject={subject}>
            <path
              className={isDone ? 'edge strong' : 'edge thin dashed'}
              d={`M${middle},11v${STEP - 22}`}
            />
            <text x={66} y={STEP / 2 + 4.5} textAnchor="end">
              {fitted(text, 62)}
            </text>
            <Chip
              x={74}
              y={STEP / 2}
              width={chip}
              text={hex(start.point[variable])}
              style={isDone && 'plain'}
            />
            {isDone && (
              <>
                <text className="middle name" x={86 + chip} y={STEP / 2 + 4}>
                  →
                </text>
                <Chip
                  x={98 + chip}
                  y={STEP / 2}
                  width={22}
                  text={String(Number(value))}
                  style="ready drops"
                />
              </>
            )}
            {isDone && value && (
              <>
                <path className="edge thin dashed" d={`M${middle},11q0,14 20,14h${chip - 4}`} />
                <text className="axis" x={middle + chip + 22} y={STEP / 2 + 4}>
                  0: equal
                </text>
              </>
            )}
            {pair(isDone ? signatures : undefined, STEP)}
          </g>
        );
      })}
    </Viewport>
  );
}

/** The search for a counterexample, once it has begun. */
export function descentPane(props: EvidenceProps): ReactNode {
  const past = movesSoFar(props);
  const start = past.find((move) => move.kind === 'differ');
  if (!start) return undefined;
  const fixes = props.data.moves.filter(isVerdictMove).filter((move) => move.kind === 'fix');
  const done = past.filter(({ kind }) => kind === 'fix').length;
  return (
    <Pane
      title={`Fixing the inputs of ${outputMention(props.problem.a, start.output).text}`}
      caption="Each input’s value becomes 0 or 1, whichever keeps A’s signature (blue) apart from B’s (orange)."
    >
      <Steps {...props} {...{ start, fixes, done }} />
    </Pane>
  );
}

/** The output that the last move with one was about. */
export function outputInHand({ data, move }: EvidenceProps): number {
  const outputs = data.moves
    .slice(0, move)
    .flatMap((each) => ('output' in each ? Number(each.output) : []));
  return outputs.at(-1) ?? 0;
}

import type { ReactNode } from 'react';
import { counted } from '../../../engine/core/words';
import type { Attempt } from '../../../engine/equiv/check';
import { classes } from '../../../pictures/palette';
import { Pane, Panes } from '../../../pictures/Pane';
import type { Table } from '../../../pictures/tables';
import { Viewport } from '../../../pictures/Viewport';
import type { StageProps } from '../../view';
import type { EquivData } from '../data';
import { CircuitPair } from '../pictures/CircuitPair';
import { outcomeOf, patternCount } from '../words';
import { RULES } from './choice-story';

const PITCH = 62;
const HEIGHT = 34;
const [QUESTION, ACTION, ARROW] = [236, 196, 44];
const LEFT = 12;
const STYLES = { proved: 'fine', probable: 'fine', refuted: 'alarm', unknown: 'c4' };

function Arrow({
  x,
  y,
  length,
  down,
  taken,
}: {
  x: number;
  y: number;
  length: number;
  down?: boolean;
  taken: boolean;
}): ReactNode {
  return (
    <g transform={`translate(${x},${y}) rotate(${down ? 90 : 0})`}>
      <line className={classes('edge', taken && 'strong')} x2={length - 6} />
      <path className={classes('head', taken && 'strong')} d={`M${length},0l-8,-4v8z`} />
    </g>
  );
}

function Rule({
  row,
  attempt,
  reached,
}: {
  row: number;
  attempt?: Attempt;
  reached: boolean;
}): ReactNode {
  const [, when, then] = RULES[row];
  const action = LEFT + QUESTION + ARROW;
  return (
    <g transform={`translate(0,${PITCH * (row + 1)})`} className={classes(!reached && 'faded')}>
      <Arrow
        x={LEFT + QUESTION / 2}
        y={HEIGHT - PITCH}
        length={PITCH - HEIGHT}
        down
        taken={reached}
      />
      <rect
        className={classes('shape', attempt && 'ready')}
        x={LEFT}
        width={QUESTION}
        height={HEIGHT}
        rx={HEIGHT / 2}
      />
      <text className="middle" x={LEFT + QUESTION / 2} y={HEIGHT / 2 + 4.5}>
        If {when}
      </text>
      <g className={attempt ? STYLES[attempt.answer.verdict] : classes(reached && 'faded')}>
        <Arrow x={LEFT + QUESTION} y={HEIGHT / 2} length={ARROW} taken={!!attempt} />
        <rect className="shape" x={action} width={ACTION} height={HEIGHT} rx={5} />
        <text className="middle" x={action + ACTION / 2} y={HEIGHT / 2 + 4.5}>
          {then}
        </text>
        {attempt && (
          <text className="middle tint" x={action + ACTION / 2} y={HEIGHT + 16} fontSize={12}>
            {outcomeOf(attempt.answer)}
          </text>
        )}
      </g>
    </g>
  );
}

/** The rules of `auto` as a flow chart, with the way that these circuits took. */
export function ChoiceStage({ output: { data }, move }: StageProps<EquivData>): ReactNode {
  const { choice, problem } = data;
  if (!choice) return null;
  const inputs = problem.a.inputs.length;
  const attempts = RULES.map(([reason]) =>
    choice.attempts.slice(0, move).find((each) => each.reason === reason),
  );
  const last = attempts.findLastIndex(Boolean);
  const width = QUESTION + ARROW + ACTION;
  const tables = (): Table[] => [
    {
      head: ['If', 'Then', 'Outcome'],
      rows: attempts.map((attempt, row) => [
        ...RULES[row].slice(1),
        attempt ? outcomeOf(attempt.answer) : row <= last && 'does not apply',
      ]),
    },
  ];
  return (
    <Panes
      main={
        <Pane title="Choosing a method" caption="A step that runs out hands over to the next rule.">
          <Viewport tables={tables} width={width + 2 * LEFT} height={PITCH * (RULES.length + 1)}>
            <rect
              className="shape placed"
              x={LEFT}
              y={4}
              width={width}
              height={HEIGHT - 4}
              rx={5}
            />
            <text className="middle" x={LEFT + width / 2} y={HEIGHT / 2 + 6.5}>
              {counted(inputs, 'input')}, {patternCount(inputs)} patterns,{' '}
              {counted(choice.gates, 'AND node')}
            </text>
            {attempts.map((attempt, row) => (
              <Rule key={row} {...{ row, attempt }} reached={row <= last} />
            ))}
          </Viewport>
        </Pane>
      }
      side={<CircuitPair problem={problem} />}
    />
  );
}

import { type ReactNode, useState } from 'react';
import { type BarRow, Bars } from '../../../../pictures/Bars';
import { Message, Pane, Panes, Tabs } from '../../../../pictures/Pane';
import { useFocus } from '../../../../pictures/selection';
import { TimetableView } from '../../../../pictures/TimetableView';
import type { ViewProps } from '../view';
import type { SubwordData } from './data';
import { Distance } from './Distance';
import { comparedAt, focusOf } from './focus';
import { Fragments } from './Fragments';
import { rounded, trialName, trialSubject } from './names';
import { PatternMap } from './PatternMap';
import { type Phase, stateAt, type SubwordState, timetableOf } from './state';
import type { SubwordStudy } from './study';
import { Windows } from './Windows';
import './subword.css';

const PHASES = [
  ['windows', 'Windows'],
  ['patterns', 'Patterns'],
  ['units', 'Units'],
] as const;

function captionOf({ outer, inner, trials }: SubwordData, state: SubwordState, tab: Phase): string {
  if (tab === 'windows')
    return `Bits that rise and fall between windows. A dashed frame is within the outer limits (${rounded(outer.rises)}, ${rounded(outer.falls)}), a solid one within the inner (${rounded(inner.rises)}, ${rounded(inner.falls)}).`;
  if (tab === 'patterns')
    return 'Both operands: bits across, highest first, and final windows down. Blank is A, always 0; solid is Z, always 1. Each color frames one common pattern.';
  if (state.trial !== undefined)
    return `${trialName(trials[state.trial])}. After each unit stands its width; ⇄ marks commuted operands.`;
  return `The draft${state.isScheduled ? '' : ', in the order of binding'}. After each unit stands its width.`;
}

function trialRows({ trials, chosen }: SubwordData, tried: number, isLast: boolean): BarRow[] {
  return trials.map((trial, at) => ({
    label: trialName(trial),
    value: at < tried ? trial.toggles : 0,
    note: at < tried ? rounded(trial.toggles) : '',
    subject: trialSubject(at),
    style: isLast && at === chosen && trial.toggles <= trials[0].toggles ? 'fine' : 'plain',
  }));
}

export function View({ study, move, subject }: ViewProps<SubwordStudy>): ReactNode {
  const isLast = move >= study.tellings.length - 1;
  const state = stateAt(study, move, isLast);
  // A tab that the user picks lasts until the moves go on to another phase.
  const [picked, pick] = useState<{ during: Phase; tab: Phase }>();
  const tab = picked?.during === state.phase ? picked.tab : state.phase;
  const focused = useFocus(subject);
  const operation = focusOf(study, state, focused);
  const pair = comparedAt(study, state, focused);
  const showsWindows = state.phase === 'windows' && tab === 'windows';
  return (
    <Panes
      main={
        <Pane
          title={PHASES.find(([id]) => id === tab)?.[1] ?? ''}
          heading={
            <Tabs
              labels={PHASES}
              value={tab}
              onChange={(id) => pick({ during: state.phase, tab: id })}
            />
          }
          caption={captionOf(study, state, tab)}
        >
          {tab === 'windows' && <Windows data={study} placed={state.windows} />}
          {tab === 'patterns' && (
            <PatternMap data={study} families={state.families} focus={operation} />
          )}
          {tab === 'units' && <TimetableView table={timetableOf(study, state)} current={subject} />}
        </Pane>
      }
      side={
        !showsWindows && (
          <>
            {state.trials > 0 && tab === 'units' ? (
              <Pane title="Toggles at unit inputs in a run">
                <Bars
                  rows={trialRows(study, state.trials, isLast)}
                  most={Math.max(1, ...study.trials.map(({ toggles }) => toggles))}
                  current={subject}
                />
              </Pane>
            ) : (
              <Pane title="Pattern distance">
                {pair ? (
                  <Distance pair={pair} windows={study.windows} />
                ) : (
                  <Message>There is no other pattern to compare this one with.</Message>
                )}
              </Pane>
            )}
            <Pane title="Fragments">
              {operation === undefined ? (
                <Message>No operation is cut{isLast ? '' : ' yet'}.</Message>
              ) : (
                <Fragments
                  whole={study.wholes[operation]}
                  fragments={state.fragments.get(operation) ?? study.wholes[operation].uncut}
                  current={focused}
                />
              )}
            </Pane>
          </>
        )
      }
    />
  );
}
